// Which containers each phase shows, and how much floor they need. None of it depends on the view.

import { sizeAt } from "../../playback/index.js";
import { triple } from "../projection.js";

/** @import { Phase, ShownContainer, Triple } from "../../solver/types.js" */

/** More strips or sketches than this are laid out as bins are. */
const MOST_APART = 8;
/** The most slots that are drawn at once. */
export const LARGEST_WINDOW = 48;

/**
 * Containers that are there at different times may share a slot.
 * @typedef {object} Roster
 * @property {Map<number, Triple>} strips the greatest size of each container that is always drawn
 * @property {Int32Array} bins the other containers, in order of slot
 * @property {Int32Array} slotStarts where each slot starts among `bins`, and where the last ends
 * @property {Triple[]} slotSizes the greatest size in each of the first slots
 * @property {Triple} cell the greatest size in any slot
 */

/** @param {ShownContainer[]} containers @param {Phase} phase @param {Triple} factor @returns {Roster} */
export function rosterOf(containers, phase, factor) {
  /** @param {number[]} numbers */
  function greatestSize(numbers) {
    const size = triple(() => 1e-6);
    for (const number of numbers) {
      const container = containers[number];
      const changes = container.sizes.filter(
        ({ step }) => phase.firstStep < step && step <= phase.lastStep,
      );
      for (const sides of [sizeAt(container, phase.firstStep), ...changes.map(({ size }) => size)])
        for (const axis of [0, 1, 2]) size[axis] = Math.max(size[axis], sides[axis] * factor[axis]);
    }
    return size;
  }

  const { apart, bins } = containersDuring(containers, phase);
  const slots = intoSlots(containers, bins, phase);
  const slotStarts = new Int32Array(slots.length + 1);
  slots.forEach((slot, index) => {
    slotStarts[index + 1] = slotStarts[index] + slot.length;
  });
  return {
    strips: new Map(apart.map((number) => [number, greatestSize([number])])),
    bins: Int32Array.from(slots.flat()),
    slotStarts,
    slotSizes: slots.slice(0, LARGEST_WINDOW).map(greatestSize),
    cell: greatestSize(bins),
  };
}

/** @param {Roster} roster */
export const slotCount = ({ slotStarts }) => slotStarts.length - 1;

/** The containers of a run of slots. @param {Roster} roster @param {number} first @param {number} count */
export function binsIn({ bins, slotStarts }, first, count) {
  return bins.subarray(slotStarts[first] ?? bins.length, slotStarts[first + count]);
}

/** @param {ShownContainer[]} containers @param {Phase} phase */
function containersDuring(containers, { firstStep, lastStep }) {
  const present = [...containers.keys()].filter(
    (number) =>
      Math.max(containers[number].from, firstStep) <
      Math.min(containers[number].until, lastStep + 1),
  );
  const apart = ["strip", "sketch"].flatMap((role) => {
    const some = present.filter((number) => containers[number].role === role);
    return some.length <= MOST_APART ? some : [];
  });
  return { apart, bins: present.filter((number) => !apart.includes(number)) };
}

/** A container takes the slot of one that has gone, if there is one. @param {ShownContainer[]} containers @param {number[]} numbers @param {Phase} phase */
function intoSlots(containers, numbers, { lastStep }) {
  /** @type {number[][]} */
  const slots = [];
  /** @type {{ slot: number[], from: number }[]} */
  const vacancies = [];
  for (const number of numbers) {
    const { from, until } = containers[number];
    const free = vacancies.findIndex((vacancy) => vacancy.from <= from);
    const slot = free < 0 ? [] : vacancies.splice(free, 1)[0].slot;
    if (free < 0) slots.push(slot);
    slot.push(number);
    if (until <= lastStep) vacancies.push({ slot, from: until });
  }
  return slots;
}
