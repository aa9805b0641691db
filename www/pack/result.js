// All that shows the answer: its sentence, its picture, its figures and its print.

/** @import { Context } from "../parts/view.js" */
/** @import { Checked } from "../work/instance.js" */
/** @import { Desk } from "../work/desk.js" */
/** @import { SteeredPlan } from "./session.js" */
import { h } from "../ui/dom.js";
import { LOST_PACKING } from "../work/link.js";
import { createAnswer } from "./answer.js";
import { createDetails } from "./details.js";
import { createByHand } from "./hand/index.js";
import { workOf } from "./plan/loads.js";
import { keepingWhole } from "./plan/topping.js";
import { printedPlan } from "./print.js";
import { createSession } from "./session.js";
import { createStage } from "./stage.js";

/** Packing takes so long before it says that it is at work. */
const PATIENCE_MILLISECONDS = 900;

/**
 * @param {HTMLElement} root
 * @param {Context} context
 * @param {Desk} desk
 * @param {object} view
 * @param {(checked: Checked) => void} view.onChecked
 * @param {(plan: SteeredPlan) => void} view.onPlan
 * @param {() => boolean} view.isExample
 * @param {() => void} view.edit
 * @param {AbortSignal} view.signal
 */
export function createResult(root, context, desk, { onChecked, onPlan, isExample, edit, signal }) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let patience;
  const paper = h("div");

  /** @param {"busy" | "ready" | "failed"} state */
  function setState(state) {
    root.dataset.state = state;
    clearTimeout(patience);
    paper.replaceChildren();
    if (state !== "ready") context.offerExport(null);
    if (state === "busy")
      patience = setTimeout(
        () => answer.say("Packing…", "", { searching: true }),
        PATIENCE_MILLISECONDS,
      );
  }

  function beforePrint() {
    session.stop();
    const plan = session.plan();
    if (plan && !paper.firstChild) paper.append(printedPlan(plan));
  }

  const session = createSession({
    onBusy() {
      setState("busy");
      details.weighRules();
      byHand.wait();
    },
    onChecked,
    onLostResult: () => context.notify(LOST_PACKING),
    onPlan(plan) {
      setState("ready");
      details.load(plan);
      stage.load(plan);
      onPlan(plan);
      byHand.load(plan);
    },
    onState(plan, searching) {
      // The editor says what a move has done.
      const isQuiet = byHand.isOpen() && Boolean(plan.hand?.isMoved || plan.breach);
      const wayOut = keepingWhole(plan, desk.sheet());
      answer.show(plan, { searching, isExample: isExample(), isQuiet, wayOut });
      // What a person has placed may cost a container, for which no rule is to blame.
      const isSteered = plan.held.length > 0 || plan.hand?.isMoved;
      details.weighRules(searching || isSteered ? undefined : plan);
    },
    onNothing(what, why, wayOut) {
      setState("failed");
      byHand.close();
      answer.say(what, why, { wayOut });
    },
  });
  const stage = createStage({ onShow: (loads) => details.show(loads), onStep: session.stop });
  const byHand = createByHand(root, stage, desk, session, signal);
  const details = createDetails({
    choose(load) {
      stage.toggle(load);
      byHand.showAsStage();
    },
    light(item) {
      stage.scene.highlightItem(item);
      byHand.light(item);
    },
    explore() {
      const plan = session.plan();
      if (plan) context.openInExplore(workOf(plan));
    },
  });
  const answer = createAnswer({
    stop: session.stop,
    more: session.more,
    print() {
      if (!session.plan()?.loads.length) return;
      // Not every browser says when it is about to print.
      beforePrint();
      window.print();
    },
    edit,
    forget: byHand.forgetLost,
    turnTo: (goal) => desk.change({ goal }),
  });

  addEventListener("beforeprint", beforePrint, { signal });
  document.body.append(paper);
  signal.addEventListener("abort", () => {
    clearTimeout(patience);
    details.weighRules();
    for (const part of [session, stage.scene]) part.dispose();
    paper.remove();
  });
  return {
    session,
    scene: stage.scene,
    closeEditor: byHand.close,
    answer: answer.element,
    rest: [stage.element, details.element],
  };
}
