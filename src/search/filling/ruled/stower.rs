//! Loads a container bundle by bundle, each the one that suits the space nearest a corner best.

use super::catalogue::sieve::Sieve;
use super::catalogue::{Catalogue, Move, Need};
use super::decks::Decks;
use super::merit::Merit;
use super::tour::{Progress, Tour};
use super::trimming::excess;
use crate::model::Z;
use crate::search::filling::beam::{Builder, Partial};
use crate::search::kernel::{Load, Mass, Room, Space, Tools};
use crate::search::rules::{Ledgers, Opening, Rulebook};
use crate::search::tuning::loader::{MOST_FIRST_MOVES, MOST_KEPT};
use crate::search::tuning::tour::OTHER_SPACES;
use crate::search::tuning::trimming::PRICE;

/// A container that is partly loaded.
#[derive(Default)]
pub struct Stowage {
    moves: Vec<Move>,
    /// The obstacles, the kept blocks, and then the space of each move, side by side for scanning.
    solids: Vec<Space>,
    spaces: Vec<Space>,
    /// The decks that have been dropped from them; on a tour, whatever this leg has dropped.
    idle: Vec<Space>,
    /// By want.
    left: Vec<u32>,
    /// One bit for each bundle whose boxes may still be there.
    alive: Vec<u64>,
    ledgers: Ledgers,
    progress: Progress,
    boxes_left: u32,
    value: u64,
    /// What a complete load is expected to lose of that, to be brought into trim.
    forfeit: u64,
    bulk: f32,
}

impl Partial for Stowage {
    fn copy(&mut self, other: &Self) {
        self.moves.clone_from(&other.moves);
        self.solids.clone_from(&other.solids);
        self.spaces.clone_from(&other.spaces);
        self.idle.clone_from(&other.idle);
        self.left.clone_from(&other.left);
        self.alive.clone_from(&other.alive);
        self.ledgers.copy(&other.ledgers);
        self.progress.copy(&other.progress);
        self.forfeit = other.forfeit;
        (self.boxes_left, self.value, self.bulk) = (other.boxes_left, other.value, other.bulk);
    }

    fn copy_work(&self) -> usize {
        40 + self.moves.len()
            + self.solids.len()
            + self.progress.outlines.len()
            + self.spaces.len()
            + (self.alive.len() + self.left.len() / 2) / 8
            + self.ledgers.copy_work()
    }

    fn is_whole(&self) -> bool {
        self.boxes_left == 0 && self.forfeit == 0
    }

    fn beats(&self, other: &Self) -> bool {
        (self.value - self.forfeit, other.rank()) > (other.value - other.forfeit, self.rank())
    }

    fn rank(&self) -> u64 {
        !(self.value - self.forfeit).saturating_sub(self.progress.sprawl)
    }
}

pub struct Stower<'a> {
    catalogue: &'a Catalogue<'a>,
    room: Room,
    sieve: Sieve,
    merit: Merit,
    rulebook: Rulebook,
    decks: Option<Decks<'a>>,
    tour: Option<Tour>,
    /// The best moves for the last space, best first.
    ranked: Vec<(f32, Move)>,
}

impl<'a> Stower<'a> {
    /// It fills from both ends of the axes whose bits are set.
    pub fn new(catalogue: &'a Catalogue, both_ends: i32, tools: &mut Tools) -> Self {
        let (rulebook, sieve) = (catalogue.rulebook, Sieve::new(catalogue));
        tools.spend(sieve.work());
        Self {
            catalogue,
            room: Room { size: catalogue.hold.size, both_ends },
            sieve,
            merit: Merit::new(catalogue, tools),
            rulebook: rulebook.clone(),
            decks: rulebook.support().map(|support| Decks::new(support, catalogue)),
            tour: Tour::new(catalogue, tools),
            ranked: Vec::new(),
        }
    }

    /// With only the obstacles and the kept boxes in it.
    pub fn empty(&mut self, tools: &mut Tools) -> Stowage {
        let &Catalogue { cargo, wants, ref bundles, hold, lightest, .. } = self.catalogue;
        let opening = Opening { cargo, hold, lightest, is_on_decks: true };
        let mut stowage = Stowage {
            spaces: vec![Space::whole(hold.size)],
            left: wants.iter().map(|want| want.count).collect(),
            alive: vec![u64::MAX; bundles.len().div_ceil(64)],
            ledgers: self.rulebook.open(&opening, tools),
            boxes_left: wants.iter().map(|want| want.count).sum(),
            ..Stowage::default()
        };
        for solid in hold.obstacles() {
            self.occupy(&mut stowage, solid, solid, tools);
        }
        for block in hold.kept {
            let is_stackable = cargo.lot(block.lot).goods.is_stackable;
            let top = if is_stackable { block.space } else { Space::default() };
            self.occupy(&mut stowage, block.space, top, tools);
        }
        if let Some(tour) = &self.tour {
            stowage.alive.clone_from(&tour.legs[0].bundles);
            stowage.progress.set_out();
        }
        stowage
    }

