//! The flags that describe the load, and the list of presets.

use super::{Failure, files};
use clap::Args;
use packlab::Overrides;
use std::path::PathBuf;

/// What a table does not say, and what replaces the word of a JSON file.
#[derive(Args)]
pub struct Setting {
    /// The bin's width, depth and height, or a name from `packlab bins`; repeat it for a choice
    #[arg(long, value_name = "WxDxH", allow_hyphen_values = true)]
    bin: Vec<String>,
    /// Kinds of bin, each with its size, max_weight, cost, count, door and so on
    #[arg(long, value_name = "FILE", conflicts_with = "bin")]
    bins: Option<PathBuf>,
    /// How boxes may turn: none, upright or any [default: as in the file, or none]
    #[arg(long, value_name = "R")]
    rotation: Option<String>,
    /// The unit of the sizes, which a named bin needs: mm, cm, m, in or ft
    #[arg(long, value_name = "U")]
    unit: Option<String>,
    /// The unit of the weights: kg, g, t, lb or oz
    #[arg(long, value_name = "U")]
    weight_unit: Option<String>,
    /// The most that the contents of a bin may weigh
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    max_weight: Option<String>,
    /// The share of its base that a box must stand on: 0, or above 0.5 and up to 1
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true)]
    support: Option<String>,
    /// A top this far below a base still carries it
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    tolerance: Option<String>,
    /// Load through a door at the far end of x, with an opening this wide and high; or none
    #[arg(long, value_name = "WxH", num_args = 0..=1, default_missing_value = "yes")]
    door: Option<String>,
    /// How far from the door a loader can reach across cargo; or none
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    reach: Option<String>,
    /// Two axles, each with its place along x and the most cargo weight on it; or none
    #[arg(long, alias = "axle", value_name = "AT:MAX,AT:MAX", allow_hyphen_values = true)]
    axles: Vec<String>,
    /// How far from the middle the centre of mass may be, as in 0.05 or 5%; or none
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true)]
    balance: Option<String>,
    /// Room that is taken, by its corner and its size; repeatable; or none
    #[arg(long, alias = "obstacles", value_name = "X,Y,Z:WxDxH", allow_hyphen_values = true)]
    obstacle: Vec<String>,
}

impl Setting {
    pub fn overrides(&self) -> Result<Overrides, Failure> {
        let mut overrides = Overrides::default();
        match (&self.bins, &self.bin[..]) {
            (Some(path), _) => {
                overrides.bins = Some(String::from_utf8_lossy(&files::read(path)?).into())
            }
            (None, [] | [_]) => overrides.bin = self.bin.first().cloned(),
            (None, several) => overrides.bins = serde_json::to_string(several).ok(),
        }
        overrides.rotation = self.rotation.clone();
        overrides.unit = self.unit.clone();
        overrides.weight_unit = self.weight_unit.clone();
        overrides.max_weight = self.max_weight.clone();
        overrides.support = self.support.clone();
        overrides.tolerance = self.tolerance.clone();
        let joined = |parts: &[String]| (!parts.is_empty()).then(|| parts.join(";"));
        overrides.door = self.door.clone();
        overrides.reach = self.reach.clone();
        overrides.axles = joined(&self.axles);
        overrides.balance = self.balance.clone();
        overrides.obstacles = joined(&self.obstacle);
        Ok(overrides)
    }
}

fn sides(sides: &[f64]) -> String {
    Vec::from_iter(sides.iter().map(f64::to_string)).join(" × ")
}

pub fn preset_table() -> String {
    let mut table = format!("{:13}{:21}{:13}WHAT\n", "NAME", "INSIDE, MM", "PAYLOAD, KG");
    for preset in packlab::presets() {
        let size = sides(&preset.millimetres());
        let payload = preset.max_weight.map_or("-".into(), |payload| payload.to_string());
        table += &format!("{:13}{size:21}{payload:13}{}\n", preset.name, preset.title);
    }
    table += &format!("\n{:13}{:21}ALSO, IN MM\n", "NAME", "DOOR, MM");
    for preset in packlab::presets() {
        let Some(door) = preset.door else { continue };
        let opening = door.size.map_or("the whole end".into(), |size| sides(&size));
        let axles = preset
            .axles
            .iter()
            .flatten()
            .map(|axle| format!("{} kg on the axle at {}", axle.max, axle.at));
        let obstacles = preset.obstacles.iter().map(|each| {
            format!("{} taken at {:?}", sides(&each.size), each.at.map(|at| at as i64))
        });
        let rest = Vec::from_iter(axles.chain(obstacles)).join("; ");
        table += format!("{:13}{opening:21}{rest}", preset.name).trim_end();
        table.push('\n');
    }
    table
        + "\nReal equipment varies. Change a figure by its flag, or remove it as in --door none.\n\
             Choose the height of a pallet's load as in euro-pallet:1200."
}
