//! Stacking layers into bins, each in the first bin that has the height to spare.

use super::first_fit::FirstFit;
use super::layer::Layer;
use crate::model::*;
use crate::trace::{Role, Trace, counted};

/// Bins that take layers on top of what they hold.
pub struct Rack<'a> {
    bins: &'a mut Vec<Container>,
    /// Bins before this one take nothing.
    first: usize,
    size: Size,
    /// No layer reaches above this, unless it is alone in its bin.
    ceiling: Length,
    rooms: FirstFit,
    /// What a bin is called that has to be added.
    extra: (Role, &'static str),
}

impl<'a> Rack<'a> {
    /// Uses the bins from `first` on. Any that it has to add are overflow.
    pub fn new(bins: &'a mut Vec<Container>, first: usize, size: Size, ceiling: Length) -> Self {
        let rooms: Vec<_> = bins[first..].iter().map(|bin| ceiling - bin.filled(Z)).collect();
        let (rooms, extra) = (FirstFit::new(&rooms), (Role::Overflow, "Overflow"));
        Self { bins, first, size, ceiling, rooms, extra }
    }

    /// Opens ordinary bins as it needs them.
    pub fn growing(bins: &'a mut Vec<Container>, size: Size) -> Self {
        Self { extra: (Role::Bin, "Bin"), ..Self::new(bins, 0, size, size[Z]) }
    }

    /// The height that is still free, over all its bins.
    pub fn free_height(&self) -> Length {
        (0..self.bins.len() - self.first).map(|bin| self.rooms.room(bin).max(0)).sum()
    }

    pub fn put(&mut self, layer: &Layer, trace: &mut Trace) {
        let index = self.rooms.first_with(layer.height).unwrap_or_else(|| self.add_bin(trace));
        let room = self.rooms.room(index);
        layer.put(&mut self.bins[self.first + index], self.ceiling - room, trace);
        self.rooms.set_room(index, room - layer.height);
    }

    /// Puts layers in a step each. `kind` says what they hold, as in "sliced box".
    pub fn put_all(&mut self, layers: &[Layer], cue: &'static str, kind: &str, trace: &mut Trace) {
        for (index, layer) in layers.iter().enumerate() {
            trace.step_in_loop((index, layers.len()), cue, || {
                let place = match (self.rooms.first_with(layer.height), self.extra.0) {
                    (Some(_), _) => "goes into the first bin with room for it",
                    (None, Role::Overflow) => "finds no room, and opens an overflow bin",
                    (None, _) => "opens a new bin",
                };
                format!("A layer of {} {place}.", counted(layer.spots.len(), kind))
            });
            self.put(layer, trace);
        }
    }

    fn add_bin(&mut self, trace: &mut Trace) -> usize {
        let ((role, noun), number) = (self.extra, self.bins.len() + 1);
        let label = || if role == Role::Bin { format!("{noun} {number}") } else { noun.to_owned() };
        self.bins.push(trace.open(self.size, role, label));
        self.rooms.add_bin(self.ceiling);
        self.bins.len() - 1 - self.first
    }
}

/// How many of these bins hold anything.
pub fn used(bins: &[Container]) -> usize {
    bins.iter().filter(|bin| !bin.is_empty()).count()
}
