//! Every number of the search that was chosen by trying, with what it trades. None decides whether
//! a packing is valid or a bound is true.
//!
//! What a loop is charged in `Tools::spend` is a measure of that loop, and stands beside it.

/// The meter of work.
pub mod effort {
    /// The effort that takes about a millisecond. Effort counts work, so it is the same everywhere.
    pub const MILLISECOND: u64 = 1_000;
    /// Steps of the innermost loops in one unit of effort.
    pub const WORK_IN_AN_EFFORT: u64 = 400;
    /// About a twentieth of a millisecond. Less stops more promptly, and reads the clock more often.
    pub const WORK_BETWEEN_POLLS: u64 = 25_000;

    /// The part of what is left that one turn may take. More leaves less time to use its result.
    pub const fn for_one_turn(left: u64) -> u64 {
        left / 4 * 3
    }
}

/// Limits, threads and previews.
pub mod watching {
    /// Without a limit: a better packing against a longer wait.
    pub const DEFAULT_EFFORT: u64 = 500_000;
    /// A livelier display against time for the search, as are the next two.
    pub const SECONDS_BETWEEN_PROGRESS: f64 = 0.02;
    pub const SECONDS_BETWEEN_PREVIEWS: f64 = 0.1;
    /// Previews take at most one part in this many of the time.
    pub const PREVIEW_SHARE: f64 = 8.0;
    /// The time kept for handing over a result, in times of settling the first. Less may overrun.
    pub const FINISHING: f64 = 2.5;
    /// After a stop, a first packing may go on for so long: a better packing against a prompt answer.
    pub const SECONDS_OF_GRACE: f64 = 0.4;
    /// Each thread keeps its own free spaces: threads against memory.
    pub const MOST_PIECES_ON_ALL_THREADS: usize = 2_000_000;
}

/// Each tactic's share of the work. What one gains, the others lose.
pub mod shares {
    pub const USUAL: f32 = 1.0;
    /// A job that is behind gets this many times less work. More may starve one that would catch up.
    pub const HANDICAP: f32 = 3.0;

    /// Against ruin and recreate, the beam is at its best with many pieces in a container.
    pub fn for_the_beam(is_for_bins: bool, pieces_by_lot: u64, pieces_by_container: u64) -> f32 {
        match (pieces_by_lot, pieces_by_container) {
            (..2, ..20) if is_for_bins => 0.03,
            (2.., 30..) => 4.0,
            (_, 100..) => 2.0,
            _ => USUAL,
        }
    }

    /// An exhaustive search seldom ends with more than two dozen pieces.
    pub fn for_exhausting(pieces: u64) -> f32 {
        match pieces {
            ..=12 => 2.0,
            13..=24 => 0.5,
            _ => 0.03,
        }
    }

    /// Pouring wins only where the others are too slow.
    pub fn for_pouring(lots: u64) -> f32 {
        if lots > 300 { USUAL } else { 0.02 }
    }
}

/// What all beams share. A wider beam fills better, at the square of the work.
pub mod beam {
    /// The least width that is more than a greedy pass by much.
    pub const NARROW: f32 = 2.0;
    /// A wider beam would hold too many loads in memory.
    pub const WIDEST: f32 = 500.0;
    /// From one beam to the next for the same container. More repeats less, and wastes more at the end.
    pub const DOUBLING: f32 = 2.0;
    /// Values are blurred by up to this share: variety among turns and threads, against judgement.
    pub const BLUR: f32 = 0.05;
    /// How far a turn moves values towards what the boxes turned out to cost. More overshoots.
    pub const CORRECTION: f32 = 0.3;
}

/// Patterns for one carton.
pub mod pattern {
    /// Turn by turn. Each starts afresh: better patterns against work that is done again.
    pub const EFFORTS: [u64; 4] = [300, 5_000, 60_000, 600_000];
    /// Its share of the work, which is large since nothing else finds these packings.
    pub const SHARE: f32 = 8.0;
    /// One that used a part in this many of its effort gets another turn. More retries finished ones.
    pub const CUT_SHORT: u64 = 8;
}

/// The first pass by geometry alone.
pub mod pouring {
    /// With more free spaces a container is divided into regions: speed against gaps at the seams.
    pub const MOST_SPACES: usize = 500;
    /// A long strip is filled in sections with room for so many lots: speed against seams.
    pub const LOTS_IN_A_SECTION: f32 = 200.0;
    /// The shortest section, in longest pieces. Less wastes more at the seams.
    pub const SHORTEST_SECTION: f32 = 4.0;
    /// The first strip's length over what the volume needs: a ragged end against a further section.
    pub const FIRST_SLACK: f32 = 1.1;
}

/// The beam by geometry alone.
pub mod greedy {
    /// Lengths are told apart this finely when judging gaps: accuracy against the time to set up.
    pub const MOST_CELLS: i32 = 2048;
    /// A face counts as covered by what lies within this share of its side. More forgives gaps.
    pub const NEAR: f32 = 0.04;
    /// Along each axis so many of the fewest rows are tried, and of the most: choice against speed.
    pub const END_ROWS: i32 = 3;
    /// The first level tries the width times up to this many moves: varied starts against work.
    pub const FIRST_MOVES_BY_WIDTH: usize = 16;
}

/// Tactics by geometry alone that build a whole packing in each turn.
pub mod rebuilding {
    /// The first widths. Less starts with more greedy passes, which correct the values cheaply.
    pub const RELOAD_WIDTH: f32 = 0.5;
    pub const REBIN_WIDTH: f32 = 0.9;
    /// A turn that gains nothing widens the beam by this share: better turns against more of them.
    pub const WIDENING: f32 = 0.17;
    /// A box has many shapes to try before any deserves a wide beam.
    pub const BOX_WIDENING: f32 = WIDENING / 8.0;
    /// A lot that is left over gains this share of its value. More forgets its volume sooner.
    pub const LEFT_OVER_GAIN: f32 = 0.05;
    /// The slack for what a beam leaves over: a ragged end against a further section.
    pub const RELOAD_SLACK: f32 = 1.2;
    /// Pouring again aims short by up to this share: variety against tries that overflow.
    pub const REPOUR_SPREAD: f32 = 0.1;
}

