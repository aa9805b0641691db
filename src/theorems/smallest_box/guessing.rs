//! The three-way guess. The paper tries every rung in every axis; here guesses grow along a few
//! paths through that lattice, from the lower bound's volume up, while there is work left.

use super::attempt::Attempt;
use super::rungs::{Rungs, against_bound, rough_volume};
use crate::model::*;
use crate::search::MILLISECOND;
use crate::task::Task;
use crate::theorems::ladder::Ladder;
use crate::trace::{RungState, Trace};

/// How fast each side climbs along a path. The first path always raises the shortest side.
const PACES: [[u32; 3]; 11] = [
    [0, 0, 0],
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
    [1, 1, 1],
    [1, 1, 0],
    [1, 0, 1],
    [0, 1, 1],
    [1, 1, 3],
    [3, 1, 1],
    [1, 3, 1],
];
const BUDGET: u64 = 500 * MILLISECOND;
/// Two rounds along every path.
const ENOUGH_GUESSES: usize = 2 * PACES.len();
/// While no result is certified, the budget is this many times larger.
const PATIENCE: u64 = 2;
const GUARANTEE: f64 = 3.25;
/// From one round of guesses to the next, in volume.
const GROWTH: f64 = 1.12;
const MOST_WIDENINGS: usize = 3;

/// The phase in which the box is guessed.
pub fn best_attempt(pieces: &[Piece], task: &Task, trace: &mut Trace) -> Attempt {
    let (unit, ladder) = (trace.unit(), Ladder::default());
    let mut guesser = Guesser { pieces, task, unit, ladder, seen: Vec::new(), work: 0 };
    let least = AXES.map(|axis| longest_side(pieces, axis));
    let mut paths = PACES.map(|pace| Path { pace, guess: least, climbed: [0; 3] });
    let mut target = approximate(task.bound.value).max(rough_volume(least));
    let mut best: Option<Attempt> = None;
    let best = loop {
        for path in &mut paths {
            // Past the budget one path goes on alone, until the large boxes fit.
            if guesser.has_work_left(best.as_ref()) || (best.is_none() && path.pace == PACES[0]) {
                path.reach(target, Rungs::of(task));
                best = guesser.try_guess(path.guess, best.as_ref()).or(best);
            }
        }
        target *= GROWTH;
        if let Some(best) =
            best.take_if(|best| best.volume < target || !guesser.has_work_left(Some(best)))
        {
            break best;
        }
    };
    let best = guesser.widen(best);
    trace.phase("box-guess", "Guess the smallest box", "Theorem 4");
    guesser.ladder.show(trace);
    best
}

struct Path {
    pace: [u32; 3],
    guess: Size,
    /// The rungs that each side has climbed.
    climbed: [u32; 3],
}

impl Path {
    fn reach(&mut self, volume: f64, rungs: Rungs) {
        while rough_volume(self.guess) < volume {
            let moving = AXES.into_iter().filter(|&axis| self.pace[axis] > 0);
            let behind =
                moving.min_by_key(|&axis| fraction(self.climbed[axis] + 1, self.pace[axis]));
            let axis =
                behind.or(AXES.into_iter().min_by_key(|&axis| self.guess[axis])).unwrap_or(Z);
            self.guess[axis] = rungs.above(self.guess[axis]);
            self.climbed[axis] += 1;
        }
    }
}

struct Guesser<'a> {
    pieces: &'a [Piece],
    task: &'a Task<'a>,
    unit: Unit,
    ladder: Ladder,
    seen: Vec<Size>,
    work: u64,
}

impl Guesser<'_> {
    fn is_certified(&self, attempt: &Attempt) -> bool {
        attempt.volume <= GUARANTEE * approximate(self.task.bound.value)
    }

    fn has_work_left(&self, best: Option<&Attempt>) -> bool {
        let is_content = best.is_some_and(|best| self.is_certified(best));
        match is_content {
            true => self.work < BUDGET && self.seen.len() < ENOUGH_GUESSES,
            false => self.work < PATIENCE * BUDGET,
        }
    }

    /// The attempt, if it beats `best`: by being certified, then by keeping to its guess, then by volume.
    fn try_guess(&mut self, guess: Size, best: Option<&Attempt>) -> Option<Attempt> {
        let attempt = self.attempt(guess)?;
        let rank = |it: &Attempt| {
            (!self.is_certified(it), self.is_certified(it) && !it.stays_within_room(), it.volume)
        };
        let is_better = best.is_none_or(|best| rank(&attempt) < rank(best));
        is_better.then(|| {
            self.ladder.choose_last();
            attempt
        })
    }

    fn attempt(&mut self, guess: Size) -> Option<Attempt> {
        if self.seen.contains(&guess) {
            return None;
        }
        self.seen.push(guess);
        self.task.monitor.progress("Guessing the box", (self.work as f64 / BUDGET as f64).min(1.0));
        let attempt = Attempt::new(self.pieces, guess, self.task, &mut self.work);
        let (outcome, state) = match &attempt {
            Err(reason) => (reason.to_string(), RungState::Failed),
            Ok(attempt) => {
                let spill =
                    if attempt.stays_within_room() { "" } else { ", but thin boxes spill over" };
                (format!("{}{spill}", against_bound(attempt.volume, self.task)), RungState::Worked)
            }
        };
        self.ladder.add(self.unit.show(guess), outcome, state);
        attempt.ok()
    }

    /// A guess that thin boxes spill over was too small along their axis, so it is raised there.
    fn widen(&mut self, mut best: Attempt) -> Attempt {
        let rungs = Rungs::of(self.task);
        let mut guess = best.guess;
        for _ in 0..MOST_WIDENINGS {
            if best.stays_within_room() || self.work > PATIENCE * BUDGET {
                break;
            }
            for axis in
                AXES.into_iter().filter(|&axis| best.thin[axis].packed.height() > best.room[axis])
            {
                let needed = best.thin[axis].packed.height();
                guess[axis] = rungs.climb(rungs.above(guess[axis]), |side| side >= needed);
            }
            best = self.try_guess(guess, Some(&best)).unwrap_or(best);
        }
        best
    }
}
