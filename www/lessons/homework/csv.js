// The marks for a spreadsheet.

/** @import { Homework } from "./homework.js" */
/** @import { Marked } from "./marking.js" */
import { asCsv } from "../../ui/csv.js";

const POINTS = { right: 1, wrong: 0, blank: "" };

/** Files that were not marked come last, so that none is forgotten. @param {Homework} homework @param {Marked} marked */
export function csvOf({ exercises }, { rows, refused }) {
  const titles = exercises.map(({ title }, index) => `${index + 1}. ${title}`);
  const lines = [
    ["Name", `Total of ${exercises.length}`, ...titles, "File", "Note"],
    ...rows.map(({ name, total, marks, file, notes }) => {
      return [name, total, ...marks.map(({ state }) => POINTS[state]), file, notes.join(" ")];
    }),
    ...refused.map(({ file, why }) => [
      "",
      "",
      ...titles.map(() => ""),
      file,
      `Not marked. ${why}`,
    ]),
  ];
  return asCsv(lines);
}
