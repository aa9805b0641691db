//! Whether the first cells of a column bear out what its heading may mean.

use super::flags::remarks;
use super::heading::Heading;
use super::marks::{
    bare_count, forbids, is_blank, is_failed, is_number, is_unlimited, run_length, turns_named,
    yes_or_no,
};
use super::role::Role;
use crate::io::read::amount::{is_vague_unit, number_and_rest, weight_unit_named};
use crate::io::read::measure::unit_named;

/// The meaning of a column, from its title and its first cells.
pub fn meaning(title: &str, cells: &[&str]) -> Option<Heading> {
    let has_failed = cells.iter().any(|cell| is_failed(cell));
    let cells: Vec<_> = cells.iter().copied().filter(|cell| !is_failed(cell)).collect();
    let filled: Vec<_> = cells.iter().copied().filter(|cell| !is_blank(cell)).collect();
    // One bad cell is to be refused, and must not make the whole column count for nothing.
    let most = |is: &dyn Fn(&str) -> bool| {
        2 * filled.iter().filter(|cell| is(cell)).count() > filled.len()
    };
    let all = |is: &dyn Fn(&str) -> bool| !filled.is_empty() && filled.iter().all(|cell| is(cell));
    if title.eq_ignore_ascii_case("rotations") && all(&|cell| cell.parse::<u8>().is_ok()) {
        return Some(Heading::of(Role::TurnMask));
    }
    let is_weight_unit = |cell: &str| weight_unit_named(cell).is_some() || is_vague_unit(cell);
    // "Mass" is also how the German word for a size is spelt without its ß.
    let small = title.to_lowercase();
    let is_mass = small.contains("mass") && most(&|cell| is_number(number_and_rest(cell).0));
    let is_mass = is_mass
        && matches!(Heading::parse(title)[..], [Heading { role: Role::Size, unit: None, .. }, ..]);
    let weight = is_mass.then(|| small.replace("masse", "mass").replace("mass", " weight "));
    let mut meanings = Heading::parse(weight.as_deref().unwrap_or(title));
    if title.is_empty() || meanings.first().is_some_and(|first| first.role == Role::Unit) {
        let unsure = |role| Heading { rank: 3, is_unsure: true, ..Heading::of(role) };
        let at = meanings.len().min(1);
        meanings.splice(at..at, [Role::Unit, Role::WeightUnit].map(unsure));
    }
    let any = |is: &dyn Fn(&str) -> bool| filled.iter().any(|cell| is(cell));
    let has_runs = any(&|cell| run_length(cell) > Some(1));
    let is_borne_out = |heading: &Heading| match heading.role {
        Role::MaxLoad if all(&|cell| yes_or_no(cell).is_some() && !is_number(cell)) => false,
        _ if !heading.is_unsure => true,
        Role::Count | Role::PerBox if has_failed && filled.is_empty() => true,
        Role::Count => {
            let counts: Vec<_> = filled.iter().map(|cell| bare_count(cell)).collect();
            let may_number =
                !title.to_ascii_lowercase().ends_with(['s', 'y']) || title.contains(['°', '#']);
            let is_whole = |count: &&&str| count.bytes().all(|byte| byte.is_ascii_digit());
            let whole = counts
                .iter()
                .filter(|count| is_whole(count) || (heading.rank < 4 && is_number(count)))
                .count();

            2 * whole > counts.len()
                && !has_runs
                && !(may_number && heading.rank > 5 && numbers_rows(&counts))
        }
        Role::PerBox => most(&|cell| is_number(bare_count(cell)) && !cell.starts_with('0')),
        Role::Numbers => {
            all(&|cell| run_length(cell).is_some())
                && filled.len() == cells.len()
                && follow_on(&filled)
                && (has_runs || numbers_rows(&filled) || filled == ["1"])
        }
        // A column "Unit" may say how goods are sold: by the piece, or by the metre.
        Role::Unit if heading.rank == 2 => most(&|cell| unit_named(cell).is_some()),
        Role::Unit => all(&|cell| unit_named(cell).is_some()),
        Role::WeightUnit if heading.rank <= 2 => most(&|cell| !cell.contains(char::is_numeric)),
        Role::WeightUnit => all(&is_weight_unit),
        Role::MaxLoad => {
            most(&|cell| is_number(number_and_rest(cell).0) || is_unlimited(cell))
                && !all(&|cell| yes_or_no(cell).is_some())
        }
        Role::MaxLayers => most(&|cell| cell.parse::<u64>().is_ok()),
        Role::Rotation => most(&|cell| yes_or_no(cell).is_some() || turns_named(cell).is_ok()),
        Role::Handling => any(&|cell| !remarks(cell).said.is_empty()),
        flag => most(&|cell| forbids(flag, cell).is_some()),
    };
    meanings.into_iter().find(is_borne_out)
}

/// Whether whole numbers go 1, 2, 3 or 1, 1, 2, as those do that name things rather than count.
fn numbers_rows(cells: &[&str]) -> bool {
    let numbers: Option<Vec<u64>> = cells.iter().map(|cell| cell.parse().ok()).collect();
    numbers.is_some_and(|numbers| {
        let steps_by_one =
            numbers.windows(2).all(|pair| matches!(pair[1].checked_sub(pair[0]), Some(0 | 1)));
        steps_by_one && numbers.first() < numbers.last() && (numbers[0] <= 1 || numbers.len() > 2)
    })
}

/// Whether no box is in two rows, and the runs are not codes such as `2024-0007`.
fn follow_on(runs: &[&str]) -> bool {
    let first = |run: &str| {
        let mut parts = run.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty());
        parts.next().and_then(|digits| digits.parse::<usize>().ok()).unwrap_or(0)
    };
    runs.windows(2).all(|pair| {
        first(pair[0]).saturating_add(run_length(pair[0]).unwrap_or(1)) <= first(pair[1])
    })
}