    /// Takes a solid out of the free room. Boxes may stand on the part of it under `top`.
    fn occupy(&mut self, stowage: &mut Stowage, solid: Space, top: Space, tools: &mut Tools) {
        let Stowage { spaces, idle, solids, progress, .. } = stowage;
        let outlines = if self.tour.is_some() { &progress.outlines } else { &*solids };
        match &mut self.decks {
            Some(decks) => decks.update((spaces, idle), outlines, (solid, top), tools),
            None => tools.carve(spaces, &solid, self.catalogue.least),
        }
        solids.push(solid);
        progress.outlines.extend(self.tour.is_some().then_some(solid));
        stowage.bulk += solid.size().bulk();
    }

    pub fn load_of(&self, stowage: &Stowage) -> Load {
        let blocks = |&step: &Move| self.catalogue.candidate(step).blocks();
        Load::of(stowage.moves.iter().flat_map(blocks).collect())
    }
}

impl Builder for Stower<'_> {
    type Partial = Stowage;
    type Move = Move;

    const FIRST_IS_GREEDY: bool = true;

    fn kept(width: f32, completed: &Stowage) -> usize {
        (width.round() as usize).min(MOST_KEPT / completed.copy_work()).max(1)
    }

    /// A level tries the square of the width.
    fn branches(width: f32, kept: usize, parents: usize, _: usize) -> usize {
        ((width * width) as usize).max(2 * kept).div_ceil(parents).min(MOST_FIRST_MOVES)
    }

    fn choose(
        &mut self,
        stowage: &mut Stowage,
        most: usize,
        moves: &mut Vec<Move>,
        tools: &mut Tools,
    ) {
        moves.extend(self.choices(stowage, most, tools).iter().map(|choice| choice.1));
        if self.tour.is_some() && !moves.is_empty() {
            self.choose_elsewhere(stowage, most, moves, tools);
        }
    }

    fn put(&mut self, stowage: &mut Stowage, step: Move, tools: &mut Tools) {
        let candidate = self.catalogue.candidate(step);
        let bundle = candidate.bundle;
        for &Need { want, count } in self.catalogue.needs(bundle) {
            stowage.left[want as usize] -= count;
            self.sieve.strike(&mut stowage.alive, want, stowage.left[want as usize]);
            tools.spend(10 + stowage.alive.len() / 6);
        }
        stowage.boxes_left -= bundle.boxes;
        stowage.value += bundle.value;
        if let Some(tour) = &self.tour {
            stowage.progress.sprawl += tour.sprawl(&step.space, bundle.value);
        }
        self.rulebook.record(&candidate, &mut stowage.ledgers, tools);
        self.occupy(stowage, step.space, candidate.top(), tools);
        stowage.moves.push(step);
    }

    fn complete(&mut self, stowage: &mut Stowage, tools: &mut Tools) {
        while !tools.must_stop()
            && !tools.is_hurried()
            && let Some(&(_, step)) = self.choices(stowage, 1, tools).first()
        {
            self.put(stowage, step, tools);
        }
        if self.catalogue.hold.trim.binds() {
            stowage.forfeit = self.forfeit(stowage);
            tools.spend(200 + 20 * stowage.moves.len());
        }
    }
}

