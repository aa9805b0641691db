// Beside the picture: what was left out, each container's figures, the legend and the bound.

/** @import { Load, Plan } from "./plan/loads.js" */
import { itemColour } from "../scene/palette.js";
import { cssColour } from "../ui/colour.js";
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { itemName, number, sentences } from "../ui/format.js";
import { createCostly } from "./costly.js";
import { tally } from "./plan/loads.js";
import { NOT_MODELLED, warningsOf } from "./plan/vehicle-words.js";
import { factsOf, leftOut, notesOf, quality, titleOf } from "./plan/words.js";

const AT_A_TIME = 24;
/** On paper, a fact of more letters than this gets a line to itself. */
const LONG_FACT = 32;

/**
 * A list that builds its entries as they are asked for.
 * @template T
 * @param {string} label
 * @param {T[]} entries
 * @param {(entry: T) => HTMLElement | string} build
 */
function growingList(label, entries, build) {
  const list = h("ul", { "aria-label": label });
  const more = button("Show more", () => grow().querySelector("button")?.focus(), {
    kind: "quiet",
  });
  function grow() {
    const shown = list.childElementCount;
    const added = entries
      .slice(shown, shown + AT_A_TIME)
      .map((entry) => h("li", null, build(entry)));
    list.append(...added);
    more.hidden = list.childElementCount === entries.length;
    return added[0];
  }
  grow();
  return [list, more];
}

/** @param {Load} load @param {Plan} plan */
export function factList(load, plan) {
  const facts = factsOf(load, plan).flatMap(([term, fact]) => [
    h("dt", { "data-long": fact.length > LONG_FACT }, term),
    h("dd", null, fact),
  ]);
  const warnings = warningsOf(load, plan).map((text) => h("p", { class: "warning" }, text));
  return [h("dl", { class: "facts" }, facts), ...warnings];
}

/** Pointing at a key lights its boxes, and pressing it keeps them lit. @param {(item: number | null) => void} light */
function createLegend(light) {
  const element = h("div", { class: "legend" });
  /** @type {number | null} */
  let pinned = null;

  /** @param {number} item @param {string} text */
  function key(item, text) {
    const swatch = h("i", { class: "scene-swatch" });
    swatch.style.background = cssColour(itemColour(item));
    const own = h("button", { type: "button", "aria-pressed": false }, swatch, text);
    own.addEventListener("click", () => {
      pinned = pinned === item ? null : item;
      for (const each of element.querySelectorAll("[aria-pressed]")) {
        each.setAttribute("aria-pressed", `${each === own && pinned !== null}`);
      }
      light(pinned);
    });
    own.addEventListener("pointerenter", (event) => event.pointerType === "touch" || light(item));
    own.addEventListener("pointerleave", () => light(pinned));
    return own;
  }

  /** @param {[item: number, count: number][]} counts @param {Plan} plan */
  function show(counts, { run }) {
    pinned = null;
    light(null);
    const entry = (/** @type {number[]} */ [item, count]) =>
      key(item, `${number(count)} × ${itemName(run.instance, item)}`);
    fill(element, growingList("Legend", counts, entry));
  }
  return { element, show };
}

/**
 * @param {object} actions
 * @param {(load: Load) => void} actions.choose
 * @param {(item: number | null) => void} actions.light
 * @param {() => void} actions.explore
 */
export function createDetails({ choose, light, explore }) {
  const [missing, cards] = [h("div", { class: "left-out" }), h("div", { class: "loads" })];
  const [legend, notes] = [createLegend(light), h("p", { class: "run-notes muted" })];
  const costly = createCostly();
  const [question, reason] = [h("summary"), h("p")];
  const why = h("details", { class: "why", hidden: true }, question, reason);
  const onward = { type: "button", class: "aside", onclick: explore };
  const link = h("button", onward, "Open these boxes in Explore");
  const limits = h(
    "p",
    { class: "limits muted" },
    h("strong", null, "Not modelled: "),
    NOT_MODELLED,
  );
  const props = { class: "pack-details scrolls", tabindex: 0, "aria-label": "The load in figures" };
  /** @type {Map<Load, HTMLElement>} */
  const choosers = new Map();
  /** @type {Plan | undefined} */
  let plan;

  /** @param {Load} load @param {Plan} whole */
  function card(load, whole) {
    const title = titleOf(load, whole);
    const props = { type: "button", class: "chooser", "aria-pressed": false };
    const chooser = h("button", { ...props, onclick: () => choose(load) }, title);
    choosers.set(load, chooser);
    const heading = h("h3", null, whole.loads.length > 1 ? chooser : title);
    const bar = h("div", { class: "gauge" });
    bar.style.setProperty("--share", `${100 * load.fill}%`);
    return h("div", { class: "load" }, heading, bar, factList(load, whole));
  }

  return {
    element: h(
      "section",
      props,
      missing,
      costly.element,
      notes,
      why,
      legend.element,
      cards,
      limits,
      link,
    ),
    weighRules: costly.ask,

    /** @param {Plan} next */
    load(next) {
      plan = next;
      choosers.clear();
      const [lines, told] = [leftOut(next), quality(next)];
      const left = growingList("Left out", lines, String);
      const loads = growingList("Containers", next.loads, (load) => card(load, next));
      fill(missing, h("h3", null, "Left out"), left);
      fill(cards, loads);
      notes.textContent = sentences(notesOf(next));
      [missing.hidden, notes.hidden, why.hidden] = [lines.length === 0, !notes.textContent, !told];
      [question.textContent, reason.textContent] = [told?.question ?? "", told?.reason ?? ""];
    },

    /** @param {Load[]} loads those in the picture */
    show(loads) {
      if (!plan) return;
      const isAlone = loads.length < plan.loads.length;
      for (const [load, chooser] of choosers) {
        chooser.setAttribute("aria-pressed", `${isAlone && load === loads[0]}`);
      }
      legend.show(tally(loads, !isAlone), plan);
    },
  };
}
