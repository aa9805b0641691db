use super::number::{Number, numbers};
use crate::Error;
use crate::model::*;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct WireInstance {
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    bin: Option<[Number; 3]>,
    rotation: Option<Rotation>,
    items: Vec<WireItem>,
}

#[derive(Serialize, Deserialize)]
struct WireItem {
    size: [Number; 3],
    count: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rotation: Option<Rotation>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vertical: Option<[bool; 3]>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Rotation {
    None,
    Upright,
    Any,
}

impl Rotation {
    fn turns(self) -> Turns {
        match self {
            Self::None => Turns::NONE,
            Self::Upright => Turns::UPRIGHT,
            Self::Any => Turns::ANY,
        }
    }
}

impl Instance {
    /// Reads an instance from JSON.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let wire: WireInstance =
            serde_json::from_str(text).map_err(|error| Error::input(error.to_string()))?;
        let sides = wire.items.iter().map(|item| item.size).chain(wire.bin).flatten();
        let decimals = |side: Number| side.0.to_string().split('.').nth(1).map_or(0, str::len);
        let unit = Unit { decimals: sides.map(decimals).max().unwrap_or(0).min(9) as u32 };
        let scaled = |size: [Number; 3]| {
            let scaled = size.map(|side| (side.0 * unit.steps() as f64).round() as Length);
            let valid = scaled.iter().all(|side| (1..=MAX_SIDE).contains(side));
            valid.then_some(scaled).ok_or_else(|| Error::input("a side is out of range"))
        };
        let turns = wire.rotation.map_or(Turns::NONE, Rotation::turns);
        let mut items = Vec::new();
        for item in wire.items {
            let turns = turns
                .and(item.rotation.map_or(Turns::ANY, Rotation::turns))
                .and(item.vertical.map_or(Turns::ANY, Turns::with_vertical));
            let (size, count) = (scaled(item.size)?, item.count.unwrap_or(1));
            items.push(Item { size, count, name: item.name, turns });
        }
        if items.iter().fold(0_usize, |sum, item| sum.saturating_add(item.count)) > MAX_PIECES {
            return Err(Error::input("there are too many boxes"));
        }
        Ok(Self { name: wire.name, unit, bin: wire.bin.map(scaled).transpose()?, turns, items })
    }

    /// Writes the instance as JSON.
    pub fn to_json(&self) -> String {
        let item = |item: &Item| WireItem {
            size: numbers(self.unit, item.size),
            count: Some(item.count),
            name: item.name.clone(),
            rotation: None,
            vertical: None,
        };
        let modes = [Rotation::None, Rotation::Upright, Rotation::Any];
        let wire = WireInstance {
            name: self.name.clone(),
            bin: self.bin.map(|bin| numbers(self.unit, bin)),
            rotation: modes.into_iter().find(|mode| mode.turns() == self.turns),
            items: self.items.iter().map(item).collect(),
        };
        serde_json::to_string(&wire).unwrap_or_default()
    }
}