/// The share by which a tactic by geometry alone aims below the best: long strides against misses.
pub mod ambition {
    pub const FIRST: f32 = 0.03;
    /// After a gain it grows by this factor, and is then brought within the next two.
    pub const GAIN: f32 = 1.5;
    pub const LEAST: f32 = 0.002;
    pub const MOST: f32 = 0.05;
    /// It shrinks by these factors after a miss, and after a room that some piece does not fit.
    pub const SETBACK: f32 = 0.5;
    pub const MISFIT: f32 = 0.9;
}

/// The bases that are tried for the smallest box: exploring against refining the best.
pub mod shapes {
    /// How often a base is drawn afresh.
    pub const FRESH: f32 = 0.3;
    /// A fresh side is up to this many times the side of a cube of the best volume.
    pub const FRESH_REACH: f32 = 1.5;
    /// Against the three ways to vary a side, it stays as it is with this weight.
    pub const KEPT_SIDES: usize = 3;
    /// One of those ways moves it within a range of this share of its length.
    pub const NUDGE: f32 = 0.1;
}

/// Ruin and recreate.
pub mod repacking {
    /// The work of one turn. Less follows the other tactics' gains sooner, at more overhead.
    pub const TURN: u64 = 200_000;
    /// A piece's first weight is its share of the room to this power. More puts large ones first.
    pub const POWER: f32 = 1.3;
    /// The share of that which it gains with each move that leaves it over. More churns more.
    pub const GROWTH: f32 = 0.02;
    /// A move may add this share to the weight that is left over: escaping against descending.
    pub const TOLERANCE: f32 = 0.04;

    /// A move ruins up to so many containers: its reach against its cost.
    pub const MOST_CONTAINERS: usize = 4;
    /// One with more blocks loses only those in a region, since the rest would seldom go back.
    pub const MOST_BLOCKS: usize = 20;
    /// The margin of a region, in sides of a cube that has so many blocks. More ruins more.
    pub const REGION_MARGIN: f32 = 0.5;
    /// How often a container loses a region, or else everything: small repairs against fresh starts.
    pub const REGION: f32 = 0.15;
    pub const EVERYTHING: f32 = 0.5;
    /// How often the rest slides together, which joins the gaps and costs a new list of them.
    pub const SLIDE: f32 = 0.7;
    /// How often a block loses only its outer layer: finer moves against slower ones.
    pub const PEEL: f32 = 0.2;
    /// How often a left-over piece is forced in, which gets awkward ones placed and ejects others.
    pub const FORCE: f32 = 0.6;
    /// So many places are compared for it: less ejected against more work.
    pub const PLACES: usize = 50;
    /// How often such a place is a corner of the container, rather than of a free space.
    pub const AT_A_WALL: f32 = 0.3;

    // Each of these five trades variety against the best guess when pieces go back.
    /// Sizes are blurred by this share in all before they are ranked.
    pub const NOISE: f32 = 0.8;
    /// Against four other rankings, that by volume has this weight.
    pub const RANKINGS_BY_VOLUME: usize = 2;
    /// How often a better space is overlooked.
    pub const BLINK: f32 = 0.03;
    /// How often a block takes only some of its lot.
    pub const HOLD_BACK: f32 = 0.2;
    /// How often the snuggest block is taken, rather than any.
    pub const SNUGGEST: f32 = 0.5;

    /// With more blocks, mending the list of spaces is quicker than making it afresh.
    pub const FEW_BLOCKS: usize = 12;
}

/// Ejection chains.
pub mod ejecting {
    /// A box may throw out up to this share more than its own weight: escaping against descending.
    pub const EXCESS: f32 = 0.2;
    /// It gains these shares of its worth if it finds no place, and if it throws others out. More
    /// churns more.
    pub const REFUSED_GROWTH: f32 = 0.3;
    pub const EJECTING_GROWTH: f32 = 0.25;
    /// The share of its gain that a lot loses in as many steps as there are lots. More forgets sooner.
    pub const FADING: f32 = 0.006;
    /// How often a refusal sets another box loose: variety against more to place.
    pub const KICK: f32 = 0.05;
    /// Gaps count up to this share more along some axes, by chance: variety against the most play.
    pub const AXIS_NOISE: f32 = 1.0;
    /// Boxes that touch count as this share of the side apart. More leaves more to that chance.
    pub const TOUCHING: f32 = 0.08;
    /// The search for a place in one bin ends after so many steps: the best place against time.
    pub const MOST_STEPS: usize = 2_000;
}

/// Which jobs get a pool of loads, and how its bins are filled.
pub mod pooling {
    /// With fewer bins there is little to choose. With more lots, a turn takes too long.
    pub const FEWEST_BINS: usize = 3;
    pub const MOST_LOTS: usize = 2_000;
    /// The other tactics have this much work first, in which they settle the easy jobs.
    pub const OUTLAY: u64 = 400_000;
    /// From so many boxes to a lot on, blocks matter more than single boxes.
    pub const BOXES_BY_LOT: usize = 3;

