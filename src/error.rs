use serde::Serialize;

/// How many complaints an error prints.
const SCREENFUL: usize = 20;

/// Why there is no result.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The instance or the options cannot be used.
    #[error("{}", screenful(.0))]
    Input(Vec<Complaint>),
    /// A packing that was handed in is not valid.
    #[error("{0}")]
    Fault(String),
    /// The verifier refused a packing that packlab made, which is a bug.
    #[error("packlab made a faulty packing and withheld it; please report this input: {0}")]
    Internal(String),
}

/// One thing that is wrong with the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Complaint {
    /// The index of the item at fault, if it is an item.
    pub item: Option<usize>,
    /// The row of a table, counted from 1 as a spreadsheet does.
    pub row: Option<usize>,
    /// The index of the kind of bin at fault, if it is one of a list.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub bin: Option<usize>,
    /// A side such as `width`, or a key such as `count` or `weight`, of the item; with no item, of
    /// the bin, the instance or the options.
    pub field: Option<&'static str>,
    /// The path below a field that has parts, as in `1.max` for the second axle's limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub part: Option<String>,
    /// What is wrong, for a program that shows the place in its own way.
    pub cause: String,
    /// The place and the cause.
    pub message: String,
}

impl Complaint {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        let message: String = message.into();
        Self {
            item: None,
            row: None,
            bin: None,
            field: None,
            part: None,
            cause: message.clone(),
            message,
        }
    }

    pub(crate) fn at(place: &str, cause: &str) -> Self {
        Self { message: format!("{place}: {cause}"), ..Self::new(cause) }
    }

    pub(crate) fn at_row(row: usize, cause: &str) -> Self {
        Self { row: Some(row), ..Self::at(&format!("row {row}"), cause) }
    }
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::Input(vec![Complaint::new(message)])
    }

    /// Refuses a key of the instance or of the options.
    pub(crate) fn about(field: &'static str, message: impl Into<String>) -> Self {
        Self::Input(vec![Complaint { field: Some(field), ..Complaint::new(message) }])
    }
}

fn screenful(complaints: &[Complaint]) -> String {
    let mut lines: Vec<_> = complaints.iter().take(SCREENFUL).map(|each| &*each.message).collect();
    let rest = format!("and {} more", complaints.len() - lines.len());
    if complaints.len() > SCREENFUL {
        lines.push(&rest);
    }
    lines.join("\n")
}
