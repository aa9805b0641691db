import { fill, h } from "../../ui/dom.js";
import { tex } from "../../ui/tex.js";

/** @import { PieceClass } from "../../solver/types.js" */

/** @param {PieceClass} pieceClass */
export function swatch({ colour }) {
  const element = h("i", { class: "scene-swatch" });
  element.style.background = `var(--class-${colour})`;
  return element;
}

/**
 * The classes that have boxes now. Pointing at one lights it, and pressing it keeps it lit.
 * @param {(key: string | null) => void} onHighlight
 */
export function createLegend(onHighlight) {
  const element = h("div", {
    class: "scene-legend scene-panel",
    role: "group",
    "aria-label": "Classes of boxes",
  });
  /** @type {Map<string, HTMLElement>} */
  let buttons = new Map();
  /** @type {string | null} */
  let pinned = null;
  /** @type {PieceClass[]} */
  let shown = [];

  /** @param {string | null} key */
  function pin(key) {
    pinned = key;
    for (const [own, button] of buttons) button.ariaPressed = String(own === key);
  }

  /** @param {PieceClass} each */
  function buttonFor(each) {
    const props = {
      type: "button",
      title: each.reason,
      onclick() {
        pin(pinned === each.key ? null : each.key);
        onHighlight(pinned);
      },
      onpointerenter: (/** @type {PointerEvent} */ event) =>
        event.pointerType === "touch" || onHighlight(each.key),
      onpointerleave: () => onHighlight(pinned),
    };
    return h("button", props, swatch(each), each.symbol && tex(each.symbol), each.label);
  }

  return {
    element,
    pinned: () => pinned,

    /** @param {PieceClass[]} classes */
    show(classes) {
      if (classes.length === shown.length && classes.every((each, index) => each === shown[index]))
        return;
      shown = classes;
      buttons = new Map(classes.map((each) => [each.key, buttonFor(each)]));
      fill(element, [...buttons.values()]);
      pin(pinned !== null && buttons.has(pinned) ? pinned : null);
    },
  };
}
