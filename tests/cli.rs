//! The command, as a shell sees it.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use serde_json::Value;
use std::io::Write;
use std::process::{Child, Command, Stdio};

const CRATES: &str =
    r#"{"bin": [120, 80, 100], "items": [{"size": [60, 40, 50], "count": 9, "name": "crate"}]}"#;
const WORKBOOK: &[u8] = include_bytes!("fixtures/order.xlsx");

struct Ran {
    status: Option<i32>,
    out: String,
    err: String,
}

fn start(line: &str, input: impl AsRef<[u8]>) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_packlab"));
    command.args(line.split(' ')).current_dir(env!("CARGO_TARGET_TMPDIR"));
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // A command that refuses its arguments does not wait for its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    child
}

fn finish(child: Child) -> Ran {
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { status: output.status.code(), out, err }
}

fn run(line: &str, input: impl AsRef<[u8]>) -> Ran {
    finish(start(line, input))
}

#[track_caller]
fn output(line: &str, input: impl AsRef<[u8]>) -> String {
    let Ran { status, out, err } = run(line, input);
    assert_eq!(status, Some(0), "{line}: {err}");
    out
}

fn scratch(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

#[test]
fn the_summary_tells_each_bin_and_then_bound_ratio_and_time() {
    let summary = output("solve -", CRATES);
    let mut rest = summary.as_str();
    for words in [
        "9 boxes in 2 bins of 120 × 80 × 100",
        "% full",
        "× crate  60 × 40 × 50",
        "Bin 2",
        "Lower bound  2 bins",
        "Ratio        1, optimal",
        "Time",
    ] {
        rest = rest.split_once(words).unwrap_or_else(|| panic!("no {words:?} in {summary}")).1;
    }
}

#[test]
fn every_algorithm_gives_a_result_that_verifies() {
    std::fs::write(scratch("every.json"), CRATES).unwrap();
    for row in output("algorithms", "").lines().skip(1) {
        let words: Vec<_> = row.split_whitespace().collect();
        let flags =
            format!("--problem {} --algorithm {} --axis x --effort 1000", words[0], words[1]);
        let result = output(&format!("solve every.json --json {flags}"), "");
        assert!(output("verify every.json -", result).starts_with("valid"), "{flags}");
    }
}

#[test]
fn verify_tells_a_fault_from_bad_input() {
    std::fs::write(scratch("verify.csv"), "60,40,50,9").unwrap();
    let result = output("solve verify.csv --bin 120x80x100 --json", "");
    let status =
        |flags: &str, result: &str| run(&format!("verify verify.csv -{flags}"), result).status;
    assert_eq!(status(" --bin 120x80x100", &result), Some(0));
    assert_eq!(status(" --bin 120x80x100", &result.replace("[60,0,0]", "[59,0,0]")), Some(1));
    assert_eq!(status(" --bin 120x80x101", &result), Some(1));
    assert_eq!(status(" --bin 120x80x100", &result[..50]), Some(2));
    assert_eq!(status("", &result), Some(2));
}

#[test]
fn bad_input_and_usage_exit_2_with_the_cause() {
    for (line, input, cause) in [
        ("solve missing.json", "", "cannot read \"missing.json\""),
        ("solve -", "", "empty"),
        ("solve -", "1,2,3", "--bin"),
        ("solve - --bin 5x5", "1,2,3", "the bin: the size \"5x5\""),
        ("solve - --bin 5x5x5", "w,d,h,name\n1,2,3\n1,2,6,pole", "row 3, item 2 (\"pole\")"),
        ("solve - --algorithm absolut", CRATES, "did you mean \"absolute\"?"),
        ("solve - --problem stirp", CRATES, "did you mean \"strip\"?"),
        ("solve - --rotation uprite", CRATES, "none, upright, any"),
        ("solve - --time-limt 1", CRATES, "--time-limit"),
        ("solve - --time-limit -1", CRATES, "zero or more"),
        ("solve - --epsilon 0.1", CRATES, "1/Q"),
        ("verify - -", "", "only one"),
        ("generate unifrom --items 3", "", "did you mean \"uniform\"?"),
        ("generate uniform --items 1000000000000", "", "limit"),
    ] {
        let Ran { status, out, err } = run(line, input);
        assert!(status == Some(2) && out.is_empty() && err.contains(cause), "{line}: {err}");
    }
}

#[test]
fn a_rounded_size_is_told_and_changes_nothing_else() {
    let line = "solve - --bin 0.9x1x1 --json";
    let noisy = run(line, "0.30000000000000004,1,1,3");
    assert!(noisy.err.contains("0.30000000000000004 was rounded to 0.3"), "{}", noisy.err);
    assert_eq!(noisy.out, output(line, "0.3,1,1,3"));
}

#[test]
fn names_stay_text() {
    let instance = r#"{"name": "\u001b[2J", "bin": [1, 1, 1], "items": [
        {"size": [1, 1, 1], "name": "=1+1;@A1,\"\u001b]0;\u0007\n\u009b\u202e."}]}"#;
    let csv = output("solve - --csv", instance);
    let row = "1,1,\"'=1+1;'@A1,\"\" ]0;    .\",0,0,0,1,1,1";
    assert_eq!(csv, format!("container,item,name,x,y,z,width,depth,height\n{row}\n"));
    for shown in [output("solve -", instance), run("solve - --bin 1x1x0.5", instance).err] {
        assert!(shown.contains("=1+1"));
        assert!(!shown.contains(['\u{1b}', '\u{7}', '\u{9b}', '\u{202e}']), "{shown:?}");
    }
}

#[test]
fn a_workbook_gives_the_result_of_its_table() {
    let table =
        "name,length,width,height,qty\ncrate,60,40,50,6\n\"5\"\" tube, café\",120,10,12.125,2";
    let line = "solve - --bin 120x80x100 --csv --effort 1000";
    assert_eq!(output(line, WORKBOOK), output(line, table));
}

