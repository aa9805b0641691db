//! What the columns of a table mean, by their headings, their first cells and the user's word.

mod bins;
mod counts;
mod evidence;
pub mod flags;
mod header;
mod heading;
mod layout;
pub mod marks;
pub mod measures;
mod neighbours;
mod packages;
mod phrase;
mod placing;
mod placing_words;
pub mod plain;
mod role;
mod sides;
mod tokens;
mod words;

pub use bins::{BinRole, bin_role};
pub use header::{Header, role_named, titles};
pub use heading::{Heading, Sense, Subject};
pub use layout::Layout;
pub use placing::stop_number;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use role::ROLES;
pub use role::Role;
pub use sides::Sides;
pub use tokens::plain_words;
