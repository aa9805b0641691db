// An order that is topped up, in words, and the goal to turn to when this one does not serve.

/** @import { Fault } from "../../work/instance.js" */
/** @import { Sheet } from "../../work/sheet.js" */
/** @import { Plan } from "./loads.js" */
import { counted, itemName, number } from "../../ui/format.js";
import { tally } from "./loads.js";

/** @typedef {{ label: string, goal: Sheet["goal"] }} WayOut */

const MOST_NAMED = 3;

/** @param {Plan} plan */
export const hasFiller = ({ run }) => run.instance.items.some(({ count }) => count === "any");

/** Such as "All 600 ordered boxes" and "40 more of Mug", if the plan tops an order up. @param {Plan} plan */
export function toppingOf(plan) {
  const { instance } = plan.run;
  const ordered = instance.items.reduce((sum, { least = 0 }) => sum + least, 0);
  if (ordered === 0 || !hasFiller(plan)) return undefined;
  const extras = tally(plan.loads, true)
    .map(([item, count]) => [item, count - (instance.items[item].least ?? 0)])
    .filter(([, count]) => count > 0);
  const all = extras.reduce((sum, [, count]) => sum + count, 0);
  return {
    isOne: ordered === 1,
    order:
      { 1: "The ordered box", 2: "Both ordered boxes" }[ordered] ??
      `All ${counted(ordered, "ordered box")}`,
    more:
      extras.length > MOST_NAMED
        ? [`${number(all)} more of ${extras.length} kinds`]
        : extras.map(([item, count]) => `${number(count)} more of ${itemName(instance, item)}`),
  };
}

/** If filler has taken the place of counted boxes. @param {Plan} plan @param {Sheet} sheet @returns {WayOut | undefined} */
export function keepingWhole(plan, { goal }) {
  const { instance, result } = plan.run;
  const isOusted = result.left_out?.some(
    ({ item, reason }) => reason === "no room" && instance.items[item].count !== "any",
  );
  return goal === "most" && isOusted && hasFiller(plan)
    ? { label: "Keep all counted boxes, and fill up the rest", goal: "more" }
    : undefined;
}

/**
 * If the search was refused for want of boxes that must go in.
 * @param {Fault[]} refused
 * @returns {[what: string, why: string, wayOut: WayOut] | undefined}
 */
export function shortfall(refused) {
  if (refused.length === 0 || refused.some(({ field }) => field !== "least")) return undefined;
  const others =
    refused.length > 1 ? ` So too for ${counted(refused.length - 1, "other row")}.` : "";
  return [
    "No way was found to get the order itself into one container.",
    `${refused[0].message}.${others}`,
    { label: "See what the order takes", goal: "fewest" },
  ];
}
