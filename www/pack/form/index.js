// What the user sets: the goal, the containers and the boxes.

/** @import { Presets } from "../../work/containers.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Fault } from "../../work/instance.js" */
/** @import { Sheet } from "../../work/sheet.js" */
import { createSheet } from "../../parts/sheet/index.js";
import { createMessages } from "../../parts/sheet/messages.js";
import { button, field, optionsOf, select } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { number } from "../../ui/format.js";
import { asCargo } from "../../work/cargo.js";
import { withUnit } from "../../work/containers.js";
import { countOrders } from "../../work/orders.js";
import { toppingRow } from "../../work/topping.js";
import { USUAL_UNITS, WEIGHT_UNITS } from "../../work/units.js";
import { createInto, offer } from "./into.js";
import "./form.css";

/** @type {[Sheet["goal"], string][]} */
const GOALS = [
  ["fewest", "The fewest or cheapest containers"],
  ["most", "The most in one container"],
  ["more", "An order, and what else fits"],
  ["count", "How many of one box fit"],
  ["smallest", "The smallest box around them all"],
  ["each", "Each order on its own"],
];
const SUPPORTS = ["1", "0.9", "0.75", "0.6", "0"];
const MOST_SUBJECTS = 500;

/** @param {string} share */
const supportInWords = (share) =>
  ({ 0: "any part of their base", 1: "all their base" })[share] ??
  `${number(100 * Number(share))} % of their base`;

/**
 * @param {Desk} desk
 * @param {Presets} presets
 * @param {{ atHand: () => string | undefined, goHome: () => void, moveIn: () => void, signal: AbortSignal }} view
 *   `goHome` shows the user's own list, and `moveIn` makes this one that
 */
export function createForm(desk, presets, { atHand, goHome, moveIn, signal }) {
  const { change } = desk;
  const goal = select([], (value) =>
    change({ goal: /** @type {Sheet["goal"]} */ (value), order: "" }),
  );
  const subject = select([], (value) => change({ subject: Number(value) }));
  const support = select([], (value) => change({ support: value }));
  const unit = select([], (value) => change(withUnit(desk.sheet(), value, presets)));
  const weightUnit = select([], (value) => change({ weightUnit: value }));
  unit.setAttribute("aria-label", "Unit of the boxes’ sizes");
  weightUnit.setAttribute("aria-label", "Unit of the boxes’ weights");
  const which = field("Which box", subject);
  const hint = h("p", { class: "hint muted" });
  const [into, binFaults] = [createInto(desk, presets), createMessages()];
  const sheet = createSheet(desk, {
    units: [unit, weightUnit],
    signal,
    atHand,
    adapt: (list, before) => asCargo(list, before, presets),
    onList(isFirst) {
      if (isFirst) sheet.intake.preview.open = false;
    },
  });
  const guest = h(
    "section",
    { class: "guest row", "aria-label": "Whose list" },
    h(
      "p",
      null,
      "This is not your own list, which is kept. Changes to its boxes are saved only in the link.",
    ),
    button("Back to your list", goHome),
    button("Keep this one instead", moveIn),
  );
  const wishes = h(
    "div",
    { class: "wishes" },
    field("Goal", goal),
    field("Boxes must stand on", support),
    which,
    hint,
  );

  /** @param {import("../../work/desk.js").Change} kind */
  function show(kind) {
    const now = desk.sheet();
    if (desk.isOwn() && guest.contains(document.activeElement)) goal.focus();
    guest.hidden = desk.isOwn();
    const tops = toppingRow(now) !== undefined;
    which.hidden = (now.goal !== "count" && !tops) || now.rows.length === 1;
    fill(which.children[0], tops ? "Fill up with" : "Which box");
    hint.hidden = now.goal !== "more";
    hint.textContent = tops
      ? "Every counted box must go in. To fill up with other boxes, give their rows the count “any”."
      : "Every counted box must go in. Rows with the count “any” fill the rest.";
    const rows = which.hidden ? [] : now.rows.slice(0, Math.max(MOST_SUBJECTS, now.subject + 1));
    fill(
      subject,
      optionsOf(rows.map(({ name }, index) => [`${index}`, name || `Box ${index + 1}`])),
    );
    const goals = GOALS.filter(
      ([each]) => each !== "each" || now.goal === each || countOrders(now) > 0,
    );
    if (goal.length !== goals.length) fill(goal, optionsOf(goals));
    [goal.value, subject.value] = [now.goal, `${now.subject}`];
    if (kind === "typed") return;
    offer(support, SUPPORTS, now.support, supportInWords);
    offer(unit, USUAL_UNITS, now.unit);
    offer(weightUnit, WEIGHT_UNITS, now.weightUnit);
    into.show();
  }

  desk.listen(show);
  show("moved");
  return {
    element: h(
      "div",
      { class: "pack-form scrolls" },
      guest,
      wishes,
      into.element,
      binFaults.element,
      sheet.element,
    ),
    take: sheet.intake.take,
    /** @param {{ faults: Fault[], notes: string[] }} checked */
    mark({ faults, notes }) {
      into.mark(faults);
      sheet.mark({ faults: faults.filter(({ row }) => row !== undefined), notes });
      const complaints = faults.flatMap(({ bin, message }) =>
        bin === undefined ? [] : { message, go: () => into.focus(bin) },
      );
      binFaults.show({ complaints });
    },
  };
}
