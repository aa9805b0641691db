// Boxes that stay where they are when the rest is packed again.

import { indexesIn, isBelow, lowestFirst } from "../../parts/moving/board.js";
import { itemName } from "../../ui/format.js";
import { contentsOf, kindName, kindsOf } from "./board.js";

/** @import { Board, Piece } from "../../parts/moving/board.js" */
/** @import { Instance, Triple } from "../../solver/types.js" */
/** @import { Draft, Lock } from "../../work/hand.js" */
/** @import { Site } from "./board.js" */

/** @typedef {Draft["containers"][number] & { container?: number }} Kept */

/** Some pieces of one bin with all that is above them, or all that is below. @param {Board} board @param {number[]} some @param {"above" | "below"} side */
export function withAll(board, some, side) {
  if (some.length === 0) return some;
  const found = new Set(some);
  const rising = lowestFirst(board, indexesIn(board, board[some[0]].bin));
  const reached = some.map((index) => board[index]);
  for (const index of side === "above" ? rising : rising.reverse()) {
    const piece = board[index];
    const touches = (/** @type {Piece} */ other) =>
      side === "above" ? isBelow(other, piece) : isBelow(piece, other);
    if (found.has(index) || !reached.some(touches)) continue;
    found.add(index);
    reached.push(piece);
  }
  return [...found];
}

/** No locked box is above one that is not. @template {Piece} P @param {readonly P[]} board @param {number[]} some @param {boolean} isLocked */
export function locked(board, some, isLocked) {
  const all = new Set(withAll(board, some, isLocked ? "below" : "above"));
  return board.map((piece, index) => (all.has(index) ? { ...piece, isLocked } : piece));
}

/** @param {Site} site @param {Board} board @returns {Lock[]} */
export function locksOf({ instance, kinds }, board) {
  return contentsOf(board).flatMap(([bin, indexes], container) => {
    const kind = kindsOf(instance)[kinds[bin]];
    const boxes = indexes
      .map((index) => board[index])
      .filter(({ isLocked }) => isLocked)
      .map(({ item, at, size }) => ({ name: itemName(instance, item), at, size }));
    return boxes.length > 0 ? { name: kindName(kind), size: kind.size, container, boxes } : [];
  });
}

/** @param {{ boxes: unknown[] }[]} containers */
export const boxesIn = (containers) => containers.reduce((sum, { boxes }) => sum + boxes.length, 0);

/** @param {Triple} size */
const shapeOf = (size) => `${size.toSorted((a, b) => a - b)}`;

/** Deals out the instance's boxes: one of that shape and name, or else of a row that has been renamed. @param {Instance} instance @param {Lock[]} locks */
function createDealer(instance, locks) {
  const known = new Set(locks.flatMap(({ boxes }) => boxes.map(({ name }) => name)));
  /** @type {Map<string, { item: number, name: string, left: number }[]>} */
  const byShape = new Map();
  instance.items.forEach(({ size, count = 1 }, item) => {
    const row = { item, name: itemName(instance, item), left: count === "any" ? Infinity : count };
    byShape.set(shapeOf(size), [...(byShape.get(shapeOf(size)) ?? []), row]);
  });
  return (/** @type {Lock["boxes"][number]} */ { name, size }) => {
    const alike = byShape.get(shapeOf(size)) ?? [];
    const named = alike.filter((row) => row.name === name);
    const rows = named.length > 0 ? named : alike.filter((row) => !known.has(row.name));
    const row = rows.find(({ left }) => left > 0);
    if (row) row.left--;
    return row?.item ?? -1;
  };
}

/**
 * The locked boxes that the list still has, without any that stood on one that it lacks. A container
 * stays if a kind has its name or its size.
 * @param {Lock[]} locks @param {Instance} instance @returns {Kept[]}
 */
export function keptOf(locks, instance) {
  const [kinds, deal] = [kindsOf(instance), createDealer(instance, locks)];
  return locks.flatMap(({ name, size, container, boxes }) => {
    const likeness = kinds.map(
      (kind) => 2 * +(`${kind.size}` === `${size}`) + +(kindName(kind) === name),
    );
    const bin = likeness.indexOf(Math.max(1, ...likeness));
    if (bin < 0) return [];
    // Of too few boxes, the lowest stay.
    const pieces = boxes.map(({ at, size }) => ({ item: -1, bin, at, size }));
    const rising = lowestFirst(pieces, [...pieces.keys()]);
    for (const index of rising) pieces[index].item = deal(boxes[index]);
    const lacking = rising.filter((index) => pieces[index].item < 0);
    const lost = new Set(withAll(pieces, lacking, "above"));
    const left = pieces.flatMap(({ item, at, size }, index) =>
      lost.has(index) ? [] : { item, at, size },
    );
    return left.length > 0 ? { bin, size: kinds[bin].size, container, boxes: left } : [];
  });
}

/** @param {Pick<Piece, "at" | "size">} box */
export const placeOf = ({ at, size }) => `${at} ${size}`;

/** Those of the locked boxes that a packing has in their places. @param {Lock[]} locks @param {Instance} instance @param {Draft} packing */
export function heldIn(locks, instance, { containers }) {
  const taken = new Set();
  return keptOf(locks, instance).flatMap(({ bin, size, container: known, boxes }) => {
    const places = new Set(boxes.map(placeOf));
    const found = (/** @type {number} */ index) =>
      containers[index]?.bin === bin && !taken.has(index)
        ? containers[index].boxes.filter((box) => places.has(placeOf(box)))
        : [];
    const container =
      known ?? containers.findIndex((_, index) => found(index).length === places.size);
    const held = found(container).map(({ item, at, size }) => ({ item, at, size }));
    taken.add(container);
    return held.length > 0 ? { bin, size, container, boxes: held } : [];
  });
}

/** @template {Piece} P @param {readonly P[]} board as `boardOf` made it @param {Kept[]} held */
export function withLocks(board, held) {
  return held.reduce((marked, { container, boxes }) => {
    const places = new Set(boxes.map(placeOf));
    const some = indexesIn(marked, container ?? -1).filter((index) =>
      places.has(placeOf(marked[index])),
    );
    return locked(marked, some, true);
  }, board);
}
