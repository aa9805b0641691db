// The tables of a printed plan.

/** @import { Child } from "../../ui/dom.js" */
/** @import { Load, Plan } from "../plan/loads.js" */
import { h } from "../../ui/dom.js";
import { itemName, number } from "../../ui/format.js";
import { tally } from "../plan/loads.js";
import { measured, rulerFor, rulerOf, sized } from "../plan/measures.js";
import { widthOf } from "../plan/vehicle-words.js";
import { letterOf } from "./flat.js";

export const tick = () => h("span", { class: "tick" });

/** A column that is empty throughout is left out, unless the whole table is one to fill in. @param {string[]} headings @param {Child[][]} rows */
export function table(headings, rows, isForm = false) {
  const isUsed = headings.map((_, column) => isForm || rows.some((cells) => cells[column]));
  /** @param {"th" | "td"} tag @param {Child[]} cells */
  const row = (tag, cells) =>
    h(
      "tr",
      null,
      headings.map(
        (title, column) => isUsed[column] && h(tag, { "data-column": title }, cells[column]),
      ),
    );
  const body = rows.map((cells) => row("td", cells));
  return h(
    "table",
    { class: isForm ? "list form" : "list" },
    h("thead", null, row("th", headings)),
    h("tbody", null, body),
  );
}

/** @param {Plan} plan @param {number} index of the item */
function careOf({ run: { instance }, weightUnit }, index) {
  const { rotation, stackable, max_load, on_floor, max_layers, group, apart } =
    instance.items[index];
  return [
    (rotation ?? instance.rotation) !== "any" && "this way up",
    stackable === false && "nothing on top",
    max_load !== undefined && `at most ${measured(max_load, weightUnit)} on top`,
    on_floor && "on the floor",
    max_layers && `at most ${number(max_layers)} high`,
    group && `group ${group}`,
    apart && `kept apart as ${apart}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {Load} load @param {Plan} plan */
export function tickList(load, plan) {
  const {
    run: { instance },
    unit,
    weightUnit,
  } = plan;
  const rows = tally([load], false).map(([index, count]) => {
    const { size, weight, code, remark, stop, order } = instance.items[index];
    const weights = [1, count].map((times) => (weight ? measured(times * weight, weightUnit) : ""));
    const what = [number(count), itemName(instance, index), code, order, stop, sized(size, unit)];
    return [
      tick(),
      h("b", null, letterOf(index)),
      ...what,
      ...weights,
      careOf(plan, index),
      remark,
    ];
  });
  return table(
    [
      "",
      "Mark",
      "Count",
      "Box",
      "Code",
      "Order",
      "Stop",
      "Size",
      "Each",
      "In all",
      "Care",
      "Remark",
    ],
    rows,
  );
}

/** In two halves side by side, to stay on the sheet. @param {Load} load @param {Plan} plan */
export function gapList({ gaps, size: whole, build }, plan) {
  if (gaps.length === 0) return [];
  const [long, { unit }] = [rulerFor(whole, plan), rulerOf(whole, plan)];
  const bare = (/** @type {number} */ length) => long(length).split("\u00a0")[0];
  const rows = gaps.map((gap, index) => [
    tick(),
    h("b", null, index + 1, gap.raised && "*"),
    `${bare(widthOf(gap))} ${gap.along === "x" ? "along" : "across"}`,
    ...gap.at.map((from, axis) => `${bare(from)}–${bare(from + gap.size[axis])}`),
  ]);
  const headings = [
    "",
    "No.",
    "Gap",
    build === "vehicle" ? "From front" : "From far end",
    "From left",
    "Height",
  ];
  const half = Math.ceil(rows.length / 2);
  const halves = [rows.slice(0, half), rows.slice(half)].filter((part) => part.length > 0);
  const aside = gaps.some(({ raised }) => raised) && " * Raised boxes could fall into it.";
  return [
    h("h3", null, `Gaps to brace, in ${unit}.`, h("span", { class: "small" }, aside)),
    h(
      "div",
      { class: "halves" },
      halves.map((part) => table(headings, part)),
    ),
  ];
}
