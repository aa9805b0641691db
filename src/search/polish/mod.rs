//! Spends the work that is left on a better load. The bins stay, and so do the boxes that are packed.
//!
//! `critic` is the one measure of a load. `gather` moves boxes between two containers, and a
//! `session` then tries one container in other ways, of which `restow` has those that load it again.

mod critic;
mod gather;
mod polisher;
mod restow;
mod session;
mod workshop;

pub use polisher::Polisher;
pub use workshop::Terms;
