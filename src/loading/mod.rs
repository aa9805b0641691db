//! What a dock needs to know of a container whose boxes have their places.

mod order;

pub use order::{Tangle, order, tangle_at_a_door};
