//! One file or folder for each algorithm; its top function reads like the proof.

pub mod layered;
