//! One goal for one cargo, and the best that any tactic or thread has reached on it.

use super::plan::{Bill, Goal, Plan, Score};
use crate::bounds;
use crate::model::*;
use crate::search::filling::ruled::loader::Loader;
use crate::search::kernel::{Cargo, Dealer, Layout, Load, Lot, Room, Sides, Stock, Want};
use crate::search::rules::Rulebook;
use std::sync::{LazyLock, Mutex, MutexGuard, OnceLock, PoisonError};

static NO_RULES: LazyLock<Rules> = LazyLock::new(Rules::default);

pub struct Best {
    pub score: Score,
    /// Its loss in whole steps: of cost, value, length or volume.
    pub cost: i128,
    /// What the heuristics go on from.
    pub plan: Plan,
    /// The packing of that score, where `plan` is not.
    pub layout: Option<Layout>,
    /// No plan scores less, or none that does is looked for.
    pub hope: Score,
    /// The argument for its loss, if the search has raised that.
    pub reason: &'static str,
}

pub struct Job<'a> {
    pub goal: Goal,
    pub cargo: Cargo,
    /// A plain job has one, which along an open axis is long enough for all pieces in a row.
    pub bins: Vec<BinKind>,
    /// Only the `bins` above count, and not those of the rules.
    pub rules: &'a Rules,
    pub rulebook: Rulebook,
    /// The axis along which gravity acts. Under rules it is z.
    pub up: Axis,
    /// The cost of an objective of 1.
    pub unit: i128,
    /// Its plans stay within the stock of bins, whatever they must leave out for that.
    pub may_leave_out: bool,
    /// Boxes that stay where they are. Only the method `kept` has any.
    pub kept: &'a [Container],
    pieces: &'a [Piece],
    /// Indexes of the pieces, lot by lot.
    order: Vec<u32>,
    stock: OnceLock<Stock>,
    best: Mutex<Best>,
}

impl<'a> Job<'a> {
    /// For geometry alone. None if some piece fits in no turn.
    pub fn plain(goal: Goal, pieces: &'a [Piece], mut bin: BinKind, up: Axis) -> Option<Self> {
        goal.open_axes().for_each(|axis| bin.size[axis] = bounds::OPEN);
        let (kinds, order) = bounds::sort_into_kinds(pieces, bin.size);
        for axis in goal.open_axes() {
            // The margin leaves room for every piece to be rounded up to the grain.
            let row = bounds::in_a_row(&kinds, axis);
            bin.size[axis] = row + row / 256 + 1;
        }
        kinds.iter().all(|kind| kind.sizes().next().is_some()).then(|| {
            let cargo = Cargo::plain(kinds, bin.size);
            Self { up, ..Self::new(goal, pieces, (cargo, order), vec![bin], &NO_RULES) }
        })
    }

    pub fn ruled(goal: Goal, pieces: &'a [Piece], bins: Vec<BinKind>, rules: &'a Rules) -> Self {
        Self::new(goal, pieces, Cargo::under(rules, pieces), bins, rules)
    }

    fn new(
        goal: Goal,
        pieces: &'a [Piece],
        (cargo, order): (Cargo, Vec<u32>),
        bins: Vec<BinKind>,
        rules: &'a Rules,
    ) -> Self {
        let value = |lot: Lot| lot.value() * Value::from(lot.kind.count);
        let (unit, least) = match goal {
            Goal::Bins => (rules.cost_unit.steps(), 0),
            Goal::Fill => (rules.value_unit.steps(), -cargo.lots().map(value).sum::<Value>()),
            Goal::Strip(_) | Goal::Box => (1, 0),
        };
        let best = Mutex::new(Best {
            score: Score { over_stock: usize::MAX, ..Score::default() },
            cost: i128::MAX,
            plan: Plan::default(),
            layout: None,
            reason: bounds::reasons::EXHAUSTIVE,
            hope: Score { loss: fraction(least, unit), volume: Volume::MAX, ..Score::default() },
        });
        let (rulebook, stock) = (Rulebook::new(rules, &cargo), OnceLock::new());
        Self {
            goal,
            cargo,
            bins,
            rules,
            rulebook,
            up: Z,
            unit,
            may_leave_out: false,
            kept: &[],
            pieces,
            order,
            stock,
            best,
        }
    }

