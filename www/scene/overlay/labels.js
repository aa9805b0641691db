// A name under each container and group. Where two would collide, the more important one stays.

import { h } from "../../ui/dom.js";
import { counted, number } from "../../ui/format.js";
import { tex } from "../../ui/tex.js";
import { yardHome } from "../places.js";

/** @import { PieceClass } from "../../solver/types.js" */
/** @import { Rig } from "../camera.js" */
/** @import { Place } from "../places.js" */

/** @typedef {{ left: number, right: number, top: number, bottom: number }} Rectangle */
/** @typedef {{ element: HTMLElement, place: Place, words: string, width: number, height: number }} Label */

/** @param {Place} place */
export function detailOf({ role, count, stride, fill }) {
  if (role === "yard") return counted(count, "box") + (stride > 1 ? `, 1 in ${stride} drawn` : "");
  if (role === "sketch") return "";
  if (count === 0) return "empty";
  const full =
    fill < 0.01
      ? "under 1"
      : fill > 0.99 && fill < 1 - 1e-9
        ? "over 99"
        : number(Math.round(100 * fill));
  return `${role === "overflow" ? "overflow, " : ""}${full} % full`;
}

/** @param {Rectangle} a @param {Rectangle} b */
const collide = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export function createLabels() {
  const element = h("div", { class: "scene-labels", "aria-hidden": true });
  /** @type {Map<number, Label>} */
  let labels = new Map();
  /** @type {Rectangle[] | null} */
  let obstacles = null;

  /** All sizes are read at once, so that the page is laid out once. */
  function measure() {
    for (const label of labels.values()) {
      label.width ||= label.element.offsetWidth;
      label.height = label.element.offsetHeight;
    }
    const origin = element.getBoundingClientRect();
    return [...(element.parentElement?.querySelectorAll(".scene-panel, .scene-axes") ?? [])].map(
      (each) => {
        const { left, right, top, bottom } = each.getBoundingClientRect();
        return {
          left: left - origin.left,
          right: right - origin.left,
          top: top - origin.top,
          bottom: bottom - origin.top,
        };
      },
    );
  }

  return {
    element,

    /** @param {Place[]} places @param {PieceClass[]} classes @param {number[]} focus */
    show(places, classes, focus) {
      const inFocus = new Set(focus);
      const rank = (/** @type {Place} */ place) =>
        Number(inFocus.has(place.home)) + 2 * Number(place.role !== "bin");
      const old = labels;
      labels = new Map();
      for (const place of places.toSorted((a, b) => rank(b) - rank(a))) {
        const symbol = classes[yardHome(place.home)]?.symbol;
        const words = [place.label, symbol, place.role, detailOf(place)].join("\n");
        const known = old.get(place.home);
        const label =
          known?.words === words
            ? { ...known, place }
            : {
                place,
                words,
                width: 0,
                height: 0,
                element: h(
                  "div",
                  { class: "scene-label", "data-role": place.role },
                  h("b", null, place.label, symbol && [" ", tex(symbol, classes)]),
                  h("span", null, detailOf(place)),
                ),
              };
        label.element.classList.toggle(
          "in-focus",
          inFocus.has(place.home) && inFocus.size < places.length,
        );
        labels.set(place.home, label);
      }
      // Those that stay are left in place, which saves laying them out again.
      for (const [home, label] of old)
        if (labels.get(home)?.element !== label.element) label.element.remove();
      element.append(
        ...[...labels.values()].map((label) => label.element).filter((each) => !each.parentNode),
      );
      obstacles = null;
    },

    /** @param {Rig} rig @param {Rectangle | null} [clear] the part of the view that is not faded */
    position(rig, clear) {
      obstacles ??= measure();
      const taken = [...obstacles];
      const { frame } = rig;
      for (const { element, place, width, height } of labels.values()) {
        const whole = rig.rectangleOf([place]);
        const [left, right] = [Math.max(whole.left, 0), Math.min(whole.right, frame.width)];
        const x = Math.max(2, Math.min((left + right - width) / 2, frame.width - width - 2));
        // A tall strip keeps its label in view when its foot is not.
        const lowest = place.role === "strip" ? frame.height - frame.bottom : Infinity;
        const y = Math.min(whole.bottom, lowest) + 3;
        const spot = { left: x, right: x + width, top: y, bottom: y + height };
        const inView =
          right - left > Math.min(width, whole.right - whole.left) / 2 &&
          whole.top < y &&
          y > 0 &&
          spot.bottom < frame.height;
        const middle = { left: x + width / 2, right: x + width / 2, top: y, bottom: y - height };
        const isCutOff = clear
          ? !collide(middle, clear)
          : place.role === "bin" && whole.top + whole.bottom < 0;
        const hasRoom = place.role !== "bin" || whole.right - whole.left > 0.55 * width;
        const shown =
          inView && !isCutOff && hasRoom && !taken.some((other) => collide(spot, other));
        if (shown) taken.push(spot);
        element.style.visibility = shown ? "" : "hidden";
        element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
      }
    },
  };
}
