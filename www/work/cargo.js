// A list as Pack takes it: with a goal and units. What its file does not say stays as it was.

/** @import { Options } from "../solver/types.js" */
/** @import { Presets } from "./containers.js" */
/** @import { List } from "./list.js" */
/** @import { Sheet } from "./sheet.js" */
import { refitted, withUnit } from "./containers.js";
import { withLimits } from "./fittings.js";
import { countOrders } from "./orders.js";
import { choosesBins, hasBin, SIDES } from "./sheet.js";
import { MILLIMETRES, usualWeightUnit } from "./units.js";

/** Cargo is taken to have a longest side between these, in mm. */
const [LEAST_LIKELY, MOST_LIKELY] = [30, 2500];

/** @param {Sheet} sheet @returns {Options} */
export const optionsFor = (sheet) =>
  choosesBins(sheet)
    ? { problem: "bins", leaveOut: true }
    : { problem: sheet.goal === "smallest" ? "box" : "fill" };

/** For a list that names none: the unit in use, unless its boxes would be absurd in that. @param {Sheet} sheet @param {string} current */
function likelyUnit({ rows }, current) {
  const longest = rows
    .map((row) => Math.max(...SIDES.map((side) => Number(row[side]) || 0)))
    .sort((a, b) => a - b);
  const typical = longest[longest.length >> 1];
  const isLikely = (/** @type {string} */ unit) =>
    LEAST_LIKELY <= typical * MILLIMETRES[unit] && typical * MILLIMETRES[unit] <= MOST_LIKELY;
  return [current, "cm", "mm", "m"].find(isLikely) ?? current;
}

/** How the rows that say nothing of it may turn. @param {List} list */
function usualRotation({ sheet: { rotation }, survey }) {
  const meanings = survey?.columns.map(({ meaning }) => meaning) ?? [];
  if (meanings.length === 0 || rotation !== "none") return rotation;
  return meanings.includes("this way up") || meanings.includes("may tilt") ? "any" : "upright";
}

/** The goal that a saved result answers, if Pack has it. @param {List} list @returns {Sheet["goal"]} */
function goalOf({ sheet: { rows, bins }, saved }) {
  const problem = saved?.options.problem;
  if (problem !== "fill")
    return problem === "bins" ? "fewest" : problem === "box" ? "smallest" : "";
  // To fill a stock of containers is what "fewest" does when they are too few.
  if (bins.length > 1 || bins[0].count) return "fewest";
  return rows.length === 1 && rows[0].count === "any" ? "count" : "most";
}

/** @param {Sheet} found @param {Sheet} taken */
function unitNotes(found, { unit, weightUnit }) {
  const sizes = !found.unit && `sizes are taken to be in ${unit === "in" ? "inches" : unit}`;
  const isBare = !found.weightUnit && found.rows.some(({ weight }) => weight);
  const weights = isBare && `weights ${sizes ? "" : "are taken to be "}in ${weightUnit}`;
  const guesses = [sizes, weights].filter(Boolean);
  return guesses.length > 0 ? [`no unit is named, so ${guesses.join(" and ")}`] : [];
}

/**
 * @param {List} list
 * @param {Sheet} before
 * @param {Presets} presets
 * @returns {{ sheet: Sheet, notes: string[], result?: string, hand?: List["hand"] }}
 */
export function asCargo(list, before, presets) {
  const { sheet: found, saved, hand } = list;
  if (found.goal)
    return { sheet: refitted(found, presets), notes: list.notes, result: saved?.result, hand };
  const setting = withUnit(before, found.unit || likelyUnit(found, before.unit), presets);
  const [unit, weightUnit] = [setting.unit, found.weightUnit || setting.weightUnit];
  const [usual, answered] = [usualRotation(list), goalOf(list)];
  const subject = found.rows.findIndex(({ count }) => count === "any");
  const isOutgrown =
    before.goal === "count"
      ? found.rows.length > 1
      : before.goal === "each" && countOrders(found) === 0;
  const kept = isOutgrown ? "fewest" : before.goal;
  // A link has no survey, and asks only how many of that row fit.
  const isOrder = list.survey && found.rows.length > 1;
  const goal = answered || (subject < 0 ? kept : isOrder ? "more" : "count");
  const rows = found.rows.map((row) => ({
    ...row,
    count: goal === "count" && row.count === "any" ? "1" : row.count,
    rotation: usual === "any" || row.rotation === "none" ? row.rotation : usual,
  }));
  const suffix = weightUnit === usualWeightUnit(unit) ? "" : ` ${weightUnit}`;
  const bins = found.bins.map((bin) =>
    withLimits({ ...bin, unit }, (limit) => limit.replace(/\d$/, `$&${suffix}`)),
  );
  /** @type {Sheet} */
  const sheet = {
    ...found,
    goal,
    subject: Math.max(0, subject),
    unit,
    weightUnit,
    rotation: "any",
    support: found.support || (saved ? "0" : before.support),
    bins: hasBin(found) ? bins : setting.bins,
    rows,
  };
  const afresh =
    saved && !answered ? ["its packing is of a strip, so the boxes are packed afresh"] : [];
  const notes = [...unitNotes(found, sheet), ...list.notes, ...afresh];
  return { sheet, notes, result: answered ? saved?.result : undefined };
}
