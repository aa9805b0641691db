//! Fills a room with layers of one carton.

use super::{Patch, best_layer, count};
use crate::model::*;

/// Of the thicker kinds of layer, at most so many are tried in a stack.
const MOST_LAYERS_TRIED: i64 = 200;

/// Cartons in rows, columns and layers, all the same way round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    pub at: Point,
    /// Of one carton.
    pub size: Size,
    pub counts: [u32; 3],
}

struct Layer {
    thickness: Length,
    patches: Vec<Patch>,
}

/// The most cartons of these sizes that layers give within `effort`, off which it takes what it
/// uses, and until it `is_cut_off`. If `is_upright`, the layers are level and all alike, so that
/// each carton stands squarely on another.
pub fn best_stack(
    sizes: &[Size],
    room: Size,
    is_upright: bool,
    effort: &mut u64,
    is_cut_off: &dyn Fn() -> bool,
) -> Vec<Grid> {
    let mut best = (0, Vec::new());
    let axes = if is_upright { &[Z][..] } else { &[Z, X, Y] };
    let fitting: Vec<_> = sizes.iter().copied().filter(|&size| fits(size, room)).collect();
    for (done, &axis) in axes.iter().enumerate() {
        let swap = Swap::with_height(axis);
        let sizes: Vec<_> = fitting.iter().map(|&size| swap.apply(size)).collect();
        // Level layers are the usual best, so they may take all the effort.
        let mut share = *effort / if done == 0 { 1 } else { (axes.len() - done) as u64 };
        *effort -= share;
        let (room, layers) =
            (swap.apply(room), layers(&sizes, swap.apply(room), &mut share, is_cut_off));
        *effort += share;
        let (total, numbers) = best_numbers(&layers, room[Z], is_upright);
        if total > best.0 {
            let mut height = 0;
            let mut grids = Vec::new();
            for (layer, number) in layers.iter().zip(numbers).filter(|&(_, number)| number > 0) {
                grids.extend(layer.patches.iter().filter(|patch| patch.count() > 0).map(|patch| {
                    Grid {
                        at: swap.apply([patch.at[X], patch.at[Y], height]),
                        size: swap.apply([patch.size[X], patch.size[Y], layer.thickness]),
                        counts: swap.apply(
                            [patch.counts[X], patch.counts[Y], number].map(|each| each as u32),
                        ),
                    }
                }));
                height += number * layer.thickness;
            }
            best = (total, grids);
        }
    }
    best.1
}

/// The best layer of each thickness, the thickest first.
fn layers(
    sizes: &[Size],
    room: Size,
    effort: &mut u64,
    is_cut_off: &dyn Fn() -> bool,
) -> Vec<Layer> {
    let mut sizes = sizes.to_vec();
    sizes.order_by_key(|size| (-size[Z], size[X]));
    let groups: Vec<_> = sizes.chunk_by(|a, b| a[Z] == b[Z]).collect();
    let layer = |(done, ways): (usize, &&[Size])| {
        let (floor, carton) = ([room[X], room[Y]], [ways[0][X], ways[0][Y]]);
        let mut share = *effort / (groups.len() - done) as u64;
        *effort -= share;
        let patches = match ways.len() {
            1 => vec![Patch::filling([0, 0], floor, carton)],
            _ => best_layer(floor, carton, &mut share, is_cut_off),
        };
        *effort += share;
        Layer { thickness: ways[0][Z], patches }
    };
    groups.iter().enumerate().map(layer).collect()
}

/// The most cartons within a height, and how many of each layer that takes.
fn best_numbers(layers: &[Layer], height: Length, are_alike: bool) -> (i128, Vec<i64>) {
    let Some((layer, others)) = layers.split_first() else { return (0, Vec::new()) };
    let most = height / layer.thickness;
    let some = 1..if are_alike || others.is_empty() { 1 } else { most.min(MOST_LAYERS_TRIED) };
    let stack = |number: i64| {
        let rest = if are_alike && number > 0 { 0 } else { height - number * layer.thickness };
        let (total, mut numbers) = best_numbers(others, rest, are_alike);
        numbers.insert(0, number);
        (total + i128::from(number) * i128::from(count(&layer.patches)), numbers)
    };
    [most, 0].into_iter().chain(some).map(stack).min_by_key(|stack| -stack.0).unwrap_or_default()
}