    /// Chains take so many boxes in all, and to a bin: their reach against ever slower steps.
    pub const MOST_CHAINED: usize = 2_000;
    pub const CHAINED_BY_BIN: usize = 40;
    pub const COPIES_CHAINED_BY_BIN: usize = 16;
    /// Their share of the work, and what ruin and recreate keeps beside them.
    pub const CHAINS_SHARE: f32 = 1.5;
    pub const REPACKING_SHARE: f32 = 0.1;
    /// The work of one round for each box: new loads against fresh prices.
    pub const CHAIN_WORK_BY_BOX: u64 = 1_400;
    /// This part of a weight goes by volume, so that a box without a price still counts.
    pub const CHAIN_GUESS: f32 = 0.15;
    /// A bin that is within this share of paying joins the pool: choice against a slower program.
    pub const HARVEST: f32 = 0.003;

    /// Beams need about a load for each lot, so there may be only so many lots for each bin. One
    /// kind of bin under rules is served well by other tactics, unless its loads repeat.
    pub const LOTS_BY_BIN: f32 = 4.0;
    pub const RULED_LOTS_BY_BIN: f32 = 0.3;
    pub const BEAMS_SHARE: f32 = 1.5;
    /// Less starts with more greedy passes, which correct the prices cheaply.
    pub const FIRST_WIDTH: f32 = 0.6;
    /// A turn that saves less than this share of the program's cost widens the beam by the next
    /// share: better loads against more of them.
    pub const STALLED: f32 = 0.001;
    pub const WIDENING: f32 = 0.25;
    /// More loads go better together, and are filled at staler prices.
    pub const LOADS_IN_A_ROUND: usize = 8;
    /// As `CHAIN_GUESS`, for the values of a beam.
    pub const BEAM_GUESS: f32 = 0.02;
    /// How often a kind of bin is tried that the program may not use: exploring against refining.
    pub const ANY_KIND: f32 = 0.4;
}

/// Set covering over that pool. Costs are in usual bins.
pub mod covering {
    /// A lot that is not covered at all gains this share of its price in a round. More swings more.
    pub const STIFFNESS: f32 = 0.06;
    /// That price is the first guess, or this share of the last price if that is more.
    pub const PRICE_IN_STIFFNESS: f32 = 0.5;
    /// No first guess is less, so that the price of a speck moves too.
    pub const LEAST_GUESS: f32 = 1e-6;
    /// A round goes so many more times over the columns in use, and those within this share of
    /// paying: few rounds against quick ones.
    pub const SWEEPS: usize = 4;
    pub const NEARLY_PAYS: f32 = 0.003;
    /// A load within this share of paying stays a column: choice against speed.
    pub const CORE: f32 = 0.03;
    /// New loads are followed by so many rounds, or by more up to a part in so many of their work:
    /// true prices against more loads.
    pub const PRICING_ROUNDS: usize = 3;
    pub const MOST_PRICING_ROUNDS: usize = 200;
    pub const PRICING_SHARE: u64 = 8;
    /// The same for a step of a dive.
    pub const DIVE_PRICING_ROUNDS: usize = 5;
    pub const DIVE_PRICING_WORK: u64 = 10_000;
    /// Bins are filled so many times before a dive, and at a halt in it: deep tries against many.
    pub const ROOT_ROUNDS: usize = 5;
    pub const DIVE_ROUNDS: usize = 3;

    /// By what the program costs more than a better plan would: a dive starts below the first,
    /// halts for more bins above the second, and ends above the third. Less gives up sooner.
    pub const PROMISING: f32 = 0.05;
    pub const DOUBTFUL: f32 = -0.04;
    pub const HOPELESS: f32 = 0.1;
    /// It also halts whenever it has settled this share of the bins that were left.
    pub const STRIDE: f32 = 0.2;
    /// All columns with this amount are settled at once: short dives against careful ones.
    pub const WHOLE: f32 = 0.95;
    /// Amounts are blurred by up to this share: variety against the best guess.
    pub const NOISE: f32 = 0.2;
    /// Rounding takes the loads that are still worth so much, pass by pass. Fewer passes trim more.
    pub const ROUNDED_WORTHS: [f32; 4] = [0.97, 0.85, 0.7, 0.4];

    /// The pool is thinned beyond so many blocks, or columns for each lot and besides: what it
    /// remembers against memory and speed.
    pub const MOST_BLOCKS: usize = 200_000;
    pub const COLUMNS_BY_LOT: usize = 20;
    pub const SPARE_COLUMNS: usize = 500;
    /// A column survives that by this chance, and by so much more for each unit of its amount.
    pub const SURVIVAL: f32 = 0.2;
    pub const SURVIVAL_BY_AMOUNT: f32 = 10.0;
}

/// The exhaustive searches. Each limit trades the reach of a proof against work that ends in none.
pub mod exact {
    /// The work of the first attempt, which doubles from there.
    pub const FIRST_ALLOWANCE: u64 = 50_000;
    /// Of more pieces than this, only the largest are tried in bins. If those do not fit, nor do all.
    pub const MOST_ASSIGNED: u32 = 32;
    /// So many of the largest lots are tested by themselves for being too many.
    pub const OVERFLOWING_LOTS: u8 = 4;
    /// The work after which a bin is worth testing against the lower bounds.
    pub const QUICK_LOOK: u64 = 20_000;
    /// Past this many, answers are worked out again: time against memory.
    pub const MOST_REMEMBERED: usize = 100_000;
    /// Tiling is tried with up to so many pieces, and with this many times the allowance.
    pub const MOST_TILED: u32 = 64;
    pub const TILING_SHARE: u64 = 2;
    /// Each shape of box gets at least one part in this many of what is left of that.
    pub const ROOMS_IN_A_TURN: usize = 4;
    /// The sides of such a box are rows of up to so many pieces, from so many of the largest lots.
    pub const PIECES_IN_A_ROW: usize = 3;
    pub const LOTS_IN_A_ROW: usize = 16;
    /// After so many steps a gap is taken to be as long as some row: pruning against its cost.
    pub const ROW_STEPS: u32 = 300;
}