impl Stower<'_> {
    fn forfeit(&self, stowage: &Stowage) -> u64 {
        let (&Catalogue { cargo, ref hold, .. }, moves) = (self.catalogue, &stowage.moves);
        let blocks = moves.iter().flat_map(|&step| self.catalogue.candidate(step).blocks());
        let mass = blocks.fold(Mass::of(cargo, hold.kept), |mass, b| mass.with(cargo, &b, 1));
        let outline = moves.iter().map(|step| step.space).reduce(Space::hull).unwrap_or_default();
        let share = PRICE * excess(hold, mass, &outline) / mass.weight.max(1) as f64;
        ((share * stowage.value as f64).ceil() as u64).min(stowage.value)
    }

    /// The best few moves, with their scores, for the space nearest a corner that takes any. The
    /// spaces that take none are dropped on the way, and a leg ends if all are.
    fn choices(&mut self, stowage: &mut Stowage, most: usize, tools: &mut Tools) -> &[(f32, Move)] {
        self.ranked.clear();
        while stowage.boxes_left > 0 && self.rulebook.takes_more(&stowage.ledgers) {
            let has_boxes = self.tour.is_none() || stowage.alive.iter().any(|&bits| bits != 0);
            while has_boxes && let Some(index) = self.nearest(&stowage.spaces, tools) {
                self.rank(stowage, stowage.spaces[index], most, tools);
                if !self.ranked.is_empty() {
                    return &self.ranked;
                }
                let space = stowage.spaces.swap_remove(index);
                stowage.idle.extend((self.decks.is_some() || self.tour.is_some()).then_some(space));
            }
            match &self.tour {
                Some(tour) if !tour.is_on_last_leg(&stowage.progress) => {
                    self.next_leg(tour, stowage, tools)
                }
                _ => break,
            }
        }
        &self.ranked
    }

    #[inline]
    fn nearest(&self, spaces: &[Space], tools: &mut Tools) -> Option<usize> {
        let found = match &self.tour {
            Some(tour) => tour.nearest(self.room, spaces),
            None => self.room.nearest(spaces),
        };
        found.inspect(|_| tools.spend(30 + spaces.len()))
    }

    /// Adds ever fewer moves for the spaces after the nearest, since the boxes of a stop run out,
    /// and it matters which spaces they leave to the next.
    fn choose_elsewhere(
        &mut self,
        stowage: &mut Stowage,
        mut most: usize,
        moves: &mut Vec<Move>,
        tools: &mut Tools,
    ) {
        let (mut spaces, mut wanted) = (stowage.spaces.clone(), OTHER_SPACES);
        self.nearest(&spaces, tools).map(|index| spaces.swap_remove(index));
        while wanted > 0
            && let Some(index) = self.nearest(&spaces, tools)
        {
            self.ranked.clear();
            self.rank(stowage, spaces.swap_remove(index), most.div_ceil(2), tools);
            if !self.ranked.is_empty() {
                (wanted, most) = (wanted - 1, most.div_ceil(2));
            }
            for &(_, step) in &self.ranked {
                let is_same =
                    |other: &Move| (other.space, other.bundle) == (step.space, step.bundle);
                if !moves.iter().any(is_same) {
                    moves.push(step);
                }
            }
        }
    }

    /// All spaces are on offer again, but for what the boxes of the last leg hide.
    fn next_leg(&self, tour: &Tour, stowage: &mut Stowage, tools: &mut Tools) {
        let Stowage { spaces, idle, progress, alive, .. } = stowage;
        spaces.append(idle);
        for hidden in tour.advance(progress).iter().rev() {
            match &self.decks {
                Some(decks) => decks.take_out(spaces, hidden, tools),
                None => tools.carve(spaces, hidden, self.catalogue.least),
            }
        }
        alive.clone_from(&tour.legs[progress.leg].bundles);
        tools.spend(30 + spaces.len());
    }

    /// Scans the bundles that fit a space, most promising first, until none can be among the best.
    fn rank(&mut self, stowage: &mut Stowage, space: Space, most: usize, tools: &mut Tools) {
        let Self { catalogue, sieve, merit, rulebook, decks, tour, ranked, .. } = self;
        let Stowage { solids, progress, left, alive, ledgers, .. } = stowage;
        let (outlines, spare_bulk) = match tour {
            Some(tour) => (&progress.outlines, tour.legs[progress.leg].most_bulk - stowage.bulk),
            None => (&*solids, f32::MAX),
        };
        let far = self.room.corner(&space);
        let (first, [by_x, by_y, by_z]) = sieve.fitting(space.size());
        let (mut room, mut to_beat, mut work) = (None, 0.0, 0);
        'scan: for word in first..alive.len() {
            let mut bits = alive[word] & by_x[word] & by_y[word] & by_z[word];
            work += 1;
            if bits == 0 {
                continue;
            }
            let room = *room.get_or_insert_with(|| {
                let rooms = decks.as_mut().map_or((space, space), |d| d.room(space, far, outlines));
                merit.turn_to(rooms, far, outlines, stowage.bulk / catalogue.hold.size.bulk());
                let obstacles = catalogue.hold.fittings.obstacles.len();
                rulebook.turn_to(&rooms.0, &solids[obstacles..], ledgers);
                work += 100 + solids.len();
                rooms.0
            });
            while bits != 0 {
                let index = 64 * word + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                work += 4;
                let outline = merit.outlines[index];
                if outline.promise <= to_beat {
                    break 'scan;
                }
                let most_cover = merit.most_cover(&outline);
                if outline.promise * most_cover <= to_beat || !outline.size.within(room.size()) {
                    continue;
                }
                let bundle = &catalogue.bundles[index];
                let fit = outline.promise * merit.fitness(outline.size, bundle);
                work += 6;
                if fit * most_cover <= to_beat || outline.size[Z] > bundle.ceiling - room.low[Z] {
                    continue;
                }
                let score = fit * merit.cover(outline.size);
                work += merit.cover_work();
                if score <= to_beat
                    || bundle.bulk > spare_bulk
                    || !rulebook.may_admit(bundle, ledgers)
                {
                    continue;
                }
                work += 20;
                if catalogue.needs(bundle).iter().any(|need| need.count > left[need.want as usize])
                {
                    alive[word] &= !(1 << (index % 64));
                    continue;
                }
                let step =
                    Move { space: room.in_corner(far, outline.size), bundle: index as u32, far };
                let mut candidate = catalogue.candidate(step);
                if rulebook.admit(&mut candidate, ledgers, tools) {
                    let step = Move { space: candidate.space, ..step };
                    ranked.truncate(most - 1);
                    ranked.insert(ranked.partition_point(|other| other.0 >= score), (score, step));
                    to_beat = ranked.get(most - 1).map_or(0.0, |last| last.0);
                }
            }
        }
        tools.spend(work);
    }
}
