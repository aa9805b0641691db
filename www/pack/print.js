// The loading plan on paper: for each container a sheet to work from, and then its steps.

/** @import { Child } from "../ui/dom.js" */
/** @import { Load, Plan } from "./plan/loads.js" */
import { h } from "../ui/dom.js";
import { number, sentences } from "../ui/format.js";
import { factList } from "./details.js";
import { gapList, table, tickList } from "./paper/lists.js";
import { stepsOf } from "./paper/steps.js";
import { viewsOf } from "./paper/views.js";
import { sized } from "./plan/measures.js";
import { NOT_MODELLED } from "./plan/vehicle-words.js";
import { caveats, factsOf, headline, leftOut, notesOf, quality, titleOf } from "./plan/words.js";
import "./print.css";

/** A browser takes minutes to print more. */
const MOST_PICTURES = 600;
/** More containers than this that are loaded alike share one sheet, with a line for each to sign. */
const MOST_ALIKE = 20;
const FIELDS = ["Container or vehicle no.", "Seal no.", "Date", "Loaded by (signature)"];

/** What holds for the whole plan. @param {Plan} plan @returns {Child[]} */
function remarks(plan) {
  const missing = leftOut(plan);
  const notes = sentences([...(plan.notes ?? []), ...notesOf(plan)]);
  const steps = plan.loads.reduce((sum, load) => sum + load.steps.length, 0);
  return [
    caveats(plan) && h("p", { class: "warning" }, caveats(plan)),
    missing.length > 0 && h("p", null, h("strong", null, "Left out. "), `${missing.join("; ")}.`),
    notes && h("p", { class: "small" }, notes),
    steps > MOST_PICTURES &&
      h("p", { class: "small" }, `Only the first ${MOST_PICTURES} steps have a picture.`),
  ];
}

/** @param {Plan} plan */
const lead = (plan) => h("p", { class: "lead" }, headline(plan), " ", quality(plan)?.verdict);

/** @param {Plan} plan */
function cover(plan) {
  const rows = plan.loads.map((load) => {
    const facts = Object.fromEntries(factsOf(load, plan));
    return [titleOf(load, plan), sized(load.size, plan.unit), facts.Fill, facts.Weight];
  });
  const list = table(["Container", "Inside", "Fill", "Weight"], rows);
  return h("section", null, h("h1", null, "Loading plan"), lead(plan), list, remarks(plan));
}

/** @param {Load} load */
function keyTo({ gaps, obstacles, centre_of_mass, build }) {
  return [
    "Letters are the marks in the list.",
    centre_of_mass && "The quartered circle is the centre of mass.",
    gaps.length > 0 && "A numbered bar spans each gap to brace, even if boxes hide it.",
    obstacles.length > 0 && "Obstacles are dark, or dotted where they are hidden.",
    build === "vehicle" && "The thick line is the door's opening.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** What is the same for all containers that are loaded alike. @param {Load} load @param {Plan} plan */
function bodyOf(load, plan) {
  const { support } = plan.run.instance;
  const [facts, ...warnings] = factList({ ...load, numbers: load.numbers.slice(0, 1) }, plan);
  const inside = [
    ["Inside", load.size],
    ["Opening", load.door?.size],
  ];
  facts.prepend(
    ...inside.flatMap(([term, size]) =>
      Array.isArray(size) ? [h("dt", null, `${term}`), h("dd", null, sized(size, plan.unit))] : [],
    ),
  );
  return h(
    "div",
    null,
    facts,
    warnings,
    viewsOf(load, plan),
    h("p", { class: "small" }, keyTo(load)),
    tickList(load, plan),
    gapList(load, plan),
    h(
      "p",
      { class: "small" },
      support ? `Every box stands on at least ${number(100 * support)}\u00a0% of its base. ` : "",
      h("strong", null, "Not modelled: "),
      NOT_MODELLED,
    ),
  );
}

/** The first sheet of a load, its steps, and the sheets of those that are loaded alike. @param {Load} load @param {Plan} plan @param {number} pictures @param {boolean} hasCover */
function pagesOf(load, plan, pictures, hasCover) {
  const [body, steps] = [bodyOf(load, plan), stepsOf(load, pictures, plan)];
  const { numbers } = load;
  if (numbers.length > MOST_ALIKE) {
    const lines = table(
      ["No.", ...FIELDS],
      numbers.map((each) => [each]),
      true,
    );
    return [
      h("section", null, h("h2", null, titleOf(load, plan), ", each loaded alike"), body),
      steps,
      h("section", null, h("h3", null, titleOf(load, plan)), lines),
    ];
  }
  const [first, ...others] = numbers.map((own, index) =>
    h(
      "section",
      { class: "container-sheet" },
      h("h2", null, !hasCover && "Loading plan: ", titleOf({ ...load, numbers: [own] }, plan)),
      !hasCover && [lead(plan), ...remarks(plan)],
      index > 0 &&
        h("p", null, `It is loaded like no.\u00a0${numbers[0]}, whose steps serve for it too.`),
      h(
        "div",
        { class: "fields" },
        FIELDS.map((title) => h("div", null, title)),
      ),
      body.cloneNode(true),
    ),
  );
  return [first, steps, ...others];
}

/** @param {Plan} plan */
export function printedPlan(plan) {
  const hasCover = plan.loads.length !== 1 || plan.loads[0].numbers.length > 1;
  let pictures = MOST_PICTURES;
  const pages = plan.loads.flatMap((load) => {
    const own = pagesOf(load, plan, pictures, hasCover);
    pictures -= load.steps.length;
    return own;
  });
  return h("article", { class: "printed-plan" }, hasCover && cover(plan), pages);
}
