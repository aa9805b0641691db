// The box that is chosen, and the one that is pointed at.

import { h } from "../ui/dom.js";
import { createTooltip, factsOf } from "./overlay/tooltip.js";
import { boxAt, pick } from "./picking.js";

/** @import { Point } from "./input.js" */
/** @import { Model } from "./model.js" */
/** @import { Viewport } from "./viewport.js" */

/**
 * @param {Viewport} viewport
 * @param {() => { model: Model | null, step: number, colour: number }} current
 * @param {(piece: number | null) => void} onSelect hears of what the user chooses
 */
export function createSelection(viewport, current, onSelect) {
  const { rig, painter, canvas } = viewport;
  const tooltip = createTooltip();
  const spoken = h("p", { class: "visually-hidden", role: "status" });
  /** @type {number | null} */
  let chosen = null;

  /** @param {Point} point */
  function pieceAt({ x, y }) {
    // Without a model, what is on screen belongs to the run before.
    return (current().model && pick(painter.layers.boxes.poses, rig.rayAt(x, y)))?.id ?? null;
  }

  /** @param {number | null} piece @param {Point | null} point */
  function tell(piece, point) {
    const { model, step } = current();
    if (model && piece !== null && point)
      tooltip.show(factsOf(model, piece, step), point, rig.frame);
    else tooltip.hide();
  }

  /** Moves the outline along with its box. @param {number} duration */
  function outline(duration) {
    const { model, step, colour } = current();
    viewport.repaint({ outlines: 1 }, duration, ({ outlines, boxes }) => {
      const box = chosen === null ? null : boxAt(boxes.poses, chosen);
      if (box && model && chosen !== null)
        outlines.set(
          0,
          box.at,
          box.size,
          colour,
          0,
          model.playback.placeOf(chosen, step).container,
        );
    });
  }

  /** @param {number | null} piece */
  function select(piece) {
    chosen = piece;
    if (piece === null) tooltip.hide();
    outline(0);
  }

  /** @param {number | null} piece @param {Point | null} point */
  function choose(piece, point) {
    select(piece);
    tell(piece, point);
    onSelect(piece);
  }

  return {
    elements: [tooltip.element, spoken],
    select,
    outline,
    pieceAt,
    hideTooltip: tooltip.hide,
    clear: () => choose(null, null),
    /** @param {Point} point */
    tap: (point) => choose(pieceAt(point), point),

    /** @param {Point | null} point */
    hover(point) {
      const piece = point && pieceAt(point);
      canvas.style.cursor = piece === null ? "" : "pointer";
      tell(piece, point);
    },

    /** Chooses the next box that is drawn. @param {1 | -1} by */
    cycle(by) {
      const count = current().model?.trace.pieceItems.length ?? 0;
      const start = chosen ?? (by > 0 ? -1 : 0);
      for (let tried = 1; tried <= count; tried++) {
        const piece = (start + by * tried + count) % count;
        const box = boxAt(painter.layers.boxes.poses, piece);
        if (!box) continue;
        const { right, top } = rig.rectangleOf([box]);
        choose(piece, { x: right - 12, y: top + 12 });
        spoken.textContent = [...tooltip.element.children]
          .map((line) => line.textContent)
          .join(". ");
        return;
      }
    },
  };
}
