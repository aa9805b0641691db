//! Every rule as its definition reads, pair by pair and cell by cell.

use crate::model::*;

fn share(a: &Placement, b: &Placement, axes: &[Axis]) -> bool {
    axes.iter().all(|&axis| a.at[axis] < b.end(axis) && b.at[axis] < a.end(axis))
}

fn footprint(placed: &Placement) -> Vec<[Length; 2]> {
    let row = |x| (placed.at[Y]..placed.end(Y)).map(move |y| [x, y]);
    (placed.at[X]..placed.end(X)).flat_map(row).collect()
}

/// A rule that bins break, if all their boxes are inside and in allowed turns.
pub fn broken_rule(instance: &Instance, packing: &[Container]) -> Option<&'static str> {
    let groups = |bin: &Container| {
        Vec::from_iter(bin.pieces().filter_map(|piece| instance.rules.goods(piece.item).group))
    };
    let is_parted = (0..packing.len()).any(|later| {
        let own = groups(&packing[later]);
        packing[..later].iter().flat_map(groups).any(|group| own.contains(&group))
    });
    let within = |bin| {
        (by_pairs(instance, bin).or_else(|| by_stacks(&instance.rules, bin)))
            .or_else(|| by_weight(&instance.rules, bin))
    };
    packing.iter().find_map(within).or(is_parted.then_some("group"))
}

