// The boxes and bins as they were typed. Cells keep their text, which only the core reads. A sheet
// is never changed in place, so that undoing is keeping the one before.

/** @import { Rotation } from "../solver/types.js" */
/** @import { Fittings } from "./fittings.js" */
import { FITTING_CELLS, fittingCells, isWalkIn, withLimits } from "./fittings.js";
import { MILLIMETRES, usualWeightUnit, WEIGHT_UNITS } from "./units.js";

export const GOALS = /** @type {const} */ (["fewest", "most", "more", "count", "smallest", "each"]);

/** The core's names for the sides along x, y and z. */
export const SIDES = /** @type {const} */ (["width", "depth", "height"]);

const ROTATIONS = /** @type {Rotation[]} */ (["none", "upright", "any"]);
const SHARED_CELLS = /** @type {const} */ (["name", ...SIDES, "count"]);
/** Cells that an item has under the same key, if they are filled in. */
export const ITEM_CELLS = /** @type {const} */ ([
  "weight",
  "max_load",
  "value",
  "stop",
  "max_layers",
  "group",
  "apart",
  "max_per_bin",
  "least",
  "code",
  "remark",
  "order",
]);
const ROW_CELLS = /** @type {const} */ ([...SHARED_CELLS, ...ITEM_CELLS]);
const BIN_CELLS = /** @type {const} */ ([...SHARED_CELLS, "max_weight", "cost", "preset"]);

/** @typedef {(typeof ROW_CELLS)[number]} RowCell */

/**
 * A row's `line` is its place in the list that was read last. It is never written down.
 * @typedef {Record<(typeof ROW_CELLS)[number], string> &
 *   { rotation: Rotation, stackable: boolean, on_floor: boolean, vertical?: boolean[], line?: number }} Row
 */

/**
 * A bin has a `preset` while it has that one's figures. A bare limit on weight is in the unit
 * that goes with its `unit`.
 * @typedef {Record<(typeof BIN_CELLS)[number], string> & Fittings & { unit: string, pallet: boolean }} Bin
 */

/**
 * @typedef {object} Sheet
 * @property {string} name
 * @property {(typeof GOALS)[number] | ""} goal what Pack asks. A sheet with one is cargo, and has units.
 * @property {number} subject the row of which "count" asks, and with which "more" fills up
 * @property {string} order the one that is open under "each"; empty while all are on show
 * @property {string} unit of the boxes
 * @property {string} weightUnit
 * @property {Rotation} rotation which a row can only narrow
 * @property {string} support
 * @property {string} tolerance
 * @property {Bin[]} bins at least one, which may be blank
 * @property {Row[]} rows likewise
 * @property {string[]} [kept] fields whose columns stay though no row uses them. Never written down.
 */

/** @param {unknown} value */
const cellOf = (value) => (["string", "number"].includes(typeof value) ? `${value}` : "");

/** @template {string} K @param {readonly K[]} keys @param {any} given */
const cellsOf = (keys, given) =>
  /** @type {Record<K, string>} */ (
    Object.fromEntries(keys.map((key) => [key, cellOf(given?.[key])]))
  );

/** @template T @param {readonly T[]} choices @param {any} given @param {T} otherwise @returns {T} */
const oneOf = (choices, given, otherwise) => (choices.includes(given) ? given : otherwise);

/** @param {any} [given] @returns {Row} */
const rowOf = (given) => ({
  ...cellsOf(ROW_CELLS, given),
  rotation: oneOf(ROTATIONS, given?.rotation, "upright"),
  stackable: given?.stackable !== false,
  on_floor: Boolean(given?.on_floor),
  vertical: Array.isArray(given?.vertical) ? given.vertical.map(Boolean) : undefined,
});

/** @param {any} given */
const threeCells = (given) => [0, 1, 2].map((axis) => cellOf(given?.[axis]));

