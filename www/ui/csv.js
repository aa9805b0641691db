// Tables for a spreadsheet.

/** Where a spreadsheet would begin a formula, also if it parts cells at semicolons. */
const BEFORE_FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** An apostrophe keeps a cell text, as in src/io/csv.rs. @param {string | number} value */
function cellOf(value) {
  if (typeof value === "number" || value === "") return value;
  return `"${value.replace(BEFORE_FORMULA, "$1'").replaceAll('"', '""')}"`;
}

/** Without the byte order mark, Excel garbles every name that is not ASCII. @param {(string | number)[][]} lines */
export const asCsv = (lines) =>
  `\ufeff${lines.map((cells) => `${cells.map(cellOf).join(",")}\r\n`).join("")}`;
