use super::*;
use crate::model::Turns;

fn with_columns(file: &str, columns: &[(&str, &str)]) -> Result<Instance, Error> {
    let columns =
        columns.iter().map(|&(column, meaning)| (column.into(), meaning.into())).collect();
    Instance::read(file.as_bytes(), &Overrides { columns, ..Overrides::default() })
}

fn turns(file: &str) -> Vec<Turns> {
    let overrides = Overrides { rotation: Some("any".into()), ..Overrides::default() };
    let instance = Instance::read(file.as_bytes(), &overrides);
    instance
        .unwrap_or_else(|error| panic!("{file}: {error}"))
        .items
        .iter()
        .map(|item| item.turns)
        .collect()
}

/// The cases that are not read as they should be, so that one run shows them all.
fn misread(cases: &str, is_right: impl Fn(&str) -> bool) -> Vec<&str> {
    cases.split('|').map(str::trim).filter(|case| !is_right(case)).collect()
}

#[test]
fn cartons_win_over_pieces_and_over_what_a_carton_holds() {
    let pairs = "Pcs;Cartons | Pcs/Ctn;Ctns | Qty;No. of Cartons | Quantity;Packages | Units;Cases |
        Total pcs;Total ctns | Qty per carton;Qty | Units per case;Order qty | Case pack;Quantity |
        QTY (PCS);QTY (CTNS) | Pieces;Number of boxes | Qty;Carton qty | Qty;# of pkgs | Q'TY;CTN |
        PCS/CTN;CTNS | Pcs in carton;Count | qty_per_box;box_count | unitsPerCase;numCases |
        Inner qty;Qty | Items per box;Boxes | Carton qty;Total cartons | Pieces;Parcels | MOQ;Qty |
        Stück;Kartons | Menge;Anzahl Packstücke | Stück pro Karton;Kartonanzahl | Stückzahl;Colli |
        VPE;Menge | Quantité;Nombre de colis | Pièces par carton;Nb colis | Unidades;Bultos |
        Uds/caja;Nº de cajas | Pezzi;Colli | Stuks;Aantal dozen | Quantidade;Caixas |
        Ilość sztuk;Liczba kartonów | Кол-во, шт;Кол-во мест | Шт. в коробке;Количество коробок |
        数量;箱数 | 每箱数量;件数 | 装箱数;总箱数 | 数量 Qty;箱数 Ctns | 入数;ケース数 | 수량;박스 수 |
        Pcs;Export cartons | Pcs;Package | Pcs;Cartons no. | Units;Case count |
        Cartons per pallet;Cartons | Qty/Ctn;Cartons/箱数 | Quantity;Quantity of packages";
    let is_right = |pair: &str| {
        let (other, count) = pair.split_once(';').unwrap();
        [
            format!("l;w;h;{other};{count}\n6;4;3;120;10"),
            format!("{count};l;w;h;{other}\n10;6;4;3;120"),
        ]
        .iter()
        .all(|file| attempt(file).is_ok_and(|instance| counts(&instance) == [10]))
    };
    assert_eq!(misread(pairs, is_right), [""; 0]);
    let instance = read("Item,Length,Width,Height,Pcs,Cartons\nmugs,60,40,30,120,10");
    assert_noted(&instance, r#"the count of boxes is the column "Cartons", not "Pcs""#);
}

#[test]
fn what_counts_something_else_is_no_count() {
    let headings = "product_photos_qty | Photos | Number of photos | Image count | Min order qty |
        Minimum order quantity | MOQ | MOQ (pcs) | Pcs/Ctn | Qty per carton | Qty/Box | Units per pallet |
        Cartons/Pallet | Cartons per layer | Stock qty | Qty in stock | Qty on hand | review_count |
        Page count | Number of pages | Qty/40HQ | 20ft qty | Max qty | COPIES_MIN | Mindestbestellmenge |
        Stück/Karton | Menge je Karton | Quantité minimum | Cantidad por caja | Кол-во в коробке |
        起订量 | 数量/箱 | Carton No. | Box # | Pack size | Qty (per carton) | Reorder qty";
    let is_right = |heading: &str| {
        attempt(format!("id;{heading};length;width;height\na;4;16;10;14")).is_ok_and(|instance| {
            counts(&instance) == [1] && instance.notes().concat().contains(heading)
        })
    };
    assert_eq!(misread(headings, is_right), [""; 0]);
}

#[test]
fn counts_that_stand_alone_are_read() {
    let headings = "Count | QTY | Qty. | Pcs | Order qty | Qty ordered | Item count | Number of items |
        No. of pallets | Total qty | Amount | Qty required | Anzahl | Stk. | Qté | Nombre | Cantidad |
        Aantal | Antal | Ilość | Počet | Количество | 数量 | 個数 | 수량 | Ｑｔｙ | Qty/数量 | Widget qty";
    let is_right = |heading: &str| {
        attempt(format!("l;w;h;{heading}\n6;4;3;10\n6;4;3;2"))
            .is_ok_and(|read| counts(&read) == [10, 2])
    };
    assert_eq!(misread(headings, is_right), [""; 0]);
}

#[test]
fn boxes_are_counted_from_pieces_or_from_their_numbers() {
    let divided = read("l,w,h,Total pcs,Pcs/Ctn\n6,4,3,120,12\n6,4,3,25,12");
    assert_eq!(counts(&divided), [10, 3]);
    assert_noted(&divided, "divided by \"Pcs/Ctn\"");
    assert_noted(&read("l,w,h,Qty,Pcs/Ctn\n6,4,3,120,12"), "if it counts pieces");
    assert_eq!(counts(&read("Ctn No.,l,w,h,Qty\n1-10,6,4,3,120\n11,6,4,3,5")), [10, 1]);
    assert_eq!(counts(&read("Carton,l,w,h,Pcs\n1,6,4,3,12\n2,6,4,3,9")), [1, 1]);
    assert_eq!(counts(&read("Carton,l,w,h,Qty\n1,6,4,3,12\n2,6,4,3,9")), [12, 9]);
    assert_eq!(counts(&read("Packages,l,w,h,Qty\nwooden case,6,4,3,12 pcs")), [12]);
}

#[test]
fn sides_are_known_in_many_languages() {
    let headers = "Länge;Breite;Höhe | L;B;H | Longueur;Largeur;Hauteur | Comprimento;Largura;Altura |
        Długość;Szerokość;Wysokość | DLUGOSC;SZEROKOSC;WYSOKOSC | Длина;Ширина;Высота | Д;Ш;В |
        长;宽;高 | 長度;寬度;高度 | 幅;奥行き;高さ | 가로;세로;높이 | Kartonlänge;Kartonbreite;Kartonhöhe |
        长/Length;宽/Width;高/Height | Carton L;Carton W;Carton H | dim_x;dim_y;dim_z | B;T;H |
        L (cm);l (cm);H (cm)";
    let is_right = |header: &str| {
        attempt(format!("{header}\n6;4;3"))
            .is_ok_and(|instance| sizes(&instance) == [[6.0, 4.0, 3.0]])
    };
    assert_eq!(misread(headers, is_right), [""; 0]);
    for file in [
        "Габариты ВхШхД;Шт\n3х4х6;1",
        "长宽高,数量\n6*4*3,1",
        "Size (H/L/W),qty\n3x6x4,1",
        "LWH,qty\n6x4x3,1",
    ] {
        assert_eq!(items(file), [([6.0, 4.0, 3.0], 1)], "{file}");
    }
}

#[test]
fn a_count_of_cartons_goes_with_the_cartons_size() {
    for file in [
        "Length,Width,Height,Carton length,Carton width,Carton height,Pcs,Cartons\n1,1,1,6,4,3,120,10",
        "Product size,Carton size,Ctns\n1x1x1,6x4x3,10",
        "L,W,H,Carton size,Ctns\n1,1,1,6x4x3,10",
        "Packing list\nItem,Quantity,,Carton size (cm),,,Weight (kg),\n,Pcs,Ctns,L,W,H,Net,Gross\nmug,120,10,6,4,3,7,8",
        "Item,Dimensions,,,Qty\n,Length,Width,Height,\nmug,6,4,3,10",
        "Pallet length,Pallet width,Pallet height,Cartons,Pallets\n6,4,3,700,10",
        "name_length,item_length,item_width,item_height,qty\n1,6,4,3,10\nTotal cartons,,,,10",
        "Size,Item length,Item width,Item height,Qty\nXL,6,4,3,10",
    ] {
        assert_eq!(items(file), [([6.0, 4.0, 3.0], 10)], "{file}");
    }
}

#[test]
fn this_way_up_keeps_a_box_upright() {
    let cases = "this_way_up;yes;no | This Side Up;Y;N | THISWAYUP;1;0 | Upright;TRUE;FALSE | TSU;x; |
        Keep upright;✓;- | Upright only;yes; | Do not tilt;yes;no | No tilt;yes;no | Tiltable;no;yes |
        Can be tilted;N;Y | This way up (Y/N);Y;N | This side up?;Yes;No | keepUpright;true;false |
        Orientation;This side up;any | Rotation;upright;any | Handling;Fragile, this way up;none |
        Remarks;KEEP UPRIGHT;pick up at noon | ↑↑;x; | Nicht kippen;ja;nein | Kippbar;nein;ja |
        Aufrecht;WAHR;FALSCH | Oben;ja;nein | Ne pas renverser;oui;non | Este lado arriba;sí;no |
        Не кантовать;Да;Нет | 此面向上;是;否 | 不可倒置;是;否 | 天地無用;○;× | Must stay upright;yes;no";
    let is_right = |case: &str| {
        let [heading, yes, no] = case.split(';').collect::<Vec<_>>()[..] else { panic!("{case}") };
        turns(&format!("l;w;h;{heading}\n6;6;18;{yes}\n1;2;3;{no}")) == [Turns::UPRIGHT, Turns::ANY]
    };
    assert_eq!(misread(cases, is_right), [""; 0]);
    assert_eq!(read("l,w,h,Rotation disabled\n1,2,3,yes").items[0].turns, Turns::NONE);
    assert_eq!(read("l,w,h,upright\n1,2,3,yes").items[0].turns, Turns::NONE);
    assert_eq!(turns("name,l,w,h,notes\na,1,2,3,upright piano"), [Turns::ANY]);
    assert_refused(&[(
        "l,w,h,this way up\n1,2,3,maybe",
        "row 2, item 1: \"maybe\" in \"this way up\" is neither",
    )]);
}

#[test]
fn every_column_and_row_that_is_not_used_is_named() {
    let instance = read(
        "Invoice,,Length,Width,Height,Qty,Colour,\n1,7,60,40,50,1,red,\n2,9,60,40,50,0,,\n# more\nTotal,,,,,1",
    );
    let meanings: Vec<_> = instance.columns().map(|(_, meaning)| meaning.unwrap_or("-")).collect();
    assert_eq!(meanings, ["-", "-", "length", "width", "height", "count", "-"]);
    let expected = [
        "skipped, as totals or comments: rows 4, 5",
        "the count is 0, so nothing is packed, in row 3",
        r#"these columns were not used: "Invoice", column 2, "Colour""#,
    ];
    assert_eq!(instance.notes(), expected);
}

#[test]
fn row_numbers_are_pointed_out() {
    let doubtful = "1,60,40,30\n2,50,40,20\n3,20,20,20";
    assert_noted(&read(doubtful), "looks like row numbers, but was read as the width");
    assert_eq!(sizes(&with_columns(doubtful, &[("1", "ignore")]).unwrap())[1], [50.0, 40.0, 20.0]);
    for file in [
        "0,6,4,3\n1,5,4,2",
        "1;6;4;3;1\n2;5;4;2;1",
        "1.\tcrate\t6\t4\t3\n2.\ttin\t5\t4\t2",
        "1,6x4x3\n2,5x4x2",
    ] {
        assert_eq!(items(file), [([6.0, 4.0, 3.0], 1), ([5.0, 4.0, 2.0], 1)], "{file}");
        assert_noted(&read(file), "looks like row numbers, so it was not used");
    }
    assert!(read("1,60,40,30\n7,50,40,20\n3,20,20,20").notes().is_empty());
}

#[test]
fn the_user_can_change_what_a_column_means() {
    let file = "Item,Length,Width,Height,Pcs,Cartons\nmugs,60,40,30,120,10";
    for columns in [[("Pcs", "count")], [("count", "pcs")], [("5", "qty")], [("#6", "ignore")]] {
        assert_eq!(counts(&with_columns(file, &columns).unwrap()), [120]);
    }
    let swapped = with_columns(file, &[("Length", "height"), ("Height", "length")]).unwrap();
    assert_eq!(sizes(&swapped), [[30.0, 40.0, 60.0]]);
    let foreign =
        [("Garums", "length"), ("Platums", "width"), ("Augstums", "height"), ("Skaits", "count")];
    let instance =
        with_columns("Saraksts\nSkaits;Garums;Platums;Augstums\n2;6;4;3", &foreign).unwrap();
    assert_eq!((sizes(&instance), counts(&instance)), (vec![[6.0, 4.0, 3.0]], vec![2]));
    for (columns, cause) in [
        (("Pieces", "count"), "there is no column \"Pieces\"; the choices are \"Item\""),
        (("Pcs", "cuont"), "did you mean \"count\"?"),
        (("Height", "ignore"), "no column for the height"),
    ] {
        let message = with_columns(file, &[columns]).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_header_is_cut_at_its_spaces_only_if_nothing_else_parts_it() {
    let header = ["Description", "Cartons", "L (mm)", "W (mm)", "H (mm)", "Gross weight (kg)"];
    let row = ["Kettles", "700", "520", "380", "330", "9.5"];
    for gap in ["\t", " \t", "; ", " | ", ", ", "   "] {
        let file = format!("{}\n{}", header.join(gap), row.join(gap));
        assert_eq!(items(&file), [([520.0, 380.0, 330.0], 700)], "{file}");
    }
}

#[test]
fn words_before_the_sizes_are_names_under_any_heading() {
    let name = |file| read(file).items[0].name.clone();
    assert_eq!(name("No.,Game,L,W,H\n1,Go,30,30,7\n2,Chess,40,20,5\n").as_deref(), Some("Go"));
    assert_eq!(name("Game,Name,L,W,H\nGo,Deluxe,30,30,7\n").as_deref(), Some("Deluxe"));
    assert_eq!(name("L,W,H,Colour\n30,30,7,red\n"), None);
}
