// The work, to and from the query of a link. docs/page.md describes the format.

/** @import { Example } from "../lessons/types.js" */
/** @import { Options } from "../solver/types.js" */
/** @import { Hand } from "./hand.js" */
/** @import { Sheet } from "./sheet.js" */
/** @import { Home } from "./store.js" */
import { read } from "../solver/client.js";
import { messageOf } from "../ui/format.js";
import { handOf } from "./hand.js";
import { sheetOfText } from "./instance.js";
import { pack, unpack } from "./packed.js";
import { sheetOf, tersely } from "./sheet.js";
import { dataAt, HOMES, partOf, shortened, store } from "./store.js";

/**
 * A sheet has a `home` while it is the user's own list there, and an `example` while it is that.
 * @typedef {{ kind: "sheet", sheet: Sheet, home?: Home, example?: string }} SheetSource
 */

/**
 * @typedef {SheetSource | { kind: "example", example: Example }
 *   | { kind: "random", family: string, items: number, seed: number }} Source
 */

/**
 * All that a view shows. A link, an export, the store and Undo are this value written down.
 * @template {Source} [S=Source]
 * @typedef {object} Work
 * @property {S} source
 * @property {Options} options without the witness
 * @property {string} [witness] "search", "planted", or a result as `pack` gives it
 * @property {string} [result] as JSON, if running the options again might not give it
 * @property {Hand} [hand] in Pack
 */

/** @typedef {number | "witness"} Start a step from 0, Infinity for the last, or the analysis's first */

/** Each option's name in a link, by its kind. */
const WORDS = { problem: "problem", algorithm: "algorithm", axis: "axis", epsilon: "epsilon" };
const NUMBERS = {
  band: "band",
  guess: "guess",
  effort: "effort",
  seed: "search-seed",
  closeBand: "close-band",
};
const SWITCHES = { unrounded: "unrounded", asProven: "as-proven", leaveOut: "leave-out" };

/** @param {[string, unknown][]} entries */
const defined = (entries) => entries.filter(([, value]) => value !== undefined && value !== false);

/** @param {Record<string, unknown>} values */
const queryOf = (values) =>
  new URLSearchParams(
    defined(Object.entries(values)).map(([name, value]) => [name, `${value === true ? 1 : value}`]),
  );

/** @param {Options} options */
export function optionParams(options) {
  const names = Object.entries({ ...WORDS, ...NUMBERS, ...SWITCHES });
  return queryOf(Object.fromEntries(names.map(([key, name]) => [name, Reflect.get(options, key)])));
}

/** @param {URLSearchParams} params @param {string} name */
export function wholeNumber(params, name) {
  const text = params.get(name);
  if (text === null) return undefined;
  if (/^\d{1,10}$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new Error(`its ${name} is not a whole number below 2³²`);
}

/** @param {URLSearchParams} params @returns {Options} */
export function optionsFrom(params) {
  /** @type {(names: object, value: (name: string) => unknown) => [string, unknown][]} */
  const each = (names, value) => Object.entries(names).map(([key, name]) => [key, value(name)]);
  return Object.fromEntries(
    defined([
      ...each(WORDS, (name) => params.get(name) ?? undefined),
      ...each(NUMBERS, (name) => wholeNumber(params, name)),
      ...each(SWITCHES, (name) => params.get(name) === "1"),
    ]),
  );
}

/** A sheet goes on as the text that it came as. @type {WeakMap<Sheet, string>} */
const packedSheets = new WeakMap();

/** @param {Source} source */
async function sourceParams(source) {
  if (source.kind === "example") return { example: source.example.id };
  if (source.kind === "random")
    return { family: source.family, items: source.items, seed: source.seed };
  const { sheet, example } = source;
  if (example) return { example };
  const data = packedSheets.get(sheet) ?? (await pack(JSON.stringify(sheet, tersely)));
  packedSheets.set(sheet, data);
  return { data };
}

/**
 * Also stores what is too long for the address, and the whole if the work is the list at `home`.
 * @param {Work} work
 * @param {Home} [home]
 */
export async function addressOf({ source, options, witness, result, hand }, home) {
  const parts = {
    witness,
    result: result && (await pack(result)),
    hand: hand && (await pack(JSON.stringify(hand))),
    ...(await sourceParams(source)),
  };
  const params = queryOf({ ...Object.fromEntries(optionParams(options)), ...parts });
  const isLost = home && source.kind === "sheet" && source.home === home && !store(home, params);
  const { address, isKept } = shortened(params);
  return { address, isKept: isKept && !isLost };
}

/** The step goes before the long parts, where it can be read. @param {URLSearchParams} address @param {Start} [step] */
export function atStep(address, step) {
  if (step === undefined) return address;
  const word = step === "witness" ? step : step === Infinity ? "last" : step + 1;
  const options = Object.fromEntries(optionParams(optionsFrom(address)));
  return queryOf({ ...options, step: word, ...Object.fromEntries(address) });
}

/** @param {string} text */
async function sheetIn(text) {
  try {
    const found = JSON.parse(text);
    if (Array.isArray(found.rows)) return sheetOf(found);
  } catch {
    // The core says what is wrong with it.
  }
  const { instance, notes } = await read(text);
  return sheetOfText(instance, notes);
}

/**
 * The `data` of a link: a sheet or an instance.
 * @param {URLSearchParams} params
 * @param {Home} home of the view that asks
 * @returns {Promise<SheetSource>}
 */
export async function sheetSourceFrom(params, home) {
  const data = partOf(params, "data", home);
  if (!data) throw new Error("its boxes are stored in another browser, or have changed since");
  const sheet = await sheetIn(await unpack(data));
  packedSheets.set(sheet, data);
  return { kind: "sheet", sheet, home: [home, ...HOMES].find((each) => dataAt(each) === data) };
}

export const LOST_PACKING =
  "The packing in this link cannot be shown, so its boxes are packed afresh.";

/**
 * The boxes still open if their packing does not.
 * @param {URLSearchParams} params
 * @param {Home} home
 * @returns {Promise<{ result?: string, complaint?: string }>}
 */
export async function resultFrom(params, home) {
  const packed = partOf(params, "result", home);
  if (packed === undefined) return {};
  return unpack(packed).then(
    (result) => ({ result }),
    () => ({ complaint: LOST_PACKING }),
  );
}

/**
 * Likewise, the packing still opens if its locks do not.
 * @param {URLSearchParams} params
 * @param {Home} home
 * @returns {Promise<{ hand?: Hand, complaint?: string }>}
 */
export async function handFrom(params, home) {
  const packed = partOf(params, "hand", home);
  if (packed === undefined) return {};
  const hand = await unpack(packed)
    .then(JSON.parse)
    .then(handOf, () => undefined);
  return hand
    ? { hand }
    : { complaint: "The locks in this link cannot be read, so no box is locked." };
}

/** @param {unknown} error why a link's parts could not be read */
export const linkComplaint = (error) =>
  `This link cannot be opened: ${messageOf(error).split("\n")[0].replace(/\.$/, "")}.`;
