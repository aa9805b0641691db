// Points the camera at what a step is about, until the user takes it.

import { subjectOf } from "./framing.js";
import { hasStrayed } from "./long-strip.js";
import { VIEWS, viewAt } from "./projection.js";
import { moveTime } from "./viewport.js";

/** @import { Showing } from "./index.js" */
/** @import { CameraLink } from "./link.js" */
/** @import { Overlay } from "./overlay/index.js" */
/** @import { ViewName } from "./overlay/tools.js" */
/** @import { Place } from "./places.js" */
/** @import { Viewport } from "./viewport.js" */

/**
 * @param {Viewport} viewport
 * @param {Showing} now
 * @param {Overlay} overlay
 * @param {(duration: number) => void} paint
 * @param {CameraLink} [link]
 */
export function createDirector({ rig, roomAt, beforeNextFrame }, now, overlay, paint, link) {
  /** The view that the step on show asks for. @type {ViewName} */
  let usual = "corner";
  /** Those of the picture on show. @type {Place[]} */
  let places = [];
  const sight = () => (rig.taken ? rig.rayAt(rig.frame.width / 2, rig.frame.height / 2) : null);

  return {
    sight,
    /** @param {ViewName} [name] */
    setView: (name) => rig.release(VIEWS[name ?? usual], moveTime()),

    /** Takes the camera back, for other boxes. */
    reset() {
      if (rig.taken && !link) rig.angles = VIEWS[usual];
      rig.taken = false;
    },

    /** Linked scenes keep one view, and so does a user who has the camera. @param {ViewName} view */
    turnTo(view) {
      if (link || view === usual) return;
      usual = view;
      if (rig.taken) return;
      rig.angles = VIEWS[view];
      now.model?.fit(roomAt(rig.angles));
    },

    /** @param {Map<number, Place>} painted @param {number} duration */
    follow(painted, duration) {
      const { model, state, look } = now;
      if (!model || !state) return;
      places = [...painted.values()];
      overlay.showView(look, usual);
      // Measuring waits for the frame, so that the page is laid out once for a step.
      beforeNextFrame(() => {
        Object.assign(rig.frame, overlay.margins());
        const outskirts = places.flatMap((place) => place.outskirts);
        const subject = [...subjectOf(model, state.step, look, painted, rig), ...outskirts];
        rig.frame.top = overlay.topMarginFor(subject);
        rig.follow(subject, places, duration);
        if (link) link.update(rig, Math.cbrt(model.scale.factor.reduce((a, b) => a * b)));
        else overlay.spotlight.aim(subject, places);
      });
    },

    /** @param {boolean} byUser */
    cameraMoved(byUser) {
      const { model, look } = now;
      overlay.showView(look, usual);
      if (byUser) link?.follow(rig);
      if (rig.taken && places.some((place) => hasStrayed(place, look.sight, sight()))) paint(0);
      // A set view has a layout of its own. A linked scene hears of it here too.
      const view = rig.taken ? undefined : viewAt(rig.angles);
      if (!view || !model || (!byUser && view === model.view.angles)) return;
      model.fit(roomAt(view));
      paint(moveTime());
    },
  };
}
