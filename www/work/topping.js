// Topping up: every ordered box must go in, and filler takes the room that is left.

/** @import { Row, Sheet } from "./sheet.js" */

/** The core knows several words for "any", and refuses every other. @param {Row} row */
export const isFiller = ({ count }) => /^\D+$/.test(count.trim());

/** The row that is ordered and fills up too, if no row is only filler. @param {Sheet} sheet */
export const toppingRow = ({ goal, rows, subject }) =>
  goal === "more" && !rows.some(isFiller) ? subject : undefined;

/** What the goal makes of a row. Its own "at least" counts before its count. @param {Row} row @param {boolean} tops it is the `toppingRow` */
export function asOrdered(row, tops) {
  const least = row.least.trim();
  if (!tops) return isFiller(row) || least ? {} : { least: "all" };
  const ordered = least && least.toLowerCase() !== "all" ? least : row.count.trim() || "1";
  // A group cannot be without end, and all share the one container anyway.
  return { count: "any", least: ordered, group: undefined };
}
