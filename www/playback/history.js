/**
 * @typedef {object} Lookups
 * @property {(piece: number) => number[]} rowsOf in order of step
 * @property {(piece: number, step: number) => number} rowAt the row in force, or -1
 * @property {(step: number) => Int32Array} rowsAt the same for every piece
 */

/**
 * A copy of a trace's table in order of piece, so that a pass over the pieces reads memory in order.
 * @template {{ step: Int32Array, piece: Int32Array } & Record<string, Int32Array | Float64Array>} Table
 * @param {Table} table in order of step
 * @param {number} pieces
 * @returns {Table & Lookups}
 */
export function createHistory(table, pieces) {
  const starts = new Int32Array(pieces + 1);
  for (const piece of table.piece) starts[piece + 1]++;
  for (let piece = 0; piece < pieces; piece++) starts[piece + 1] += starts[piece];
  const next = starts.slice();
  const places = table.piece.map((piece) => next[piece]++);
  const columns = Object.entries(table).map(([name, column]) => [name, reordered(column, places)]);
  const sorted = /** @type {Table} */ (Object.fromEntries(columns));
  const steps = sorted.step;

  /** A piece has only a few rows. @type {Lookups["rowAt"]} */
  function rowAt(piece, step) {
    let row = starts[piece + 1] - 1;
    while (row >= starts[piece] && steps[row] > step) row--;
    return row < starts[piece] ? -1 : row;
  }

  return {
    ...sorted,
    rowAt,
    rowsOf: (piece) =>
      Array.from(
        { length: starts[piece + 1] - starts[piece] },
        (_, index) => starts[piece] + index,
      ),
    rowsAt(step) {
      const found = new Int32Array(pieces).fill(-1);
      if (steps.length === 0 || step < table.step[0]) return found;
      for (let piece = 0; piece < pieces; piece++) found[piece] = rowAt(piece, step);
      return found;
    },
  };
}

/** @param {Int32Array | Float64Array} column @param {Int32Array} places where each row goes */
function reordered(column, places) {
  const width = column.length / places.length;
  const copy = column.slice();
  for (let row = 0; row < places.length; row++) {
    for (let i = 0; i < width; i++) copy[width * places[row] + i] = column[width * row + i];
  }
  return copy;
}

/**
 * @param {ArrayLike<number>} column three numbers a row
 * @param {number} row
 * @returns {[number, number, number]}
 */
export function tripleAt(column, row) {
  return [column[3 * row], column[3 * row + 1], column[3 * row + 2]];
}
