// The way into changing a load by hand, which stays out of sight until it is asked for.

import { toolButton } from "../../scene/overlay/tools.js";
import { fill } from "../../ui/dom.js";
import { number } from "../../ui/format.js";
import { icon } from "../../ui/icons.js";
import { createRelay } from "../../ui/relay.js";
import { handOfPlan } from "./bench.js";
import { createEditor } from "./editor.js";
import "./hand.css";
import { boxesIn } from "./locks.js";

/** @import { Desk } from "../../work/desk.js" */
/** @import { Load } from "../plan/loads.js" */
/** @import { SteeredPlan } from "../session.js" */

/**
 * @param {HTMLElement} root
 * @param {{ element: HTMLElement, shown: () => { load?: Load, step: number } }} stage
 * @param {Desk} desk
 * @param {{ plan: () => SteeredPlan | undefined, stop: () => void }} session
 * @param {AbortSignal} signal
 */
export function createByHand(root, stage, desk, session, signal) {
  const visits = createRelay(signal);
  /** @type {ReturnType<typeof createEditor> | undefined} */
  let editor;
  const hold = () => void (session.plan() && session.stop());

  /** @param {boolean} isOpen */
  function cover(isOpen) {
    root.classList.toggle("is-by-hand", isOpen);
    for (const part of stage.element.children)
      part.toggleAttribute("inert", isOpen && part !== editor?.element);
  }

  /** @param {SteeredPlan} plan */
  function open(plan) {
    cover(true);
    editor = createEditor(stage.element, desk, plan, {
      hold,
      close: finish,
      signal: visits.next(),
    });
    return editor;
  }

  function close() {
    const hadFocus = editor?.element.contains(document.activeElement);
    visits.stop();
    editor = undefined;
    cover(false);
    if (hadFocus) opener.focus();
  }

  /** Moves that are still being judged go on being judged. */
  function finish() {
    const plan = session.plan();
    if (plan?.breach) desk.amend({ hand: handOfPlan(plan) });
    close();
  }

  function showAsStage() {
    const [used, { load }] = [editor?.bench.used ?? [], stage.shown()];
    if (used.length > 1) editor?.bench.show(load && used[load.numbers[0] - 1]);
  }

  const opener = toolButton("By hand", () => {
    const [plan, { load, step }] = [session.plan(), stage.shown()];
    if (!plan) return;
    hold();
    const { bench, focus } = open(plan);
    showAsStage();
    if (load?.steps[step]) bench.choose(bench.stepsIn(bench.shown[0])[step]);
    focus();
  });
  opener.classList.add("by-hand-opener");
  opener.hidden = true;
  stage.element.append(opener);

  return {
    close,
    showAsStage,
    isOpen: () => Boolean(editor),
    /** @param {number | null} item */
    light: (item) => editor?.light(item),
    /** Keeps only the locks that the plan has. */
    forgetLost() {
      const plan = session.plan();
      if (!plan) return;
      desk.amend({ hand: handOfPlan(plan) });
      if (editor) editor.focus();
      else opener.focus();
    },
    /** The desk has another work, whose plan is still to come. */
    wait: () => editor?.follow(),
    /** A move that breaks a rule is always shown. @param {SteeredPlan} plan */
    load(plan) {
      const held = boxesIn(plan.held);
      fill(opener, icon("edit"), held > 0 ? `By hand: ${number(held)} locked` : "By hand");
      // The smallest box has no walls to arrange boxes in.
      opener.hidden = plan.run.result.problem === "box";
      if (opener.hidden) close();
      else if (editor) editor.follow(plan);
      else if (plan.breach) open(plan);
    },
  };
}
