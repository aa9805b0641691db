use crate::model::Fraction;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Relation {
    #[serde(rename = "<=")]
    AtMost,
    #[serde(rename = "<")]
    Below,
    #[serde(rename = "=")]
    Equals,
    #[serde(rename = ">=")]
    AtLeast,
}

/// One side of a claim: a formula in TeX, and its exact value on this instance.
pub type Side = (String, Fraction);

/// A statement of the paper, evaluated on this instance.
#[derive(Clone, Debug)]
pub struct Claim {
    /// Starts with the statement that it checks, as in `lemma-11-width`.
    pub id: String,
    /// What it says, as a plain sentence.
    pub meaning: String,
    pub left: Side,
    pub relation: Relation,
    pub right: Side,
    /// Why it can fail, and what happens then; empty if it is proven for every input.
    pub if_failed: &'static str,
}

impl Claim {
    pub fn new(
        id: impl Into<String>,
        meaning: impl Into<String>,
        left: (impl Into<String>, Fraction),
        relation: Relation,
        right: (impl Into<String>, Fraction),
    ) -> Self {
        let (left, right) = ((left.0.into(), left.1), (right.0.into(), right.1));
        Self { id: id.into(), meaning: meaning.into(), left, relation, right, if_failed: "" }
    }

    pub fn if_failed(self, if_failed: &'static str) -> Self {
        Self { if_failed, ..self }
    }

    pub fn holds(&self) -> bool {
        let (left, right) = (self.left.1, self.right.1);
        match self.relation {
            Relation::AtMost => left <= right,
            Relation::Below => left < right,
            Relation::Equals => left == right,
            Relation::AtLeast => left >= right,
        }
    }
}
