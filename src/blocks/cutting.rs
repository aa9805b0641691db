//! Cutting a strip into bins at whole heights.

use super::layer::Layer;
use crate::model::*;
use crate::trace::{Role, Trace, counted};

/// A strip, taken apart.
pub struct Cut {
    /// One for each section between two planes, with the pieces that lay wholly inside it.
    pub bins: Vec<Container>,
    /// The pieces that a plane goes through, for each plane that meets any.
    pub sliced: Vec<Layer>,
}

/// Cuts a strip whose pieces are no taller than the bin. `name` gives the role and label of each
/// bin from its index. The sliced pieces stay in the strip, lit: place them, then close the strip.
pub fn cut(
    strip: &Container,
    bin: Size,
    name: impl Fn(usize) -> (Role, String),
    trace: &mut Trace,
) -> Cut {
    let sections = (strip.filled(Z) as u64).div_ceil(bin[Z] as u64) as usize;
    let mut bins = vec![Container::new(bin); sections];
    let mut crossing = vec![Vec::new(); sections];
    for &Placement { piece, at: [x, y, z] } in &strip.boxes {
        let (index, level) = ((z / bin[Z]) as usize, z % bin[Z]);
        if level + piece.size[Z] <= bin[Z] {
            bins[index].boxes.push(Placement { piece, at: [x, y, level] });
        } else {
            crossing[index].push((piece, [x, y]));
        }
    }
    crossing.retain(|spots| !spots.is_empty());
    let sliced: Vec<Layer> = crossing.into_iter().map(Layer::from_iter).collect();

    trace.step("planes", || match sections.saturating_sub(1) {
        0 => "The strip is no longer than one bin, so nothing needs cutting.".into(),
        planes => {
            let boxes = counted(sliced.iter().map(|layer| layer.spots.len()).sum(), "box");
            format!(
                "Cut at every whole bin's length: {}, through {boxes}.",
                counted(planes, "plane")
            )
        }
    });
    trace.focus(strip);
    (1..sections).for_each(|index| trace.plane(strip, Z, index as Length * bin[Z]));
    trace.light(sliced.iter().flat_map(Layer::pieces));

    for (index, container) in bins.iter_mut().enumerate() {
        let boxes = container.boxes.len();
        trace.step_in_loop((index, sections), "whole", || {
            format!(
                "Section {} of the strip becomes a bin, with {} whole.",
                index + 1,
                counted(boxes, "box")
            )
        });
        let (role, label) = name(index);
        trace.show(container, role, || label);
        trace.focus(strip);
    }
    Cut { bins, sliced }
}
