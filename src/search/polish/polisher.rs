//! Gives each container its turns, and keeps the best packing.

use super::gather::gather;
use super::session::Session;
use super::workshop::Terms;
use crate::model::*;
use crate::search::kernel::Tools;
use crate::search::tuning::polishing::*;

use std::collections::VecDeque;

/// Containers that are loaded alike, one after the other.
struct Seat<'a> {
    places: std::ops::Range<usize>,
    session: Option<Box<Session<'a>>>,
    turns: u32,
    /// It has so many turns before it gives way.
    head_start: u32,
}

pub struct Polisher<'a> {
    terms: &'a Terms<'a>,
    packing: Packing,
    /// The tries at gathering that may still fail.
    patience: u32,
    /// Those whose turn comes, first to last. None before the first turn.
    seats: Option<VecDeque<Seat<'a>>>,
    /// Counts the changes to the packing.
    pub gains: u64,
}

impl<'a> Polisher<'a> {
    pub fn new(terms: &'a Terms, packing: Packing) -> Self {
        let may_gather = terms.is_real && !terms.rules.goods.iter().any(Goods::limits_company);
        let containers = packing.len().saturating_sub(terms.kept).min(MOST_GATHERED) as u32;
        let patience =
            if may_gather { GATHERS_BY_CONTAINER * containers.saturating_sub(1) } else { 0 };
        Self { terms, packing, patience, seats: None, gains: 0 }
    }

    /// Tries to get a kind of box into fewer containers, and tells whether to try again. It must
    /// come before any [`take_turn`](Self::take_turn).
    pub fn gather(&mut self, tools: &mut Tools) -> bool {
        if self.patience > 0 {
            match gather(self.terms, &mut self.packing[self.terms.kept..], tools) {
                true => self.gains += 1,
                false => self.patience -= 1,
            }
        }
        self.patience > 0
    }

    /// Tries one container in another way, and tells whether another turn could help.
    pub fn take_turn(&mut self, tools: &mut Tools) -> bool {
        let seats = self.seats.get_or_insert_with(|| seats(self.terms, &self.packing));
        let Some(mut seat) = seats.pop_front() else { return false };
        let alike = &mut self.packing[seat.places.clone()];
        if seat.session.is_none() && FIRST_TURN * alike[0].boxes.len() as u64 > tools.work_left() {
            return !seats.is_empty();
        }
        let session = seat
            .session
            .get_or_insert_with(|| Box::new(Session::new(self.terms, &alike[0], tools)));
        if let Some(better) = session.take_turn(tools) {
            alike.iter_mut().for_each(|container| load_like(container, &better));
            tools.spend(LOADING_ALIKE * alike.len() * better.boxes.len());
            self.gains += 1;
        }
        if !session.is_over() {
            seat.turns += 1;
            if seat.turns < seat.head_start {
                seats.push_front(seat)
            } else {
                seats.push_back(seat)
            }
        }
        !seats.is_empty()
    }

    /// Whether the next turn is one that its container should get however little time there is.
    pub fn is_owing(&self) -> bool {
        let is_owed = |seat: &Seat| seat.turns < OWED_TURNS.max(seat.head_start);
        self.seats.as_ref().is_none_or(|seats| seats.front().is_some_and(is_owed))
    }

    /// Kind by kind, and the fullest first.
    pub fn packing(&self) -> Packing {
        let mut packing = self.packing.clone();
        let free = packing.get_mut(self.terms.kept..).unwrap_or_default();
        free.order_by_key(|container| (container.kind, -container.packed_volume()));
        packing
    }
}

/// The least work of a first turn, for one box.
const FIRST_TURN: u64 = 1_500;
/// The work of [`load_like`] for one box.
const LOADING_ALIKE: usize = 40;

/// The emptiest come first, since they have most to gain.
fn seats<'a>(terms: &Terms, packing: &Packing) -> VecDeque<Seat<'a>> {
    let outline = |placed: &Placement| (placed.piece.item, placed.piece.size, placed.at);
    let are_alike = |a: &Container, b: &Container| {
        a.kind == b.kind && a.boxes.iter().map(outline).eq(b.boxes.iter().map(outline))
    };
    let (mut seats, mut end) = (Vec::new(), terms.kept.min(packing.len()));
    for alike in packing[end..].chunk_by(are_alike) {
        let (container, places) = (&alike[0], end..end + alike.len());
        end = places.end;
        let fill = (100 * container.packed_volume() / volume(container.size)) as u32;
        let is_last = packing.get(end).is_none_or(|next| next.kind != container.kind);
        let head_start = if is_last && fill < FULL_PER_CENT { HEAD_START } else { 0 };
        if !container.is_empty() && (terms.is_real || head_start > 0) {
            seats.push((fill, Seat { places, session: None, turns: 0, head_start }));
        }
    }
    seats.order_by_key(|(fill, seat)| (seat.head_start == 0, *fill));
    seats.into_iter().map(|(_, seat)| seat).collect()
}

/// Gives a container's own pieces the places of a model, which has as many of each item.
fn load_like(container: &mut Container, model: &Container) {
    let mut ids = Vec::from_iter(container.pieces().map(|piece| (piece.item, piece.id)));
    let mut places = Vec::from_iter(0..model.boxes.len());
    ids.order_by_key(|&id| id);
    places.order_by_key(|&place| model.boxes[place].piece.item);
    container.boxes.clone_from(&model.boxes);
    for (place, (_, id)) in places.into_iter().zip(ids) {
        container.boxes[place].piece.id = id;
    }
}
