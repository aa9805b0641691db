// The containers to choose from: the common ones, and the user's own, which are remembered.

/** @import { Preset } from "../../js/packlab.js" */
/** @import { Bin, Sheet } from "./sheet.js" */
import { call, read } from "../solver/client.js";
import { recall, remember } from "../ui/storage.js";
import { fittingsOf } from "./fittings.js";
import { binOf, SIDES, sheetOfInstance } from "./sheet.js";
import { isImperial, usualWeightUnit } from "./units.js";

const PRESET_UNITS = ["mm", "cm", "m", "in"];

/** A plain box on wheels, as a start to be edited. @param {string} unit */
const van = (unit) =>
  unit === "in"
    ? { size: [126, 66.9, 70.9], max_weight: 2425, door: {} }
    : { size: [3200, 1700, 1800], unit: "mm", max_weight: 1100, door: {} };

/** @typedef {(unit: string) => Bin[]} Presets the common containers, for boxes in this unit */

/** @returns {Promise<Presets>} */
export async function loadPresets() {
  /** @type {Pick<Preset, "name" | "title">[]} */
  const named = await call("presets");
  const all = [{ name: "box-van", title: "Van" }, ...named];
  /** @type {Record<string, Bin[]>} */
  const inUnit = {};
  for (const unit of PRESET_UNITS) {
    const bins = [van(unit), ...named.map(({ name }) => name)];
    const { instance } = await read(
      JSON.stringify({ unit, weight_unit: usualWeightUnit(unit), bins, items: [] }),
    );
    inUnit[unit] = sheetOfInstance(JSON.parse(instance)).bins.map((bin, at) => ({
      ...bin,
      name: all[at].title,
      preset: all[at].name,
    }));
  }
  return (unit) => inUnit[isImperial(unit) ? "in" : unit] ?? inUnit.mm;
}

/**
 * The same numbers in the sheet, now in this unit. Presets are given in it too.
 * @param {Sheet} sheet
 * @param {string} unit
 * @param {Presets} presets
 * @returns {Sheet}
 */
export function withUnit(sheet, unit, presets) {
  const bins = sheet.bins.map((bin) => {
    const preset = presets(unit).find((each) => each.preset === bin.preset);
    return preset ? { ...preset, name: bin.name, cost: bin.cost, count: bin.count } : bin;
  });
  const weightUnit =
    isImperial(unit) === isImperial(sheet.unit) ? sheet.weightUnit : usualWeightUnit(unit);
  return { ...sheet, unit, weightUnit, bins };
}

/** A preset that was stored before it had a door or axles gains them. @param {Sheet} sheet @param {Presets} presets @returns {Sheet} */
export function refitted(sheet, presets) {
  const bins = sheet.bins.map((bin) => {
    const now = bin.preset && presets(bin.unit).find((each) => hasBodyOf(each, bin));
    const next = now && { ...bin, ...fittingsOf(now), preset: now.preset };
    return next && !(next.preset === bin.preset && isSame(next, bin)) ? next : bin;
  });
  return bins.every((bin, index) => bin === sheet.bins[index]) ? sheet : { ...sheet, bins };
}

/** @returns {Bin[]} */
export function ownContainers() {
  const { list } = recall("containers", { list: [] });
  return Array.isArray(list) ? list.map(binOf) : [];
}

/** @param {Bin} a @param {Bin} b */
const hasBodyOf = (a, b) =>
  /** @type {const} */ ([...SIDES, "unit", "max_weight", "pallet"]).every(
    (key) => a[key] === b[key],
  );

/** Whether they are one container, at whatever cost and stock. @param {Bin} a @param {Bin} b */
export const isSame = (a, b) =>
  a.name === b.name &&
  hasBodyOf(a, b) &&
  JSON.stringify(fittingsOf(a)) === JSON.stringify(fittingsOf(b));

/** @typedef {{ add: Bin[], remove: Bin[] }} Exchange a change to the user's own containers */

/** The others stay as they are, though another tab may have added them. @param {Exchange} exchange */
export function exchange({ add, remove }) {
  const rest = ownContainers().filter(
    (own) => ![...add, ...remove].some((bin) => isSame(own, bin)),
  );
  remember("containers", { list: [...rest, ...add] });
}

/**
 * Remembers a container while it is typed, and never at the cost of another. Coming back to a cell
 * begins another container, as does `finish`.
 */
export function createScribe() {
  /** What the typing so far has added. @type {Bin[]} */
  let draft = [];
  let cells = /** @type {string[]} */ ([]);
  function finish() {
    [draft, cells] = [[], []];
  }
  return {
    finish,
    /**
     * @param {Bin} bin
     * @param {string} cell that has changed
     * @param {boolean} isOwn the list, whose costs and stock may then update a container
     * @returns {Exchange}
     */
    typed(bin, cell, isOwn) {
      const isPrice = cell === "cost" || cell === "count";
      if (!isPrice && cell !== cells.at(-1) && cells.includes(cell)) finish();
      cells.push(cell);
      const twins = ownContainers().filter(
        (own) => isSame(own, bin) && !draft.some((each) => isSame(each, own)),
      );
      if (isPrice && twins.length > 0)
        return isOwn ? { add: [bin], remove: twins } : { add: [], remove: [] };
      const remove = draft;
      draft =
        bin.preset || twins.length > 0 || !SIDES.every((side) => bin[side].trim()) ? [] : [bin];
      return { add: draft, remove };
    },
  };
}
