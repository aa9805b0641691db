// What the orders come to, for the page and for a spreadsheet.

/** @import { Sheet } from "../../work/sheet.js" */
/** @import { Batch, Carton } from "./batch.js" */
import { asCsv } from "../../ui/csv.js";
import { number } from "../../ui/format.js";

/** @param {Sheet} sheet @param {number} kind */
export const kindName = ({ bins }, kind) => bins[kind].name.trim() || `Container ${kind + 1}`;

/** Without costs, each container counts as one. @param {Sheet} sheet */
export const isPriced = ({ bins }) => bins.some(({ cost }) => cost.trim());

/** Without the noise of adding decimals. @param {number} sum */
const tidy = (sum) => Number(sum.toPrecision(12));

/** @param {Carton[]} cartons */
export function totalOf(cartons) {
  const sum = (/** @type {keyof Carton} */ key) =>
    cartons.reduce((total, each) => total + each[key], 0);
  return { count: cartons.length, cost: tidy(sum("cost")), fill: sum("taken") / sum("room") || 0 };
}

/** For each kind of the sheet. @param {Carton[]} cartons @param {Sheet} sheet */
export const totalsByKind = (cartons, { bins }) =>
  bins.map((_, kind) => totalOf(cartons.filter((carton) => carton.kind === kind)));

/** Such as "2 × Small, Large". @param {Carton[]} cartons @param {Sheet} sheet */
export const cartonsInWords = (cartons, sheet) =>
  totalsByKind(cartons, sheet)
    .flatMap(({ count }, kind) =>
      count > 0 ? `${count > 1 ? `${number(count)} × ` : ""}${kindName(sheet, kind)}` : [],
    )
    .join(", ");

/** A line for each order, with a column for each kind of container. @param {Batch} batch */
export function ordersCsv({ sheet, names, outcomes }) {
  const kinds = sheet.bins.map((_, kind) => kindName(sheet, kind));
  const head = [
    "Order",
    "Boxes",
    "Containers",
    ...kinds,
    "Cost",
    "Fill (%)",
    `Weight (${sheet.weightUnit})`,
    "Problem",
  ];
  const lines = names.map((name) => {
    const outcome = outcomes.get(name);
    if (!outcome || outcome.problem)
      return [name, ...head.slice(2).map(() => ""), outcome?.problem ?? "Not packed yet"];
    const { cartons, boxes, weight } = outcome;
    const { count, cost, fill } = totalOf(cartons);
    const counts = totalsByKind(cartons, sheet).map((each) => each.count);
    const figures = [
      isPriced(sheet) ? cost : "",
      Number((100 * fill).toFixed(1)),
      weight === undefined ? "" : tidy(weight),
    ];
    return [name, boxes, count, ...counts, ...figures, ""];
  });
  return asCsv([head, ...lines]);
}
