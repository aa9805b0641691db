use serde::Serialize;

/// Why there is no result.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The instance or the options cannot be used.
    #[error("{}", .0.iter().map(|each| each.message.as_str()).collect::<Vec<_>>().join("\n"))]
    Input(Vec<Complaint>),
    /// A packing that was handed in is not valid.
    #[error("{0}")]
    Fault(String),
    /// The verifier refused a packing that packlab made, which is a bug.
    #[error("packlab made a faulty packing and withheld it; please report this input: {0}")]
    Internal(String),
}

/// One thing that is wrong with the input.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Complaint {
    /// The index of the item at fault, if it is an item.
    pub item: Option<usize>,
    /// The place and the cause.
    pub message: String,
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::Input(vec![Complaint { item: None, message: message.into() }])
    }
}