/// The lower bound on bins by tolls.
pub mod tolls {
    /// Its share of the work, the work that the others get first, and all that it ever gets: proofs
    /// against packings.
    pub const SHARE: f32 = 0.6;
    pub const OUTLAY: u64 = 500_000;
    pub const MOST_WORK: u64 = 120_000_000;
    /// With fewer boxes, trying every way to share them out is quicker.
    pub const FEWEST_BOXES: u32 = 13;
    /// So many lots may pay, of boxes that fill at least one part in so many of a bin: a higher
    /// bound against an audit that never ends.
    pub const MOST_LOTS: usize = 256;
    pub const MOST_IN_A_BIN: f32 = 200.0;
    /// Lots join until the program needs this much of a further bin, and with less than the next
    /// it gives up. More lead leaves the audit more slack, and more boxes.
    pub const WANTED_LEAD: f32 = 0.1;
    pub const LEAST_LEAD: f32 = 0.02;
    /// So many join for each bin that is lacking, and at most one part in so many at once.
    pub const LOTS_FOR_A_BIN: f32 = 5.0;
    pub const STEPS: usize = 12;
    /// A lot's first price over its share of the volume, and how fast prices move: pace against swings.
    pub const FIRST_PRICE: f32 = 1.5;
    pub const STIFFNESS: f32 = 0.02;
    /// The program's rounds in one turn: exact prices against new bins.
    pub const ROUNDS: usize = 30;
    /// A lower price counts as none, which spares the audit a box.
    pub const LEAST_PRICE: f32 = 0.002;
    /// A bin joins the program if it collects one part in so many more than it costs.
    pub const LEAST_GAIN: i32 = 650;
    /// A guess ranks boxes by their toll over a power of their volume between these, and draws
    /// from the first part in so many: variety against the best guess.
    pub const BULK_POWERS: (f32, f32) = (0.2, 1.05);
    pub const CHOOSINESS: f32 = 2.0;
    /// After this work, boxes are taken to fit one bin: a higher bound against time.
    pub const PATIENCE: usize = 3_000;
    /// The audit's work for each first box, which doubles up to so many times.
    pub const FIRST_AUDIT: u64 = 200_000;
    pub const MOST_RAISES: u32 = 8;
}

/// The exact method for a few boxes under rules.
pub mod partition {
    /// A set of boxes is one word.
    pub const MOST_BOXES: u32 = u32::BITS;
    /// The work of the first round, and of a proof for one set in it. Both double from there.
    pub const FIRST_ROUND: u64 = 1_000_000;
    pub const FIRST_PATIENCE: u64 = 40_000;
    /// A set that is still growing gets one part in this many of that: pruning against its cost.
    pub const GLANCE: u64 = 4;
    /// The search for a load gets this many times that: packings against proofs.
    pub const SEARCH_OVER_PROOF: u64 = 4;

    /// Its share of the work, and how long it waits. With more than a dozen boxes, a round ends only if
    /// there are few ways to share them out, and would use up a short search that the beam needs.
    pub fn claim(boxes: u32, containers: usize) -> (f32, u64) {
        match (boxes, containers) {
            (..=14, _) => (3.0, 0),
            (_, 2) => (1.0, 4 * FIRST_ROUND),
            _ => (0.1, FIRST_ROUND),
        }
    }
}

/// Getting a few boxes into one container under rules.
pub mod few {
    /// A round may add this share to the urgency that is left over: escaping against descending.
    pub const TOLERANCE: f32 = 0.1;
    /// A box gains this share with each round that leaves it over. More churns more.
    pub const GROWTH: f32 = 0.02;
    /// Of a sum of 1. Less lets a box that has long been in be thrown out for nothing.
    pub const LEAST_URGENCY: f32 = 0.01;
    /// How often all boxes beyond a plane come out, rather than up to so many by chance: fresh
    /// starts against small repairs.
    pub const BY_A_PLANE: f32 = 0.3;
    pub const MOST_TAKEN: usize = 5;
    /// How often the rest slides together, which joins the gaps and may cost a box its support.
    pub const SLIDE: f32 = 0.4;
    /// How often boxes go back in the order of their stops, rather than of their urgency.
    pub const BY_STOP: f32 = 0.4;
    /// Urgencies are blurred by up to this factor, and merits by up to these amounts, at a corner
    /// and off it: variety against the best guess.
    pub const NOISE: f32 = 2.0;
    pub const BLUR: f32 = 0.15;
    pub const ODD_BLUR: f32 = 0.5;
    /// After so many rounds, this share of them also tries so many starts off the corners, along
    /// each axis: bridges and overhangs against tidy loads and speed.
    pub const PLAIN_ROUNDS: u32 = 10;
    pub const ODD: f32 = 0.15;
    pub const ODD_LINES: usize = 4;
    /// Against touching on all sides: the merit of being at the front wall and on the floor, and
    /// what is added to each for the box that is unloaded last.
    pub const INWARDS: f32 = 0.1;
    pub const DOWNWARDS: f32 = 0.1;
    pub const LATE_INWARDS: f32 = 0.7;
    pub const LATE_DOWNWARDS: f32 = 0.3;
}

