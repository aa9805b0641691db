// The answer in plain sentences, for the screen and for paper.

/** @import { Misfit } from "../../../js/packlab.js" */
/** @import { CostlyRule } from "../../../js/wire.js" */
/** @import { Load, Plan } from "./loads.js" */
import { hullOf } from "../../scene/projection.js";
import { boundOf } from "../../solver/bound.js";
import { capitalised, counted, itemName, number } from "../../ui/format.js";
import { isWalkIn } from "../../work/fittings.js";
import { tally } from "./loads.js";
import { measured, rulerFor, sized } from "./measures.js";
import { hasFiller, toppingOf } from "./topping.js";
import { axleFacts } from "./vehicle-words.js";

/** Why boxes stay out, where the core's word needs more. @type {Record<string, string>} */
const REASONS = {
  door: "too large for the door's opening",
  obstacles: "too large for the room that the obstacles leave",
  axles: "no place was found that keeps the axles within their limits",
  balance: "no place was found that keeps the load in balance",
  group: "its group must travel together, and was not found to fit one container",
};

/** Each rule as the page names it. @type {Record<string, string>} */
const RULES = {
  reach: "the limit on reach",
  door: "the door",
  axles: "the limits on the axles",
  balance: "the balance",
  obstacles: "the obstacles",
  stop: "the order of the stops",
  on_floor: "“On the floor”",
  max_layers: "“Most layers”",
  max_load: "“Most load”",
  stackable: "“Nothing on top”",
  group: "the groups",
  apart: "“Keep apart”",
  max_per_bin: "“Most in one”",
  support: "the support that boxes must have",
};

const inWords = new Intl.ListFormat("en-GB");

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** @param {number} share never shown as none or all unless it is */
export function percent(share) {
  const rounded = Math.round(100 * share);
  return `${share > 1 - 1e-9 ? 100 : Math.min(99, rounded) || "under 1"}\u00a0%`;
}

/** @param {Plan} plan */
export const boxesIn = ({ loads }) =>
  sum(loads.map(({ boxes, numbers }) => boxes.length * numbers.length));

/** @param {Plan} plan */
export const containersIn = ({ loads }) => sum(loads.map(({ numbers }) => numbers.length));

/** @param {Plan} plan */
const asksHowMany = ({ run }) =>
  run.instance.items.length === 1 && run.instance.items[0].count === "any";

/** Whether the user has taken boxes out by hand. @param {Plan} plan */
const isThinned = ({ run }) =>
  run.result.left_out?.some(({ reason }) => `${reason}` === "taken out");

/** The only item, if it fits nowhere. @param {Plan} plan */
const onlyMisfit = ({ run }) => run.instance.items.length === 1 && run.result.misfits?.[0];

/** @param {Misfit} misfit @param {Plan} plan */
function misfitInWords(misfit, { unit, weightUnit }) {
  if (misfit.reason === "too large") {
    return misfit.fits_turned
      ? "too large as it may stand, but it would fit tipped or turned"
      : "too large";
  }
  if (!("has" in misfit)) {
    return `${REASONS[misfit.reason]}${misfit.fits_turned ? ", but it would fit tipped or turned" : ""}`;
  }
  const isHeavy = misfit.reason === "too heavy";
  const [has, limit] = [misfit.has, misfit.limit].map((amount) =>
    measured(amount, isHeavy ? weightUnit : unit),
  );
  const tipped = misfit.fits_turned ? ", but it would fit tipped over" : "";
  return `${misfit.reason}, at ${has} against a limit of ${limit}${tipped}`;
}

/** Such as "in one Van" or "on 3 × Euro pallet". @param {Plan} plan */
function whereIn({ loads }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { name, numbers } of loads) counts.set(name, (counts.get(name) ?? 0) + numbers.length);
  const kinds = [...counts].map(([name, count]) =>
    count === 1
      ? `one ${name}`
      : name === "container"
        ? counted(count, name)
        : `${number(count)} × ${name}`,
  );
  return `${loads.every(({ build }) => build === "pallet") ? "on" : "in"} ${inWords.format(kinds)}`;
}

