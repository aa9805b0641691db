// Above the answer: the offer to pack each order on its own, or the way from one order to the others.

/** @import { Sheet } from "../../work/sheet.js" */
import { button, iconButton, setAvailable } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";
import { countOrders, openRows } from "../../work/orders.js";

/** @param {{ accept: () => void, open: (order: string) => void, back: () => void }} actions */
export function createBar({ accept, open, back }) {
  /** The orders before and after the open one. @type {(string | undefined)[]} */
  let neighbours = [];
  const [said, name] = [h("span"), h("strong")];
  const offer = h("div", { class: "row" }, said, button("Pack each on its own", accept));
  const all = button("All orders", back, { kind: "quiet", icon: "table" });
  const steppers = /** @type {const} */ (["previous", "next"]).map((way, side) =>
    iconButton(
      way,
      side ? "Next order" : "Previous order",
      () => neighbours[side] && open(neighbours[side]),
    ),
  );
  const way = h("div", { class: "row" }, all, name, steppers);
  const element = h(
    "div",
    { class: "order-bar", role: "group", "aria-label": "Orders" },
    offer,
    way,
  );

  return {
    element,
    focus: () => all.focus(),
    /** @param {Sheet} sheet @param {string[]} names to step through */
    show(sheet, names) {
      const count = sheet.goal === "fewest" ? countOrders(sheet) : 0;
      [offer.hidden, way.hidden] = [count < 2, !openRows(sheet)];
      element.hidden = offer.hidden && way.hidden;
      said.textContent = `This list has ${counted(count, "order")}, which are packed together.`;
      name.textContent = `Order ${sheet.order}`;
      const at = names.indexOf(sheet.order);
      neighbours = at < 0 ? [] : [names[at - 1], names[at + 1]];
      for (const [side, each] of steppers.entries()) setAvailable(each, Boolean(neighbours[side]));
    },
  };
}
