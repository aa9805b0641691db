// Under the picture: the caption of a step, the buttons and the slider, and for a round the way it is shown.

/** @import { Actions } from "../parts/player/transport.js" */
/** @import { Load, Plan, Step } from "./plan/loads.js" */
/** @import { Manner } from "./plan/trace.js" */
import { button, iconButton, segments, setAvailable, toggle } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { counted } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { announce } from "../ui/notices.js";
import { stepInWords, unloadingInWords } from "./plan/step-words.js";
import { overloadsBefore } from "./plan/stops.js";
import { overloadInWords } from "./plan/vehicle-words.js";
import { titleOf } from "./plan/words.js";

/** @typedef {{ plan: Plan, load?: Load, steps: Step[], step: number, manner: Manner }} Moment */

/** @param {Moment} moment */
function captionOf({ plan, load, steps, step, manner: { unloads } }) {
  if (!load) return plan.loads.length > 0 && "All containers, loaded. Choose one to see it alone.";
  const done = `, ${unloads ? "unloaded" : "loaded"} in ${counted(step, "step")}.`;
  const { what, how } = steps[step]
    ? (unloads ? unloadingInWords : stepInWords)(steps[step], load, plan)
    : { what: titleOf(load, plan), how: done };
  const overloads = unloads ? overloadsBefore(load, steps, step, plan) : [];
  const warnings = overloads.map((each) =>
    h("strong", { class: "overload" }, overloadInWords(each, load, plan), " "),
  );
  return [...warnings, h("strong", null, what), how];
}

/** @param {Actions} actions @param {(change: Manner) => void} setManner */
export function createStepper({ step: move, seek, togglePlay }, setManner) {
  const caption = h("p", { class: "caption" });
  const counter = h("span", { class: "counter", "aria-hidden": true });
  const scrubber = h("input", { type: "range", min: 0, max: 0, "aria-label": "Loading step" });
  scrubber.addEventListener("input", () => seek(scrubber.valueAsNumber));
  const back = iconButton(
    "previous",
    "Previous step",
    () => scrubber.valueAsNumber > 0 && move(-1),
  );
  const play = iconButton("play", "Play", togglePlay);
  const next = button("Show the steps", () => move(1));
  const way = segments(
    "Steps",
    [
      ["loading", "Loading"],
      ["unloading", "Unloading"],
    ],
    (value) => setManner({ unloads: value === "unloading" }),
  );
  way.element.querySelector("legend")?.classList.add("visually-hidden");
  const colours = toggle("Colour by stop", (byStop) => setManner({ byStop }));
  const round = h("div", { class: "round", hidden: true }, way.element, colours.element);
  const props = { class: "transport", role: "group", "aria-label": "Loading steps" };
  const slider = h("div", { class: "scrubber" }, scrubber, counter);
  return {
    element: h("div", props, round, caption, back, play, slider, next),
    announce: () => announce(caption.textContent ?? ""),
    /** @param {boolean} hasStops */
    offerRound(hasStops) {
      round.hidden = !hasStops;
    },
    /** @param {boolean} playing */
    showPlaying(playing) {
      play.title = playing ? "Pause" : "Play";
      play.setAttribute("aria-label", play.title);
      fill(play, icon(playing ? "pause" : "play"));
    },
    /** @param {Moment} moment */
    show(moment) {
      const { plan, load, steps, step, manner } = moment;
      const [last, isDone] = [steps.length, step === steps.length];
      fill(caption, captionOf(moment));
      counter.textContent = isDone ? "" : `${step + 1} / ${last}`;
      Object.assign(scrubber, { max: last, value: step, disabled: !load });
      const done = manner.unloads ? "Unloaded" : "Loaded";
      scrubber.setAttribute("aria-valuetext", isDone ? done : `Step ${step + 1} of ${last}`);
      fill(next, isDone ? "Show the steps" : "Next step", icon("next"));
      setAvailable(back, step > 0);
      for (const each of [play, next]) setAvailable(each, plan.loads.length > 0);
      way.set(manner.unloads ? "unloading" : "loading");
      colours.input.checked = Boolean(manner.byStop);
    },
  };
}