/// Loading one container under rules.
pub mod loader {
    /// Of more lots than this, a container is offered a sample: speed against choice.
    pub const MOST_LOTS: usize = 250;
    /// The sample has at least this many times the lots that it would hold.
    pub const SAMPLE_OVER_INSIDE: usize = 2;
    /// One that would hold more lots is loaded in parts: speed against gaps at the seams.
    pub const MOST_LOTS_INSIDE: f32 = 600.0;
    /// The shortest part, in usual boxes. Less wastes more at the seams.
    pub const SHORTEST_PART: f32 = 5.0;
    /// Of a long list, so many lots are on offer at a time, or what fills so many holds. More gives
    /// the first containers more choice, and the last ones the dregs.
    pub const LOTS_ON_OFFER: usize = 300;
    pub const HOLDS_ON_OFFER: f32 = 3.0;
    /// Grids, and joins, for the square of the beam's width: choice against the time to list them.
    pub const BUNDLES_BY_WIDTH: f32 = 150.0;
    pub const FEWEST_GRIDS: f32 = 2_000.0;
    pub const MOST_BUNDLES: f32 = 10_000.0;
    /// Up to this square of the width, joins would take longer than the beam.
    pub const NO_JOINS: f32 = 2.0;
    /// A beam soon tries every move for so few boxes, so it is given other corners each time.
    pub const FEW_BOXES: u32 = 24;
    /// Narrower beams build in walls, as a loader would. Wider ones are after the last per cent.
    pub const ANY_SHAPE: f32 = 5.0;
    /// The loads that a level keeps, times the work of copying one: width against memory.
    pub const MOST_KEPT: usize = 1_000_000;
    /// One load tries up to so many moves: variety against the time to rank them.
    pub const MOST_FIRST_MOVES: usize = 2_000;
}

/// The bundles that a container is built from.
pub mod catalogue {
    /// Bundles lose by this power of their number of boxes. More keeps small boxes for the gaps.
    pub const FEWER_BOXES: f32 = 0.3;
    /// From one number of rows to the next, in eighths. Too many grids are thinned by a longer stride.
    pub const STRIDES: [i64; 7] = [8, 10, 12, 16, 24, 64, 1 << 30];
    /// A shape may have this many times its share of the grids. More favours the large lots.
    pub const GRIDS_OVER_SHARE: usize = 2;
    /// The least such share. The two together must make 8, for the single box and the fullest grid.
    pub const LEAST_SHARE: usize = 4;
    /// The share of a joined bundle that its boxes must fill: fewer gaps against fewer bundles.
    pub const LEAST_FILL: f32 = 0.98;
    /// The share of its top that must be flat, if boxes need support. It trades the same.
    pub const LEAST_TOP: f32 = 0.95;
    /// Faces are paired if they differ by at most this share. More finds more, and looks longer.
    pub const MISMATCH: f32 = 0.05;
    /// So many pairs are tried for each bundle that is asked for: a full catalogue against time.
    pub const PATIENCE: usize = 30;
    /// The sieve tells so many lengths apart, by 64 bundles and in all: fewer slips against memory.
    pub const LEVELS_BY_WORD: i32 = 16;
    pub const MOST_LEVELS: i32 = 256;
    /// With more wants it does not follow their counts, which would take too much memory.
    pub const MOST_WANTS: usize = 1_000;
}

/// How well a bundle suits a corner. Each higher power makes its term count more against the value.
pub mod merit {
    /// The numbers that end in `LATE` hold from this share of the container's volume on.
    pub const LATE: f32 = 0.67;
    /// The power of the share of its surface that is covered.
    pub const COVER_EARLY: f32 = 3.7;
    pub const COVER_LATE: f32 = 2.5;
    /// The power of the share of the room that rows of boxes can still use.
    pub const USE_EARLY: f32 = 2.6;
    pub const USE_LATE: f32 = 1.5;
    /// A face counts as covered by what lies within this share of its side. More forgives gaps.
    pub const NEAR_EARLY: f32 = 0.02;
    pub const NEAR_LATE: f32 = 0.037;
    /// The most that it loses for being light and low, or heavy and high: steadiness against fill.
    pub const HEAVY_LOW: f32 = 0.4;
    /// Lengths are told apart this finely when judging gaps: accuracy against the time to set up.
    pub const MOST_CELLS: i32 = 1024;
}

/// The level tops that boxes are set on. Each gives more places, of which support refuses more.
pub mod decks {
    /// Where any contact will do, a box still keeps this share of each side over its deck.
    pub const LEAST_SHARE: f64 = 0.3;
    /// Two decks merge across a gap of so many least overhangs, and at most this share of the hold.
    pub const BRIDGE: f32 = 3.0;
    pub const WIDEST_BRIDGE: f32 = 0.07;
    /// A box moves out over a gap behind it of up to this many times the least overhang.
    pub const BACKING: f32 = 0.95;
    /// One new top makes at most this many decks.
    pub const MOST_MERGES: usize = 24;
}

/// Bringing a load within its axles and its balance.
pub mod trimming {
    /// The share of its value that a beam takes off a load, for each share of a side by which its
    /// centre is out of place. More trusts less in mending it afterwards.
    pub const PRICE: f64 = 1.0;
    /// A load is cut into up to so many walls: finer moves against the cube of this in work.
    pub const MOST_WALLS: i32 = 40;
    /// Boxes change places in loads of up to so many, until the rules have refused so many pairs.
    pub const MOST_EXCHANGED: u32 = 150;
    pub const MOST_REFUSED: usize = 12;
    /// A block comes out in up to so many parts: boxes saved against work.
    pub const PARTS_OF_A_BLOCK: u32 = 64;
    /// A second try favours a box for its density by up to this factor: trim against fill.
    pub const LEANING: f32 = 4.0;
    /// Among obstacles it keeps this many times as far off a wall as the centre had to move.
    pub const MARGIN: f32 = 1.15;
}

