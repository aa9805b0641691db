/** @import { Choice } from "../lessons/course/types.js" */
/** @import { Desk, Page } from "./pages.js" */
/** @import { Trial } from "./trials.js" */
import { setAvailable } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { prose } from "../ui/tex.js";
import { createControl } from "./control.js";
import { finish } from "./progress.js";
import { flow, paragraph, present, verdict } from "./text.js";

/**
 * Holds the run back until the learner has predicted it. Each stop of the slider asks afresh.
 * @param {Desk} desk
 * @returns {Page}
 */
export function questionPage({ lesson, stage, trials, setStop, refresh }) {
  const { question } = lesson;
  /** @type {Map<number, Choice>} */
  const predictions = new Map();
  let justChosen = false;
  const [asking, outcome] = [flow(), flow()];
  const control = createControl(lesson.control, setStop);
  const invitation = h("p", { class: "muted" }, "Move the slider for another question.");
  const again = h("div", { class: "again" }, invitation, control.element);

  /** @param {Trial} trial */
  function show({ stop, run, facts }) {
    const chosen = predictions.get(stop);
    const right = question.choices.find((choice) => choice.fits(question.answer(facts)));
    const buttons = question.choices.map((choice) => {
      function onclick() {
        if (chosen) return;
        predictions.set(stop, choice);
        finish(lesson, "question");
        justChosen = true;
        refresh();
      }
      const state = chosen && (choice === right ? "right" : choice === chosen && "wrong");
      const mark = state && icon(state === "right" ? "check" : "cross");
      const props = { type: "button", class: `choice ${state || ""}`, onclick };
      const element = h("button", props, mark, prose(choice.label));
      setAvailable(element, !chosen);
      return element;
    });
    const group = { class: "choices", role: "group", "aria-label": "Your prediction" };
    fill(asking, paragraph(question.ask(facts)), h("div", group, buttons));
    if (!chosen) {
      fill(outcome);
      return stage.show({ run, at: question.hold, limit: question.hold });
    }
    const [kind, opening] = /** @type {["right" | "wrong", string]} */ (
      chosen === right ? ["right", "Yes"] : ["wrong", "Not quite. The run says"]
    );
    const said = verdict(kind, `${opening}: ${right?.label}`, question.explain(facts));
    fill(outcome, said, stage.figures, stage.claims);
    stage.show({ ...question, run });
    if (justChosen) present(said);
    justChosen = false;
  }

  return {
    kind: "Predict",
    title: "What will happen?",
    element: flow(asking, outcome, again),
    setStop: control.set,
    isOpen: () => predictions.size === 0,
    prepare: (stop) => trials.at(stop).then((trial) => () => show(trial)),
  };
}
