//! Columns on where boxes go, on doors and axles, and on what only describes a row.

use super::*;
use crate::model::*;

/// A case is a heading and the cells of its rows, each of four boxes.
fn table(case: &str) -> String {
    let mut cells = case.split(';');
    let header = format!("name;l;w;h;qty;{}", cells.next().unwrap());
    cells.fold(header, |table, cell| format!("{table}\nbox;2;2;2;4;{cell}"))
}

fn each<T>(instance: &Instance, of: impl Fn(&Goods) -> T) -> Vec<T> {
    (0..instance.items.len() as u32).map(|item| of(instance.rules.goods(item))).collect()
}

fn meaning(instance: &Instance) -> Option<&'static str> {
    instance.columns().last().and_then(|column| column.1)
}

#[test]
fn a_table_says_what_json_does() {
    let json = r#"{"rotation":"none","items":[{"size":[1,2,3],"count":4,"name":"a","stop":2,"on_floor":true,"max_layers":1,"group":"g","apart":"cold","max_per_bin":5,"least":3},{"size":[1,2,3],"count":1,"name":"b"}]}"#;
    let headers = "stop;on_floor;max_layers;group;apart;max_per_bin;least |
        Stop no.;Floor only (y/n);Max layers;Keep together;Temperature zone;Max per bin;At least |
        Drop;Bottom only;Max. tiers;Group ID;Segregation;Max per container;Min qty |
        Abladestelle;Nur Boden;Max Lagen;Gruppe;Temperaturzone;Max. pro LKW;Mindestmenge |
        Ordre de livraison;Au sol;Couches max;Groupe;Séparation;Max par camion;Quantité minimale |
        Порядок выгрузки;Только на пол;Ярусность;Группа;Температурный режим;Макс на контейнер;Не менее |
        卸货顺序;必须落地;最大层数;分组;温区;每柜最多;必装数量";
    let file = |header: &str| {
        format!("name;l;w;h;qty;{header}\na;1;2;3;4;2;yes;1;g;cold;5;3\nb;1;2;3;1;;no;;-;n/a;;")
    };
    assert_all(headers, file, |read| read.to_json() == json);
}

#[test]
fn stops_are_numbers_letters_or_names() {
    let stops = |read: &Instance| each(read, |goods| goods.stop);
    let cases = "Stop;2;1;;2 | Stop;Stop 2;#1;-;2nd | Drop sequence;B;a;;b";
    assert_all(cases, table, |read| stops(read) == [Some(2), Some(1), None, Some(2)]);
    let named = read(&table("Stop;York;Leeds;York"));
    assert_eq!(stops(&named), [Some(1), Some(2), Some(1)]);
    assert_noted(&named, "in the order of their first rows: 1 \"York\", 2 \"Leeds\"");
    let columns = vec![("Customer".into(), "stop".into())];
    let chosen = Instance::read(
        table("Customer;Ng;Li").as_bytes(),
        &Overrides { columns, ..Default::default() },
    );
    assert_eq!(stops(&chosen.unwrap()), [Some(1), Some(2)]);
    assert_refused(&[
        (&table("Stop;1;2;soon"), "row 4, item 3 (\"box\"): the stop \"soon\" is not a number"),
        (&table("stop;0"), "the stop \"0\" is not a whole number from 1 up"),
        (&table("max_layers;0"), "the max layers \"0\""),
        (&table("least;5"), "the count is only 4"),
        (&table("group;a;#REF!"), "holds the error #REF!"),
    ]);
}

#[test]
fn yes_and_no_stand_for_a_group_a_class_or_a_whole_row() {
    let together = read(&table("Keep together;x;;x"));
    assert_eq!(each(&together, |goods| goods.group), [Some(0), None, Some(1)]);
    let apart = read(&table("Keep apart;yes;;no;yes"));
    assert_eq!(each(&apart, |goods| goods.apart), [0, 1, 1, 0].map(Some));
    let cases = "Must ship;1;0 | Must ship;Y; | Mandatory;yes;no | Must ship;4;0";
    assert_all(cases, table, |read| each(read, |goods| goods.least) == [4, 0]);
    let letters = read(&table("group;X;NA;X"));
    assert_eq!(each(&letters, |goods| goods.group), [0, 1, 0].map(Some));
}

#[test]
fn names_that_nearly_agree_are_pointed_out() {
    let cases = "apart;dry;Dry. | Group;Büro 1;buro-1 | Stop;York;YORK";
    assert_all(cases, table, |read| has_note(read, "count as different"));
    assert!(read(&table("group;a1;a2;1.1;11")).notes().is_empty());
}

#[test]
fn a_heading_with_other_content_changes_nothing() {
    let cases = "Stop;yes;no | Stop;0;1 | Stop;08:30;09:15 | Drop;1.2 m;0.8 m | Floor;1;2 | Floor;0;1 | Min;1;2 |
        Min qty;2;100 | Min qty;none;ask | Product group;Toys;Tools | Zone;A;B | Fragile;low;high |
        Max per container;0;0;7 | Sequence;1;2 | Stop;;";
    assert_all(cases, table, |read| {
        read.rules.goods.is_empty() && meaning(read).is_none() && has_note(read, "were not used")
    });
    assert_noted(&read(&table("Min qty;2;100")), "\"Min qty\" was not read as \"least\": row 3");
    let lenient = Overrides { is_lenient: true, ..Overrides::default() };
    let pasted = Instance::read(table("Min qty;2;100").as_bytes(), &lenient).unwrap();
    assert!(pasted.rules.goods.is_empty());
}

