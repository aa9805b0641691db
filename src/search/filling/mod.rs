//! Ways to fill a container: by geometry alone (`plain`), or under rules (`ruled`). None of them
//! knows which problem is being solved.

pub mod beam;
pub mod few;
pub mod pattern;
pub mod plain;
pub mod ruled;
