use super::*;
use crate::io::read::columns::ROLES;
use crate::io::read::numeral::{Meaning, Style};
use crate::io::saved::open::open;
use crate::model::*;
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn instances() -> impl Strategy<Value = Instance> {
    let size = || [1..=MAX_SIDE, 1..=2000, 1..=20_i64];
    let own_turns =
        [Turns::NONE, Turns::UPRIGHT, Turns::ANY, Turns::with_vertical([true, false, true])];
    let name = prop::option::of("[a-zé=\"][ -~\t\n€]{0,8}[a-z\"]");
    let item = (size(), 0..50_usize, name, select(own_turns.to_vec()));
    let turns = select(&[Turns::NONE, Turns::UPRIGHT, Turns::ANY][..]);
    (size(), 0..=9_u32, turns, prop::collection::vec(item, 1..6)).prop_map(
        |(bin, decimals, turns, items)| {
            let item = |(size, count, name, own)| Item { size, count, name, turns: turns.and(own) };
            // A side of one step makes the step the coarsest possible, as the reader's is.
            let bin = with_side(bin, Z, 1);
            let items = items.into_iter().map(item).collect();
            Instance { unit: Unit { decimals }, items, ..Instance::of_sizes(bin, &[], turns) }
        },
    )
}

pub const SAMPLES: &[&str] = &[
    r#"{"name":"n","bin":[9,9,9.5],"rotation":"any","items":[{"size":[1,"2,5",3e0],"count":2,"vertical":[true,false,true],"name":"é"}]}"#,
    "Title\r\nname;Length (cm);width;height;qty;rotation\r\n\"a;\"\"b\";1.200;2,5;3;2;any\r\n",
    "Size (H x W x D)  count\n60 x 40 x 50 cm  3\n",
    "sep=,\n1,2,3,4\n0.30000000000000004,1e3,7",
    r#"{"format":1,"problem":"strip","objective":2,"containers":[{"size":[2,2,2],"boxes":[{"item":0,"at":[0,0.5,0],"size":[1,1,2]}]}]}"#,
    "Item,Qty,,Size (cm),,,G.W.\n,Pcs,Ctns,L,W,H (in),kg\n杯,120,10,6,4,3,1.5 lb\nTotal,,10",
    "Ctn No.;Д, мм;Ш, мм;В, м;Total weight;Max load (oz);Stackable\n1-10;6;4;0,3;7;99;да",
    "X,Y,Z,ROTATIONS,ROTATION_YXZ,COPIES,PROFIT\n1,2,3,15,1,-1,2",
    " 2\n 1 7\n 9 9 9\n 1\n 1 6 0 4 0 5 1 8\n 2\n 9 9 9\n 1\n 1 1 1 1 1 1 1 1",
    r#"{"unit":"cm","support":0.75,"bins":[{"size":"1x1x1 m","max_weight":9,"cost":2}],"items":[{"size":"1 in x 2 x 3 mm","weight":"5 oz","value":1}]}"#,
];
const SPLINTERS: [&str; 22] = [
    "\"",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    ".",
    "x",
    "×",
    "é",
    "-",
    "e",
    "e-",
    "999999999",
    "0",
    "[",
    "]",
    "{",
    "\\",
    "=",
    "(",
];

/// A good file with a few pieces put in or taken out.
fn damaged_files() -> impl Strategy<Value = Vec<u8>> {
    let splinter = prop_oneof![
        4 => select(&SPLINTERS[..]).prop_map(Vec::from),
        1 => prop::collection::vec(any::<u8>(), 0..2),
    ];
    let edits = prop::collection::vec((any::<Index>(), 0..3_usize, splinter), 1..4);
    (select(SAMPLES), edits).prop_map(|(sample, edits)| {
        let mut file = Vec::from(sample);
        for (place, removed, splinter) in edits {
            let start = place.index(file.len());
            file.splice(start..(start + removed).min(file.len()), splinter);
        }
        file
    })
}

const HEADINGS: &str = "name|qty|pcs|ctns|pcs/ctn|carton no|weight|total weight (lb)|weight unit|unit|\
    max load (t)|stackable|value|total value|upright|rotation|rotations|rotation_zxy|notes|size|\
    H x W x D (ft)|carton length|depth (µm)|长|pcs per pallet|cartons/pallet|pallets|weight (tons)|\
    weight (short tons)|max stack|rotate90|can support|dim 1|thickness|L (cm)|stop|Drop|group|Group|apart|\
    Keep together|least|Min qty|Must ship|max_layers|max per bin|on_floor|Fragile|GROUP_ID|sku|order|";
