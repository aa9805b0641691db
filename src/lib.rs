//! Three-dimensional bin, strip and bounding-box packing, after Kar, Khan and Rau,
//! *Improved Approximation Algorithms for Three-Dimensional Bin Packing* (ICALP 2025).
//!
//! ```
//! let text = r#"{"bin": [4, 4, 4], "items": [{"size": [2, 2, 2], "count": 8}]}"#;
//! let instance = packlab::Instance::from_json(text)?;
//! let mut options = packlab::Options::default();
//! options.algorithm = "layers".into();
//! let solution = packlab::solve(&instance, &options)?;
//! packlab::verify(&instance, solution.to_json())?;
//! # Ok::<(), packlab::Error>(())
//! ```

mod analysis;
mod blocks;
mod bounds;
mod clock;
mod configurations;
mod error;
mod floor;
mod generate;
mod io;
mod loading;
mod model;
mod monitor;
mod options;
mod search;
mod solve;
mod spelling;
mod task;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
mod theorems;
mod trace;
mod verify;
#[cfg(target_arch = "wasm32")]
mod wasm;
mod witness;

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct LibraryManual;

pub use error::{Complaint, Error};
pub use generate::{families, generate};
/// For the command alone, and no part of the library's promise.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use io::orders;
pub use io::{
    AxleSpec, BinSpec, Count, DoorSpec, InstanceSpec, ItemSpec, MAX_FILE_BYTES, ObstacleSpec,
    Order, Overrides, PackedContainer, PlacedBox, Preset, Rotation, presets,
    verify_result as verify, verify_with_notes,
};
pub use model::{Instance, Problem};
pub use monitor::Monitor;
pub use options::{Epsilon, OpenAxis, Options};
pub use solve::{Algorithm, Kept, LeftOut, Solution, algorithms, solve, solve_watched};
pub use witness::Witness;
