/**
 * A table of a trace, sorted into the rows of each piece.
 * @typedef {object} History
 * @property {(piece: number) => Int32Array} rowsOf in order of step
 * @property {(piece: number, step: number) => number} rowAt the row in force, or -1
 * @property {(step: number) => Int32Array} rowsAt the same for every piece
 */

/**
 * @param {{ step: Int32Array, piece: Int32Array }} table
 * @param {number} pieces
 * @returns {History}
 */
export function createHistory(table, pieces) {
  const starts = new Int32Array(pieces + 1);
  for (const piece of table.piece) starts[piece + 1]++;
  for (let piece = 0; piece < pieces; piece++) starts[piece + 1] += starts[piece];
  const rows = new Int32Array(table.piece.length);
  const next = starts.slice();
  for (let row = 0; row < rows.length; row++) rows[next[table.piece[row]]++] = row;

  /** @type {History["rowAt"]} */
  function rowAt(piece, step) {
    let low = starts[piece];
    let high = starts[piece + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (table.step[rows[middle]] <= step) low = middle + 1;
      else high = middle;
    }
    return low > starts[piece] ? rows[low - 1] : -1;
  }

  return {
    rowAt,
    rowsOf: (piece) => rows.subarray(starts[piece], starts[piece + 1]),
    rowsAt(step) {
      const found = new Int32Array(pieces).fill(-1);
      if (!(table.step[0] <= step)) return found;
      for (let piece = 0; piece < pieces; piece++) found[piece] = rowAt(piece, step);
      return found;
    },
  };
}

/**
 * @param {ArrayLike<number>} column three numbers a row
 * @param {number} row
 * @returns {[number, number, number]}
 */
export function tripleAt(column, row) {
  return [column[3 * row], column[3 * row + 1], column[3 * row + 2]];
}
