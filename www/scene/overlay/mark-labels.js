// The words that a step writes on its regions and planes.

import { fill, h } from "../../ui/dom.js";
import { triple } from "../projection.js";
import { settle } from "./labels.js";

/** @import { Rig } from "../camera.js" */
/** @import { Look, Model } from "../model.js" */
/** @import { Place } from "../places.js" */
/** @import { Box } from "../projection.js" */
/** @import { Rectangle } from "./labels.js" */

/** @typedef {"on" | "right" | "left" | "above" | "below"} Side */

const MOST_LABELS = 60;
/** The length of the line from a label to what it names, in pixels. */
const LEADER = 12;

/** The middles of a box's edges. The outermost in each direction is where a leader starts. @param {Box} box @returns {Box[]} */
function edgesOf({ at, size }) {
  const along = size.indexOf(Math.min(...size));
  return [0, 1, 2, 3].map((corner) => {
    const shares = [corner & 1, corner >> 1].toSpliced(along, 0, 0.5);
    return { at: triple((axis) => at[axis] + shares[axis] * size[axis]), size: [0, 0, 0] };
  });
}

/** Where a label could go, the best first. @param {Box} box @param {HTMLElement} label @param {Rig} rig @param {Side} [wanted] */
function spotsFor(box, { offsetWidth: width, offsetHeight: height }, rig, wanted) {
  const whole = rig.rectangleOf([box]);
  const [wide, tall] = [whole.right - whole.left, whole.bottom - whole.top];
  const [x, y] = [whole.left + wide / 2, whole.top + tall / 2];
  const edges = edgesOf(box).map((edge) => rig.rectangleOf([edge]));
  /** The middle of the edges that reach furthest one way. @param {"left" | "top"} way @param {number} sign @param {"left" | "top"} across */
  function outermost(way, sign, across) {
    const furthest = Math.max(...edges.map((edge) => sign * edge[way]));
    const some = edges.filter((edge) => sign * edge[way] > furthest - 1);
    return some.reduce((sum, edge) => sum + edge[across], 0) / some.length;
  }
  /** @type {Record<Side, number[]>} */
  const corners = {
    on: [x - width / 2, y - height / 2],
    right: [whole.right + LEADER, outermost("left", 1, "top") - height / 2],
    left: [whole.left - LEADER - width, outermost("left", -1, "top") - height / 2],
    above: [outermost("top", -1, "left") - width / 2, whole.top - LEADER - height],
    below: [outermost("top", 1, "left") - width / 2, whole.bottom + LEADER],
  };
  const isPlane = box.size.includes(0);
  /** @type {Side[]} */
  const sides =
    isPlane && wide < 0.8 * tall
      ? ["above", "below", "right", "left"]
      : ["right", "left", "above", "below"];
  if (!isPlane && wide >= 0.5 * width && tall >= 0.8 * height) sides.unshift("on");
  if (wanted) sides.unshift(wanted);
  return sides.map((side) => {
    const [left, top] = corners[side];
    return { side, left, top, right: left + width, bottom: top + height };
  });
}

export function createMarkLabels() {
  const element = h("div", { class: "scene-labels", "aria-hidden": true });
  /** @type {{ box: Box, text: string, side?: Side, node: HTMLElement }[]} */
  let labels = [];

  return {
    element,
    texts: () => [...new Set(labels.map(({ text }) => text))],

    /** The room that they may need on each side of the picture, in pixels. */
    room: () =>
      Math.max(0, ...labels.map(({ box, node }) => (box.size.includes(0) ? node.offsetWidth : 0))) +
      LEADER,

    /** @param {Model} model @param {number} step @param {Look} look @param {Map<number, Place>} places */
    show({ trace, scale }, step, look, places) {
      const factor = triple((axis) => scale.factor[axis] * (1 + look.explode));
      labels = trace.labels
        .flatMap(({ from, until, container, at, size, text, side }) => {
          const place = from <= step && step < until && places.get(container);
          if (!place) return [];
          const corner = triple((axis) => place.at[axis] + at[axis] * factor[axis]);
          return {
            text,
            side,
            box: { at: corner, size: triple((axis) => size[axis] * factor[axis]) },
          };
        })
        .slice(0, MOST_LABELS)
        .map((label) => ({ ...label, node: h("div", { class: "scene-mark" }, label.text) }));
      fill(element, ...labels.map(({ node }) => node));
    },

    /** @param {Rig} rig @param {Rectangle[]} taken what they must keep clear of */
    position(rig, taken) {
      const { width, height } = rig.frame;
      const isInView = (/** @type {Rectangle} */ { left, top, right, bottom }) =>
        left >= 0 && top >= 0 && right <= width && bottom <= height;
      const spots = labels.map(({ box, node, side }) =>
        spotsFor(box, node, rig, side).filter(isInView),
      );
      labels.forEach(({ node }, index) => {
        node.dataset.side = settle(node, spots[index], taken)?.side ?? "on";
      });
    },
  };
}
