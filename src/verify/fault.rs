//! What is wrong with a packing. Containers and boxes are counted from 1.

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("box {index} of container {container} is of an item that the instance does not have")]
    UnknownItem { container: usize, index: usize },
    #[error("box {index} of container {container} has a size that {item} cannot be turned to")]
    WrongSize { container: usize, index: usize, item: String },
    #[error("box {index} of container {container}, {item}, sticks out along {axis}")]
    Outside { container: usize, index: usize, item: String, axis: &'static str },
    #[error("boxes {first} and {second} of container {container} overlap")]
    Overlap { container: usize, first: usize, second: usize },
    #[error("{item} is packed {packed} times, but its count is {count}")]
    WrongCount { item: String, packed: usize, count: usize },
    #[error("container {container} does not have the size that the problem allows")]
    WrongContainer { container: usize },
    #[error("container {container} is empty")]
    Empty { container: usize },
    #[error("this problem takes one container, but there are {found}")]
    TooManyContainers { found: usize },
    #[error("the instance has no bin to check the containers against")]
    NoBin,
    #[error("box {index} of container {container}, {item}, {cause}")]
    Unsound {
        rule: &'static str,
        container: usize,
        index: usize,
        other: Option<usize>,
        item: String,
        cause: String,
    },
    #[error("the load of container {container} {cause}")]
    Unfit { rule: &'static str, container: usize, cause: String },
    #[error("{item} is packed {packed} times, but its least is {least}")]
    TooFew { item: String, packed: usize, least: u32 },
    #[error("the contents of container {container} weigh {weight}, but may weigh {limit}")]
    Overweight { container: usize, weight: String, limit: String },
    #[error("{bin} is used {used} times, but its count is {stock}")]
    OverStock { bin: String, used: usize, stock: usize },
    #[error("{item} is left out, although it fits a bin that is in stock")]
    LeftOut { item: String },
}

impl Fault {
    /// The rule that is broken, mostly by its key; the container; and the boxes at fault.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn place(&self) -> Option<(&'static str, usize, Vec<usize>)> {
        Some(match *self {
            Self::WrongSize { container, index, .. } => ("rotation", container, vec![index]),
            Self::Outside { container, index, .. } => ("outside", container, vec![index]),
            Self::Overlap { container, first, second } => {
                ("overlap", container, vec![first, second])
            }
            Self::Unsound { rule, container, index, other, .. } => {
                (rule, container, [index].into_iter().chain(other).collect())
            }
            Self::Unfit { rule, container, .. } => (rule, container, Vec::new()),
            Self::Overweight { container, .. } => ("max_weight", container, Vec::new()),
            _ => return None,
        })
    }
}
