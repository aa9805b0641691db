// What a driver must know of a load: its axles, its balance and its gaps.

/** @import { Gap, Load, Plan } from "./loads.js" */
import { number } from "../../ui/format.js";
import { measured, rulerFor } from "./measures.js";

/** The core calls a load unbalanced beyond this share of its length or width. */
const BALANCED = 0.05;
/** A centre of mass above this share of the height gets a warning. */
const TOP_HEAVY = 0.6;

/** The core lists no more gaps than this. */
const MOST_GAPS = 12;

const inWords = new Intl.ListFormat("en-GB");

export const NOT_MODELLED =
  "lashing, the forces of braking, the floor’s strength, room for a forklift, side doors, and the law on dangerous goods. Axle loads are of the cargo alone. Securing the load is up to you.";

/** @param {Load} load @param {number} axle */
export const axleName = ({ axles }, axle) =>
  axles && axles[axle].at < axles[1 - axle].at ? "Front axle" : "Rear axle";

/** Such as "412 of 450 kg". @param {Load} load @param {number} axle @param {number} borne @param {Plan} plan */
export function againstLimit({ axles }, axle, borne, { weightUnit }) {
  const limit = axles?.[axle].max ?? 0;
  // Rounding must not bring a load that is too heavy down to its limit.
  const digits =
    borne > limit && number(borne) === number(limit) ? 12 : Math.abs(borne) < 1000 ? 3 : 4;
  const isRoundedOver = borne <= limit && Number(borne.toPrecision(digits)) > limit;
  return `${number(borne, isRoundedOver ? 5 : digits)} of ${measured(limit, weightUnit)}`;
}

/** @param {Load} load @param {Plan} plan @returns {[term: string, fact: string][]} */
export function axleFacts(load, plan) {
  const { axles = [], axle_loads: borne, weight, unweighed } = load;
  return axles.map((_, axle) => [
    axleName(load, axle),
    weight && borne
      ? againstLimit(load, axle, borne[axle], plan) +
        (unweighed > 0 ? ", of the boxes that are weighed" : "")
      : "not known",
  ]);
}

/** @param {NonNullable<Load["overloads"]>[number]} overload @param {Load} load @param {Plan} plan */
export const overloadInWords = ({ after_stop, axle, load: borne }, load, plan) =>
  `After stop ${after_stop} the ${axleName(load, axle).toLowerCase()} is overloaded: ${againstLimit(load, axle, borne, plan)}.`;

/** @param {Load} load @param {Plan} plan */
function balanceWarnings(
  { centre_of_mass: centre, off_centre: off = [0, 0], unbalanced, size, build },
  plan,
) {
  if (!centre) return [];
  const long = rulerFor(size, plan);
  const ends = build === "vehicle" ? ["front", "door"] : ["far end", "near end"];
  const offsets = [ends, ["left", "right"]].flatMap((names, axis) => {
    const share = Math.abs(off[axis]);
    if (share < BALANCED) return [];
    return `${long(share * size[axis])} (${number(100 * share, 2)}\u00a0%) towards the ${names[Number(off[axis] > 0)]}`;
  });
  return [
    unbalanced &&
      `The weight is over ${100 * BALANCED}\u00a0% off the middle: ${inWords.format(offsets)}.`,
    centre[2] > TOP_HEAVY * size[2] &&
      `The load is top-heavy: its centre of mass is ${long(centre[2])} up.`,
  ];
}

/** How wide it is, between the faces to brace. @param {Gap} gap */
export const widthOf = ({ size, along }) => size[along === "x" ? 0 : 1];

/** @param {Load} load @param {Plan} plan */
function gapWarning({ gaps, size }, plan) {
  if (gaps.length === 0) return undefined;
  const widest = rulerFor(size, plan)(Math.max(...gaps.map(widthOf)));
  const raised = gaps.filter((gap) => gap.raised).length;
  const which =
    gaps.length === 1
      ? `a gap of ${widest}`
      : `${gaps.length}${gaps.length < MOST_GAPS ? "" : " or more"} gaps, the widest ${widest}`;
  const where =
    gaps.length === 1 ? "it" : raised === gaps.length ? "them" : `${number(raised)} of them`;
  return `Brace ${which}.${raised > 0 ? ` Raised boxes could fall into ${where}.` : ""}`;
}

/** What is left for the loader to see to. @param {Load} load @param {Plan} plan */
export function warningsOf(load, plan) {
  const overloads = (load.overloads ?? []).map((each) => overloadInWords(each, load, plan));
  return [...overloads, ...balanceWarnings(load, plan), gapWarning(load, plan)].flatMap(
    (each) => each || [],
  );
}
