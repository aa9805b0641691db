// Passes over a batch of boxes, whose corners and sizes are three numbers each. `owners`
// has the index of each box's place.
//
// A step may draw 200,000 boxes. One loop that did everything would be compiled afresh each time a
// step first took another of its branches, and run slowly meanwhile. Each of these is short, takes
// only typed arrays and numbers, and hardly branches.

/** @param {Float64Array} into @param {Int32Array} pieces @param {Int32Array} rows by piece; -1 gives zeros @param {Float64Array} column @param {Float64Array} factor */
export function readScaled(into, pieces, rows, column, factor) {
  for (let box = 0; box < pieces.length; box++) {
    const row = rows[pieces[box]];
    const start = 3 * Math.max(row, 0);
    const weight = row < 0 ? 0 : 1;
    for (let axis = 0; axis < 3; axis++)
      into[3 * box + axis] = weight * column[start + axis] * factor[axis];
  }
}

/** Those that have a spot in a yard. @param {Int32Array} pieces @param {Float32Array} spots */
export function sampleOf(pieces, spots) {
  const sample = new Int32Array(pieces.length);
  let count = 0;
  for (let index = 0; index < pieces.length; index++) {
    sample[count] = pieces[index];
    count += Number.isNaN(spots[3 * pieces[index]]) ? 0 : 1;
  }
  return sample.subarray(0, count);
}

/** Centres each box, or its larger outline, on its spot. @param {Float64Array} at @param {Int32Array} pieces @param {Float32Array} spots @param {Float64Array} size @param {Float64Array} outline */
export function standOnSpots(at, pieces, spots, size, outline) {
  for (let box = 0; box < pieces.length; box++) {
    const x = 3 * box;
    const spot = 3 * pieces[box];
    at[x] = spots[spot] - Math.max(size[x], outline[x]) / 2;
    at[x + 1] = spots[spot + 1] - Math.max(size[x + 1], outline[x + 1]) / 2;
    at[x + 2] = spots[spot + 2];
  }
}

/** @param {Float64Array} at @param {Int32Array} pieces @param {Float64Array} heights by piece @param {number} factor */
export function dropTo(at, pieces, heights, factor) {
  for (let box = 0; box < pieces.length; box++) at[3 * box + 2] = heights[pieces[box]] * factor;
}

/** Draws the boxes apart along the first few axes, and lifts them along the rest. @param {Float64Array} at @param {number} count @param {Float64Array} size @param {number} share @param {number} axes */
export function explode(at, count, size, share, axes) {
  for (let i = 0; i < 3 * count; i++) at[i] += share * (at[i] + (i % 3 < axes ? 0.5 : 0) * size[i]);
}

/** @param {Float64Array} at @param {Int32Array} owners @param {Float64Array} corners of the places */
export function shift(at, owners, corners) {
  for (let box = 0; box < owners.length; box++)
    for (let axis = 0; axis < 3; axis++) at[3 * box + axis] += corners[3 * owners[box] + axis];
}

/** Grows each place's hull, its least corner and then its greatest, round the boxes. @param {Float64Array} hulls @param {Int32Array} owners @param {Float64Array} at @param {Float64Array} size */
export function enclose(hulls, owners, at, size) {
  for (let box = 0; box < owners.length; box++) {
    for (let axis = 0; axis < 3; axis++) {
      const low = 6 * owners[box] + axis;
      hulls[low] = Math.min(hulls[low], at[3 * box + axis]);
      hulls[low + 3] = Math.max(hulls[low + 3], at[3 * box + axis] + size[3 * box + axis]);
    }
  }
}

/** @typedef {{ pieces: Int32Array, owners: Int32Array }} Batch */

/** The boxes that are marked. @param {Batch} batch @param {Uint8Array} marks by piece @returns {Batch} */
export function marked({ pieces, owners }, marks) {
  const kept = { pieces: new Int32Array(pieces.length), owners: new Int32Array(pieces.length) };
  let count = 0;
  for (let box = 0; box < pieces.length; box++) {
    kept.pieces[count] = pieces[box];
    kept.owners[count] = owners[box];
    count += marks[pieces[box]];
  }
  return { pieces: kept.pieces.subarray(0, count), owners: kept.owners.subarray(0, count) };
}

/** Marks the boxes that start between two levels. @param {Uint8Array} marks by piece @param {Batch} batch @param {Int32Array} rows by piece @param {Float64Array} corners by row @param {Int32Array} axes by place @param {Float64Array} levels two for each place */
export function markBetween(marks, { pieces, owners }, rows, corners, axes, levels) {
  for (let box = 0; box < pieces.length; box++) {
    const level = corners[3 * rows[pieces[box]] + axes[owners[box]]];
    const above = level >= levels[2 * owners[box]];
    const below = level <= levels[2 * owners[box] + 1];
    marks[pieces[box]] = above && below ? 1 : 0;
  }
}

/** Trims the sizes at each place's plane. What lies wholly beyond it gets a width of zero. @param {Float64Array} size @param {Int32Array} owners @param {Float64Array} at @param {number} axis @param {Float64Array} planes */
export function cutAway(size, owners, at, axis, planes) {
  for (let box = 0; box < owners.length; box++) {
    const room = planes[owners[box]] - at[3 * box + axis];
    size[3 * box + axis] = Math.min(size[3 * box + axis], room);
    size[3 * box] *= room > 1e-6 ? 1 : 0;
  }
}

/** @param {Int32Array} into @param {Int32Array} pieces @param {Int32Array} groups by piece, from -1 @param {Int32Array} items by piece @param {Int32Array} shades a row for each group @param {number} rowLength */
export function readShades(into, pieces, groups, items, shades, rowLength) {
  for (let box = 0; box < pieces.length; box++) {
    const piece = pieces[box];
    into[box] = shades[(groups[piece] + 1) * rowLength + (items[piece] % rowLength)];
  }
}