/** @param {Plan} plan */
export function headline(plan) {
  const { result, instance } = plan.run;
  const packed = boxesIn(plan);
  const misfit = onlyMisfit(plan);
  if (misfit) return `${itemName(instance, 0)} is ${misfitInWords(misfit, plan)}.`;
  if (packed === 0 && isThinned(plan)) return "All boxes are taken out.";
  if (packed === 0)
    return result.left_out?.length ? "Nothing fits." : "There are no boxes to pack.";
  const fit = (isThinned(plan) ? ["are", "is"] : ["fit", "fits"])[Number(packed === 1)];
  if (result.problem === "box") {
    const size = sized(plan.loads[0].size, plan.unit);
    return `The smallest box ${result.optimal ? "" : "found "}for ${packed === 1 ? "this" : `these ${number(packed)}`} is ${size} inside.`;
  }
  const topping = toppingOf(plan);
  if (topping) {
    const { order, isOne, more } = topping;
    const rest = more.length > 0 ? `, and ${inWords.format(more)}` : ", with nothing more";
    return `${order} ${isOne ? "fits" : "fit"} ${whereIn(plan)}${rest}.`;
  }
  if (asksHowMany(plan)) {
    return `${number(packed)} × ${itemName(instance, 0)} ${fit} ${whereIn(plan)}.`;
  }
  // Filler has no number that was asked for.
  const isCounted = (/** @type {number} */ item) => instance.items[item].count !== "any";
  const filler = sum(tally(plan.loads, true).map(([item, count]) => (isCounted(item) ? 0 : count)));
  const out = sum((result.left_out ?? []).map(({ item, count }) => (isCounted(item) ? count : 0)));
  if (filler > 0) {
    const rest =
      out > 0 ? `, and ${counted(out, "counted box")} ${out === 1 ? "stays" : "stay"} out` : "";
    return `${counted(packed, "box")} ${fit} ${whereIn(plan)}${rest}.`;
  }
  const all = packed + out;
  const which =
    packed < all
      ? `${number(packed)} of ${counted(all, "box")}`
      : ({ 1: "The box", 2: "Both boxes" }[all] ?? `All ${counted(all, "box")}`);
  const cost = result.priced ? `, at a cost of ${number(result.objective, 9)}` : "";
  return `${which} ${fit} ${whereIn(plan)}${cost}.`;
}

/**
 * How good the answer is known to be, and why. Nothing where no one would ask.
 * @param {Plan} plan
 * @returns {{ verdict: string, question: string, reason: string } | undefined}
 */
export function quality(plan) {
  const { result, instance } = plan.run;
  const { optimal, objective, problem, left_out } = result;
  const bound = boundOf(result).value;
  /** @param {string} question @param {string} best @param {string} limit */
  const told = (question, best, limit) => ({
    question,
    verdict: optimal ? best : limit,
    reason: [
      optimal ? "" : limit,
      result.bound_in_words,
      optimal ? "" : "Whether that limit can be reached is not known.",
    ].join(" "),
  });
  if (plan.loads.length === 0 || isThinned(plan)) return undefined;
  if (problem === "box") {
    const limit = `No box can be more than ${Math.ceil(100 * (1 - bound / objective))}\u00a0% smaller.`;
    return told("Why not smaller?", "No smaller box will do.", limit);
  }
  if (problem === "fill" && asksHowMany(plan)) {
    const most = Math.floor((bound / objective) * boxesIn(plan) + 1e-6);
    return told("Why not more?", "No more can fit.", `No more than ${number(most)} can fit.`);
  }
  if (problem === "fill") {
    const measure = instance.items.some(({ value }) => value !== undefined) ? "value" : "volume";
    const limit = `No load has over ${Math.ceil(100 * (bound / objective - 1))}\u00a0% more ${measure}.`;
    return left_out?.length || hasFiller(plan)
      ? told("Why not more?", `No load has more ${measure}.`, limit)
      : undefined;
  }
  if (result.may_take_more && !instance.bins?.some(({ count }) => count !== undefined)) {
    const reason =
      "The search found no place for some boxes that keeps every rule. It has not shown that there is none.";
    return { question: "Why not all?", verdict: "More might fit.", reason };
  }
  if (left_out?.some(({ reason }) => reason === "no room")) {
    const cheapest = result.priced ? ", and nothing cheaper takes as much" : "";
    const least = result.priced
      ? `costs at least ${number(bound, 9)}`
      : `takes at least ${number(bound)}`;
    const full = "The stock takes no more";
    const open = result.may_take_more
      ? "The stock might take more."
      : `${full}. This much ${least}.`;
    const reason =
      "No way was found to pack everything into the stock. The search packs the most volume that it can, and then lowers the cost of that.";
    return { question: "Why not all?", verdict: optimal ? `${full}${cheapest}.` : open, reason };
  }
  if (result.priced) {
    const limit = `No choice costs less than ${number(bound, 9)}.`;
    return told("Why not cheaper?", "No cheaper choice will do.", limit);
  }
  if (containersIn(plan) === 1) return undefined;
  const limit = `It takes at least ${number(bound)}.`;
  return told("Why not fewer?", "That is the fewest possible.", limit);
}

