// The landing that looks nearest to a point of the picture.

import { basisOf, centreOf, dot, triple } from "../../scene/projection.js";
import { farSide, sticksOut } from "./board.js";
import { bestLanding, cornersAmong } from "./spots.js";

/** @import { Rig } from "../../scene/camera.js" */
/** @import { Point } from "../../scene/input.js" */
/** @import { Box } from "../../scene/projection.js" */
/** @import { Manner, Mover } from "./mover.js" */
/** @import { Layout } from "./picture.js" */

/** Among more boxes than this, a box snaps only to those near the pointer. */
const FEW = 40;
/** So many boxes are looked at, at most, to weigh the landings for one move of the pointer. */
const MOST_LOOKS = 200_000;

/** @param {Rig} rig @param {Box} box */
export function middleOf(rig, box) {
  const { left, right, top, bottom } = rig.rectangleOf([box]);
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** @param {Layout} layout @param {Rig} rig @param {Point} point */
function binAt({ lots }, rig, { x, y }) {
  return [...lots].find(([, lot]) => {
    const { left, right, top, bottom } = rig.rectangleOf([lot]);
    return left <= x && x <= right && top - 0.15 * (bottom - top) <= y && y <= bottom;
  });
}

/**
 * Where the boxes in hand land, if the point is on a bin.
 * @param {Mover & Manner} mover @param {Layout} layout @param {Rig} rig @param {Point} point
 */
export function landingAt(mover, layout, rig, point) {
  const [{ body }, found] = [mover, binAt(layout, rig, point)];
  if (!body || !found) return null;
  const [number, lot] = found;
  const [bin, others] = [mover.site.binAt(number), mover.othersIn(number)];
  const [{ right, up, toward }, { scale }, { factor }] = [
    basisOf(rig.pose),
    rig.pose,
    layout.scale,
  ];
  const [across, down] = [right, up].map((way) =>
    triple((axis) => way[axis] * factor[axis] * scale),
  );
  const origin = middleOf(rig, { at: lot.at, size: [0, 0, 0] });
  /** From the point to a box's middle, in pixels. @param {Box} box */
  const offset = (box) => [
    origin.x + dot(centreOf(box), across) - point.x,
    origin.y - dot(centreOf(box), down) - point.y,
  ];
  const radius = (/** @type {Box} */ { size }) =>
    (scale * Math.hypot(...triple((axis) => size[axis] * factor[axis]))) / 2;
  const reach = 2 * radius(body);
  const isNear = (/** @type {Box} */ other) =>
    Math.hypot(...offset(other)) < radius(other) + 0.75 * reach;
  const near = others.length > FEW ? others.filter(isNear) : others;
  const sight = triple((axis) => toward[axis] / factor[axis]);
  const highest = [...others, ...bin.obstacles].reduce(
    (top, box) => Math.max(top, farSide(box, 2)),
    0,
  );

  const corners = cornersAmong(bin, near, body);
  if (number === body.bin) corners.unshift([body.at[0], body.at[1]]);
  let looks = 0;
  /** @param {Box} landed @param {Box[]} _ @param {number} toBeat */
  function cost(landed, _, toBeat) {
    const plain = Math.hypot(...offset(landed)) + (sticksOut(bin, landed) ? 0.5 * scale : 0);
    if (plain >= toBeat || !mover.dislike) return plain;
    looks += near.length;
    return looks > MOST_LOOKS && toBeat < Infinity
      ? Infinity
      : plain + reach * mover.dislike(landed, number, near, sight);
  }
  const { at } = bestLanding(bin, others, body, corners, cost, ([x, y]) => {
    const [aside, below] = offset({ at: [x, y, 0], size: body.size });
    return Math.hypot(aside, Math.max(0, -below, below - highest * down[2]));
  });
  return { bin: number, at };
}
