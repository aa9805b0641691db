//! The command line, and its help.

use super::setting::Setting;
use clap::{Args, Parser, Subcommand};
use packlab::{Epsilon, OpenAxis, Options, Problem};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  packlab solve order.csv --bin 120x80x100 --rotation upright
  packlab solve crates.json --algorithm absolute --json > result.json
  packlab verify crates.json result.json
  packlab generate cartons --items 200 | packlab solve -

Exit status: 0 done, 1 verify found a fault, 2 bad input or usage.";

const SOLVE_EXAMPLES: &str = "\
Examples:
  packlab solve order.csv --bin 120x80x100 --rotation upright
  packlab solve order.xlsx --bin 1360x245x270 --problem strip --axis x
  packlab solve order.csv --problem box --rotation any --csv > places.csv
  packlab solve order.csv --bin 20ft --bin 40ft --unit cm --support 0.75
  packlab solve order.csv --bin euro-pallet:150 --unit cm --problem fill
  packlab solve tour.csv --bin van --unit cm --reach 90 --balance 5%
  packlab solve orders.csv --bins cartons.csv --each Order
  packlab solve crates.json --time-limit 10
  packlab solve crates.json --algorithm absolute --json --trace steps.json";

const VERIFY_EXAMPLES: &str = "\
Examples:
  packlab verify crates.json result.json
  packlab verify order.csv result.json --bin 120x80x100 --rotation upright";

/// Packs boxes into bins, a strip or one smallest box, and says how near the optimum that is.
#[derive(Parser)]
#[command(name = "packlab", version, after_help = EXAMPLES)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Pack the boxes of a file
    #[command(after_help = SOLVE_EXAMPLES)]
    Solve(Solve),
    /// Check a result against its instance
    #[command(after_help = VERIFY_EXAMPLES)]
    Verify(Verify),
    /// Print a random instance as JSON
    #[command(after_help = families())]
    Generate(Generate),
    /// List the algorithms of each problem
    Algorithms,
    /// List the containers that --bin knows by name
    Bins,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Solve {
    /// JSON, a table (CSV, TSV), a workbook (.xlsx, .ods, .xls) or thpack; - is standard input
    pub file: PathBuf,
    /// The least of bins, strip, any-axis or box; or fill, the most in the bins there are
    #[arg(long, value_name = "P", default_value = "bins")]
    problem: Problem,
    /// One of those that `packlab algorithms` lists
    #[arg(long, value_name = "A", default_value = "search")]
    algorithm: String,
    #[command(flatten)]
    pub setting: Setting,
    /// Pack what can be, when an item fits no bin or the stock is too small
    #[arg(long)]
    leave_out: bool,
    /// Leave the boxes of this saved result where they are, and pack the rest around them
    #[arg(long, value_name = "RESULT")]
    pub keep: Option<PathBuf>,
    /// Pack each order on its own, by the heading or number of its column; in JSON, by a key
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["keep", "witness", "trace"])]
    pub each: Option<String>,
    /// The axis along which a strip is open
    #[arg(long, value_name = "x|y|z", default_value = "z")]
    axis: OpenAxis,
    /// The accuracy of the algorithms that round, with Q from 2 to 64
    #[arg(long, value_name = "1/Q")]
    epsilon: Option<Epsilon>,
    /// Make Lemma 9 take the band (1/2Q, 1/Q] rather than the lightest
    #[arg(long, value_name = "Q")]
    band: Option<u32>,
    /// Make Theorems 1 and 3 run with this guess of the optimum
    #[arg(long, value_name = "K")]
    guess: Option<usize>,
    /// Make Theorem 5 cut its strip without rounding the heights, to show what that costs
    #[arg(long)]
    unrounded: bool,
    /// Fill a configuration's containers as Lemmas 26 to 28 do, whatever room that wastes
    #[arg(long)]
    as_proven: bool,
    /// Also run the proof's analysis on a packing: a saved result, or `search` to find one
    #[arg(long, value_name = "RESULT|search")]
    pub witness: Option<PathBuf>,
    /// Close the band by so many per cent in that analysis, to see what it is for
    #[arg(long, value_name = "0..100", default_value_t = 0, requires = "witness")]
    close_band: u32,
    /// The same seed and effort give the same result
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How long to search, in a measure that is the same on every machine
    #[arg(long, value_name = "N")]
    effort: Option<u64>,
    /// Search for this long instead, or until the lower bound is reached
    #[arg(long, value_name = "SECONDS")]
    time_limit: Option<f64>,
    /// Cores to use under --time-limit or --each [default: all]
    #[arg(long, value_name = "N")]
    threads: Option<usize>,
    /// Print the result as JSON
    #[arg(long)]
    pub json: bool,
    /// Print the result as CSV, a row for each box
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Write every step to this file, as JSON
    #[arg(long, value_name = "FILE")]
    pub trace: Option<PathBuf>,
    #[command(flatten)]
    pub reading: super::reading::Reading,
}

#[derive(Args)]
pub struct Verify {
    /// The file that was solved; - is standard input
    pub instance: PathBuf,
    /// The result, as JSON; - is standard input
    pub result: PathBuf,
    #[command(flatten)]
    pub reading: super::reading::Reading,
    #[command(flatten)]
    pub setting: Setting,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Generate {
    /// One of the families below
    pub family: String,
    /// How many boxes
    #[arg(long, value_name = "N")]
    pub items: usize,
    /// The same seed gives the same instance
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
}

impl Solve {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.problem = self.problem;
        options.algorithm = self.algorithm.clone();
        options.axis = self.axis;
        options.epsilon = self.epsilon;
        options.band = self.band;
        options.guess = self.guess;
        options.unrounded = self.unrounded;
        options.as_proven = self.as_proven;
        options.close_band = self.close_band;
        options.leave_out = self.leave_out;
        options.seed = self.seed;
        options.effort = self.effort;
        options.time_limit = self.time_limit;
        options.threads = self.threads;
        options.trace = self.trace.is_some();
        options
    }
}

fn families() -> String {
    let lines: String =
        packlab::families().map(|(id, description)| format!("  {id:<10}{description}\n")).collect();
    format!("Families:\n{lines}\nExample:\n  packlab generate cartons --items 200 --seed 7")
}