/// A load with stops.
pub mod tour {
    /// Boxes of more than this share of the hold's volume are not expected to go in all together.
    pub const SURPLUS: f32 = 0.93;
    /// With less, each beam draws how much more the way to the door counts in a space's distance:
    /// upright walls against filling the corners first.
    pub const LEADS: [i64; 4] = [0, 2, 4, 8];
    /// The beam tries so many spaces besides the nearest: variety against work.
    pub const OTHER_SPACES: usize = 2;
    /// A box at the door counts for this share less than at the front: tight loads against full ones.
    pub const SPRAWL: f32 = 0.1;
    /// Room is kept for boxes of earlier stops that are worth this many times as much for their
    /// volume. Less mixes more stops in a container.
    pub const CLEARLY_BETTER: f32 = 1.3;
    /// The share of the hold that is expected to be filled. More may leave such boxes out.
    pub const USUAL_FILL: f32 = 0.8;
}

/// What a box is worth where all must be packed.
pub mod prices {
    /// Containers are expected to be this full. More makes weight and floor count sooner.
    pub const USUAL_FILL: f32 = 0.85;
    /// The scarcity of weight against volume counts up to here, where volume has no say any more.
    pub const MOST_HEAVINESS: f32 = 10.0;
    /// A box that takes nothing on top, or must be on the floor, costs up to so many times its floor.
    /// More loads such boxes first.
    pub const ROOF: f32 = 3.0;
    /// A box that must be on the floor appeals so many times more. Less lets walls of others take it.
    pub const FLOOR_FIRST: f32 = 1_000.0;
    /// For one hold, a box starts with this power of its price. More leaves small ones to the last.
    pub const LARGE_FIRST: f32 = 1.2;
    /// A lot that is left over there gains this share. More forgets its volume sooner.
    pub const LEFT_OVER_GAIN: f32 = 0.1;
}

/// The fewest bins under rules.
pub mod rebinning {
    /// Less starts with more greedy passes, which correct the values cheaply.
    pub const FIRST_WIDTH: f32 = 0.7;
    /// Each turn widens the beam by this share: better turns against more of them.
    pub const WIDENING: f32 = 0.2;
    /// No lot gains more than this factor in one turn: quick learning against swings.
    pub const MOST_GAIN: f32 = 1.5;
    /// Up to so many bins are loaded again together: the reach of a move against its cost.
    pub const MOST_REGROUPED: usize = 4;
    /// The first of them is the poorest of so many. More keeps to the same few.
    pub const POOREST_OF: usize = 20;
    /// Their values are blurred by up to this share: variety against judgement.
    pub const SHAKE: f32 = 0.2;
    /// So many last bits of the unevenness are ignored. More takes more moves that gain nothing.
    pub const SAME_UNEVENNESS: u32 = 6;
    /// A gain forgives one in so many of the idle turns that widen the beam. Less narrows it sooner.
    pub const RELIEF: usize = 4;
}

/// The most value in the bins there are.
pub mod refilling {
    /// A box is favoured by this power of its value for what it uses up: value against snugness.
    pub const GREED: f32 = 3.5;
    /// These are tried too, while there is time for so many more passes.
    pub const OTHER_GREEDS: [f32; 2] = [1.0, 16.0];
    pub const PLENTY_OF_PASSES: f32 = 300.0;
    /// One that changes no appeal by this share is not worth its pass.
    pub const SAME_APPEAL: f32 = 0.01;
    /// A turn that would leave less than this many times its work is made the last: one wide beam
    /// against two narrower ones.
    pub const WORTH_ANOTHER: f32 = 6.0;
    /// The share of what is left that it aims to use. More risks being cut off.
    pub const LAST_SHARE: f32 = 0.9;
    /// Past so many lots, only the best are offered, enough to fill the bins so many times. More
    /// has more to fill gaps with, and thins out the valuable ones.
    pub const ALWAYS_OFFERED: usize = 200;
    pub const SURPLUS: f32 = 1.5;
    /// The price of weight is found by so many halvings: accuracy against a sort for each.
    pub const PRICE_HALVINGS: u32 = 7;
}

/// A strip or a box under rules.
pub mod shrinking {
    /// A first plan expects to fill this share: a ragged end against a further section.
    pub const FIRST_FILL: f32 = 0.8;
    /// A first tower gets so many tries, within some seconds of work: fewer refusals against a wait.
    pub const TOWER_TRIES: usize = 40;
    pub const TOWER_WORK: u64 = 2_000_000_000;
    /// Each is this many times as high, and favours what was left over by this much more. More
    /// finds a tower sooner, and a worse one.
    pub const TOWER_GROWTH: f32 = 1.2;
    pub const TOWER_GAIN: f32 = 0.1;
    /// Less starts with more greedy passes.
    pub const FIRST_WIDTH: f32 = 0.5;
    /// A turn that gains nothing widens the beam by this share: better turns against more of them.
    pub const WIDENING: f32 = 0.25;
    /// A box has many shapes to try before any deserves a wide beam.
    pub const BOX_WIDENING: f32 = 0.04;
    /// A turn aims below the best by up to a share between these: long strides against misses.
    pub const MOST_AMBITION: f32 = 0.12;
    pub const LEAST_AMBITION: f32 = 0.012;
    /// That share changes by these factors after a gain, and after a miss.
    pub const GAIN: f32 = 1.5;
    pub const SETBACK: f32 = 0.8;
}

/// Packings by geometry alone that may happen to keep the rules.
pub mod borrowing {
    /// In all if they need support, and else in one bin. With more, the beam uses the work better.
    pub const MOST_BOXES: usize = 30;
    /// Its share of the work, which is larger where only weight can spoil a container.
    pub const SHARE: f32 = 0.5;
    pub const SHARE_AFLOAT: f32 = 4.0;
    /// Each turn starts afresh with this many times the work: less repeated against longer turns.
    pub const FIRST_WORK: u64 = 100_000;
    pub const GROWTH: u64 = 4;
}

