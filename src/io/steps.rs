//! Groups a container's boxes, as they are listed, into the steps of loading it.

use crate::model::*;

/// A grid that is listed row by row is whole again before its boxes have doubled. Looking this
/// much further also finds grids that are listed in parts, and keeps the work linear.
const LOOK_AHEAD: usize = 4;

/// How many boxes each step takes: a full grid of equal boxes through the end, or from above the
/// boxes of one item in one layer.
pub fn steps(container: &Container, entry: Entry) -> Vec<usize> {
    let boxes = &container.boxes;
    if entry != Entry::End {
        let layer = |each: &Placement| (each.at[Z], each.piece.item, each.piece.size[Z]);
        return boxes.chunk_by(|a, b| layer(a) == layer(b)).map(<[_]>::len).collect();
    }
    let (mut steps, mut rest) = (Vec::new(), &boxes[..]);
    while !rest.is_empty() {
        let count = longest_grid(rest);
        steps.push(count);
        rest = &rest[count..];
    }
    steps
}

/// Equal boxes are a grid if they fill their hull.
fn longest_grid(boxes: &[Placement]) -> usize {
    let Placement { piece, at } = boxes[0];
    let is_alike =
        |each: &&Placement| (each.piece.item, each.piece.size) == (piece.item, piece.size);
    let (mut low, mut high, mut longest) = (at, at, 1);
    for (count, each) in (1..).zip(boxes.iter().take_while(is_alike)) {
        if count > LOOK_AHEAD * longest {
            break;
        }
        low = AXES.map(|axis| low[axis].min(each.at[axis]));
        high = AXES.map(|axis| high[axis].max(each.end(axis)));
        if volume(AXES.map(|axis| high[axis] - low[axis])) == count as Volume * piece.volume() {
            longest = count;
        }
    }
    longest
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    fn unit_cubes(corners: &[(u32, Point)]) -> Container {
        let piece = |item| Piece { id: 0, item, size: [1; 3], turns: Turns::NONE };
        let boxes = corners.iter().map(|&(item, at)| Placement { piece: piece(item), at });
        Container { boxes: boxes.collect(), ..Container::new([9; 3]) }
    }

    #[test]
    fn through_the_end_a_step_is_a_full_grid_of_one_item() {
        let wall = [[0, 0, 0], [0, 1, 0], [0, 0, 1], [0, 1, 1]].map(|at| (0, at));
        let rest = [(0, [1, 0, 0]), (1, [1, 1, 0]), (1, [1, 3, 0])];
        assert_eq!(steps(&unit_cubes(&[&wall[..], &rest].concat()), Entry::End), [4, 1, 1, 1]);
    }

    #[test]
    fn from_above_a_step_is_a_layer_of_one_item() {
        let towers = [(0, [0, 0, 0]), (0, [0, 0, 1]), (1, [1, 0, 0]), (0, [2, 2, 0])];
        let mut container = unit_cubes(&towers);
        Entry::Pallet.order(&mut container, Z);
        assert_eq!(steps(&container, Entry::Pallet), [2, 1, 1]);
    }
}
