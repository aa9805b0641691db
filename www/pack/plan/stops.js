// A round of deliveries: which stops a plan has, and the steps of unloading at them.

/** @import { Load, Plan, Step } from "./loads.js" */

/** Boxes without a stop stay to the end. @param {number} item @param {Plan} plan */
export const stopOf = (item, { run }) => run.instance.items[item].stop ?? Infinity;

/** @param {number} stop */
export const stopName = (stop) => (stop === Infinity ? "No stop" : `Stop ${stop}`);

/** In order; none if no box has one. @param {Plan} plan */
export function stopsOf(plan) {
  const items = plan.loads.flatMap(({ steps }) => steps.map(({ item }) => item));
  const stops = [...new Set(items.map((item) => stopOf(item, plan)))].sort((a, b) => a - b);
  return stops[0] === Infinity ? [] : stops;
}

/**
 * Stop by stop, each in the reverse of its loading. Nothing of a later stop is in the way of an
 * earlier one, so each step is free when its turn comes.
 * @param {Load} load
 * @param {Plan} plan
 * @returns {Step[]}
 */
export const unloadingOf = ({ steps }, plan) =>
  steps.toReversed().sort((a, b) => stopOf(a.item, plan) - stopOf(b.item, plan) || 0);

/** The axles that are overloaded on the way to a step of the unloading. @param {Load} load @param {Step[]} steps @param {number} index @param {Plan} plan */
export function overloadsBefore({ overloads = [] }, steps, index, plan) {
  if (index === 0 || index >= steps.length) return [];
  const [left, next] = [index - 1, index].map((each) => stopOf(steps[each].item, plan));
  return left === next ? [] : overloads.filter(({ after_stop }) => after_stop === left);
}
