// What a person has done to a packing by hand, as the work holds it.

/** @import { Triple } from "../solver/types.js" */

/**
 * The locked boxes of one container. They go by names and sizes, which outlast a change of the list.
 * @typedef {object} Lock
 * @property {string} name of its kind
 * @property {Triple} size
 * @property {{ name: string, at: Triple, size: Triple }[]} boxes
 * @property {number} [container] its index, for as long as no search has moved it to the front
 */

/**
 * The part of a result that says where the boxes are.
 * @typedef {object} Draft
 * @property {{ bin: number, size: Triple, boxes: { item: number, at: Triple, size: Triple }[] }[]} containers
 * @property {{ item: number, count: number, reason: string }[]} [left_out]
 */

/**
 * @typedef {object} Hand
 * @property {Lock[]} locks
 * @property {Draft} [draft] moves that the verifier has not accepted, and which are not the plan
 * @property {boolean} [isMoved] the work's result was made by hand
 */

/** @param {any} value */
const isTriple = (value) =>
  Array.isArray(value) && value.length === 3 && value.every((each) => Number.isFinite(each));

/** @param {any} list @param {(each: any) => boolean} holds */
const isListOf = (list, holds) => Array.isArray(list) && list.every((each) => each && holds(each));

/** @param {any} list @param {(each: any) => boolean} isNamed */
const areContainers = (list, isNamed) =>
  isListOf(
    list,
    (each) =>
      isNamed(each) &&
      isTriple(each.size) &&
      isListOf(each.boxes, (box) => isNamed(box) && isTriple(box.at) && isTriple(box.size)),
  );

/** From anything, such as a link; none unless it has the right shape. @param {any} given @returns {Hand | undefined} */
export function handOf(given) {
  const { locks, draft, isMoved } = given ?? {};
  const isWhole =
    areContainers(locks, ({ name }) => typeof name === "string") &&
    (draft === undefined ||
      (areContainers(draft?.containers, ({ bin, item }) => Number.isInteger(bin ?? item)) &&
        isListOf(draft.left_out ?? [], ({ count }) => Number.isInteger(count))));
  return isWhole ? { locks, draft, isMoved: isMoved === true || undefined } : undefined;
}

/** What is left of it when the boxes are packed again. @param {Hand | undefined} hand @returns {Hand | undefined} */
export const locksAlone = (hand) =>
  hand?.locks.length ? { locks: hand.locks.map(({ container: _, ...lock }) => lock) } : undefined;