/** @param {any} [given] @returns {Bin} */
export function binOf(given) {
  const cells = cellsOf([...BIN_CELLS, ...FITTING_CELLS], given);
  const unit = oneOf(Object.keys(MILLIMETRES), given?.unit, "");
  // The first release had neither key. It told a pallet by its name, and a door by the size.
  const pallet = Boolean(given?.pallet ?? /(pall?et|skid)[\s\d]*$/i.test(cells.name));
  const [length, height] = [cells.width, cells.height].map((cell) =>
    Number.parseFloat(cell.replace(",", ".")),
  );
  /** @type {any[]} */
  const obstacles = Array.isArray(given?.obstacles) ? given.obstacles : [];
  return {
    ...cells,
    unit,
    pallet,
    door: Boolean(given?.door ?? (!pallet && isWalkIn(length, height, unit))),
    obstacles: obstacles.map((each) => ({
      at: threeCells(each?.at),
      size: threeCells(each?.size),
    })),
  };
}

/** A whole sheet from anything, such as a link. @param {any} given @returns {Sheet} */
export function sheetOf(given) {
  const some = (/** @type {unknown} */ list) => (Array.isArray(list) && list.length ? list : [{}]);
  const goal = oneOf(/** @type {Sheet["goal"][]} */ ([...GOALS]), given?.goal, "");
  const rows = some(given?.rows).map(rowOf);
  const unit = oneOf(Object.keys(MILLIMETRES), given?.unit, goal && "cm");
  return {
    ...cellsOf(["name", "order", "tolerance"], given),
    goal,
    subject: oneOf([...rows.keys()], given?.subject, 0),
    unit,
    weightUnit: oneOf(WEIGHT_UNITS, given?.weightUnit, goal && "kg"),
    rotation: oneOf(ROTATIONS, given?.rotation, "any"),
    support: cellOf(given?.support) || (goal && "0.75"),
    bins: some(given?.bins).map((bin) => binOf({ ...bin, unit: bin?.unit || unit })),
    rows,
    // So that a new list ends those of the one that it replaces.
    kept: undefined,
  };
}

/** For `JSON.stringify`: leaves out what `sheetOf` supplies. @param {string} key @param {unknown} value */
export function tersely(key, value) {
  const isUsual =
    value === "" ||
    (key === "stackable" && value) ||
    (key === "on_floor" && !value) ||
    (key === "obstacles" && Array.isArray(value) && value.length === 0);
  return isUsual || key === "line" || key === "kept" ? undefined : value;
}

/** @param {ArrayLike<number | string>} size */
export const sideCells = (size) => ({ width: size[0], depth: size[1], height: size[2] });

/** @param {Record<string, any>} instance as the core writes it, though a number may be any text */
export function sheetOfInstance({ bin, bins = [{ size: bin }], max_weight, items, ...terms }) {
  const { unit, weight_unit: weightUnit } = terms;
  const suffix = unit && weightUnit && weightUnit !== usualWeightUnit(unit) ? ` ${weightUnit}` : "";
  return sheetOf({
    rotation: "none",
    ...terms,
    weightUnit,
    bins: bins.map((/** @type {any} */ { size = [], ...kind }) =>
      withLimits(
        binOf({ pallet: false, max_weight, ...kind, ...sideCells(size), ...fittingCells(kind) }),
        (limit) => limit && limit + suffix,
      ),
    ),
    rows: items.map((/** @type {any} */ item) => ({
      rotation: "any",
      ...item,
      ...sideCells(item.size),
    })),
  });
}

/** Cargo stays upright unless it is told otherwise. @param {Sheet} sheet */
export const blankRow = ({ goal }) => rowOf({ rotation: goal ? "upright" : "any" });

/** @param {Row} row */
export const isBlank = (row) => !ROW_CELLS.some((key) => row[key].trim());

/** @param {Sheet} sheet */
export const hasBin = ({ bins }) => SIDES.some((side) => bins[0][side].trim());

/** What the user calls the sides. @param {Sheet} sheet */
export const sideNames = ({ goal }) => (goal ? ["length", "width", "height"] : [...SIDES]);

/** Whether the goal chooses among the kinds, by their cost and stock. @param {Pick<Sheet, "goal">} sheet */
export const choosesBins = ({ goal }) => goal === "fewest" || goal === "each";

/** The bins that count for the goal. @param {Sheet} sheet */
export const binsInUse = ({ goal, bins }) =>
  goal === "smallest" ? [] : !goal || choosesBins({ goal }) ? bins : bins.slice(0, 1);
