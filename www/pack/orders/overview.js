// All orders at a glance: the answer, how far the packing is, the totals and the list.

/** @import { Batch } from "./batch.js" */
import { saveFile } from "../../parts/export/menu.js";
import { keepingFocus } from "../../parts/sheet/cells.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { counted, number } from "../../ui/format.js";
import { announce } from "../../ui/notices.js";
import { createOrderList, totalsTable } from "./tables.js";
import { isPriced, ordersCsv, totalOf } from "./totals.js";

/** @param {Batch} batch @param {boolean} isRunning @returns {[what: string, why: string]} */
function answerOf({ sheet, names, outcomes }, isRunning) {
  const progress = `${number(outcomes.size)} of ${counted(names.length, "order")}`;
  if (isRunning) return ["Packing each order…", `${progress} done.`];
  if (outcomes.size < names.length)
    return [`Stopped after ${progress}.`, "The totals are of those alone."];
  const good = [...outcomes.values()].filter(({ problem }) => !problem);
  const bad = names.length - good.length;
  const { count, cost } = totalOf(good.flatMap(({ cartons }) => cartons));
  const which =
    bad > 0
      ? `${number(good.length)} of ${counted(names.length, "order")}`
      : counted(names.length, "order");
  const price = isPriced(sheet) ? `, at a cost of ${number(cost, 9)}` : "";
  const rest =
    bad > 0
      ? `${number(bad)} ${bad === 1 ? "has" : "have"} a problem, and ${bad === 1 ? "is" : "are"} not in the totals. `
      : "";
  return [
    `${which} ${good.length === 1 ? "goes" : "go"} into ${counted(count, "container")}${price}.`,
    `${rest}Choose an order to see how it is packed.`,
  ];
}

/** @param {{ open: (order: string) => void, toggle: () => void, edit: () => void }} actions the second stops, or goes on */
export function createOverview({ open, toggle, edit }) {
  /** @type {Batch | undefined} */
  let shown;
  const [sentence, aside, totals] = [
    h("h2"),
    h("p", { class: "muted" }),
    h("div", { class: "totals" }),
  ];
  const progress = h("progress", { "aria-label": "Orders that are packed" });
  const stop = button("Stop", toggle);
  const csv = button("Save as CSV", () => shown && saveFile("orders.csv", ordersCsv(shown)), {
    kind: "primary",
    icon: "download",
  });
  const jump = button("Your boxes", edit, { icon: "edit" });
  jump.classList.add("jump");
  const list = createOrderList(open);
  const body = h("div", { class: "orders-body scrolls" }, totals, list.element);
  const head = h(
    "div",
    { class: "orders-head" },
    h("div", null, sentence, aside),
    h("div", { class: "row" }, jump, stop, csv),
  );

  return {
    element: h(
      "section",
      { class: "pack-orders", "aria-label": "All orders" },
      head,
      progress,
      body,
    ),
    list,

    /** @param {Batch} batch @param {boolean} isRunning */
    show(batch, isRunning) {
      const isDone = batch.outcomes.size === batch.names.length;
      shown = batch;
      [sentence.textContent, aside.textContent] = answerOf(batch, isRunning);
      Object.assign(progress, {
        max: batch.names.length,
        value: batch.outcomes.size,
        hidden: isDone,
      });
      fill(stop, isRunning ? "Stop" : "Go on");
      [body.hidden, csv.hidden] = [false, false];
      if (isDone && document.activeElement === stop) csv.focus();
      stop.hidden = isDone;
      fill(totals, totalsTable(batch));
      if (!isRunning || !list.isSettled(batch)) keepingFocus(list.element, () => list.show(batch));
      if (!isRunning) announce(`${sentence.textContent} ${aside.textContent}`);
    },

    /** In place of an answer. @param {string} what @param {string} why */
    say(what, why) {
      [sentence.textContent, aside.textContent] = [what, why];
      for (const part of [progress, stop, csv, body]) part.hidden = true;
      announce(`${what} ${why}`);
    },
  };
}
