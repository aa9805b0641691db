// What makes a container a vehicle, as it was typed: its door, axles, balance and obstacles.

/** @import { Bin } from "./sheet.js" */
import { MILLIMETRES } from "./units.js";

const DOOR_CELLS = /** @type {const} */ (["door_width", "door_height", "reach"]);
const AXLE_CELLS = /** @type {const} */ (["front_at", "front_max", "rear_at", "rear_max"]);

/** Lengths are in the bin's unit, and the balance is in per cent. */
export const FITTING_CELLS = /** @type {const} */ ([...DOOR_CELLS, ...AXLE_CELLS, "balance"]);

/** @typedef {{ at: string[], size: string[] }} Obstacle three cells each */
/** @typedef {Record<(typeof FITTING_CELLS)[number], string> & { door: boolean, obstacles: Obstacle[] }} Fittings */

/** Whether one could walk into it. @param {number} length @param {number} height @param {string} unit */
export const isWalkIn = (length, height, unit) =>
  length * MILLIMETRES[unit] >= 1500 && height * MILLIMETRES[unit] >= 1000;

/** @param {Fittings} bin @returns {Fittings} */
export const fittingsOf = (bin) =>
  /** @type {Fittings} */ ({
    ...Object.fromEntries(FITTING_CELLS.map((key) => [key, bin[key]])),
    door: bin.door,
    obstacles: bin.obstacles,
  });

/** @param {Fittings} bin */
export const hasAxles = (bin) => AXLE_CELLS.some((key) => bin[key].trim());

/** The same bin with each limit on weight rewritten. @param {Bin} bin @param {(cell: string) => string} rewrite @returns {Bin} */
export const withLimits = (bin, rewrite) => ({
  ...bin,
  max_weight: rewrite(bin.max_weight),
  front_max: rewrite(bin.front_max),
  rear_max: rewrite(bin.rear_max),
});

/** The cells for a kind of bin as the core writes it. @param {Record<string, any>} kind */
export function fittingCells({ door, axles, balance, obstacles }) {
  const [front, rear] = axles ?? [];
  return {
    door: Boolean(door),
    door_width: door?.size?.[0],
    door_height: door?.size?.[1],
    reach: door?.reach,
    front_at: front?.at,
    front_max: front?.max,
    rear_at: rear?.at,
    rear_max: rear?.max,
    balance: typeof balance === "number" ? Number((100 * balance).toPrecision(14)) : balance,
    obstacles,
  };
}

/** As the keys of a kind of bin. A blank side of the opening is the bin's own. @param {Bin} bin */
export function fittingKeys(bin) {
  const [width, height, reach] = DOOR_CELLS.map((key) => bin[key].trim() || undefined);
  const size = (width ?? height) && [width ?? bin.depth, height ?? bin.height];
  // One that has only just been added is no fault yet.
  const last = bin.obstacles.findLastIndex(({ at, size }) => [...at, ...size].join("").trim());
  const obstacles = bin.obstacles
    .slice(0, last + 1)
    .map(({ at, size }) => ({ at: at.map((cell) => cell.trim() || "0"), size }));
  const axles = [
    { at: bin.front_at, max: bin.front_max },
    { at: bin.rear_at, max: bin.rear_max },
  ];
  return {
    door: bin.door ? { size } : undefined,
    reach: bin.door ? reach : undefined,
    axles: hasAxles(bin) ? axles : undefined,
    balance: bin.balance.trim().replace(/\d$/, "$& %") || undefined,
    obstacles: last < 0 ? undefined : obstacles,
  };
}
