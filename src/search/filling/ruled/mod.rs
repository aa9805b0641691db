//! Filling under rules. A [`loader::Loader`] builds a load from bundles, and asks the rules about each.

mod catalogue;

mod company;
mod decks;
mod least;
pub mod loader;
mod merit;
pub mod order;
mod piles;
pub mod prices;
pub mod sequence;
pub mod squeeze;
mod stower;
mod stowing;
mod tour;
pub mod trimming;
