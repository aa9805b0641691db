//! The trace of a search: its first packing, its best, and the order in which to load that.

use super::choosing::plan::Score;
use crate::model::*;
use crate::task::Task;
use crate::trace::{Figure, Role, Series, Trace, counted};
use std::cmp::Ordering;

const MOST_LOADING_STEPS: usize = 60;

/// What a monitor hears while the search works.
pub const STARTING: &str = "Finding a first packing";
pub const IMPROVING: &str = "Searching for a better packing";
pub const POLISHING: &str = "Arranging the load";

/// How a search has gone so far.
pub struct History {
    pub first: (Packing, Score),
    pub effort: u64,
    /// Each new best, and the effort at which it was noticed.
    bests: Vec<(u64, Score)>,
}

impl History {
    pub fn new(first: (Packing, Score)) -> Self {
        Self { effort: 0, bests: vec![(0, first.1)], first }
    }

    pub fn note(&mut self, score: Score) {
        if score < self.best() {
            self.bests.push((self.effort, score));
        }
    }

    pub fn best(&self) -> Score {
        self.bests[self.bests.len() - 1].1
    }
}

/// How it came to its best.
pub struct End {
    pub is_optimal: bool,
    /// Boxes have been moved afterwards, for a better load.
    pub is_polished: bool,
}

pub fn tell(
    task: &Task,
    history: &History,
    (mut best, score): (Packing, Score),
    End { is_optimal, is_polished }: End,
    trace: &mut Trace,
) -> Packing {
    let (problem, unit) = (task.options.problem, trace.unit());
    let (began, reached) = (history.first.1.objective(), score.objective());
    let shown = |value| approximate(unit.objective(problem, value));
    let costs_one =
        |rules: &Rules, bin: &BinKind| rules.cost_objective(bin.cost.into()) == whole(1);
    let has_costs = task.rules.is_some_and(|all| all.bins.iter().any(|bin| !costs_one(all, bin)));
    let (side, quantity) = match problem {
        Problem::Bins => ("lower", if has_costs { "cost" } else { "bins" }),
        Problem::Fill => ("upper", "value"),
        Problem::Strip => ("lower", "length"),
        Problem::AnyAxis => ("lower", "stretch"),
        Problem::Box => ("lower", "volume"),
    };
    let in_words = |value| match problem {
        Problem::Bins if has_costs => format!("a cost of {}", shown(value)),
        Problem::Bins => counted(shown(value) as usize, "bin"),
        Problem::Fill => format!("a value of {}", shown(value)),
        Problem::Strip => format!("a length of {}", shown(value)),
        Problem::AnyAxis => format!("a stretch of {:.3}", shown(value)),
        Problem::Box => format!("a volume of {}", shown(value)),
    };
    let (role, noun) = match problem {
        Problem::Bins | Problem::Fill => (Role::Bin, "Bin"),
        Problem::Strip | Problem::AnyAxis => (Role::Strip, "Strip"),
        Problem::Box => (Role::Strip, "Box"),
    };

    trace.phase("search-first", "Pack greedily", "");
    let mut first = if trace.is_watched() { history.first.0.clone() } else { Packing::new() };
    let choice = match task.rules.is_some() || history.first.1.left_out > 0 {
        true => "the block of boxes that suits it best",
        false => "the largest box that fits it",
    };
    trace.step("pour", || format!("Each free corner takes {choice}: {}.", in_words(began)));
    trace.show_only(&mut first, role, noun);

    trace.phase("search-improve", "Search for better", "");
    let cue = if is_optimal && reached != task.bound.value { "exhaust" } else { "repack" };
    let boxes = |packing: &Packing| packing.iter().map(|each| each.boxes.len()).sum::<usize>();
    let missing = if task.shortage.is_some() { task.pieces.len() - boxes(&best) } else { 0 };
    trace.step(if missing > 0 { "repack" } else { cue }, || {
        if missing > 0 {
            let (reached, missing) = (in_words(reached), counted(missing, "box"));
            return format!(
                "The search fills the bins in stock. It ends at {reached}, with {missing} left out."
            );
        }
        let start = match reached.cmp(&began) {
            Ordering::Less => "The search gets down to",
            Ordering::Equal => "It stays at",
            Ordering::Greater => "The search gets up to",
        };
        let meets_bound = reached == task.bound.value;
        let (reached, bound) = (in_words(reached), in_words(task.bound.value));
        let end = match (is_optimal, meets_bound) {
            (_, true) => {
                format!("{start} {reached}, which meets the {side} bound, so the search stops.")
            }
            (true, _) => format!("{start} {reached}. An exhaustive search finds nothing better."),
            _ => format!("{start} {reached} in the work allowed. The {side} bound is {bound}."),
        };
        if is_polished { format!("{end} The boxes are then rearranged for loading.") } else { end }
    });
    best.iter_mut().zip(&first).for_each(|(best, first)| best.shown_as = first.shown_as);
    trace.show_only(&mut best, role, noun);
    trace.set_aside(dropped(&first, &best));
    if missing == 0 {
        trace.figure(&format!("Best packing and {side} bound"), || {
            curves(history, task.bound.value, (side, quantity), shown)
        });
    }

    trace.phase("search-load", "Load in order", "");
    if trace.is_watched() {
        load(&best, trace);
    }
    best
}

/// The pieces of the first packing that the best leaves out.
fn dropped<'a>(first: &'a Packing, best: &Packing) -> impl Iterator<Item = &'a Piece> + use<'a> {
    let shown = if first.is_empty() { &[] } else { &best[..] };
    let mut kept = Vec::from_iter(shown.iter().flat_map(Container::pieces).map(|piece| piece.id));
    kept.sort_unstable();
    first
        .iter()
        .flat_map(Container::pieces)
        .filter(move |piece| kept.binary_search(&piece.id).is_err())
}

fn curves(
    history: &History,
    bound: Fraction,
    (side, quantity): (&str, &str),
    shown: impl Fn(Fraction) -> f64,
) -> Figure {
    let end = history.effort.max(1);
    let untils = history.bests.iter().skip(1).map(|&(effort, _)| effort).chain([end]);
    let level =
        |from: u64, until: u64, value| [from, until].map(|effort| [effort as f64, shown(value)]);
    let stairs = history
        .bests
        .iter()
        .zip(untils)
        .flat_map(|(&(from, best), until)| level(from, until, best.objective()));
    let series = vec![
        Series { label: "best packing".into(), points: stairs.collect() },
        Series { label: format!("{side} bound"), points: level(0, end, bound).into() },
    ];
    Figure::Curves { x_label: "effort".into(), y_label: quantity.into(), series }
}

/// Takes the boxes out, and puts them back as they are listed.
fn load(packing: &Packing, trace: &mut Trace) {
    let all = || packing.iter().flat_map(Container::pieces);
    let total = all().count();
    trace.step("drop", || {
        "Every box rests on the floor or on boxes listed before it. Start from empty.".into()
    });
    trace.set_aside(all());
    let (stride, mut loaded) = (total.div_ceil(MOST_LOADING_STEPS), 0);
    for container in packing {
        let mut filling =
            Container { shown_as: container.shown_as, ..Container::new(container.size) };
        for placed in &container.boxes {
            if loaded % stride == 0 {
                trace.step("load", || match (loaded + stride).min(total) {
                    last if last == loaded + 1 => format!("Load box {last} of {total}."),
                    last => format!("Load boxes {} to {last} of {total}.", loaded + 1),
                });
            }
            trace.put(&mut filling, placed.piece, placed.at);
            loaded += 1;
        }
    }
}