/// Packing around boxes that stay where they are.
pub mod keeping {
    /// Less starts with more greedy passes.
    pub const FIRST_WIDTH: f32 = 0.7;
    /// Each turn widens the beam by this share: better turns against more of them.
    pub const WIDENING: f32 = 0.2;
    /// The first search for the other boxes gets this work, and each later one twice as much.
    pub const FIRST_WORK: u64 = 2_000_000;
    /// Up to this share of the free boxes' volume may be left over for every try to be finished.
    pub const LITTLE: f32 = 0.25;
    /// Then a lot's worth changes by these factors if it is left over, and if not: quick learning
    /// against swings. It stays within so many times the usual.
    pub const GAIN: f32 = 1.15;
    pub const FADING: f32 = 0.97;
    pub const MOST_GAIN: f32 = 20.0;
    /// The rest of a group with a kept box is worth so many times more. Less leaves it out more often.
    pub const BEGUN_GROUP: f32 = 1_000.0;
}

/// Loading in piles.
pub mod piling {
    /// Piles are tried where a hold is higher than so many usual boxes. Less tries them in vain.
    pub const DEEP: f32 = 50.0;
    /// With more lots inside such a hold, they replace a greedy pass, whose work grows as the square
    /// of the lots. More is denser where the boxes differ much in size, and slower.
    pub const MOST_LOTS_IN_DEPTH: f32 = 1_500.0;
    /// A box has at least this share of its base on the one below: steady piles against high ones.
    pub const LEAST_SHARE: f64 = 0.6;
    /// A pile ends after so many boxes in a row were refused: its height against time.
    pub const MOST_REFUSALS: usize = 8;
    /// In a hurry, a hold is offered so many times the lots that it takes, and so many more.
    pub const OFFERED_OVER_INSIDE: f32 = 4.0;
    pub const FEWEST_OFFERED: usize = 16;
}

/// The choice among kinds of bin.
pub mod fleet {
    /// Up to so many containers are planned again all at once: thoroughness against work.
    pub const FEW: usize = 8;
    /// The effort for one container, round by round: many cheap tries first. The last stays.
    pub const EFFORTS: [u64; 7] = [0, 100, 400, 1500, 4000, 10_000, 25_000];
    /// So many rounds go on at the least cost: smaller bins against a prompt answer.
    pub const ROUNDS_FOR_VOLUME: usize = 4;
    /// The groups that a round tries, for each container and in all: breadth against more effort.
    pub const GROUPS_BY_CONTAINER: usize = 3;
    pub const MOST_GROUPS: usize = 60;
    /// The containers in a group: the reach of a move against its cost.
    pub const LARGEST_GROUP: usize = 4;
    /// Each group has one of so many emptiest. Fewer keeps to the same ones.
    pub const POOREST: usize = 4;
    /// A fresh plan has so many of its emptiest regrouped: a fair comparison against work.
    pub const REGROUPED_AT_RESTART: usize = 2;
    /// The fleets that one attempt looks at, and the most bins in one: choice against work.
    pub const MOST_FLEETS: usize = 24;
    pub const MOST_BINS: usize = 64;
    /// So many of the dearest get the full effort. The cheaper are less likely to work, and get less.
    pub const FLEETS_AT_FULL_EFFORT: usize = 4;
}

/// What counts against a load. Each weight trades its fault against all the others.
pub mod demerit {
    /// A load is heavy from this share of the payload on, or without one from this share of the room.
    pub const HEAVY: f32 = 0.05;
    pub const HEAVY_FILL: f32 = 0.33;
    /// From this share on, it may leave the front wall for its balance: a warning against bracing.
    pub const VERY_HEAVY: f32 = 0.25;
    /// For the length that it takes beyond what its volume needs, over that need and a margin.
    /// Outside a vehicle, the height counts instead.
    pub const LENGTH: f32 = 10.0;
    pub const LENGTH_MARGIN: f32 = 0.1;
    /// A heavy load in a vehicle should spread. It pays only this, for that share of the length.
    pub const HEAVY_LENGTH: f32 = 1.0;
    /// Along x and along y: for the share by which it is off centre, and for being over 5 %.
    pub const OFF_CENTRE: f32 = 20.0;
    pub const UNBALANCED: f32 = 5.0;
    /// The part of those two that counts in a light vehicle, or in a parcel.
    pub const LIGHT_CARE: f32 = 0.15;
    /// For the height of the centre of mass over that of the centre of volume.
    pub const TOP_HEAVY: f32 = 4.0;
    /// For the root of the share of the weight that stands on lighter boxes, which are those that a
    /// box outweighs by more than this factor.
    pub const CRUSHING: f32 = 6.0;
    pub const OUTWEIGHS: f32 = 1.5;
    /// For the share of the raised bases that rests on nothing.
    pub const OVERHANG: f32 = 3.0;
    /// For the root of the share of the cross-section that has a gap ahead: on the floor, and raised.
    pub const GAP: f32 = 1.5;
    pub const RAISED_GAP: f32 = 5.0;
    /// For standing off the front wall at all, and for standing off both sides.
    pub const OFF_THE_WALL: f32 = 1.0;
    /// In widths of the bin: 15 cm and 75 cm in a container.
    pub const HARMLESS_GAP: f32 = 0.0625;
    pub const EASY_REACH: f32 = 0.32;
    /// For the longest reach in widths of the bin, and for its being more than easy.
    pub const REACH: f32 = 3.0;
    pub const LONG_REACH: f32 = 3.0;
    /// For each kind of box in a container, and for the logarithms of its clumps and of its steps.
    pub const KIND: f32 = 0.7;
    pub const SCATTER: f32 = 1.0;
    pub const STEPS: f32 = 1.5;
}

/// The stage that improves the load. Most of these trade a better load against the wait for it.
pub mod polishing {
    use crate::model::Fraction;

