//! Instances in, results out. The wire types live only here.

mod instance;
mod number;
mod result;
pub mod spelling;
mod trace;

pub use instance::{MAX_FILE_BYTES, Overrides};
pub use result::verify_result;
#[cfg(target_arch = "wasm32")]
pub use {result::WireResult, trace::WireTrace};
