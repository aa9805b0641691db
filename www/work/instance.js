// From a sheet to the instance that the core packs. Rows with a fault are named, and left aside.

/** @import { Bin, Sheet } from "./sheet.js" */
import { read } from "../solver/client.js";
import { complaintsOf, Refusal } from "../solver/pool.js";
import { fittingKeys, withLimits } from "./fittings.js";
import { openRows } from "./orders.js";
import {
  binsInUse,
  choosesBins,
  hasBin,
  ITEM_CELLS,
  isBlank,
  SIDES,
  sheetOfInstance,
  sideNames,
} from "./sheet.js";
import { asOrdered, toppingRow } from "./topping.js";
import { usualWeightUnit } from "./units.js";

/** @typedef {{ row?: number, bin?: number, field?: string | null, message: string }} Fault */

/**
 * @typedef {object} Checked
 * @property {string} [text] the instance as JSON; none if there is a fault outside the rows
 * @property {number[]} rows the sheet's row for each of its items
 * @property {Fault[]} faults
 * @property {string[]} notes
 */

/** @type {WeakMap<Sheet, Checked>} */
const checked = new WeakMap();

/** A sheet that stands for this very text. @param {string} text an instance that the core wrote @param {string[]} [notes] on how it was read */
export function sheetOfText(text, notes = []) {
  const instance = JSON.parse(text);
  const sheet = sheetOfInstance(instance);
  checked.set(sheet, { text, rows: [...instance.items.keys()], faults: [], notes });
  return sheet;
}

/** @param {string} cell */
const given = (cell) => cell.trim() || undefined;

/** @param {Sheet} sheet @param {number} index @param {number} [topping] its `toppingRow` */
function itemOf({ rows, goal }, index, topping) {
  const row = rows[index];
  return {
    name: given(row.name) ?? given(goal && `Box ${index + 1}`),
    size: SIDES.map((side) => row[side]),
    count: goal === "count" ? "any" : given(row.count),
    ...Object.fromEntries(ITEM_CELLS.map((key) => [key, given(row[key])])),
    ...(goal === "count" && { value: undefined, least: undefined }),
    ...(goal === "more" && asOrdered(row, index === topping)),
    on_floor: row.on_floor || undefined,
    stackable: row.stackable && undefined,
    rotation: row.rotation === "any" ? undefined : row.rotation,
    vertical: row.vertical,
  };
}

/** @param {Bin} typed @param {Sheet} sheet */
function kindOf(typed, sheet) {
  const { goal, unit, weightUnit } = sheet;
  const suffix = typed.unit && weightUnit && ` ${usualWeightUnit(typed.unit)}`;
  const bin = withLimits(typed, (limit) => limit.trim().replace(/\d$/, `$&${suffix}`));
  return {
    name: given(bin.name) ?? given(goal && "container"),
    size: SIDES.map((side) => bin[side]),
    unit: bin.unit === unit ? undefined : given(bin.unit),
    pallet: bin.pallet || undefined,
    max_weight: given(bin.max_weight),
    ...fittingKeys(bin),
    ...((!goal || choosesBins(sheet)) && { cost: given(bin.cost), count: given(bin.count) }),
  };
}

/** @param {Sheet} sheet */
function spaceOf(sheet) {
  const bins = binsInUse(sheet).map((bin) => kindOf(bin, sheet));
  if (bins.length === 0) return {};
  const { size, max_weight, ...more } = bins[0];
  if (bins.length > 1 || Object.values(more).some(Boolean)) return { bins };
  return { bin: hasBin(sheet) ? size : undefined, max_weight };
}

/**
 * The core's complaints, at their places in the sheet.
 * @param {unknown} error
 * @param {number[]} rows the sheet's row for each item
 * @returns {Fault[]}
 */
export function faultsOf(error, rows) {
  return complaintsOf(error).map(({ item, bin, field: key, part, message, cause = message }) => {
    const field = part ? `${key}.${part}` : key;
    if (typeof item === "number")
      return { row: rows[item], field, message: `Row ${rows[item] + 1}: ${cause}` };
    return { bin, field, message: bin === undefined ? message : `Container ${bin + 1}: ${cause}` };
  });
}

/** Filler is set aside where all must be packed, so that the rest gets its answer. @param {Sheet} sheet @returns {Fault[]} */
function endlessRows({ goal, rows }) {
  if (goal !== "fewest" && goal !== "smallest") return [];
  const cause = "the count “any” is only for filling one container";
  return rows.flatMap(({ count }, row) =>
    count.trim().toLowerCase() === "any"
      ? { row, field: "count", message: `Row ${row + 1}: ${cause}` }
      : [],
  );
}

/** A least that the user did not type stands for the count, and is not at fault beside it. @param {Sheet} sheet @param {Fault[]} faults */
export function atTypedCells({ rows }, faults) {
  const miscounted = new Set(faults.flatMap(({ row, field }) => (field === "count" ? row : [])));
  return faults.flatMap((fault) => {
    if (fault.field !== "least" || rows[fault.row ?? -1]?.least.trim()) return fault;
    return miscounted.has(fault.row) ? [] : { ...fault, field: "count" };
  });
}

/** @param {Sheet} sheet @returns {Promise<Checked>} */
async function check(sheet) {
  const { name, unit, weightUnit: weight_unit, rotation, support, tolerance, goal } = sheet;
  const terms = { name, unit, weight_unit, rotation, support, tolerance, ...spaceOf(sheet) };
  const asked = goal === "count" ? [sheet.subject] : (openRows(sheet) ?? [...sheet.rows.keys()]);
  const topping = toppingRow(sheet);
  let faults = endlessRows(sheet);
  const endless = new Set(faults.map(({ row }) => row));
  // Each round leaves out the rows that the one before found at fault.
  for (let rows = asked.filter((index) => !isBlank(sheet.rows[index]) && !endless.has(index)); ; ) {
    const items = rows.map((index) => itemOf(sheet, index, topping));
    const manner = {
      sheet: true,
      sides: `${sideNames(sheet)}`,
      rows: `${rows.map((row) => row + 1)}`,
    };
    try {
      const { instance: text, notes } = await read(
        JSON.stringify({ ...terms, items }),
        undefined,
        manner,
      );
      return { text, rows, faults, notes };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const found = atTypedCells(sheet, faultsOf(error, rows));
      const faulty = new Set(found.flatMap(({ row }) => row ?? []));
      if (faulty.size === 0) return { rows, faults: [...faults, ...found], notes: [] };
      faults = faults.concat(found.filter(({ row }) => row !== undefined));
      rows = rows.filter((index) => !faulty.has(index));
    }
  }
}

/** Once it has been checked. @param {Sheet} sheet */
export const notesOn = (sheet) => checked.get(sheet)?.notes ?? [];

/** @param {Sheet} sheet */
export async function instanceOf(sheet) {
  const found = checked.get(sheet) ?? (await check(sheet));
  checked.set(sheet, found);
  return found;
}
