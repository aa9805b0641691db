//! What the summary says of a vehicle's load: its axles, its balance, and the gaps to brace.

use crate::Solution;
use crate::loading::Gap;
use crate::model::*;

/// The result lists more.
const MOST_GAPS: usize = 3;

impl Solution {
    pub(super) fn vehicle_lines(&self, instance: &Instance, index: usize) -> Vec<String> {
        let Some(carriage) = self.manifest.carriages.get(index) else { return Vec::new() };
        let (rules, mut lines) = (&instance.rules, Vec::new());
        let axles = rules.fittings(self.packing[index].kind).axles;
        if let Some((axles, loads)) = axles.zip(carriage.axle_loads) {
            let [first, second] = [0, 1].map(|axle| {
                let load = rules.weight_unit.round_up(loads[axle]);
                format!("{load} of {}", rules.show_weight(axles[axle].max))
            });
            lines.push(format!("Axles: {first}, and {second}"));
        }
        let reach = carriage.reach.filter(|&reach| reach > 0);
        lines.extend(reach.map(|reach| format!("Longest reach: {}", self.unit.number(reach))));
        let towards = [["the front wall", "the rear"], ["y = 0", "the far side"]];
        for axis in [X, Y].into_iter().filter(|&axis| carriage.is_unbalanced[axis]) {
            let off = carriage.off_centre.unwrap_or_default()[axis];
            lines.push(format!(
                "Warning: the centre of mass is {} % of the {} off the middle, towards {}",
                (off.abs() * 1000.0 - 1e-9).ceil() / 10.0,
                ["length", "width"][axis],
                towards[axis][usize::from(off > 0.0)]
            ));
        }
        lines.extend(carriage.gaps.iter().take(MOST_GAPS).map(|gap| self.gap_line(gap)));
        if carriage.gaps.len() > MOST_GAPS {
            lines.push("There are smaller gaps too; --json lists the next".into());
        }
        lines.into_iter().map(|line| format!("  {line}")).collect()
    }

    fn gap_line(&self, gap: &Gap) -> String {
        let [x, y, z] = AXES.map(|axis| {
            let [from, to] = [gap.low, gap.high].map(|corner| self.unit.number(corner[axis]));
            format!("{} {from} to {to}", AXIS_NAMES[axis])
        });
        let (width, way) =
            (self.unit.number(gap.size()[gap.along]), ["along", "across"][gap.along]);
        format!("Brace a gap of {width} {way}: {x}, {y}, {z}")
    }
}
