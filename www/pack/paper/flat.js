// A load as it looks from straight above or from the side: which boxes show, and where their letters fit.

/** @import { Box } from "../../scene/projection.js" */

/** @typedef {{ up: 1 | 2, distance: (box: Box) => number }} FlatView length runs to the right, and `up` is the other axis */

/** @type {Record<"above" | "left", FlatView>} */
export const FLAT_VIEWS = {
  above: { up: 1, distance: ({ at, size }) => -(at[2] + size[2]) },
  left: { up: 2, distance: ({ at }) => at[1] },
};

/** What shows is worked out on a grid of so many cells to the millimetre of paper. */
const FINENESS = 3;
/** In mm: the height that a letter needs, and its width. */
const [LINE, LETTER] = [2.7, 2.1];
/** Where a letter is tried, in shares of a box's sides. */
const SPOTS = [0.5, 0.25, 0.75, 0.1, 0.9];
/** Among boxes that are smaller than their letters, the same one is repeated no closer than this, in mm. */
const APART = 9;

/** A, B, …, Z, AA, AB and so on. @param {number} item @returns {string} */
export const letterOf = (item) =>
  (item >= 26 ? letterOf(Math.floor(item / 26) - 1) : "") + String.fromCharCode(65 + (item % 26));

/**
 * @template {Box & { item?: number }} T
 * @param {T[]} things those without an item get no letter
 * @param {number[]} size of the container
 * @param {FlatView} view
 * @param {number} scale mm of paper to a unit of length
 * @returns {{ seen: T[], letters: { item: number, x: number, y: number }[] }} the furthest first; in mm from the lower left
 */
export function seenFrom(things, size, { up, distance }, scale) {
  const [columns, rows] = [0, up].map((axis) => Math.ceil(size[axis] * scale * FINENESS));
  const owners = new Int32Array(columns * rows).fill(-1);
  /** @param {number} left @param {number} foot @param {number} right @param {number} top in mm @param {(cell: number) => unknown} holds */
  function everyCell(left, foot, right, top, holds) {
    const [x0, y0, x1, y1] = [left, foot, right, top].map((each) => Math.round(each * FINENESS));
    for (let y = Math.max(0, y0); y < Math.min(rows, y1); y++) {
      for (let x = Math.max(0, x0); x < Math.min(columns, x1); x++)
        if (!holds(y * columns + x)) return false;
    }
    return true;
  }
  /** @param {T} thing */
  const onPaper = ({ at, size }) => [at[0], at[up], size[0], size[up]].map((each) => each * scale);

  const seen = /** @type {T[]} */ ([]);
  // A stack of thin sheets would otherwise be painted once for each.
  const outlines = new Set();
  for (const thing of things.toSorted((a, b) => distance(a) - distance(b))) {
    const [x, y, width, height] = onPaper(thing);
    if (outlines.size === outlines.add(`${[x, y, width, height]}`).size) continue;
    let shows = false;
    everyCell(x, y, x + width, y + height, (cell) => {
      if (owners[cell] < 0) [owners[cell], shows] = [seen.length, true];
      return true;
    });
    if (shows) seen.push(thing);
  }

  const taken = new Uint8Array(owners.length);
  const letters = seen.flatMap((thing, index) => {
    const { item } = thing;
    if (item === undefined) return [];
    const [left, foot, width, height] = onPaper(thing);
    const [dx, dy] = [(LETTER * letterOf(item).length) / 2, LINE / 2];
    const isSmall = width < 2 * dx || height < 2 * dy;
    /** @param {number} cell */
    const isFree = (cell) =>
      isSmall ? !taken[cell] && seen[owners[cell]]?.item === item : owners[cell] === index;
    const spot = SPOTS.flatMap((across) =>
      SPOTS.map((high) => ({ x: left + across * width, y: foot + high * height })),
    ).find(
      ({ x, y }) =>
        x >= dx &&
        y >= dy &&
        x + dx <= size[0] * scale &&
        y + dy <= size[up] * scale &&
        everyCell(x - dx, y - dy, x + dx, y + dy, isFree),
    );
    if (!spot) return [];
    const [rx, ry] = isSmall ? [APART, APART] : [dx, dy];
    everyCell(spot.x - rx, spot.y - ry, spot.x + rx, spot.y + ry, (cell) => {
      if (seen[owners[cell]]?.item === item) taken[cell] = 1;
      return true;
    });
    return { item, ...spot };
  });
  return { seen: seen.reverse(), letters };
}
