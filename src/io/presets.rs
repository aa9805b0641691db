//! Containers that have a name. The figures are typical ones, from carriers' general references.

use super::fittings::{AxleSpec, DoorSpec, ObstacleSpec};
use super::number::Number;
use crate::model::Size;
use serde::{Serialize, Serializer};

/// A common container. Real equipment varies, so check it against your own.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Preset {
    /// What stands for it in place of a bin's size.
    pub name: &'static str,
    pub title: &'static str,
    /// Inner sides in whole mm: the length first, and the height last.
    #[serde(skip)]
    pub size: [i64; 3],
    #[serde(rename = "size", serialize_with = "in_millimetres")]
    pub(crate) microns: [u32; 3],
    /// The payload in kg, if there is a usual one.
    pub max_weight: Option<u32>,
    /// A pallet has no roof: its height is that of the load, which `euro-pallet:1200` chooses.
    pub pallet: bool,
    /// In mm and kg, like its axles and obstacles.
    pub door: Option<DoorSpec>,
    pub axles: Option<[AxleSpec; 2]>,
    pub obstacles: &'static [ObstacleSpec],
    /// Results were saved while it had none of these.
    #[serde(skip)]
    pub(crate) was_bare: bool,
}

/// Its floats are all whole numbers.
impl Eq for Preset {}

impl Preset {
    /// The inner sides exactly, which for a US pallet are not whole.
    pub fn millimetres(&self) -> [f64; 3] {
        millimetres(self.microns)
    }

    /// Whether its floor is defined in inches.
    pub(crate) fn is_in_inches(&self) -> bool {
        self.microns[..2].iter().all(|side| side % INCH == 0)
    }
}

fn millimetres(microns: [u32; 3]) -> [f64; 3] {
    microns.map(|side| f64::from(side) / 1000.0)
}

fn in_millimetres<S: Serializer>(microns: &[u32; 3], serializer: S) -> Result<S::Ok, S::Error> {
    millimetres(*microns).map(Number).serialize(serializer)
}

/// In µm.
const INCH: u32 = 25_400;
/// With the pallet itself, this comes to about 1.8 m.
const LOAD_HEIGHT: i64 = 1650;

const fn bare(name: &'static str, title: &'static str, size: Size, payload: u32) -> Preset {
    let microns = [size[0] as u32 * 1000, size[1] as u32 * 1000, size[2] as u32 * 1000];
    Preset {
        name,
        title,
        size,
        microns,
        max_weight: Some(payload),
        pallet: false,
        door: None,
        axles: None,
        obstacles: &[],
        was_bare: true,
    }
}

const fn door(size: Option<[f64; 2]>) -> Option<DoorSpec> {
    Some(DoorSpec { size, reach: None })
}

const fn wheel_arch(y: f64) -> ObstacleSpec {
    ObstacleSpec { at: [2100.0, y, 0.0], size: [900.0, 215.0, 380.0] }
}

const PRESETS: [Preset; 7] = [
    Preset {
        door: door(Some([2340.0, 2274.0])),
        ..bare("20ft", "20 ft container", [5898, 2350, 2392], 28_180)
    },
    Preset {
        door: door(Some([2340.0, 2274.0])),
        ..bare("40ft", "40 ft container", [12_032, 2350, 2392], 26_730)
    },
    Preset {
        door: door(Some([2340.0, 2577.0])),
        ..bare("40ft-hc", "40 ft high cube", [12_032, 2350, 2693], 26_540)
    },
    Preset {
        door: door(None),
        // The kingpin, and the middle of the trailer's own axles.
        axles: Some([AxleSpec { at: 1670.0, max: 8430.0 }, AxleSpec { at: 9300.0, max: 26_440.0 }]),
        ..bare("trailer", "13.6 m trailer", [13_600, 2450, 2700], 24_500)
    },
    Preset { pallet: true, ..bare("euro-pallet", "Euro pallet", [1200, 800, LOAD_HEIGHT], 1500) },
    Preset {
        microns: [48 * INCH, 40 * INCH, LOAD_HEIGHT as u32 * 1000],
        max_weight: None,
        pallet: true,
        ..bare("us-pallet", "US pallet", [1219, 1016, LOAD_HEIGHT], 0)
    },
    Preset {
        door: door(Some([1560.0, 1840.0])),
        obstacles: &[wheel_arch(0.0), wheel_arch(1565.0)],
        was_bare: false,
        ..bare("van", "Van with wheel arches", [3270, 1780, 1900], 1150)
    },
];

/// Every container that can be given by its name.
pub fn presets() -> &'static [Preset] {
    &PRESETS
}