    pub fn best(&self) -> MutexGuard<'_, Best> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn cost(&self) -> i128 {
        self.best().cost
    }

    pub fn score(&self) -> Score {
        self.best().score
    }

    pub fn loader(&self) -> Loader<'_> {
        Loader { cargo: &self.cargo, rulebook: &self.rulebook }
    }

    /// With nothing taken yet.
    pub fn stock(&self) -> Stock {
        self.stock.get_or_init(|| Stock::new(&self.cargo)).clone()
    }

    pub fn dealer(&self) -> Dealer<'_> {
        Dealer::new(&self.cargo, self.pieces, &self.order)
    }

    /// Pieces that the wants stand for, each with its lot.
    pub fn pieces_of(&self, wants: &[Want]) -> impl Iterator<Item = (u32, Piece)> {
        let lots = wants.iter().flat_map(|want| std::iter::repeat_n(want.lot, want.count as usize));
        let mut dealer = self.dealer();
        lots.map(move |lot| (lot, dealer.deal(lot as usize)))
    }

    /// A container of this size, to be filled from the floor up and from its closed end.
    pub fn room(&self, size: Sides) -> Room {
        let open = if let Goal::Strip(axis) = self.goal { axis } else { self.up };
        Room { size, both_ends: 0b111 & !(1 << self.up | 1 << open) }
    }

    /// Keeps a plan if it is the best so far, and tells if so.
    pub fn offer(&self, plan: Plan) -> bool {
        let cargo = &self.cargo;
        let sum = |of: fn(Lot) -> i128| -> i128 {
            plan.blocks().map(|block| of(cargo.lot(block.lot)) * i128::from(block.count)).sum()
        };
        let bill = match self.goal {
            Goal::Bins => Bill::new(&plan.loads, &self.bins),
            Goal::Fill => Bill { cost: -sum(|lot| lot.value()), ..Bill::default() },
            goal => Bill { cost: goal.cost_of(plan.extent(cargo)), ..Bill::default() },
        };
        let left_out = match self.goal {
            Goal::Fill => plan.below_least(cargo),
            _ if plan.is_whole(cargo) => 0,
            _ => bounds::volume_of(&cargo.kinds) - sum(|lot| lot.kind.volume()),
        };
        self.keep(bill, left_out, Some(plan), None)
    }

    /// As [`offer`](Self::offer), for all pieces in true lengths. Without the plan that the layout
    /// came from, the heuristics go on from their own best.
    pub fn offer_layout(&self, layout: Layout, plan: Option<Plan>) -> bool {
        let end = |axis| layout[0].iter().map(|spot| spot.at[axis] + spot.size[axis]).max();
        let bill = match self.goal {
            Goal::Bins => Bill::new(&vec![Load::default(); layout.len()], &self.bins),
            goal => Bill {
                cost: goal.cost_of(AXES.map(|axis| end(axis).unwrap_or(0))),
                ..Bill::default()
            },
        };
        self.keep(bill, 0, plan, Some(layout))
    }

    fn keep(
        &self,
        bill: Bill,
        left_out: Volume,
        plan: Option<Plan>,
        layout: Option<Layout>,
    ) -> bool {
        let Bill { over_stock, cost, volume } = bill;
        let score = Score { over_stock, left_out, loss: fraction(cost, self.unit), volume };
        let mut best = self.best();
        let is_better = score < best.score;
        if is_better {
            (best.score, best.cost, best.layout) = (score, cost, layout);
            plan.into_iter().for_each(|plan| best.plan = plan);
        }
        is_better
    }

    /// Makes the search content with this objective.
    pub fn stop_at(&self, objective: Fraction) {
        let mut best = self.best();
        let loss = best.hope.loss.max(if self.goal == Goal::Fill { -objective } else { objective });
        best.hope.loss = loss;
        if let (Goal::Bins, &[BinKind { count: Some(stock), cost: cost @ 1.., .. }]) =
            (self.goal, &self.bins[..])
        {
            let bins = (loss * self.unit / i128::from(cost)).to_integer() as usize;
            best.hope.over_stock = bins.saturating_sub(stock);
        }
    }

    /// Notes that an exhaustive search has found nothing that costs less.
    pub fn prove(&self, cost: i128) {
        self.prove_by(cost, bounds::reasons::EXHAUSTIVE);
    }

    pub fn prove_by(&self, cost: i128, reason: &'static str) {
        let before = self.best().hope.loss;
        self.stop_at(fraction(cost, self.unit));
        let mut best = self.best();
        best.reason = if best.hope.loss > before { reason } else { best.reason };
    }
}