const CELLS: &str = "|-|0|1|2|63|-1|any|yes|no|1,200|1.200|0,5|1e9|1e-9|1e400|1e-400|1-10|5 oz|3 yd|cm|kg|\
    99999999999999999999|1-18446744073709551615|0-18446744073709551615|1x2x3 in|12 pcs|this way up|Total|#|\
    12 1/2|½|5'6\"|9 MT|inf|1.8e308|#REF!|€ 5|TBD|sizes in mm";

/// Headings and cells that each mean something, in any mix, and a meaning chosen for one column.
fn jumbled_tables() -> impl Strategy<Value = (String, Overrides)> {
    let of = |words: &'static str| select(words.split('|').collect::<Vec<_>>());
    let sides = of("l;w;h|L (in);W (cm);H (mm)|x;y;z|a;e;f|1;2;3");
    let columns = prop::collection::vec([of(HEADINGS), of(CELLS), of(CELLS)], 0..5);
    let choice = prop::option::weighted(0.3, (1..8_usize, select(&ROLES[..])));
    (sides, of(CELLS), columns, choice).prop_map(|(sides, side, columns, choice)| {
        let row = |start: &str, row: usize| {
            columns.iter().fold(String::from(start), |line, column| line + ";" + column[row])
        };
        let file = [row(sides, 0), row("6;4;3", 1), row(&format!("1;2;{side}"), 2)].join("\n");
        let columns = choice.map(|(column, (role, _))| (column.to_string(), role.into()));
        (file, Overrides { columns: columns.into_iter().collect(), ..Overrides::default() })
    })
}

/// Whatever is read is within the limits and can be written and read again.
pub fn assert_is_handled(file: &[u8], overrides: &Overrides) {
    if let Ok(instance) = Instance::read(file, overrides) {
        let mut sides = instance.items.iter().flat_map(|item| item.size);
        assert!(sides.all(|side| (1..=MAX_SIDE).contains(&side)));
        assert!(instance.bin.iter().flatten().all(|side| (0..=MAX_SIDE).contains(side)));
        let again = read(&instance.to_json());
        let placing =
            |instance: &Instance| {
                Vec::from_iter(
                    instance.rules.goods.iter().map(|each| {
                        (each.stop, each.max_layers, each.group, each.apart, each.least)
                    }),
                )
            };
        assert_eq!(placing(&again), placing(&instance));
        assert_eq!(again.items, instance.items);
    }
    let _ = open(file, Some(read(SAMPLES[0])));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn json_reads_back_as_it_was_written(instance in instances()) {
        let again = Instance { source: Source::default(), ..read(&instance.to_json()) };
        prop_assert_eq!(again, instance);
    }

    #[test]
    fn a_table_reads_back_as_it_was_written(
        instance in instances(),
        (delimiter, mark) in select(&[(",", "."), (";", ","), ("\t", "."), ("\t", ","), (" ", ".")][..]),
        line_end in select(&["\n", "\r\n", "\r"][..]),
        order in Just([0, 1, 2, 3, 4]).prop_shuffle(),
    ) {
        let line = |cells: [String; 5]| order.map(|column| cells[column].clone()).join(delimiter) + line_end;
        let side = |side| format!("{:.9}", instance.unit.number(side)).replace('.', mark);
        let mut file = line(["width", "depth", "height", "count", "name"].map(String::from));
        for Item { size, count, name, .. } in &instance.items {
            let name = format!("\"{}\"", name.as_deref().unwrap_or_default().replace('"', "\"\""));
            file += &line([side(size[X]), side(size[Y]), side(size[Z]), count.to_string(), name]);
        }
        let again = Instance::read(file.as_bytes(), &with_bin(&instance.bin.unwrap().map(side).join("x")));
        let unturned = instance.items.iter().map(|item| Item { turns: Turns::NONE, ..item.clone() });
        prop_assert_eq!(again.unwrap().items, unturned.collect::<Vec<_>>(), "{}", file);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_bytes_make_a_reader_panic(file in prop::collection::vec(any::<u8>(), 0..60)) {
        assert_is_handled(&file, &Overrides::default());
    }

    #[test]
    fn no_damage_makes_a_reader_panic(file in damaged_files()) {
        assert_is_handled(&file, &Overrides::default());
    }

    #[test]
    fn no_mix_of_columns_makes_a_reader_panic((file, overrides) in jumbled_tables()) {
        assert_is_handled(file.as_bytes(), &overrides);
    }

    #[test]
    fn a_numeral_that_rust_reads_has_the_same_value(text in "[-+]?[0-9.,' e-]{1,12}") {
        let read = Style::new(Meaning::Decimal).read(&text, false);
        if let Some(number) = text.parse::<f64>().ok().filter(|number| number.is_normal()) {
            prop_assert_eq!(read.unwrap().to_string().parse(), Ok(number));
        }
    }
}
