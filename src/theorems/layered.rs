//! Theorems 6 and 7: layers in a strip, and that strip cut into bins.

use crate::blocks::cutting::{self, Cut};
use crate::blocks::layers::{self, Footprint};
use crate::model::*;
use crate::task::{Outcome, Task};
use crate::trace::{Claim, Class, Relation, Role, Trace, counted};

/// Theorem 6: a strip of height at most 4v + 8·h_max.
pub fn pack_strip(task: &Task, trace: &mut Trace) -> Outcome {
    vec![layered_strip(task.pieces, task.bin, trace)].into()
}

/// Theorem 7: at most 8v + 18 bins.
pub fn pack_bins(task: &Task, trace: &mut Trace) -> Outcome {
    let strip = layered_strip(task.pieces, task.bin, trace);

    trace.phase("layers-cut", "Cut the strip into bins", "Theorem 7");
    let name = |index| (Role::Bin, format!("Section {}", index + 1));
    let Cut { mut bins, sliced } = cutting::cut(&strip, task.bin, name, trace);

    trace.phase("layers-sliced", "Give the sliced boxes bins", "Theorem 7");
    trace.light(sliced.iter().flat_map(|layer| layer.pieces()));
    for (index, layer) in sliced.iter().enumerate() {
        trace.step_in_loop((index, sliced.len()), "sliced", || {
            format!(
                "One plane went through {}: that is one layer, and one bin.",
                counted(layer.spots.len(), "box")
            )
        });
        let mut own = trace.open(task.bin, Role::Bin, || format!("Sliced {}", index + 1));
        layer.put(&mut own, 0, trace);
        bins.push(own);
    }
    trace.close(&strip);
    bins.retain(|bin| !bin.is_empty());
    let v = fraction(total_volume(task.pieces), volume(task.bin));
    trace.claim(Claim::new(
        "theorem-7",
        "The volume alone bounds the number of bins.",
        (r"\text{bins}", whole(bins.len())),
        Relation::AtMost,
        ("8v + 18", v * 8 + 18),
    ));
    bins.into()
}

fn layered_strip(pieces: &[Piece], bin: Size, trace: &mut Trace) -> Container {
    trace.phase("layers-sort", "Sort the boxes by their bases", "Theorem 6");
    for footprint in Footprint::ALL {
        let members = || pieces.iter().filter(|piece| Footprint::of(piece.size, bin) == footprint);
        if trace.is_watched() && members().next().is_some() {
            let class = class_of(footprint);
            trace.step("sort", || {
                format!("{}: {}.", class.label, counted(members().count(), "box"))
            });
            trace.classify(class, members());
        }
    }

    trace.step("sort", || "Every box is now in one set, by its base alone.".into());

    trace.phase("layers-stack", "Stack them in layers", "Theorem 6");
    let strip = layers::stack(&layers::plan(pieces, bin), bin, "Strip", class_of, trace);
    let unit = trace.unit();
    let height = unit.length(strip.size[Z]);
    let level = fraction(total_volume(pieces), base_area(bin)) * unit.length(1);
    let tallest = unit.length(longest_side(pieces, Z));
    let mut claim = |id, meaning, factor: i128| {
        let formula = format!(r"{factor}\,v/\text{{base}} + 8h_{{\max}}");
        let bound = (formula, level * factor + tallest * 8);
        trace.claim(Claim::new(id, meaning, (r"\text{strip}", height), Relation::AtMost, bound));
    };
    claim("theorem-6", "The volume and the tallest box bound the strip.", 4);
    if pieces.iter().all(|piece| Footprint::of(piece.size, bin) != Footprint::Broad) {
        claim("theorem-6-no-broad", "With no broad box, the factor drops to 3.", 3);
    }
    strip
}

fn class_of(footprint: Footprint) -> Class {
    let (key, label, reason, colour) = match footprint {
        Footprint::Broad => ("broad", "Broad", "Its base is over half the bin's both ways.", 0),
        Footprint::Paired(X) => (
            "narrow-paired",
            "Narrow, larger base",
            "It is at most half as wide as the base, and covers over a sixth of it.",
            1,
        ),
        Footprint::Small(X) => (
            "narrow-small",
            "Narrow, small base",
            "It is at most half as wide as the base, and covers at most a sixth of it.",
            2,
        ),
        Footprint::Paired(_) => (
            "shallow-paired",
            "Shallow, larger base",
            "It is wide but at most half as deep as the base, and covers over a sixth of it.",
            3,
        ),
        Footprint::Small(_) => (
            "shallow-small",
            "Shallow, small base",
            "It is wide but at most half as deep as the base, and covers at most a sixth of it.",
            4,
        ),
    };
    Class { key, label, symbol: "", reason, colour }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::model::*;
    use crate::testing::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn theorems_6_and_7_keep_their_bounds(planted in planted(1..=12)) {
            let (instance, v) = (planted.instance(Turns::NONE), planted.bins as f64);
            let tallest = longest_side(&instance.pieces(), Z) as f64;
            let strip = solved(&instance, Problem::Strip, "layers");
            prop_assert!(strip.objective() <= 4.0 * v * planted.bin[Z] as f64 + 4.0 * tallest);
            let bins = solved(&instance, Problem::Bins, "layers");
            prop_assert!(bins.objective() <= 8.0 * v + 18.0);
            prop_assert!(failed_claims(&strip).is_empty() && failed_claims(&bins).is_empty());
        }
    }
}
