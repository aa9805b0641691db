//! Instances in, results out. The wire types live only here.

mod cargo_notes;
mod constants;
pub mod csv;
mod decimal;
mod fittings;
mod instance;
mod json;
mod number;
#[cfg(feature = "cli")]
pub mod orders;
mod placed;
mod presets;
pub mod read;
mod result;
mod rotation;
pub mod saved;
mod steps;
mod summary;
mod tally;
mod text;
mod trace;
#[cfg(all(test, feature = "typescript"))]
mod typescript;
mod vehicle_notes;
mod written;

pub use fittings::{AxleSpec, DoorSpec, ObstacleSpec};
pub use placed::{PackedContainer, PlacedBox};
pub use presets::{Preset, presets};
pub use read::{Order, Overrides};
pub use saved::{verify_result, verify_with_notes};
pub use text::MAX_FILE_BYTES;
#[cfg(target_arch = "wasm32")]
pub use text::is_legacy;
pub use written::{BinSpec, Count, InstanceSpec, ItemSpec, Rotation};
#[cfg(target_arch = "wasm32")]
pub use {result::WireResult, trace::WireTrace};
