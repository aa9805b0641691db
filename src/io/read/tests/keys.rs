//! Keys in JSON that mean what the same headings would.

use super::*;

#[test]
fn plain_keys_give_the_boxes_and_their_container() {
    let own = r#"{"bins":[{"size":[120,100,95]}],"rotation":"none","items":[{"size":[60,40,50],"count":3,"name":"crate","weight":4}]}"#;
    assert_eq!(read(&listed("plain-keys.json")).to_json(), own);
    let items = r#"{"name": "crate", "size": [60, 40, 50], "qty": 3, "weight": 4} |
        {"sku": "crate", "w": 60, "d": 40, "h": 50, "copies": 3, "mass": 4} |
        {"label": "crate", "dimensions": {"length": 60, "width": 40, "height": 50}, "quantity": 3, "grossWeight": 4} |
        {"name": "crate", "size": {"x": 60, "y": 40, "z": 50}, "position": {"x": 1}, "count": 3, "weight": {"value": 4}} |
        {"name": "crate", "dims": [60, 40, 50], "pieces": 36, "piecesPerCarton": 12, "cartonWeight": 4} |
        {"name": "crate", "size": "XL", "length": 60, "width": 40, "height": 50, "count": 3, "weight": 4} |
        {"Bezeichnung": "crate", "Länge": 60, "Breite": 40, "Höhe": 50, "Anzahl": 3, "Gewicht": 4}"#;
    assert_all(
        items,
        |item| format!(r#"{{"bins": [[120, 100, 95]], "boxes": [{item}]}}"#),
        |read| read.to_json() == own,
    );
}

#[test]
fn a_container_has_its_size_and_its_limit_in_other_words() {
    let bins = r#""truck": {"length": 120, "width": 100, "height": 95, "payload": 900} |
        "bin": {"size": [120, 100, 95], "max_weight": 900} |
        "containers": [{"dimensions": {"l": 1.2, "w": 1, "h": 0.95, "unit": "m"}, "maxPayloadTonnes": 0.9}] |
        "vehicle": {"innerLength": 120, "innerWidth": 100, "innerHeight": 95, "outerLength": 130, "outerWidth": 110, "outerHeight": 99, "maxWeightKg": 900}"#;
    let file = |bin: &str| {
        format!(
            r#"{{{bin}, "units": {{"length": "cm", "weight": "kg"}}, "items": [{{"size": [1, 1, 1]}}]}}"#
        )
    };
    assert_all(bins, file, |read| {
        (read.bin, read.rules.weight_limit(0)) == (Some([120, 100, 95]), Some(900))
    });
}

#[test]
fn keys_bring_their_units() {
    let instance = read(
        r#"[{"length_mm": 600, "width_mm": 400, "height_cm": 50, "weight": {"value": 9, "unit": "t"}}]"#,
    );
    assert_eq!(
        (sizes(&instance), weights(&instance)),
        (vec![[600.0, 400.0, 500.0]], vec!["9 t".into()])
    );
    assert!(
        limited(r#"[{"size": [1, 1, 1], "weight_tons": 9}]"#)
            .unwrap_err()
            .to_string()
            .contains("not clear")
    );
}

#[test]
fn an_items_own_keys_keep_their_meaning_beside_others() {
    let own = r#"{"rotation":"none","items":[{"size":[1,2,3],"count":5,"name":"a","rotation":"upright"},{"size":[1,2,3],"count":1,"name":"b","vertical":[true,false,true]}]}"#;
    let instance = read(&own.replace("\"name\"", "\"cartons\":2,\"id\""));
    assert_eq!(instance.to_json(), own);
    assert_noted(&instance, "\"id\" = name");
    assert_refused(&[
        (
            r#"[{"size": [1, 1, 1], "count": 2, "id": 1}, {"size": [1, 1, 1], "qty": 3}]"#,
            "item 2: there is no key \"qty\"",
        ),
        (
            r#"{"bin": {"length": "?", "width": 1, "height": 1}, "items": []}"#,
            "bin 1: the length \"?\"",
        ),
        (r#"[{"l": 1, "w": 1, "h": 1, "cuont": 2}]"#, "did you mean \"count\"?"),
        (r#"[{"l": 1, "w": 1, "h": 1}, {"l": 1, "w": 1}]"#, "item 2: the height is missing"),
    ]);
}

#[test]
fn every_ignored_key_is_named() {
    for size in [r#""size": [1, 1, 1]"#, r#""length": 1, "width": 1, "height": 1"#] {
        let instance = read(&format!(
            r#"{{"note": 1, "due": 2, "work": 3, "bins": [{{{size}, "wheels": 2, "floor": 1}}, {{{size}, "plate": 7}}],
            "items": [{{{size}, "colour": 1, "shelf": 2}}, {{{size}, "owner": 3}}]}}"#
        ));
        let expected = [
            r#"these keys of bins were ignored: "wheels", "floor", "plate""#,
            r#"these keys of the instance were ignored: "note", "due""#,
            r#"these keys of items were ignored: "colour", "shelf", "owner""#,
        ];
        assert_eq!(instance.notes(), expected);
    }
}
