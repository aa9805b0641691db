//! Sizes, items, turns and packings, in exact integers.

mod entry;
mod fittings;
mod geometry;
mod instance;
mod order;
mod packing;
mod piece;
mod posed;
mod problem;
mod rules;
mod swap;
mod turns;
mod unit;

pub use entry::Entry;
pub use fittings::{Axle, Door, Fittings, Obstacle};
pub use geometry::*;
pub use instance::{Instance, Item, MAX_PIECES, MAX_SIDE, Source, Unmeasured};
pub use order::Order;
pub use packing::{Container, Packing, Placement};
pub use piece::{Piece, longest_side, total_volume};
pub use problem::Problem;
pub use rules::*;
pub use swap::Swap;
pub use turns::Turns;
pub use unit::{Unit, microns_in};
