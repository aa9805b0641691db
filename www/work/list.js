// A list from a file or the clipboard, and what the user has typed over it since.

/** @import { Survey } from "../../js/read.js" */
/** @import { Options } from "../solver/types.js" */
/** @import { Row, Sheet } from "./sheet.js" */
import { openResult, read } from "../solver/client.js";
import { Refusal } from "../solver/pool.js";
import { columnsOf } from "./columns.js";
import { handOf } from "./hand.js";
import { instanceOf, sheetOfText } from "./instance.js";
import { optionParams, optionsFrom } from "./link.js";
import { binOf, hasBin, isBlank, SIDES, sheetOf, sheetOfInstance } from "./sheet.js";

const MOST_FILE_BYTES = 64_000_000;

/** @typedef {{ columns?: Record<string, string>, part?: string, encoding?: string, order?: string }} Choices */

/**
 * @typedef {object} List
 * @property {Sheet} sheet only what the file says
 * @property {string[]} notes
 * @property {Survey} [survey] a refusal may have one too
 * @property {{ result: string, options: Options, witness?: string }} [saved] if the file is a result
 * @property {import("./hand.js").Hand} [hand]
 */

/** The `work` that an export has beside its instance. @param {Uint8Array | string} input */
function workIn(input) {
  try {
    const { sheet, options, witness, hand } = JSON.parse(
      typeof input === "string" ? input : new TextDecoder().decode(input),
    ).work;
    return {
      typed: sheet ? sheetOf(sheet) : undefined,
      options: optionsFrom(optionParams(options)),
      witness: typeof witness === "string" ? witness : undefined,
      hand: handOf(hand),
    };
  } catch {
    return undefined;
  }
}

/**
 * A bad cell goes into the sheet as it is, to be marked there.
 * @param {File | string} file
 * @param {Choices} [choices]
 * @param {string} [atHand] the instance on screen, which a saved result may belong to
 * @returns {Promise<List>}
 */
export async function readList(file, choices, atHand) {
  if (typeof file !== "string" && file.size > MOST_FILE_BYTES) {
    throw new Refusal(
      `${file.name} is larger than the ${MOST_FILE_BYTES / 1e6} MB that the page takes.`,
    );
  }
  const input = typeof file === "string" ? file : new Uint8Array(await file.arrayBuffer());
  const { instance, notes, survey, savedResult } = await read(input, atHand, {
    ...choices,
    lenient: true,
  });
  let sheet = survey?.badCells.length
    ? sheetOfInstance(JSON.parse(instance))
    : sheetOfText(instance);
  for (const { item, field, text } of survey?.badCells ?? [])
    Object.assign(sheet.rows[item], { [field]: text });

  const { typed, options, witness, hand } = (!survey?.columns.length && workIn(input)) || {};
  // If someone has edited the instance, it is what the command reads, and so what counts.
  if (typed && (await instanceOf(typed)).text === instance) sheet = typed;
  else if (typed?.goal)
    notes.push('the sheet under "work" does not match the instance, so the instance was read');
  for (const [line, row] of sheet.rows.entries()) row.line = line;
  if (!savedResult) return { sheet, notes, survey, hand };
  const run = await openResult(instance, savedResult);
  const own = { ...options, ...optionsFrom(optionParams(run.options)) };
  return { sheet, notes, hand, saved: { result: run.json, options: own, witness } };
}

/**
 * Whether text that is pasted into a cell is a whole list, and not cells to fill in from there.
 * @param {string} text
 * @param {Promise<List>} reading of it
 */
export async function isWholeList(text, reading) {
  const { sheet, survey } = await reading.catch((error) => error);
  /** @type {Survey["columns"]} */
  const columns = survey?.columns ?? [];
  if (columns.length === 0) return Boolean(sheet);
  const isWide = columns.filter(({ meaning }) => meaning).length >= SIDES.length;
  return columns.some(({ heading }) => heading)
    ? Boolean(sheet) || isWide
    : Boolean(sheet) && isWide && !text.includes("\t");
}

/** Pasted rows without a header are in the order of the sheet's columns. @param {File | string} input @param {Sheet} sheet @returns {Choices} */
export const firstChoices = (input, sheet) =>
  typeof input === "string"
    ? { order: `${columnsOf(sheet).all.map(({ meaning }) => meaning)}` }
    : {};

/**
 * For Explore: a list without a bin goes into the bin, and under the rules, that were there. Rules
 * in other units are left behind.
 * @param {Sheet} found
 * @param {Sheet} before
 * @returns {Sheet}
 */
export function withSetting(found, before) {
  if (hasBin(found)) return { ...found, goal: "" };
  const [unit, weightUnit] = [found.unit || before.unit, found.weightUnit || before.weightUnit];
  const agrees = [unit, ""].includes(before.unit) && [weightUnit, ""].includes(before.weightUnit);
  const { width, depth, height } = before.bins[0];
  return {
    ...found,
    unit,
    weightUnit,
    bins: agrees ? before.bins : [binOf({ width, depth, height, unit, door: false })],
    rotation: found.rotation === "none" ? before.rotation : found.rotation,
    support: found.support || before.support,
    tolerance: found.tolerance || (agrees ? before.tolerance : ""),
  };
}

/** @template {object} T @param {T} read @param {T} was @param {T} now @returns {T} */
const overlaid = (read, was, now) => ({
  ...read,
  ...Object.fromEntries(
    Object.entries(now).filter(([key, value]) => value !== Reflect.get(was, key)),
  ),
});

/**
 * A list that is read another way, with what was typed, added and removed since it was last read.
 * @param {Sheet} next the new reading
 * @param {Sheet} last the one before
 * @param {Sheet} now
 * @returns {{ sheet: Sheet, lost: number }} the rows with changes that have no place in it
 */
export function withEdits(next, last, now) {
  const names = last.rows.map(({ name }) => name);
  const byName = new Map(
    new Set(names).size === names.length ? last.rows.map((row) => [row.name, row]) : [],
  );
  const byLine = new Map(now.rows.map((row) => [row.line, row]));
  const rows = next.rows.flatMap((row, line) => {
    const was = next.rows.length === last.rows.length ? last.rows[line] : byName.get(row.name);
    if (!was) return row;
    const typed = byLine.get(was.line);
    byLine.delete(was.line);
    return typed ? overlaid(row, was, typed) : [];
  });
  const added = now.rows.filter((row) => row.line === undefined && !isBlank(row));
  const isChanged = (/** @type {Row} */ was) => {
    const typed = byLine.get(was.line);
    return typed && JSON.stringify(typed) !== JSON.stringify(was);
  };
  const all = [...rows, ...added];
  const sheet = { ...overlaid(next, last, now), rows: all.length > 0 ? all : now.rows };
  if (!(sheet.subject in sheet.rows)) sheet.subject = 0;
  return { sheet, lost: last.rows.filter(isChanged).length };
}

/**
 * A list that could be read only after some time, with the rows that were typed meanwhile.
 * @param {Sheet} next
 * @param {Sheet} then
 * @param {Sheet} now
 */
export function withTypedSince(next, then, now) {
  const old = new Set(then.rows);
  const typed = now.rows.filter((row) => !old.has(row) && !isBlank(row));
  return {
    sheet: { ...next, rows: [...next.rows, ...typed.map((row) => ({ ...row, line: undefined }))] },
    lost: 0,
  };
}
