//! What every part of the search works with: lengths, spaces, blocks, the cargo, dice and a meter.

mod block;
mod bundle;
mod cargo;
mod dealer;
mod dice;
mod gaps;
mod gravity;
mod hold;
mod load;
mod sides;
mod space;
mod stock;
mod tools;
mod trim;

pub use block::{Block, bulk_of, extent};
pub use bundle::{Bundle, Candidate};
pub use cargo::{Cargo, Layout, Lot, Spot, Want};
pub use dealer::Dealer;
pub use dice::Dice;
pub use gaps::unfilled;
pub use gravity::{
    greatest_beneath, levels_among, push_blocks, push_blocks_in, push_spots, resting_levels, settle,
};
pub use hold::Hold;
pub use load::Load;
pub use sides::Sides;
pub use space::{Room, Space};
pub use stock::Stock;
pub use tools::{Alarm, Tools};
pub use trim::{Aim, LEVEL, Mass, Trim};
