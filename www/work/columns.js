// The columns of a sheet, and cells that are pasted into them.

/** @import { Row, RowCell, Sheet } from "./sheet.js" */
import { blankRow, SIDES, sideNames } from "./sheet.js";

/**
 * A column of text is a `field` of the rows; any other is a tick. Its `meaning` is the core's word.
 * @typedef {{ title: string, meaning: string, hint?: string, isWords?: boolean } & ({ field: RowCell, tick?: undefined }
 *   | { field: string, tick: { of: (row: Row) => boolean, set: (on: boolean) => Partial<Row> } })} Column
 */

/** @type {Record<"name" | "count" | "weight" | "upright" | "bare" | "load" | "value", Column>} */
const { name, count, weight, upright, bare, load, value } = {
  name: { field: "name", title: "name", meaning: "name", isWords: true },
  count: { field: "count", title: "count", meaning: "count" },
  weight: { field: "weight", title: "weight", meaning: "weight" },
  load: {
    field: "max_load",
    title: "most load",
    meaning: "max load",
    hint: "The most weight that it may carry",
  },
  value: {
    field: "value",
    title: "value",
    meaning: "value",
    hint: "What one is worth, when not all fit",
  },
  upright: {
    field: "rotation",
    title: "this way up",
    meaning: "this way up",
    tick: {
      of: (row) => row.rotation !== "any" || row.vertical !== undefined,
      set: (on) => ({ rotation: on ? "upright" : "any", vertical: undefined }),
    },
  },
  bare: {
    field: "stackable",
    title: "nothing on top",
    meaning: "not stackable",
    tick: { of: (row) => !row.stackable, set: (on) => ({ stackable: !on }) },
  },
};

/** These are filled by their place in a pasted row only while they are shown. @type {Column[]} */
const [orderNumber, stop, ...RARE] = [
  {
    field: "order",
    title: "order",
    meaning: "order",
    hint: "Each order can be packed on its own",
    isWords: true,
  },
  {
    field: "stop",
    title: "stop",
    meaning: "stop",
    hint: "1 is unloaded first; a blank stays to the end",
  },
  {
    field: "on_floor",
    title: "on the floor",
    meaning: "on floor",
    hint: "It stands on no other box",
    tick: { of: (row) => row.on_floor, set: (on) => ({ on_floor: on }) },
  },
  {
    field: "max_layers",
    title: "most layers",
    meaning: "max layers",
    hint: "How many of it may stand on one another",
  },
  {
    field: "group",
    title: "group",
    meaning: "group",
    hint: "Boxes of one group share a container",
    isWords: true,
  },
  {
    field: "apart",
    title: "keep apart",
    meaning: "apart",
    hint: "Boxes with different words here never share a container",
    isWords: true,
  },
  {
    field: "max_per_bin",
    title: "most in one",
    meaning: "max per bin",
    hint: "No container holds more of it",
  },
  {
    field: "least",
    title: "at least",
    meaning: "least",
    hint: "How many must go in, when one container is filled",
  },
  {
    field: "code",
    title: "code",
    meaning: "code",
    hint: "An article number, for the printed plan",
    isWords: true,
  },
  {
    field: "remark",
    title: "remark",
    meaning: "handling",
    hint: "Words for the loader, on the printed plan",
    isWords: true,
  },
];

/**
 * Those that are `shown`; `all` that a pasted row fills, which goes on beyond them; and the `others`,
 * which appear once a row uses them or the user asks.
 * @param {Sheet} sheet
 */
export function columnsOf(sheet) {
  /** @type {Column[]} */
  const sides = sideNames(sheet).map((title, axis) => ({
    field: SIDES[axis],
    title,
    meaning: title,
  }));
  const first = [name, ...sides, ...(sheet.goal ? [weight, count] : [count, weight])];
  const usual = [...first, upright, bare, load, value];
  const order = [...first, orderNumber, stop, upright, bare, load, value, ...RARE];
  const always = usual.slice(0, sheet.goal ? -1 : usual.indexOf(weight));
  /** @param {Column} column */
  const stays = (column) =>
    always.includes(column) ||
    (column === orderNumber && sheet.goal === "each") ||
    sheet.kept?.includes(column.field);
  /** @param {Column} column */
  const isUsed = ({ field, tick }) => sheet.rows.some((row) => (tick ? tick.of(row) : row[field]));
  const shown = order.filter((column) => stays(column) || isUsed(column));
  const others = order.filter((column) => !shown.includes(column));
  return { shown, all: [...new Set([...shown, ...usual])], others };
}

/** A change to cells, which takes no column from under the user's hand. @param {Sheet} sheet @param {Row[]} rows */
export const editedRows = (sheet, rows) => ({
  rows,
  kept: columnsOf(sheet).shown.map(({ field }) => field),
});

/** Shows one more column. @param {Sheet} sheet @param {string} field */
export const withColumn = (sheet, field) => ({
  kept: [...editedRows(sheet, sheet.rows).kept, field],
});

/** Any other text ticks the box, which is the careful way. */
const UNTICKED = /^(0|-|n|no|non|nein|false|falsch)?$/i;

/** As a spreadsheet puts them on the clipboard. @param {string} text */
function cellsIn(text) {
  const lines = /** @type {string[][]} */ ([[]]);
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;
  for (const [, quoted, plain, end] of text
    .replace(/\r\n?/g, "\n")
    .replace(/\n+$/, "")
    .matchAll(cell)) {
    lines[lines.length - 1].push(
      (plain ?? quoted.replaceAll('""', '"').replaceAll("\n", " ")).trim(),
    );
    if (end === "") break;
    if (end === "\n") lines.push([]);
  }
  return lines;
}

/**
 * Fills pasted cells in, down and to the right of one cell, and adds rows as they are needed.
 * @param {Sheet} sheet
 * @param {string} text
 * @param {{ row: number, field: string }} corner
 * @returns {{ rows: Row[], filled: number, spilt: boolean }} the last if cells lay beyond every column
 */
export function filledIn(sheet, text, corner) {
  const { all } = columnsOf(sheet);
  const columns = all.slice(all.findIndex(({ field }) => field === corner.field));
  const [lines, rows] = [cellsIn(text), [...sheet.rows]];
  lines.forEach((cells, down) => {
    const changes = columns
      .slice(0, cells.length)
      .map(({ field, tick }, at) =>
        tick ? tick.set(!UNTICKED.test(cells[at])) : { [field]: cells[at] },
      );
    rows[corner.row + down] = Object.assign(
      { ...(rows[corner.row + down] ?? blankRow(sheet)) },
      ...changes,
    );
  });
  return {
    rows,
    filled: lines.length,
    spilt: lines.some((cells) => cells.slice(columns.length).some(Boolean)),
  };
}
