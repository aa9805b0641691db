//! Instances in, results out. The wire types live only here.

mod instance;
mod number;
mod result;
mod trace;

pub use result::verify_result;
#[cfg(target_arch = "wasm32")]
pub use {result::WireResult, trace::WireTrace};
