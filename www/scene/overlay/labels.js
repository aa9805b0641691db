// A name under each container and group. Where two would collide, the more important one stays.

import { h } from "../../ui/dom.js";
import { counted, number } from "../../ui/format.js";
import { tex } from "../../ui/tex.js";
import { yardHome } from "../places.js";

/** @import { PieceClass } from "../../solver/types.js" */
/** @import { Rig } from "../camera.js" */
/** @import { Place } from "../places.js" */

/** @typedef {{ left: number, right: number, top: number, bottom: number }} Rectangle */
/** @typedef {{ place: Place, symbol: string, detail: string, key: string, isStressed: boolean }} Label */

/** Among more places than this, a bin's label is only its name. */
const MOST_DETAILED = 30;
/** No label is smaller, in pixels. */
const SMALLEST = { width: 28, height: 12 };

/** @param {Place["role"]} role */
const isBin = (role) => role === "bin" || role === "witness";

/** @param {Place} place */
export function detailOf({ role, count, stride, fill }) {
  if (role === "yard") return counted(count, "box") + (stride > 1 ? `, 1 in ${stride} drawn` : "");
  if (role === "sketch" || role === "witness") return "";
  if (count === 0) return "empty";
  if (fill < 0.01) return "under 1 % full";
  return `${fill > 0.99 && fill < 1 - 1e-9 ? "over 99" : number(Math.round(100 * fill))} % full`;
}

/** @param {Rectangle} a @param {Rectangle} b */
export const collide = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Puts a label on the first spot that is free, and takes that spot; or hides it.
 * @template {Rectangle} Spot
 * @param {HTMLElement} node @param {(Spot | null)[]} spots @param {Rectangle[]} taken
 */
export function settle(node, spots, taken) {
  const spot = spots.find((each) => each && !taken.some((other) => collide(each, other)));
  node.style.visibility = spot ? "" : "hidden";
  if (!spot) return undefined;
  node.style.translate = `${Math.round(spot.left)}px ${Math.round(spot.top)}px`;
  taken.push(spot);
  return spot;
}

/** @param {Label} label */
function build({ place, symbol, detail }) {
  const name = h("b", null, place.label, symbol && [" ", tex(symbol)]);
  const props = { class: "scene-label", "data-role": place.role };
  return h("div", props, name, detail && h("span", null, detail));
}

/**
 * Where a label goes, or null if it has no place in the view.
 * @param {Place} place
 * @param {Rectangle} whole the place's own rectangle
 * @param {{ width: number, height: number }} size
 * @param {Rig["frame"]} frame
 * @param {Rectangle | null | undefined} clear the part of the view that is not faded
 */
function spotFor({ role }, whole, { width, height }, frame, clear) {
  const [left, right] = [Math.max(whole.left, 0), Math.min(whole.right, frame.width)];
  const x = Math.max(2, Math.min((left + right - width) / 2, frame.width - width - 2));
  // A tall strip keeps its label in view when its foot is not.
  const y = Math.min(whole.bottom, role === "strip" ? frame.height - frame.bottom : Infinity) + 3;
  const inView =
    right - left > Math.min(width, whole.right - whole.left) / 2 &&
    Math.max(0, whole.top) < y &&
    y + height < frame.height;
  const foot = { left: x + width / 2, right: x + width / 2, top: y, bottom: y - height };
  const isCutOff = clear ? !collide(foot, clear) : isBin(role) && whole.top + whole.bottom < 0;
  const hasRoom = !isBin(role) || whole.right - whole.left > 0.55 * width;
  return inView && !isCutOff && hasRoom
    ? { left: x, right: x + width, top: y, bottom: y + height }
    : null;
}

export function createLabels() {
  const element = h("div", { class: "scene-labels", "aria-hidden": true });
  /** In order of importance. @type {Label[]} */
  let labels = [];
  /** Elements are made only for labels that come into view. @type {Map<string, { node: HTMLElement, width: number, height: number }>} */
  const built = new Map();
  /** @type {Rectangle[] | null} */
  let obstacles = null;

  function panels() {
    const origin = element.getBoundingClientRect();
    const all = element.parentElement?.querySelectorAll(".scene-panel, .scene-axes") ?? [];
    return [...all]
      .map((each) => each.getBoundingClientRect())
      .map(({ x, y, width, height }) => new DOMRect(x - origin.x, y - origin.y, width, height));
  }

  return {
    element,

    /** @param {Place[]} places @param {PieceClass[]} classes @param {number[]} focus */
    show(places, classes, focus) {
      const inFocus = new Set(focus);
      const rank = (/** @type {Place} */ place) =>
        Number(inFocus.has(place.home)) + 2 * Number(place.role !== "bin");
      labels = places
        .toSorted((a, b) => rank(b) - rank(a))
        .map((place) => {
          const symbol = classes[yardHome(place.home)]?.symbol ?? "";
          const isBrief = places.length > MOST_DETAILED && place.role === "bin" && place.count > 0;
          const detail = isBrief ? "" : detailOf(place);
          const key = [place.home, place.label, symbol, place.role, detail].join("\n");
          const isStressed = inFocus.has(place.home) && inFocus.size < places.length;
          return { place, symbol, detail, key, isStressed };
        });
      const keys = new Set(labels.map(({ key }) => key));
      for (const [key, { node }] of built) {
        if (keys.has(key)) continue;
        node.remove();
        built.delete(key);
      }
      obstacles = null;
    },

    /** @param {Rig} rig @param {Rectangle | null} [clear] the part of the view that is not faded @returns {Rectangle[]} all that is covered now */
    position(rig, clear) {
      const wholes = labels.map(({ place }) => rig.rectangleOf([place, ...place.outskirts]));
      labels.forEach((label, index) => {
        const isNew = !built.has(label.key);
        if (isNew && spotFor(label.place, wholes[index], SMALLEST, rig.frame, clear))
          built.set(label.key, { node: element.appendChild(build(label)), width: 0, height: 0 });
      });
      // All sizes are read before any place is written, so that the page is laid out once.
      for (const each of built.values()) {
        if (each.width > 0 && obstacles) continue;
        [each.width, each.height] = [each.node.offsetWidth, each.node.offsetHeight];
      }
      obstacles ??= panels();
      const taken = [...obstacles];
      labels.forEach(({ place, key, isStressed }, index) => {
        const label = built.get(key);
        if (!label) return;
        const spot = spotFor(place, wholes[index], label, rig.frame, clear);
        label.node.classList.toggle("in-focus", isStressed);
        settle(label.node, [spot], taken);
      });
      return taken;
    },
  };
}