#[test]
fn a_doubtful_group_is_named_and_never_refuses_a_list() {
    let with = |case, bin| Instance::read(table(case).as_bytes(), &with_bin(bin)).unwrap();
    let kept = with("Group;Toys;Toys", "4x4x4");
    assert_eq!(each(&kept, |goods| goods.group), [Some(0); 2]);
    assert_noted(&kept, "\"Group\" was read as groups of boxes that must share a bin");
    let dropped = with("Group;Toys;Toys", "4x4x3");
    assert!(dropped.rules.goods.is_empty() && meaning(&dropped).is_none());
    assert_noted(&dropped, "no bin holds all of \"Toys\"");
    assert_eq!(meaning(&with("group;Toys;Toys", "4x4x3")), Some("group"));
    let ignored =
        Overrides { columns: vec![("Group".into(), "ignore".into())], ..Default::default() };
    let ignored = Instance::read(table("Group;a").as_bytes(), &ignored).unwrap();
    assert!(ignored.rules.goods.is_empty());
}

#[test]
fn a_column_that_gave_the_names_still_does() {
    for (heading, meaning) in [("Order", "order"), ("Stop", "stop"), ("Group name", "group")] {
        let instance = read(&format!("{heading};l;w;h\nYork;1;1;1\nLeeds;1;1;1"));
        assert_eq!(instance.items[1].name.as_deref(), Some("Leeds"));
        assert_eq!(instance.columns().next(), Some((heading, Some(meaning))));
    }
    let cases = "Order no.;7;8 | order_id;a;b | PO #;1;2 | Auftragsnummer;1;2 | 订单号;1;2";
    assert_all(cases, table, |read| {
        meaning(read) == Some("order") && has_note(read, "as one load")
    });
}

#[test]
fn fragile_boxes_and_limits_on_stacks_are_obeyed() {
    let stacking = |read: &Instance| each(read, |goods| (goods.is_stackable, goods.max_layers));
    assert_all("Fragile;yes;no | Zerbrechlich;x; | Fragile?;1;0", table, |read| {
        stacking(read) == [(false, None), (true, None)] && has_note(read, "nothing is put on")
    });
    assert_eq!(stacking(&read("l;w;h;Fragile;Stackable\n1;1;1;yes;yes")), [(true, None)]);
    let cases = "Max stack;1;3;9999 | Stack limit;0;3; | Max layers;0;3;";
    assert_all(cases, table, |read| {
        stacking(read) == [(false, None), (true, Some(3)), (true, None)]
    });
}

#[test]
fn packingsolvers_groups_are_stops() {
    let header = "ID,X,Y,Z,COPIES,GROUP_ID,MAXIMUM_STACKABILITY\n0,1,1,1,2,0,1";
    let tour = read(&format!("{header}\n1,1,1,1,2,1,3"));
    let rules = each(&tour, |goods| (goods.stop, goods.group, goods.is_on_floor, goods.max_layers));
    assert_eq!(rules, [(Some(1), None, true, None), (Some(2), None, false, Some(3))]);
    assert_eq!(each(&read(header), |goods| (goods.stop, goods.group)), [(None, None)]);
}

#[test]
fn codes_and_remarks_are_carried_along() {
    let json = r#"{"rotation":"none","items":[{"size":[1,1,1],"count":1,"name":"Mug","code":"A-1","remark":"keep dry"},{"size":[1,1,1],"count":1,"name":"Jug"}]}"#;
    let file = |heading: &str| {
        format!("{heading};Description;l;w;h;Notes\nA-1;Mug;1;1;1;keep dry\n;Jug;1;1;1;")
    };
    assert_all("SKU | Article no. | Item code | EAN", file, |read| read.to_json() == json);
    let banning = json.replace("keep dry", "do not stack");
    assert_eq!(read(&banning).to_json(), banning);
}

#[test]
fn a_table_of_bins_has_fittings() {
    let with = |bins: &str| {
        let overrides = Overrides { bins: Some(bins.into()), ..Overrides::default() };
        Instance::read(b"l (cm);w (cm);h (cm)\n1;1;1", &overrides)
    };
    let vehicles = with(
        "name;length (m);width (m);height (m);Door width (mm);Door height (mm);Reach (cm);Axles;Balance;Obstacles
        van;3;2;2;1500;1800;90;-1:450,2.5:950;5%;\"2,0,0:0.9x0.2x0.4;2,1.8,0:0.9x0.2x0.4\"\ncrate;1;1;1;;;;;;",
    );
    let vehicles = vehicles.unwrap();
    let van = Fittings {
        door: Some(Door { opening: Some([150, 180]), reach: Some(90) }),
        axles: Some([Axle { at: -100, max: 450 }, Axle { at: 250, max: 950 }]),
        balance: Some(fraction(1, 20)),
        obstacles: [0, 180].map(|y| Obstacle { at: [200, y, 0], size: [90, 20, 40] }).into(),
    };
    assert_eq!([0, 1].map(|kind| vehicles.rules.fittings(kind)), [&van, Fittings::NONE]);
    let lorries = with("l,w,h,Axles,Door\n9,9,9,3,side\n8,8,8,2,roller").unwrap();
    assert!(lorries.rules.fittings(0).is_bare());
    assert_noted(&lorries, "not used: \"Axles\", \"Door\"");
    let refusal = with("l,w,h,door\n9,9,9,yes\n8,8,8,9x8").unwrap_err().to_string();
    assert!(refusal.starts_with("bin 2: the door's opening of 9 × 8"), "{refusal}");
}
