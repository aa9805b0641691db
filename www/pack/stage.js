// The picture of the loads, and the steps of loading one of them.

/** @import { Actions } from "../parts/player/transport.js" */
/** @import { Load, Plan } from "./plan/loads.js" */
import { handleKey } from "../parts/player/transport.js";
import { createScene } from "../scene/index.js";
import { scaleFor } from "../scene/layout/scale.js";
import "../parts/player/player.css";
import { button, iconButton, setAvailable } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { announce } from "../ui/notices.js";
import { stepInWords } from "./plan/step-words.js";
import { traceOf } from "./plan/trace.js";
import { titleOf } from "./plan/words.js";

/** @param {Plan} plan @param {Load | undefined} load @param {number} step */
function captionOf(plan, load, step) {
  if (!load) return plan.loads.length > 0 && "All containers, loaded. Choose one to see it alone.";
  const { what, how } = load.steps[step]
    ? stepInWords(load.steps[step], load, plan)
    : { what: titleOf(load, plan), how: `, loaded in ${counted(step, "step")}.` };
  return [h("strong", null, what), how];
}

/** The caption of a step, with the buttons and the slider. @param {Actions} actions */
function createStepper({ step: move, seek }) {
  const caption = h("p", { class: "caption" });
  const counter = h("span", { class: "counter", "aria-hidden": true });
  const scrubber = h("input", { type: "range", min: 0, max: 0, "aria-label": "Loading step" });
  scrubber.addEventListener("input", () => seek(scrubber.valueAsNumber));
  const back = iconButton(
    "previous",
    "Previous step",
    () => scrubber.valueAsNumber > 0 && move(-1),
  );
  const next = button("Show the steps", () => move(1));
  const props = { class: "transport", role: "group", "aria-label": "Loading steps" };
  return {
    element: h(
      "div",
      props,
      caption,
      back,
      h("div", { class: "scrubber" }, scrubber, counter),
      next,
    ),
    announce: () => announce(caption.textContent ?? ""),
    /** @param {Plan} plan @param {Load | undefined} load @param {number} step */
    show(plan, load, step) {
      const last = load?.steps.length ?? 0;
      const isFull = step === last;
      fill(caption, captionOf(plan, load, step));
      counter.textContent = isFull ? "" : `${step + 1} / ${last}`;
      Object.assign(scrubber, { max: last, value: step, disabled: !load });
      scrubber.setAttribute("aria-valuetext", isFull ? "Loaded" : `Step ${step + 1} of ${last}`);
      fill(next, isFull ? "Show the steps" : "Next step", icon("next"));
      setAvailable(back, step > 0);
      setAvailable(next, plan.loads.length > 0);
    },
  };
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
  let step = 0;

  const load = () => (chosen === undefined ? undefined : plan?.loads[chosen]);
  const lastStep = () => load()?.steps.length ?? 0;

  /** @param {number | undefined} index */
  function choose(index, at = Infinity) {
    if (!plan) return;
    chosen = plan.loads.length === 1 ? 0 : index;
    const shown = load();
    const loads = shown ? [shown] : plan.loads;
    scene.load(traceOf(loads, plan), plan.run.instance);
    const isToScale = scaleFor(loads[0]?.size ?? [1, 1, 1]).stretch.every((factor) => factor === 1);
    element.classList.toggle("to-scale", isToScale);
    onShow(loads);
    show(at, false);
  }

  /** @param {number} wanted @param {boolean} animate */
  function show(wanted, animate) {
    if (!plan) return;
    step = Math.max(0, Math.min(wanted, lastStep()));
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    scene.show(step, { animate: animate && !isCalm });
    stepper.show(plan, load(), step);
  }

  /** @param {number} wanted */
  function goTo(wanted, animate = true) {
    if (!plan?.loads.length) return;
    onStep();
    if (load()) show(wanted, animate);
    else choose(0, wanted);
    stepper.announce();
  }

  /** After the last step it starts again. @param {number} by */
  const move = (by) => goTo(by > 0 && step === lastStep() ? 0 : step + by);

  /** @type {Actions} */
  const actions = {
    step: move,
    seek: (wanted) => goTo(wanted, false),
    phase(by) {
      const index = (chosen ?? -1) + by;
      if (index < (plan?.loads.length ?? 0)) choose(index < 0 ? undefined : index);
      stepper.announce();
    },
    togglePlay: () => move(1),
    setSpeed() {},
  };

  const viewport = h("div", { class: "viewport" });
  const scene = createScene(viewport);
  const stepper = createStepper(actions);
  const element = h("div", { class: "stage" }, viewport, stepper.element);
  element.addEventListener("keydown", (event) => handleKey(event, actions));

  return {
    element,
    scene,
    /** The load that is alone in the picture, and the step of loading it that is on show. */
    shown: () => ({ load: load(), step }),
    /** @param {Load} wanted is shown alone, or if it was, with the others again */
    toggle: (wanted) => choose(wanted === load() ? undefined : plan?.loads.indexOf(wanted)),
    /** @param {Plan} next */
    load(next) {
      const isSameJob = next.run.text === plan?.run.text && (chosen ?? 0) < next.loads.length;
      plan = next;
      choose(isSameJob ? chosen : undefined);
    },
  };
}
