//! Beam search over blocks, in which a greedy completion judges each partial filling
//! (Araya and Riff, 2014).

use super::greedy::{Filling, Greedy};
use super::tools::Tools;

const BRANCH: usize = 0;

/// The most valuable filling found. It stops at one that leaves nothing over.
pub fn beam(greedy: &mut Greedy, start: Filling, width: usize, tools: &mut Tools) -> Filling {
    let (mut best, mut trial) = (start.clone(), Filling::default());
    greedy.complete(&mut best, tools);
    let mut level = if width > 0 { vec![start] } else { Vec::new() };
    let mut branches = width * width.min(16) + 1;
    // The first choice of a state leads to the completion that it was itself judged by.
    while !level.is_empty() {
        let mut children = Vec::new();
        for (parent, filling) in level.iter_mut().enumerate() {
            for block in greedy.choices(filling, branches, tools) {
                if best.left.is_empty() || tools.must_stop() {
                    return best;
                }
                trial.copy(filling);
                greedy.put(&mut trial, block, tools);
                greedy.complete(&mut trial, tools);
                children.push((trial.value, parent, block));
                if trial.value > best.value || trial.left.is_empty() {
                    best.copy(&trial);
                }
            }
        }
        children.sort_by_key(|&(value, ..)| !value.to_bits());
        // Children of equal value mostly end in the same packing.
        children.dedup_by(|a, b| (a.0 - b.0).abs() <= b.0 * 1e-6);
        let grown = |&(_, parent, block): &(f32, usize, _)| {
            let mut filling: Filling = level[parent].clone();
            greedy.put(&mut filling, block, tools);
            filling
        };
        level = children.iter().take(width).map(grown).collect();
        branches = if BRANCH > 0 { width.min(BRANCH) + 1 } else { width + 1 };
    }
    best
}
