//! What each subcommand does.

mod arguments;
mod each;
mod files;
mod reading;
mod setting;
mod terminal;

use arguments::{Command, CommandLine, Solve, Verify};
use clap::Parser;
use files::print;
use packlab::{Error, Instance, Kept, Options, Order, Problem, Witness};
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;
use terminal::Terminal;

/// Why the command ends early.
struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    fn usage(message: String) -> Self {
        Self { status: 2, message }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Input(_) => Self::usage(error.to_string()),
            Error::Fault(fault) => Self { status: 1, message: format!("not valid: {fault}") },
            _ => Self { status: 3, message: error.to_string() },
        }
    }
}

pub fn run() -> ExitCode {
    let outcome = match CommandLine::parse().command {
        Command::Solve(arguments) => solve(&arguments),
        Command::Verify(arguments) => verify(&arguments),
        Command::Generate(wish) => packlab::generate(&wish.family, wish.items, wish.seed)
            .map_err(Failure::from)
            .and_then(|instance| print(&instance.to_json())),
        Command::Algorithms => print(&algorithm_table()),
        Command::Bins => print(&setting::preset_table()),
    };
    let Err(Failure { status, message }) = outcome else { return ExitCode::SUCCESS };
    tell(&message);
    ExitCode::from(status)
}

/// Writes to standard error, which may be closed.
fn tell(message: &str) {
    for line in message.lines() {
        let _ = writeln!(std::io::stderr(), "packlab: {line}");
    }
}

fn read_instance(
    path: &Path,
    setting: &setting::Setting,
    how: &reading::Reading,
    leave_out: bool,
    each: Option<&str>,
) -> Result<(Instance, Vec<Order>), Failure> {
    let mut overrides = setting.overrides()?;
    how.add_to(&mut overrides);
    overrides.leave_out = leave_out;
    let file = files::read(path)?;
    let (instance, orders) = match each {
        Some(column) => Instance::read_each(&file, column, &overrides)?,
        None => (Instance::read(&file, &overrides)?, Vec::new()),
    };
    reading::report(&instance).inspect(|columns| tell(columns));
    instance.notes().iter().for_each(|note| tell(&format!("note: {note}")));
    Ok((instance, orders))
}

/// A second file, beside the instance.
fn read_beside(arguments: &Solve, path: &Path) -> Result<Vec<u8>, Failure> {
    if [path, &arguments.file].into_iter().all(files::is_standard_input) {
        return Err(Failure::usage("only one of the two files can be standard input".into()));
    }
    files::read(path)
}

fn read_witness(
    arguments: &Solve,
    instance: &Instance,
    options: &Options,
) -> Result<Option<Witness>, Failure> {
    Ok(match arguments.witness.as_deref() {
        None => None,
        Some(path) if path == Path::new("search") => Some(Witness::search()),
        Some(path) => Some(Witness::read(read_beside(arguments, path)?, instance, options)?),
    })
}

fn solve(arguments: &Solve) -> Result<(), Failure> {
    let mut options = arguments.options();
    let Solve { file, setting, reading, each, .. } = arguments;
    let (instance, orders) =
        read_instance(file, setting, reading, options.leave_out, each.as_deref())?;
    if options.problem != Problem::Box && !instance.has_bin() {
        return Err(Failure::usage(
            "the file gives no bin; give one as in --bin 120x80x100".into(),
        ));
    }
    if each.is_some() {
        return each::solve(arguments, &instance, orders);
    }
    options.witness = read_witness(arguments, &instance, &options)?;
    if let Some(path) = &arguments.keep {
        options.keep = Some(Kept::read(read_beside(arguments, path)?, &instance)?);
    }
    let started = Instant::now();
    let solution = packlab::solve_watched(&instance, &options, &Terminal::watch(&options))?;
    let seconds = started.elapsed().as_secs_f64();
    solution.notes().iter().for_each(|note| tell(&format!("note: {note}")));
    if arguments.csv && !solution.left_out().is_empty() {
        let boxes: usize = solution.left_out().iter().map(|each| each.count).sum();
        tell(&format!("note: the table lists only what is packed; boxes left out: {boxes}"));
    }
    if arguments.json {
        print(&solution.to_json())?;
    } else if arguments.csv {
        print(&solution.to_csv(&instance))?;
    } else {
        print(&format!("{}\nTime         {seconds:.2} s", solution.to_summary(&instance)))?;
    }
    // After the result, so that a trace that cannot be written does not lose a long run.
    match (&arguments.trace, solution.trace_to_json()) {
        (Some(path), Some(trace)) => files::write(path, &trace),
        _ => Ok(()),
    }
}

fn verify(arguments: &Verify) -> Result<(), Failure> {
    if files::is_standard_input(&arguments.instance) && files::is_standard_input(&arguments.result)
    {
        return Err(Failure::usage("only one of the two files can be standard input".into()));
    }
    let result = files::read(&arguments.result)?;
    let says = |word: &str| result.windows(word.len()).any(|part| part == word.as_bytes());
    let leaves_out = says("\"left_out\"");
    let Verify { instance, setting, reading, .. } = arguments;
    let (instance, _) = read_instance(instance, setting, reading, leaves_out, None)?;
    let notes = packlab::verify_with_notes(&instance, &result)?;
    notes.iter().for_each(|note| tell(&format!("note: {note}")));
    let or_not = if leaves_out || says("\"fill\"") { " or left out" } else { "" };
    print(&format!(
        "valid: every box is packed once{or_not}, in an allowed turn, inside, and clear of the others"
    ))
}

fn algorithm_table() -> String {
    let mut algorithms: Vec<_> = packlab::algorithms().iter().collect();
    algorithms.sort_by_key(|algorithm| algorithm.problem as u8);
    let rows = algorithms.iter().map(|each| {
        let proven = each.proven(&packlab::Options::default());
        ([each.problem.id(), each.id, each.paper, each.promise], proven)
    });
    let rows: Vec<_> =
        [(["PROBLEM", "ALGORITHM", "PAPER", "PROMISE"], None)].into_iter().chain(rows).collect();
    let [a, b, c] = [0, 1, 2]
        .map(|column| rows.iter().map(|row| row.0[column].chars().count()).max().unwrap_or(0));
    let line = |([problem, id, paper, promise], proven): &([&str; 4], Option<String>)| {
        let here = proven.as_ref().map(|words| format!("; here: {words}")).unwrap_or_default();
        format!("{problem:a$}  {id:b$}  {paper:c$}  {promise}{here}\n")
    };
    rows.iter().map(line).collect()
}
