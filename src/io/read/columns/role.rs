//! What a column can hold.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Length,
    Width,
    Depth,
    Height,
    X,
    Y,
    Z,
    /// All three sides in one cell.
    Size,
    Count,
    /// Makes the count one of pieces, of which so many share a box.
    PerBox,
    /// A run such as `11-20`, which is ten boxes.
    Numbers,
    Name,
    Rotation,
    Upright,
    Tilts,
    /// Whether the one turn is allowed that the heading spells, as in `ROTATION_YXZ`.
    Turn,
    /// A bit for each allowed turn.
    TurnMask,
    /// Free text, which may say "this way up" or "do not stack".
    Handling,
    Unit,
    Weight,
    TotalWeight,
    WeightUnit,
    MaxLoad,
    Stackable,
    Unstackable,
    Value,
    TotalValue,
    Stop,
    OnFloor,
    MaxLayers,
    Group,
    Apart,
    MaxPerBin,
    Least,
    /// Which order a row belongs to.
    Order,
    /// Such as an article number, beside the name.
    Code,
    Ignore,
}

/// In the order of their declaration, with the names that users know them by.
pub const ROLES: [(&str, Role); 37] = [
    ("length", Role::Length),
    ("width", Role::Width),
    ("depth", Role::Depth),
    ("height", Role::Height),
    ("x", Role::X),
    ("y", Role::Y),
    ("z", Role::Z),
    ("size", Role::Size),
    ("count", Role::Count),
    ("pieces per box", Role::PerBox),
    ("box numbers", Role::Numbers),
    ("name", Role::Name),
    ("rotation", Role::Rotation),
    ("this way up", Role::Upright),
    ("may tilt", Role::Tilts),
    ("turn", Role::Turn),
    ("turn mask", Role::TurnMask),
    ("handling", Role::Handling),
    ("unit", Role::Unit),
    ("weight", Role::Weight),
    ("total weight", Role::TotalWeight),
    ("weight unit", Role::WeightUnit),
    ("max load", Role::MaxLoad),
    ("stackable", Role::Stackable),
    ("not stackable", Role::Unstackable),
    ("value", Role::Value),
    ("total value", Role::TotalValue),
    ("stop", Role::Stop),
    ("on floor", Role::OnFloor),
    ("max layers", Role::MaxLayers),
    ("group", Role::Group),
    ("apart", Role::Apart),
    ("max per bin", Role::MaxPerBin),
    ("least", Role::Least),
    ("order", Role::Order),
    ("code", Role::Code),
    ("ignore", Role::Ignore),
];

impl Role {
    /// Those of the keys that say where a box may go, in their order.
    pub const PLACING: [Self; 7] = [
        Self::Stop,
        Self::OnFloor,
        Self::MaxLayers,
        Self::Group,
        Self::Apart,
        Self::MaxPerBin,
        Self::Least,
    ];

    pub fn word(self) -> &'static str {
        ROLES[self as usize].0
    }

    pub fn is_size(self) -> bool {
        self <= Self::Size
    }

    /// Roles that say the same thing in two ways share one column.
    pub fn family(self) -> Self {
        match self {
            Self::Numbers => Self::Count,
            Self::TotalWeight => Self::Weight,
            Self::TotalValue => Self::Value,
            other => other,
        }
    }

    /// Each such column can only forbid more, so all of them are obeyed.
    pub fn may_repeat(self) -> bool {
        use Role::*;
        matches!(
            self,
            Rotation | Upright | Tilts | Turn | Handling | Stackable | Unstackable | Ignore
        )
    }
}
