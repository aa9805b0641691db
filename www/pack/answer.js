// The answer as a sentence, with the buttons that stop the search and print the plan.

/** @import { WayOut } from "./plan/topping.js" */
/** @import { SteeredPlan } from "./session.js" */
import { button, setAvailable } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { announce } from "../ui/notices.js";
import { lostLocks } from "./hand/words.js";
import { caveats, headline, quality } from "./plan/words.js";

/** @param {{ stop: () => void, more: () => void, print: () => void, edit: () => void, forget: () => void, turnTo: (goal: WayOut["goal"]) => void }} actions */
export function createAnswer({ stop, more, print, edit, forget, turnTo }) {
  const [sentence, aside] = [h("h2", null, "Packing…"), h("p", { class: "muted" })];
  let isSearching = false;
  const search = button("Stop", () => (isSearching ? stop() : more()));
  const printer = button("Print", print, { kind: "primary", icon: "print" });
  const jump = button("Your boxes", edit, { icon: "edit" });
  jump.classList.add("jump");
  const forgetter = h(
    "button",
    { type: "button", class: "forget-locks", onclick: forget },
    "Forget those locks",
  );
  const way = h("div", { class: "way-out" });
  const words = h("div", null, sentence, aside, way);
  const buttons = h("div", { class: "row" }, jump, search, printer);
  const element = h("section", { class: "pack-answer", "aria-label": "Answer" }, words, buttons);

  /** @param {WayOut} [wayOut] */
  function lead(wayOut) {
    if (way.textContent === (wayOut?.label ?? "")) return;
    if (way.contains(document.activeElement)) printer.focus();
    fill(way, wayOut && button(wayOut.label, () => turnTo(wayOut.goal)));
  }

  /** @param {boolean} searching @param {boolean} mayImprove */
  function offer(searching, mayImprove) {
    isSearching = searching;
    element.toggleAttribute("data-pending", searching);
    fill(search, searching ? "Stop" : "Search longer");
    const hides = !searching && !mayImprove;
    if (hides && document.activeElement === search) printer.focus();
    search.hidden = hides;
  }

  return {
    element,

    /** @param {SteeredPlan} plan @param {{ searching: boolean, isExample: boolean, isQuiet: boolean, wayOut?: WayOut }} state */
    show(plan, { searching, isExample, isQuiet, wayOut }) {
      lead(wayOut);
      const { optimal } = plan.run.result;
      sentence.textContent = headline(plan);
      const [doubts, lost, { isMoved, draft } = {}] = [caveats(plan), lostLocks(plan), plan.hand];
      fill(
        aside,
        doubts && h("strong", { class: "fault" }, doubts, " "),
        ...(lost ? [h("strong", { class: "fault" }, lost), " ", forgetter, ". "] : []),
        isExample &&
          !plan.hand &&
          "This is an example. Paste your own list anywhere, or drop a file. ",
        draft
          ? "That is the plan from before the rule was broken. "
          : isMoved && "It was changed by hand, and keeps every rule. ",
        quality(plan)?.verdict,
        searching && " Looking for better…",
      );
      // A search would undo what was moved and not locked.
      offer(searching, !optimal && plan.loads.length > 0 && !isMoved && !draft);
      setAvailable(printer, plan.loads.length > 0);
      if (!searching && !isQuiet) announce(`${sentence.textContent} ${aside.textContent}`);
    },

    /** In place of an answer. @param {string} what @param {string} why @param {{ searching?: boolean, wayOut?: WayOut }} state */
    say(what, why, { searching = false, wayOut }) {
      lead(wayOut);
      [sentence.textContent, aside.textContent] = [what, why];
      offer(searching, false);
      setAvailable(printer, false);
      if (!searching) announce(`${what} ${why}`);
    },
  };
}