#[test]
fn the_columns_are_reported_and_can_be_changed() {
    let table = "Item,Length,Width,Height,Pcs,Cartons\nmugs,6,4,3,12,2";
    let Ran { out, err, .. } =
        run("solve - --bin 99x99x99 --column Pcs=count --column 1=ignore", table);
    assert!(out.starts_with("12 boxes"), "{out}");
    let expected = r#"packlab: columns: "Length" = length, "Width" = width, "Height" = height, "Pcs" = count
packlab: note: these columns were not used: "Item", "Cartons"
"#;
    assert_eq!(err, expected);
}

#[test]
fn a_workbook_that_inflates_or_is_damaged_is_refused() {
    let directory = WORKBOOK.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    let declaring = |size: u32| {
        let mut workbook = WORKBOOK.to_vec();
        workbook[directory + 24..][..4].copy_from_slice(&size.to_le_bytes());
        workbook
    };
    for (workbook, cause) in [
        (declaring(4_000_000_000), "inflates to more than the limit"),
        (declaring(1), "cannot be read"),
        (WORKBOOK[..2000].to_vec(), "cannot be read"),
    ] {
        let Ran { status, err, .. } = run("solve - --bin 120x80x100", workbook);
        assert!(status == Some(2) && err.contains(cause), "{err}");
    }
    let intact = packlab::Instance::read(WORKBOOK, &Default::default()).unwrap();
    for place in (4..WORKBOOK.len()).step_by(13) {
        let mut workbook = WORKBOOK.to_vec();
        workbook[place] ^= 0x55;
        if let Ok(instance) = packlab::Instance::read(&workbook, &Default::default()) {
            assert_eq!(instance.to_json(), intact.to_json(), "damage at {place}");
        }
    }
}

#[test]
fn the_trace_goes_to_its_file() {
    output("solve - --algorithm layers --trace trace.json", CRATES);
    let trace: Value =
        serde_json::from_slice(&std::fs::read(scratch("trace.json")).unwrap()).unwrap();
    assert_eq!(trace["pieceItems"].as_array().unwrap().len(), 9);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = start("generate uniform --items 20000", "");
    drop(child.stdout.take());
    let Ran { status, err, .. } = finish(child);
    assert_eq!((status, err.as_str()), (Some(0), ""));
}

#[test]
fn help_has_examples() {
    for line in ["--help", "solve --help", "verify --help", "generate --help"] {
        assert!(output(line, "").contains("\n  packlab "), "{line}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_during_a_search_gives_the_best_so_far() {
    let instance = output("generate small --items 300", "");
    let child = start("solve - --json --time-limit 600 --threads 1", &instance);
    let catches_ctrl_c = || {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let caught = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        u64::from_str_radix(caught.trim(), 16).unwrap() & 0b10 != 0
    };
    for _ in (0..3000).take_while(|_| !catches_ctrl_c()) {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    let Ran { status, out, err } = finish(child);
    assert!(status == Some(0) && err.contains("best packing so far"), "{status:?} {err}");
    packlab::verify(&packlab::Instance::from_json(&instance).unwrap(), out).unwrap();
}

const ORDERS: &str =
    "Order,l,w,h,qty\n=A,60,40,50,9\nB,500,1,1,1\nC,1,x1,1,1\n=A,1,1,1,1\nD,10,10,10,2";

#[test]
fn each_order_is_packed_or_refused_on_its_own() {
    let with = |flags: &str| run(&format!("solve - --bin 120x80x100 --each Order {flags}"), ORDERS);
    let json = with("--json");
    assert_eq!(json.status, Some(2), "{}", json.err);
    let lines: Vec<Value> = json.out.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(Vec::from_iter(lines.iter().map(|line| &line["order"])), ["=A", "B", "C", "D"]);
    assert_eq!([&lines[0]["objective"], &lines[3]["objective"]], [2, 1]);
    assert!(lines[1]["error"].as_str().unwrap().starts_with("row 3"), "{}", lines[1]);
    assert!(lines[2]["error"].as_str().unwrap().starts_with("row 4"), "{}", lines[2]);
    assert_eq!(with("--json --threads 1").out, json.out);
    let table = with("--csv").out;
    assert!(table.starts_with("order,container,item,") && table.lines().count() == 13, "{table}");
    assert!(table.lines().nth(1).unwrap().starts_with("'=A,1,"), "{table}");
    let summary = with("--leave-out").out;
    for words in ["B   nothing is packed, 1 left out", "1 refused", "3 × bin of 120 × 80 × 100"]
    {
        assert!(summary.contains(words), "{summary}");
    }
    for flags in ["--keep -", "--trace steps.json", "--algorithm none"] {
        let ran = with(flags);
        assert_eq!((ran.status, &*ran.out), (Some(2), ""), "{flags}");
    }
}

#[test]
fn flags_fit_a_bin_out_and_strip_a_preset() {
    let entry = |flags: &str| {
        let line = format!("solve - --unit cm --json --effort 0 {flags}");
        let result: Value = output(&line, "l,w,h,kg\n50,50,50,10").parse().unwrap();
        let container = &result["containers"][0];
        (container["entry"] == "end", container["axle_loads"].is_array())
    };
    assert_eq!(entry("--bin trailer"), (true, true));
    assert_eq!(entry("--bin trailer --door none --axles none"), (false, false));
    let all =
        "--door --axles -10:9,90:9 --balance 20% --obstacle 0,0,0:5x5x5 --obstacle 0,95,0:5x5x5";
    assert_eq!(entry(&format!("--bin 100x100x100 {all}")), (true, true));
}
