//! A bin's door, axles and obstacles as typed values.

use serde::Serialize;

/// No box is loaded after one that lies between it and the door. The default asks for only that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Door", optional_fields))]
pub struct DoorSpec {
    /// The opening's width and height.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<[f64; 2]>,
    /// How far a loader can reach across cargo that is already in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reach: Option<f64>,
}

/// A support of the cargo's weight.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Axle"))]
pub struct AxleSpec {
    /// Along x, from the front wall. It may lie outside the bin.
    pub at: f64,
    /// The most cargo weight that it may bear.
    pub max: f64,
}

/// Room that is taken. Boxes may rest on it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Obstacle"))]
pub struct ObstacleSpec {
    /// The corner nearest the origin.
    pub at: [f64; 3],
    pub size: [f64; 3],
}

impl AxleSpec {
    pub fn new(at: f64, max: f64) -> Self {
        Self { at, max }
    }
}

impl ObstacleSpec {
    pub fn new(at: [f64; 3], size: [f64; 3]) -> Self {
        Self { at, size }
    }
}
