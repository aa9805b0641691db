// A board in 3D, on which boxes are moved.

import { listenToKeys } from "../../scene/input.js";
import { createAxes } from "../../scene/overlay/axes.js";
import { createLabels } from "../../scene/overlay/labels.js";
import { toolButton } from "../../scene/overlay/tools.js";
import { triple, VIEWS } from "../../scene/projection.js";
import { createViewport, moveTime } from "../../scene/viewport.js";
import { h } from "../../ui/dom.js";
import { listenToDrags } from "./drag.js";
import { idsOf, layOut, paintBoard } from "./picture.js";

/** @import { Triple } from "../../solver/types.js" */
/** @import { Board } from "./board.js" */
/** @import { Manner, Mover } from "./mover.js" */

/**
 * Gives null without WebGL.
 * @param {HTMLElement} host
 * @param {Mover & Manner} mover
 * @param {{ keys: Record<string, () => void>, help: string, signal: AbortSignal }} view `help` is where the keys are listed
 */
export function createTable(host, mover, { keys, help, signal }) {
  const viewport = createViewport(host, signal);
  if (!viewport) return null;
  const { rig, canvas, painter, repaint, roomAt, theme } = viewport;
  const [labels, axes] = [createLabels(), createAxes()];
  const resetView = () => rig.release(VIEWS.corner, moveTime());
  const reset = toolButton("Reset view", () => {
    canvas.focus();
    resetView();
  });
  reset.hidden = true;
  host.append(labels.element, axes.element, h("div", { class: "scene-tools" }, reset));
  canvas.role = "application";
  canvas.ariaLabel = `The bins and the boxes. The keys are listed under ${help}.`;
  const laidOut = () => layOut(mover.site, mover.board.length, mover.showing(), roomAt());
  let layout = laidOut();

  viewport.on.change = () => show(0);
  viewport.on.frame = () => {
    reset.hidden = !rig.taken;
    labels.position(rig);
    axes.turn(rig.pose);
  };

  /** @param {Board} board @param {Triple | null} carriedAt @param {number} duration */
  function paint(board, carriedAt, duration) {
    const [{ site, chosen }, { palette }] = [mover, theme];
    const state = { site, board, layout, chosen, carriedAt, palette };
    const places = repaint(idsOf(site, board, layout), duration, (all) => paintBoard(all, state));
    labels.show(places, [], []);
  }

  /** @param {number} duration */
  function show(duration) {
    const [{ board }, { rem }] = [mover, theme];
    layout = laidOut();
    paint(board, null, duration);
    axes.label(layout.scale.stretch);
    const cell = layout.showing.isRuled ? layout.scale.factor : triple(() => 0);
    painter.uniforms.ruling.value.set(...cell);
    Object.assign(rig.frame, { top: 2.5 * rem, bottom: 2.8 * rem, side: rem });
    const lots = [...(layout.floor ? [layout.floor] : []), ...layout.lots.values()];
    const boxes = board.flatMap((piece, index) => layout.boxOf(piece, index) ?? []);
    rig.follow([...lots, ...boxes], lots, duration);
  }

  listenToDrags(viewport, mover, () => layout, paint);
  listenToKeys(canvas, rig, { ...keys, 0: resetView });
  return {
    /** @param {boolean} animate */
    show: (animate) => show(animate ? moveTime() / 2.5 : 0),
    rig,
    canvas,
  };
}
