//! What a pool asks of those that fill bins for it.

use super::rest::{Rest, Terms};
use super::store::Store;
use crate::search::choosing::job::Job;
use crate::search::kernel::{Load, Tools};

/// The boxes that are left, their prices, and where new loads go.
pub struct Market<'a> {
    pub job: &'a Job<'a>,
    pub terms: &'a Terms,
    pub store: &'a mut Store,
    pub rest: &'a mut Rest,
}

impl Market<'_> {
    /// By lot.
    pub fn left(&self) -> &[u32] {
        &self.rest.left[..self.terms.shares.len()]
    }

    /// By lot: its price, with this part of the first guess mixed in.
    pub fn values(&self, guess: f32) -> Vec<f32> {
        let mixed = |(price, share): (f32, &f32)| (1.0 - guess) * price + guess * share;
        self.rest.program.prices().zip(&self.terms.shares).map(mixed).collect()
    }

    pub fn add(&mut self, load: Load, tools: &mut Tools) {
        tools.spend(150 + 10 * load.blocks.len());
        let id = self.store.add(load);
        self.rest.admit(self.terms, self.store, id);
    }
}

pub trait Source {
    /// The next calls of [`supply`](Self::supply) are about these boxes.
    fn begin(&mut self, _market: &Market, _tools: &mut Tools) {}

    /// Adds some loads to the market. Gives loads of all that is left, if it meets with such.
    fn supply(&mut self, market: &mut Market, tools: &mut Tools) -> Option<Vec<Load>>;

    /// The program for the whole job now costs this.
    fn end_turn(&mut self, _cost: f32) {}
}
