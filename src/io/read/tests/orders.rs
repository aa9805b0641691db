//! Lists of many orders.

use super::*;

/// Each order's name, with its instance as JSON or its refusal.
fn each(file: &str, column: &str, overrides: &Overrides) -> Vec<(String, String)> {
    let (_, orders) = Instance::read_each(file.as_bytes(), column, overrides).unwrap();
    let shown = |read: Result<Instance, Error>| {
        read.map_or_else(|error| error.to_string(), |read| read.to_json())
    };
    orders.into_iter().map(|order| (order.name, shown(order.instance))).collect()
}

#[test]
fn each_order_is_what_its_rows_alone_would_be() {
    let header = "Order no.;name;l (cm);w (cm);h (cm);qty;kg;group;apart;rotation";
    let rows = [
        "7;a;1,5;2;3;600000;1;g;cold;any",
        "B 2;b;999999999;2;3;600000;;g;dry;any",
        "7;c;1;2;3;2;0,5;g;;",
        "B 2;d;4;5;6;1;;h;;upright",
    ];
    let (file, overrides) = (format!("{header}\n{}", rows.join("\n")), with_bin("van"));
    let alone = |name: &str| {
        let own = Vec::from_iter(rows.into_iter().filter(|row| row.starts_with(name))).join("\n");
        let instance = Instance::read(format!("{header}\n{own}").as_bytes(), &overrides).unwrap();
        (name.to_owned(), instance.to_json())
    };
    for column in ["Order no.", "1", "order"] {
        assert_eq!(each(&file, column, &overrides), [alone("7"), alone("B 2")]);
    }
}

#[test]
fn a_bad_row_refuses_only_its_order() {
    let file = "Job;l;w;h\na;1;1;1\nb;1;x1;1\n;2;2;2\nc;3;3;3\nb;1;1;1\nTotal;;;";
    let orders = each(file, "Job", &Overrides::default());
    assert_eq!(Vec::from_iter(orders.iter().map(|each| &*each.0)), ["a", "b", "", "c"]);
    assert!(orders[0].1.contains("[1,1,1]") && orders[3].1.contains("[3,3,3]"));
    assert!(orders[1].1.starts_with("row 3, item 1: the width \"x1\""), "{}", orders[1].1);
    assert_eq!(orders[2].1, "row 4, item 1: it names no order");
}

#[test]
fn what_concerns_all_orders_is_decided_and_said_once() {
    let file = "order;l;w;h;weight;colour\na;1;1;1;2 kg;red\nb;1;1;1;500 g;red";
    let limited = Overrides { max_weight: Some("10".into()), ..Overrides::default() };
    let (common, orders) = Instance::read_each(file.as_bytes(), "order", &limited).unwrap();
    assert_noted(&common, "not used: \"colour\"");
    let second = orders[1].instance.as_ref().unwrap();
    assert_eq!(
        (weights(second), second.notes()),
        (vec!["0.5 kg".into()], &["weights in g were converted to kg".to_owned()][..])
    );
    let refusal = |file: &str, column, overrides: &Overrides| {
        Instance::read_each(file.as_bytes(), column, overrides).unwrap_err().to_string()
    };
    assert!(refusal(file, "order", &with_bin("van")).contains("needs the unit"));
    assert!(refusal(file, "Job", &limited).contains("there is no column \"Job\""));
    assert!(refusal("l;w;h\n1;1;1", "order", &limited).contains("there is no column \"order\""));
    assert!(
        refusal("[[1, 1, 1]]", "order", &limited).contains("no item has an entry for \"order\"")
    );
}

#[test]
fn json_tells_its_orders_apart_by_any_key() {
    for (size, key) in [(r#""size": [1, 1, 1]"#, "order"), (r#""l": 1, "w": 1, "h": 1"#, "job")] {
        let file = format!(
            r#"[{{{size}, "{key}": 5}}, {{{size}, "{key}": "x", "count": -1}}, {{{size}, "{key}": "5", "count": 3}}]"#
        );
        let typed =
            Overrides { is_typed: true, rows: Some("2,4,9".into()), ..Overrides::default() };
        let (common, orders) = Instance::read_each(file.as_bytes(), key, &typed).unwrap();
        assert!(!has_note(&common, "ignored"), "{:?}", common.notes());
        let [first, second] = &orders[..] else { panic!("{orders:?}") };
        let instance = first.instance.as_ref().unwrap();
        assert_eq!(
            (&*first.name, counts(instance), &instance.source.rows[..]),
            ("5", vec![1, 3], &[2, 9][..])
        );
        assert!(second.instance.as_ref().unwrap_err().to_string().starts_with("row 4: the count"));
    }
}