    /// The turns that are owed may go past a limit: by about 60 ms of effort, or by 25 ms on the
    /// clock. The latter is also the work for a preview.
    pub const LEAST_WORK: u64 = 25_000_000;
    pub const QUICK_WORK: u64 = 10_000_000;
    /// A try that has begun within that may go on to this many times as much.
    pub const OVERRUN: u64 = 2;
    /// It never gets more than about four seconds.
    pub const MOST_WORK: u64 = 1_600_000_000;
    /// The share of a limit that the search leaves to it: the load against the objective.
    pub const LAST_SHARE: f64 = 0.04;
    /// Up to `LEAST_WORK`, it gets this share of an effort on top instead.
    pub const EXTRA_SHARE: f64 = 0.125;
    /// The most seconds that the last share may come to.
    pub const MOST_SECONDS_LEFT: f64 = 2.0;
    /// A container is given up after so many idle turns for each box, and so many in all.
    pub const VEHICLE_PATIENCE: (u32, u32) = (6, 150);
    pub const PATIENCE: (u32, u32) = (1, 30);
    /// Or after this much idle work, which is about a third of a second.
    pub const IDLE_WORK: u64 = 130_000_000;
    /// A smaller gain in demerits is taken, but its turn is idle. A yet smaller one is rounding.
    pub const WORTH_WAITING: f32 = 0.1;
    pub const NOTICED: f32 = 0.001;
    /// Each container is owed so many turns. The last of its kind has more, and has them first, if
    /// it is less full than this.
    pub const OWED_TURNS: u32 = 4;
    pub const HEAD_START: u32 = 12;
    pub const FULL_PER_CENT: u32 = 80;
    /// Walls are moved towards this balance. Less leaves more margin, and wider gaps at the walls.
    pub const AIM: Fraction = Fraction::new_raw(1, 25);
    /// So many ways to move them are put in order of loading.
    pub const LISTED: usize = 2;
    /// In each round of so many turns, these move boxes and walls about. The others load again.
    pub const ROUND: u32 = 8;
    pub const EXCHANGING: u32 = 2;
    pub const JUMBLING: u32 = 7;
    /// The tries of such a turn.
    pub const EXCHANGES_BY_BOX: usize = 4;
    pub const JUMBLES_BY_WALL: usize = 6;

    /// The share of the stage that may go into gathering kinds: few containers against good ones.
    pub const GATHERING_SHARE: f64 = 0.25;
    /// So many tries may fail for each container, of up to so many.
    pub const GATHERS_BY_CONTAINER: u32 = 8;
    pub const MOST_GATHERED: usize = 30;
    /// A container gains boxes until it is this full. More fails more often.
    pub const GATHERED_FILL: f32 = 0.75;
    /// Since boxes are whole, it may end with this share more than that, or than it had.
    pub const OVERFILL: f32 = 0.02;
    /// How often a kind goes where there is no room for it: exchanges against plain moves.
    pub const AGAINST_THE_GRAIN: f32 = 0.3;
    /// The beams with which each of the two is loaded, until one takes all.
    pub const GATHERING_TRIES: [f32; 4] = [0.0, 0.0, 0.0, 2.0];
}

/// Loading a container again, for a better load.
pub mod restowing {
    /// A load that fills this share of its room is compact enough.
    pub const COMPACT: f32 = 0.92;
    /// The first tight try goes this share of the way there, and a miss shortens the next by this.
    pub const FIRST_STEP: f32 = 0.7;
    pub const SETBACK: f32 = 0.7;
    /// The other tries have up to this share more room: good in other ways against compact.
    pub const LOOSE: f32 = 0.15;
    /// A lot that is left over gains this share, which is large since the tries are few.
    pub const LEFT_OVER_GAIN: f32 = 0.25;
    /// One more of these beams is drawn from after so many misses: fits against tries.
    pub const WIDTHS: [f32; 4] = [0.0, 2.0, 3.0, 5.0];
    pub const MISSES_TO_WIDEN: u32 = 6;
    /// How often a try keeps to an easy reach, which fits less often.
    pub const SHORT_REACH: f32 = 0.8;
    /// A box is favoured by its density over the usual, within these. Wider ignores its volume.
    pub const DENSITY_RATIOS: (f32, f32) = (0.2, 30.0);
    /// Dense boxes may go between these factors above their level as a liquid: low against fitting.
    pub const LEVEL_SLACK: (f32, f32) = (1.1, 2.0);
    /// Lots are favoured by chance, by up to the square of this: kinds together against fitting.
    pub const BY_LOT: f32 = 8.0;
    /// After so many tries with all boxes, this share has only those of a region, up to so many times.
    pub const WHOLE_TRIES: u32 = 6;
    pub const PARTLY: f32 = 0.6;
    pub const PART_TRIES: usize = 3;
    /// A region reaches up to so many widths each way from a box, or this often to the load's end.
    pub const REGION: f32 = 0.8;
    pub const TO_THE_END: f32 = 0.3;
}

/// Groups, boxes that are kept apart or limited, and boxes that must go in.
pub mod company {
    /// Where all is to be packed, such a box is worth so much more: full bins against few bins.
    pub const CHOOSY: f32 = 1.5;
    /// How far chance may move a group up the queue: variety against large groups first.
    pub const SHAKE: f32 = 0.6;
    /// Loads tried for one container after its first group is in: time against fill.
    pub const MOST_TRIES: usize = 24;
    /// After a group has failed, only those with this share of its volume are tried. Likewise.
    pub const SMALLER: f32 = 0.8;
    /// The largest box that must go in is worth so many of the best of the others, and the smallest
    /// at least this share of that. More would leave the others no weight at all.
    pub const OUTWEIGHING: f32 = 1e5;
    pub const LEAST_SHARE: f32 = 1e-3;
    /// How much more eagerly a greedy step takes such a box: all of them in against a snug load.
    pub const EAGERNESS: f32 = 100.0;
}