/** @param {CostlyRule} costly @param {Plan} plan */
export function savingInWords({ rule, objective, containers }, { run }) {
  const enough = run.result.priced
    ? `the cost would be ${number(objective, 9)}`
    : `${counted(containers, "container")} would do`;
  return `Without ${RULES[rule] ?? rule}, ${enough}.`;
}

/** @param {Plan} plan */
export function leftOut(plan) {
  const { result, instance } = plan.run;
  const misfits = new Map(result.misfits?.map((each) => [each.item, misfitInWords(each, plan)]));
  return (result.left_out ?? []).map(({ item, count, reason }) => {
    const times = instance.items[item].count === "any" ? "" : `${number(count)} × `;
    return `${times}${itemName(instance, item)}: ${misfits.get(item) ?? REASONS[reason] ?? reason}`;
  });
}

/** Such as "Van 2" or "Euro pallet 1–12". @param {Load} load @param {Plan} plan */
export function titleOf({ name, numbers }, plan) {
  if (containersIn(plan) === 1) return capitalised(name);
  const starts = numbers.filter((each, index) => numbers[index - 1] !== each - 1);
  const ends = numbers.filter((each, index) => numbers[index + 1] !== each + 1);
  const runs = starts.map((start, index) =>
    start === ends[index] ? start : `${start}–${ends[index]}`,
  );
  return `${capitalised(name)}, no.\u00a0${runs.join(", ")}`;
}

/** @param {Load} load @param {string} unit */
function weightOf({ weight, limit, unweighed }, unit) {
  if (weight === undefined) return undefined;
  if (weight === 0) return "not known";
  const total =
    limit === undefined
      ? measured(weight, unit)
      : `${number(weight, 5)} of ${measured(limit, unit)}`;
  return unweighed > 0 ? `at least ${total}, with ${counted(unweighed, "box")} not weighed` : total;
}

/** @param {Load} load @param {Plan} plan @returns {[term: string, fact: string][]} */
export function factsOf(load, plan) {
  const { boxes, fill, size, build, centre_of_mass: centre } = load;
  const long = rulerFor(size, plan);
  const each = load.numbers.length > 1 ? " each" : "";
  const used = (/** @type {number} */ axis) => {
    const { at, size: span } = hullOf(boxes);
    // A load may stand off the front wall, for its axles or its balance.
    const start = at[axis] > 0 ? `${long(at[axis])} to ` : "";
    return `${start}${long(at[axis] + span[axis])} of ${long(size[axis])}`;
  };
  const ways = [`from the ${build === "vehicle" ? "front" : "far end"}`, "from the left", "up"];
  const hasRoom = plan.run.result.problem !== "box";
  /** @type {[string, string | false | undefined][]} */
  const facts = [
    ["Fill", `${percent(fill)}, ${counted(boxes.length, "box")}${each}`],
    ["Weight", weightOf(load, plan.weightUnit)],
    ...axleFacts(load, plan),
    ["Floor used", hasRoom && used(0)],
    ["Height", hasRoom && build !== "vehicle" && used(2)],
    ["Reach", load.reach ? `up to ${long(load.reach)}` : undefined],
    ["Centre of mass", centre?.map((level, axis) => `${long(level)} ${ways[axis]}`).join(", ")],
  ];
  return facts.flatMap(([term, fact]) => (fact ? [[term, fact]] : []));
}

/** What the plan cannot vouch for: rows that are no part of it, and boxes without a weight. @param {Plan} plan */
export function caveats({ faults, loads }) {
  const rows = new Set(faults.map(({ row }) => row)).size;
  const limited = loads.filter(({ limit }) => limit !== undefined);
  const unweighed = sum(limited.map((load) => load.unweighed * load.numbers.length));
  return [
    rows > 0 && `Not counted: ${counted(rows, "row")}. ${faults[0].message}.`,
    unweighed > 0 &&
      `${counted(unweighed, "box")} ${unweighed === 1 ? "has" : "have"} no weight, so the load may be too heavy.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** What the core says of the run. @param {Plan} plan */
export function notesOf(plan) {
  // The headline has said it in plainer words.
  if (onlyMisfit(plan)) return [];
  const [{ result, instance }, { loads }] = [plan.run, plan];
  const mayTip = !instance.support && loads.some(({ boxes }) => boxes.some(({ at }) => at[2] > 0));
  const tipping = mayTip ? ["no support is asked for, so boxes may tip"] : [];
  const doorless = loads.find(
    ({ build, size }) =>
      build === "box" && result.problem !== "box" && isWalkIn(size[0], size[2], plan.unit),
  );
  const open = doorless
    ? [`${doorless.name} has no door, so it is loaded from above; if it has one, tick Door`]
    : [];
  return [...(result.notes ?? []), ...tipping, ...open];
}
