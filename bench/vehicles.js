// The search under the rules of vehicles, on one core. ROWS=gendreau,costs runs only the rows with
// those ids: gendreau, krebs, renault, peer, cartons, costs and everyday.
import { hasPackingSolver, isValid, packingSolver } from "./search/peers.js";
import { solve } from "./support/command.js";
import { dataSet, wanted } from "./support/data.js";
import { table } from "./support/table.js";
import { mixedCartons } from "./vehicles/cartons.js";
import { costs } from "./vehicles/costs.js";
import { quality } from "./vehicles/quality.js";

/** @import { Instance } from "../www/solver/types.js" */
/** @typedef {Instance & { plan?: unknown }} Tour */

const SECONDS = 2;
const LIMIT = { "time-limit": SECONDS, threads: 1 };
/** About a twentieth of a second. */
const SHORT = { effort: 50_000 };
/** PackingSolver takes all its time unless it succeeds, so it gets one in so many tours. */
const PEER_STRIDE = 6;
const CARTON_LOADS = 40;

/**
 * A run goes on to arrange its load once it has found one vehicle, so a short one is tried first.
 * @param {Instance} instance
 */
function takesOne(instance) {
  const soon = solve(instance, SHORT).result.containers.length === 1;
  return { soon, inTime: soon || solve(instance, LIMIT).result.containers.length === 1 };
}

/** @type {(runs: ReturnType<typeof takesOne>[]) => number[]} */
const tally = (runs) => [
  runs.filter(({ soon }) => soon).length,
  runs.filter(({ inTime }) => inTime).length,
];
const TALLIES = [`In one at effort ${SHORT.effort.toLocaleString("en")}`, `Or in ${SECONDS} s`];

/**
 * How often PackingSolver loads one vehicle so that the verifier accepts it, and how often it has
 * no answer at all. It stacks only boxes of one footprint.
 * @param {Instance[]} sample
 */
function peer(sample) {
  const packings = sample.map((each) => packingSolver(each, SECONDS, "vehicles/box_stacks.py"));
  const valid = sample.filter((each, n) => isValid(each, packings[n] ?? []));
  return [valid.length, packings.filter((packing) => packing.length === 0).length];
}

/** @param {[string, Tour[]][]} sets */
function tours(sets) {
  const row = table("Loads that are known to fit one vehicle", [
    ...[
      "Set",
      "Loads",
      ...TALLIES,
      "Sample",
      "Of those in one",
      "PackingSolver",
      "It crashed or packed nothing",
    ],
  ]);
  const isSampled = (/** @type {unknown} */ _, /** @type {number} */ n) => n % PEER_STRIDE === 0;
  for (const [name, lines] of sets) {
    const instances = lines.map(({ plan: _, ...instance }) => instance);
    const [runs, sample] = [instances.map(takesOne), instances.filter(isSampled)];
    const ours = runs.filter(isSampled).filter(({ inTime }) => inTime).length;
    const theirs = hasPackingSolver && wanted("peer") ? peer(sample) : ["not run", ""];
    row(name, runs.length, ...tally(runs), sample.length, ours, ...theirs);
  }
}

function cartons() {
  const loads = Array.from({ length: CARTON_LOADS }, (_, seed) => mixedCartons(seed + 1));
  const columns = ["Rules", "Loads", ...TALLIES];
  const row = table("Mixed cartons that take up to 78 % of a container, 75 % support", columns);
  /** @type {[string, object][]} */
  const works = [
    ["none", {}],
    ["door, reach 1 m, balance 5 %", { door: { reach: 1000 }, balance: 0.05 }],
  ];
  for (const [name, fittings] of works) {
    const fitted = (/** @type {Instance} */ each) => ({
      ...each,
      bins: (each.bins ?? []).map((bin) => ({ ...bin, ...fittings })),
    });
    row(name, loads.length, ...tally(loads.map(fitted).map(takesOne)));
  }
}

/** @param {{ data?: string }} settings */
export async function run({ data }) {
  if (!data) console.log("\nWithout --data, the rows for public instances are left out.");
  /** @type {[string, Tour[]][]} */
  const sets = ["stops-gendreau", "stops-krebs", "axles-renault"]
    .filter((name) => wanted(name.slice(name.indexOf("-") + 1)))
    .map((name) => [name, dataSet(data, name)]);
  const present = sets.filter(([, lines]) => lines.length > 0);
  if (present.length > 0) tours(present);
  if (wanted("cartons")) cartons();
  const firsts = [...dataSet(data, "br"), ...dataSet(data, "br8-15")].filter(({ name = "" }) =>
    name.endsWith("-01"),
  );
  if (wanted("costs") && firsts.length > 0) costs(firsts, { effort: 500_000 });
  if (wanted("everyday")) quality(LIMIT);
}
