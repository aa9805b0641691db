// The picture of the loads, and the steps of loading or unloading one of them.

/** @import { Actions } from "../parts/player/transport.js" */
/** @import { Load, Plan, Step } from "./plan/loads.js" */
/** @import { Manner } from "./plan/trace.js" */
import { handleKey } from "../parts/player/transport.js";
import { createScene } from "../scene/index.js";
import { scaleFor } from "../scene/layout/scale.js";
import "../parts/player/player.css";
import { h } from "../ui/dom.js";
import { stopsOf } from "./plan/stops.js";
import { stepsOf, traceOf } from "./plan/trace.js";
import { createStepper } from "./stepper.js";

/** How long a step stays while they are played. */
const STEP_MILLISECONDS = 1400;

/** @param {() => boolean} advance says whether to go on @param {(playing: boolean) => void} onChange */
function createClock(advance, onChange) {
  /** @type {ReturnType<typeof setInterval> | undefined} */
  let timer;
  /** @param {boolean} playing */
  function set(playing) {
    clearInterval(timer);
    timer = playing ? setInterval(() => advance() || set(false), STEP_MILLISECONDS) : undefined;
    onChange(playing);
  }
  return { set, isRunning: () => timer !== undefined };
}

/**
 * @param {object} listener
 * @param {(loads: Load[]) => void} listener.onShow hears which loads are in the picture
 * @param {() => void} listener.onStep hears that the user has begun to follow the steps
 */
export function createStage({ onShow, onStep }) {
  /** @type {Plan | undefined} */
  let plan;
  /** An index into the loads, or none for all of them. @type {number | undefined} */
  let chosen;
  /** Of the chosen load. @type {Step[]} */
  let steps = [];
  let step = 0;
  /** @type {Manner} */
  let manner = { byStop: true };

  const load = () => (chosen === undefined ? undefined : plan?.loads[chosen]);

  /** @param {number | undefined} index @param {number} [at] by default, where all is in */
  function choose(index, at) {
    if (!plan) return;
    chosen = plan.loads.length === 1 ? 0 : index;
    const [shown, hasStops] = [load(), stopsOf(plan).length > 0];
    const loads = shown ? [shown] : plan.loads;
    manner = { ...manner, unloads: manner.unloads && hasStops && Boolean(shown) };
    steps = shown ? stepsOf(shown, plan, manner) : [];
    scene.load(traceOf(loads, plan, manner), plan.run.instance);
    const isToScale = scaleFor(loads[0]?.size ?? [1, 1, 1]).stretch.every((factor) => factor === 1);
    element.classList.toggle("to-scale", isToScale);
    element.classList.toggle("by-stop", hasStops && manner.byStop);
    stepper.offerRound(hasStops);
    clock.set(false);
    onShow(loads);
    show(at ?? (manner.unloads ? 0 : Infinity), false);
  }

  /** @param {number} wanted @param {boolean} animate */
  function show(wanted, animate) {
    if (!plan) return;
    step = Math.max(0, Math.min(wanted, steps.length));
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    scene.show(step, { animate: animate && !isCalm });
    stepper.show({ plan, load: load(), steps, step, manner });
  }

  /** @param {number} wanted */
  function goTo(wanted, animate = true) {
    if (!plan?.loads.length) return;
    clock.set(false);
    onStep();
    if (load()) show(wanted, animate);
    else choose(0, wanted);
    stepper.announce();
  }

  /** After the last step it starts again. @param {number} by */
  const move = (by) => goTo(by > 0 && step === steps.length ? 0 : step + by);

  function togglePlay() {
    if (clock.isRunning()) return clock.set(false);
    move(1);
    clock.set(step < steps.length);
  }

  function advance() {
    // The view may have been left, or covered by the editor.
    if (!element.isConnected || viewport.inert) return false;
    show(step + 1, true);
    return step < steps.length;
  }

  /** @param {Manner} change */
  function setManner(change) {
    manner = { ...manner, ...change };
    if (!("unloads" in change)) return choose(chosen, step);
    onStep();
    choose(chosen ?? 0);
    stepper.announce();
  }

  /** @type {Actions} */
  const actions = {
    step: move,
    seek: (wanted) => goTo(wanted, false),
    phase(by) {
      const index = (chosen ?? -1) + by;
      if (index < (plan?.loads.length ?? 0)) choose(index < 0 ? undefined : index);
      stepper.announce();
    },
    togglePlay,
    setSpeed() {},
  };

  const viewport = h("div", { class: "viewport" });
  const scene = createScene(viewport);
  const stepper = createStepper(actions, setManner);
  const clock = createClock(advance, stepper.showPlaying);
  const element = h("div", { class: "stage" }, viewport, stepper.element);
  element.addEventListener("keydown", (event) => handleKey(event, actions));

  return {
    element,
    scene,
    /** The load that is alone in the picture, and which of its own steps is on show. */
    shown: () => ({ load: load(), step: load()?.steps.indexOf(steps[step]) ?? -1 }),
    /** @param {Load} wanted is shown alone, or if it was, with the others again */
    toggle: (wanted) => choose(wanted === load() ? undefined : plan?.loads.indexOf(wanted)),
    /** @param {Plan} next */
    load(next) {
      const isSameJob = next.run.text === plan?.run.text && (chosen ?? 0) < next.loads.length;
      plan = next;
      manner = { ...manner, unloads: false };
      choose(isSameJob ? chosen : undefined);
    },
  };
}
