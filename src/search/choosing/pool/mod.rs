//! Filled bins as the columns of a linear program.

pub mod program;
