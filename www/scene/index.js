// Draws whatever a trace says, and knows no algorithm.

import { createDisplay } from "./display.js";
import { createLayers, paintLayers } from "./draw/painter.js";
import { leaveScrolling } from "./input.js";
import { containerOnShow, createModel, plainLook } from "./model.js";
import { idsOf, paintStep } from "./picture.js";
import { viewAt } from "./projection.js";
import { createSurveyor } from "./surveyor.js";
import { createViewport, moveTime } from "./viewport.js";

/** @import { State } from "../playback/index.js" */
/** @import { Instance } from "../solver/types.js" */
/** @import { CameraLink } from "./link.js" */
/** @import { Look, Model, Staged } from "./model.js" */

/** @typedef {{ model: Model | null, state: State | null, look: Look }} Showing the first two are null while a trace is laid out */
/** @typedef {{ onSelect?: (piece: number | null) => void, link?: CameraLink, leavesRoom?: boolean }} Settings */

/**
 * @typedef {object} Scene
 * @property {(trace: Staged, instance: Instance) => Promise<void>} load to be followed by `show`, which need not wait
 * @property {(step: number) => void} rehearse works out a picture without showing it, so that the next is quicker
 * @property {(step: number, how?: { animate?: boolean, speed?: number }) => void} show
 * @property {(key: string | null) => void} highlightClass
 * @property {(item: number | null) => void} highlightItem
 * @property {(piece: number | null) => void} select
 * @property {() => ReturnType<typeof containerOnShow> | undefined} onShow
 * @property {() => HTMLCanvasElement | null} redraw draws now; the canvas can be read until the task ends
 * @property {() => void} dispose
 */

const BLIND = {
  async load() {},
  rehearse() {},
  show() {},
  highlightClass() {},
  highlightItem() {},
  select() {},
  onShow: () => undefined,
  redraw: () => null,
};

/**
 * Without WebGL it says so, and its methods do nothing.
 * @param {HTMLElement} host which it fills
 * @param {Settings} [settings]
 * @returns {Scene}
 */
export function createScene(host, settings = {}) {
  const life = new AbortController();
  const viewport = createViewport(host, life.signal);
  if (!viewport) return { ...BLIND, dispose: () => life.abort() };
  const [{ rig, canvas }, { link, leavesRoom = true }] = [viewport, settings];
  const look = { ...plainLook(), leavesRoom };
  /** @type {Showing} */
  const now = { model: null, state: null, look };
  const display = createDisplay(viewport, now, settings, life.signal);
  const surveyThen = createSurveyor(life.signal);
  /** @type {Instance | undefined} */
  let loaded;
  /** The step that was asked for last, which may have to wait for its model. @type {number | null} */
  let wanted = null;
  if (link || window !== window.top) leaveScrolling(host, canvas, life.signal);

  /** @type {Scene["show"]} */
  function show(step, { animate = false, speed = 1 } = {}) {
    wanted = step;
    if (!now.model) return;
    const duration = animate && now.state ? moveTime() / speed : 0;
    now.state = now.model.playback.stateAt(step);
    display.director.turnTo(now.model.trace.steps[step].view);
    if (look.only !== null && !now.state.sizeOf(look.only)) look.only = null;
    look.page = now.model.pageFor(now.state, look);
    display.paintState(duration);
  }

  return {
    show,
    select: display.select,
    highlightClass: (key) =>
      display.changeLook({ highlight: key ?? display.overlay.pinnedClass() }, moveTime() / 4),
    highlightItem: (item) => display.changeLook({ item }, moveTime() / 4),

    load(trace, instance) {
      // Another run on the same boxes leaves the view as the user has set it.
      if (instance !== loaded) {
        Object.assign(look, { only: null, page: 0 });
        display.director.reset();
      }
      [loaded, now.model, now.state, wanted] = [instance, null, null, null];
      display.select(null);
      host.ariaBusy = "true";
      return new Promise((resolve) =>
        surveyThen(trace, (survey) => {
          host.ariaBusy = null;
          now.model = createModel(trace, instance, survey, viewport.roomAt(viewAt(rig.angles)));
          if (wanted !== null) show(wanted);
          resolve();
        }),
      );
    },

    rehearse(step) {
      const { model } = now;
      if (!model) return;
      const state = model.playback.stateAt(step);
      const plain = { ...plainLook(), page: model.pageFor(state, plainLook()) };
      paintLayers(createLayers(), idsOf(model), 1, true, (layers) =>
        paintStep(layers, model, state, plain, viewport.theme.palette),
      );
    },

    onShow: () =>
      now.model && now.state ? containerOnShow(now.model, now.state, look) : undefined,

    redraw() {
      viewport.draw();
      return canvas;
    },

    dispose() {
      life.abort();
      link?.leave(rig);
    },
  };
}
