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

/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 256_000_000;

/// What a table does not say, and what replaces the word of a JSON file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Overrides {
    /// Width, depth and height, as in `120x80x100`.
    pub bin: Option<String>,
    /// `none`, `upright` or `any`.
    pub rotation: Option<String>,
}

impl Instance {
    /// Reads an instance from a file.
    pub fn read(bytes: &[u8], overrides: &Overrides) -> Result<Self, Error> {
        let mut wire: serde_json::Map<_, _> =
            serde_json::from_slice(bytes).map_err(|error| Error::input(error.to_string()))?;
        if let Some(bin) = &overrides.bin {
            let sides = bin.split('x').map(|side| side.parse::<f64>().unwrap_or(0.0));
            wire.insert("bin".into(), sides.collect());
        }
        if let Some(rotation) = &overrides.rotation {
            wire.insert("rotation".into(), rotation.as_str().into());
        }
        Self::from_json(&serde_json::Value::Object(wire).to_string())
    }

    /// What the user should know about how the file was read, such as that a size was rounded.
    pub fn notes(&self) -> &[String] {
        &self.source.notes
    }

    /// How a message refers to an item.
    pub(crate) fn item_label(&self, index: usize) -> String {
        match self.items.get(index).and_then(|item| item.name.as_ref()) {
            Some(name) => format!("item {} ({name:?})", index + 1),
            None => format!("item {}", index + 1),
        }
    }

    /// A complaint about an item as a whole.
    pub(crate) fn complaint(&self, index: usize, message: String) -> crate::Complaint {
        let row = self.source.rows.get(index).copied();
        crate::Complaint { item: Some(index), row, field: Some("size"), message }
    }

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
        Ok(Self {
            name: wire.name,
            unit,
            bin: wire.bin.map(scaled).transpose()?,
            turns,
            items,
            source: Source::default(),
        })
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
