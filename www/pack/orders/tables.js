// The totals for each kind of container, and the orders a page at a time.

/** @import { Batch } from "./batch.js" */
import { toggle } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised, number } from "../../ui/format.js";
import { createPagedTable } from "../../ui/paged-table.js";
import { dataTable, namedRow, tableFrame } from "../../ui/table.js";
import { percent } from "../plan/words.js";
import { cartonsInWords, isPriced, kindName, totalOf, totalsByKind } from "./totals.js";

/** @param {ReturnType<typeof totalOf>} total @param {boolean} priced */
const figuresOf = ({ count, cost, fill }, priced) => [
  ...(priced ? [number(cost, 9)] : []),
  count > 0 ? percent(fill) : "",
];

/** @param {boolean} priced */
const figureTitles = (priced) => [...(priced ? ["Cost"] : []), "Fill"];

/** @param {Batch} batch */
export function totalsTable({ sheet, outcomes }) {
  const [cartons, priced] = [
    [...outcomes.values()].flatMap((each) => each.cartons),
    isPriced(sheet),
  ];
  const rows = totalsByKind(cartons, sheet).map((total, kind) => {
    const stock = sheet.bins[kind].count.trim();
    const short =
      total.count > Number(stock || Infinity) &&
      h("span", { class: "problem" }, `, but the stock is ${stock}`);
    return namedRow(kindName(sheet, kind), [
      [number(total.count), short],
      ...figuresOf(total, priced),
    ]);
  });
  const all =
    rows.length > 1 &&
    namedRow("In all", [number(cartons.length), ...figuresOf(totalOf(cartons), priced)], {
      class: "sum",
    });
  return tableFrame(
    "Totals",
    dataTable(["Kind", "Used", ...figureTitles(priced)], h("tbody", null, rows, all)),
  );
}

/** @param {(order: string) => void} open */
export function createOrderList(open) {
  /** @type {Batch} */
  let batch;
  let listed = /** @type {string[]} */ ([]);
  /** @type {{ priced: boolean, table: ReturnType<typeof createPagedTable> } | undefined} */
  let paged;
  const finder = h("input", {
    type: "text",
    placeholder: "Find an order",
    "aria-label": "Find an order",
  });
  finder.addEventListener("input", () => show(batch, 0));
  const onlyBad = toggle("Only those with a problem", () => show(batch, 0));
  const [holder, none] = [h("div"), h("p", { class: "muted" }, "No order matches.")];

  /** @param {number} index */
  function row(index) {
    const [name, priced] = [listed[index], isPriced(batch.sheet)];
    const outcome = batch.outcomes.get(name);
    const props = { type: "button", "data-key": name, onclick: () => open(name) };
    const head = h("th", { scope: "row" }, name ? h("button", props, name) : "None");
    if (!outcome || outcome.problem) {
      const look = {
        colspan: 2 + figureTitles(priced).length,
        class: outcome ? "problem" : "muted",
      };
      return h("tr", null, head, h("td", look, capitalised(outcome?.problem ?? "not packed yet")));
    }
    const { cartons, boxes } = outcome;
    const cells = [
      cartonsInWords(cartons, batch.sheet),
      number(boxes),
      ...figuresOf(totalOf(cartons), priced),
    ];
    return h(
      "tr",
      null,
      head,
      cells.map((cell) => h("td", null, cell)),
    );
  }

  /** @param {Batch} next @param {number} [index] of a row to turn to */
  function show(next, index) {
    batch = next;
    const [wanted, priced] = [finder.value.trim().toLowerCase(), isPriced(batch.sheet)];
    const isBad = (/** @type {string} */ name) => batch.outcomes.get(name)?.problem;
    onlyBad.element.hidden = !onlyBad.input.checked && !batch.names.some(isBad);
    listed = batch.names.filter(
      (name) => name.toLowerCase().includes(wanted) && (!onlyBad.input.checked || isBad(name)),
    );
    [holder.hidden, none.hidden] = [listed.length === 0, listed.length > 0];
    if (paged?.priced === priced) return paged.table.show(index);
    const headings = ["Order", "Goes into", "Boxes", ...figureTitles(priced)];
    paged = {
      priced,
      table: createPagedTable({ label: "Orders", headings, count: () => listed.length, row }),
    };
    fill(holder, paged.table.element);
  }

  return {
    element: h(
      "div",
      { class: "order-list" },
      h("div", { class: "row" }, finder, onlyBad.element),
      holder,
      none,
    ),
    show,
    /** Whether the page on show is final. Drawing it again would only take a button from under the pointer. @param {Batch} next */
    isSettled: (next) =>
      next === batch && !onlyBad.input.checked && !holder.querySelector(".muted"),
    /** Turns to an order's page, and gives it the focus. @param {string} name */
    turnTo(name) {
      if (listed.includes(name)) paged?.table.show(listed.indexOf(name));
      const own = [...holder.querySelectorAll("button")].find(
        ({ dataset }) => dataset.key === name,
      );
      (own ?? finder).focus();
    },
    /** The orders as they are now filtered. */
    listed: () => listed,
  };
}
