//! The most copies of one box that a room can hold, by geometry alone.

use super::Kind;
use super::floor::most_on_floor;
use super::rows::{row_step, usable};
use crate::model::*;

/// The most boxes of a kind whose footprints can share a floor.
pub fn most_in_a_layer(kind: Kind, room: Size) -> i128 {
    let least = kind.least();
    let grid = i128::from(room[X] / least[X]) * i128::from(room[Y] / least[Y]);
    let by_base = |size: Size| most_on_floor([room[X], room[Y]], [size[X], size[Y]]).into();
    let smallest = kind.sizes().min_by_key(|&size| base_area(size)).unwrap_or(least);
    // Every other base of a box contains its smallest, one way round or the other.
    grid.min(by_base(smallest))
}

/// The most boxes of a kind in a room that each of its sizes fits.
pub fn most_by_shape(kind: Kind, room: Size) -> i128 {
    let (least, many) = (kind.least(), [kind.with_count(u32::MAX)]);
    if kind.sizes().count() == 1 {
        return AXES.iter().map(|&axis| i128::from(room[axis] / least[axis])).product();
    }
    let by_colours = most_by_colours(kind, AXES.map(|axis| usable(&many, axis, room[axis])));
    // Every box crosses one of the planes that lie its least height apart.
    by_colours.min(i128::from(room[Z] / least[Z]) * most_in_a_layer(kind, room))
}

/// Colour the unit cubes by x + y + z, in as many colours as one side of the box is long. In any
/// turn and place the box then covers each colour equally often, so the rarest colour limits the
/// boxes (de Bruijn, Barnes). The room's sides are rows of the box.
fn most_by_colours(kind: Kind, room: Size) -> i128 {
    let step =
        AXES.into_iter().fold(0, |step, axis| common_divisor(step, row_step(&[kind], axis).into()));
    let in_steps = |size: Size| size.map(|side| side / step as Length);
    let (sides, room) = (in_steps(kind.sizes().next().unwrap_or([1; 3])), in_steps(room));
    let most = |bar: Length| rarest_colour(room, bar) / (volume(sides) / i128::from(bar));
    sides.into_iter().map(most).min().unwrap_or(0)
}

/// Whole bars fill the room but for one corner, whose rarest colour lies opposite that of its middle.
fn rarest_colour(room: Size, bar: Length) -> i128 {
    let corner = room.map(|side| side % bar);
    let on_diagonal = |sum: Length| {
        // The cubes of a whole octant, less those beyond the faces, by inclusion and exclusion.
        let term = |faces: u32| {
            let beyond: Length =
                AXES.iter().map(|&a| Length::from(faces >> a & 1) * corner[a]).sum();
            let rows = i128::from(sum - beyond + 1).max(0);
            rows * (rows + 1) / if faces.count_ones().is_multiple_of(2) { 2 } else { -2 }
        };
        (0..8).map(term).sum::<i128>()
    };
    let colour = ((corner.iter().sum::<Length>() - 3 + bar) / 2).rem_euclid(bar);
    let in_corner: i128 = (0..3).map(|round| on_diagonal(colour + round * bar)).sum();
    (volume(room) - volume(corner)) / i128::from(bar) + in_corner
}

pub fn common_divisor(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rarest_colour_is_that_of_counting_them_all() {
        for n in 0..500 {
            let (room, bar) = ([1 + n % 9, 1 + n / 3 % 11, 1 + n / 7 % 8], 1 + n % 7);
            let mut cubes = vec![0; bar as usize];
            for cube in 0..volume(room) as Length {
                let sum = cube % room[X] + cube / room[X] % room[Y] + cube / room[X] / room[Y];
                cubes[(sum % bar) as usize] += 1;
            }
            assert_eq!(Some(rarest_colour(room, bar)), cubes.into_iter().min(), "{room:?} {bar}");
        }
    }

    #[test]
    fn de_bruijns_bricks_cannot_fill_a_cube_of_six() {
        for scale in [1, 35] {
            let brick =
                Piece { id: 0, item: 0, size: [scale, 2 * scale, 4 * scale], turns: Turns::ANY };
            assert_eq!(most_by_shape(Kind::of(&brick, [6 * scale; 3]), [6 * scale; 3]), 26);
        }
    }
}