fn first_broken(rules: &[(&'static str, bool)]) -> Option<&'static str> {
    rules.iter().find(|(_, is_broken)| *is_broken).map(|&(rule, _)| rule)
}

fn solids(rules: &Rules, bin: &Container) -> Vec<Placement> {
    let piece = |size| Piece { id: 0, item: u32::MAX, size, turns: Turns::NONE };
    let fixed = rules.fittings(bin.kind).obstacles.iter();
    let fixed = fixed.map(|&Obstacle { at, size }| Placement { piece: piece(size), at });
    bin.boxes.iter().copied().chain(fixed).collect()
}

fn by_pairs(instance: &Instance, bin: &Container) -> Option<&'static str> {
    let (rules, boxes) = (&instance.rules, &bin.boxes);
    let (door, solids) = (rules.fittings(bin.kind).door, solids(rules, bin));
    let Door { opening, reach } = door.unwrap_or_default();
    (0..boxes.len()).find_map(|index| {
        let (it, earlier) = (&boxes[index], &boxes[..index]);
        let (item, own) = (&instance.items[it.piece.item as usize], rules.goods(it.piece.item));
        let goods = |other: &Placement| rules.goods(other.piece.item);
        let blocks = |other: &Placement| {
            door.is_some() && share(it, other, &[Y, Z]) && other.at[X] >= it.end(X)
        };
        let covers = |other: &Placement| share(it, other, &[X, Y]) && other.at[Z] >= it.end(Z);
        let stays = |other: &&Placement| {
            own.stop.is_some_and(|stop| goods(other).stop.is_none_or(|its| its > stop))
        };
        let across = earlier.iter().filter(|other| share(it, other, &[Y]));
        let longest = across.map(|other| other.end(X) - it.end(X)).max().unwrap_or(0);
        let copies = boxes.iter().filter(|other| other.piece.item == it.piece.item).count();
        let passes = |[wide, high]: [Length; 2]| {
            item.turns.sizes(item.size).any(|size| size[Y] <= wide && size[Z] <= high)
        };
        first_broken(&[
            ("overlap", solids[index + 1..].iter().any(|other| share(it, other, &AXES))),
            ("door", earlier.iter().any(blocks)),
            ("opening", !opening.is_none_or(passes)),
            ("reach", reach.is_some_and(|reach| longest > reach)),
            ("stop", boxes.iter().filter(stays).any(|other| blocks(other) || covers(other))),
            ("on_floor", own.is_on_floor && it.at[Z] > 0),
            (
                "apart",
                own.apart.is_some()
                    && boxes.iter().any(|other| goods(other).apart.or(own.apart) != own.apart),
            ),
            ("max_per_bin", own.max_per_bin.is_some_and(|most| copies > most as usize)),
        ])
    })
}

fn by_stacks(rules: &Rules, bin: &Container) -> Option<&'static str> {
    let (boxes, solids) = (&bin.boxes, solids(rules, bin));
    let goods = |index: usize| rules.goods(solids[index].piece.item);
    let under = |index: usize| {
        let it = &boxes[index];
        let rests_on = |other: &Placement| {
            share(it, other, &[X, Y]) && (0..=rules.tolerance).contains(&(it.at[Z] - other.end(Z)))
        };
        Vec::from_iter((0..solids.len()).filter(|&other| rests_on(&solids[other])))
    };
    let contact = |index: usize, other: usize| {
        let top = footprint(&solids[other]);
        Vec::from_iter(footprint(&boxes[index]).into_iter().filter(|cell| top.contains(cell)))
    };
    let mut layers = vec![1; boxes.len()];
    for index in
        (0..boxes.len()).filter(|&index| boxes[index].at[Z] > 0 && rules.forbids_floating())
    {
        let under = under(index);
        let mut covered = Vec::from_iter(under.iter().flat_map(|&other| contact(index, other)));
        covered.sort_unstable();
        covered.dedup();
        let alike =
            under.iter().filter(|&&other| solids[other].piece.item == boxes[index].piece.item);
        layers[index] = 1 + alike.map(|&other| layers[other]).max().unwrap_or(0);
        let broken = first_broken(&[
            ("floating", under.is_empty()),
            ("order", under.iter().any(|other| (index..boxes.len()).contains(other))),
            ("support", whole(covered.len()) < rules.support * base_area(boxes[index].piece.size)),
            ("stackable", under.iter().any(|&other| !goods(other).is_stackable)),
            ("max_layers", goods(index).max_layers.is_some_and(|most| layers[index] > most)),
        ]);
        if broken.is_some() {
            return broken;
        }
    }
    let mut loads = vec![0.0; solids.len()];
    for index in (0..boxes.len()).rev() {
        if goods(index).max_load.is_some_and(|most| loads[index] > most as f64 + 1e-9) {
            return Some("max_load");
        }
        let areas = Vec::from_iter(
            under(index).into_iter().map(|other| (other, contact(index, other).len() as f64)),
        );
        let pressure = (loads[index] + goods(index).weight as f64)
            / areas.iter().map(|each| each.1).sum::<f64>();
        areas.into_iter().for_each(|(other, area)| loads[other] += pressure * area);
    }
    None
}

fn by_weight(rules: &Rules, bin: &Container) -> Option<&'static str> {
    let sum = |axis: Axis, of: &dyn Fn(Fraction) -> Fraction| -> Fraction {
        let part = |it: &Placement| {
            of(fraction(it.at[axis] + it.end(axis), 2)) * i128::from(rules.weight(&it.piece))
        };
        bin.boxes.iter().map(part).sum()
    };
    let (weight, fittings) = (sum(X, &|_| whole(1)), rules.fittings(bin.kind));
    let overloads = |[first, second]: [Axle; 2]| {
        let on_first = sum(X, &|c| (fraction(second.at, 1) - c) / i128::from(second.at - first.at));
        on_first > fraction(first.max, 1) || weight - on_first > fraction(second.max, 1)
    };
    let leans = |most: Fraction| {
        [X, Y].into_iter().any(|axis| {
            let off = sum(axis, &|c| c / i128::from(bin.size[axis]) - fraction(1, 2));
            off.max(-off) > most * weight
        })
    };
    first_broken(&[
        ("max_weight", rules.weight_limit(bin.kind).is_some_and(|most| weight > fraction(most, 1))),
        ("axles", fittings.axles.is_some_and(overloads)),
        ("balance", fittings.balance.is_some_and(leans)),
    ])
}
