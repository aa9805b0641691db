// The npm package. What it exports is declared and explained in packlab.d.ts.
import start, * as core from "../pkg/packlab.js";
import { solveAside } from "./aside.js";
import { givenSources, loader } from "./load.js";
import { inputError, readFile } from "./read.js";

/** @import * as Api from "./packlab.js" */

/** More than the core reads, and far less than would fill the stack. */
const MOST_NESTING = 100;

const loadCore = loader("core", start, () => new URL("../pkg/packlab_bg.wasm", import.meta.url));

/** @type {typeof Api.locateWasm} */
export function locateWasm(sources) {
  const names = sources?.constructor === Object ? Object.keys(sources) : [];
  if (names.length === 0 || names.some((name) => !["core", "workbook"].includes(name))) {
    throw inputError("locateWasm takes an object with the key `core`, `workbook` or both");
  }
  Object.assign(givenSources, sources);
}

/**
 * Refuses what JSON would drop without a word, and spells NaN out, so that it is refused by name.
 * @param {unknown} value
 * @param {string} noun
 */
function asJson(value, noun) {
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) {
    throw inputError(`the ${noun} must be an object, but is ${String(value)}`);
  }
  /** From the outermost object to the one that is being written. @type {unknown[]} */
  const path = [];
  return JSON.stringify(value, function (key, each) {
    if (typeof each === "number") return Number.isFinite(each) ? each : String(each);
    if (typeof each === "bigint") return String(each);
    if (typeof each !== "object" || each === null) return each;
    if (ArrayBuffer.isView(each)) return Object.values(each);
    path.length = path.indexOf(this) + 1;
    const kind = Array.isArray(each) ? undefined : each[Symbol.toStringTag];
    const fault =
      (path.includes(each) && "an object contains itself") ||
      (path.length > MOST_NESTING && "the nesting is too deep") ||
      (kind && kind !== "Module" && `a ${kind} stands where a plain object or an array is needed`);
    if (fault) throw inputError(`in the ${noun}${key ? ` at "${key}"` : ""}, ${fault}`);
    path.push(each);
    return each;
  });
}

/**
 * @param {Api.Instance} instance
 * @param {Api.Options} [given]
 */
export async function solve(instance, given) {
  const text = asJson(instance, "instance");
  const signal = given?.signal ?? undefined;
  if (signal !== undefined && typeof signal.throwIfAborted !== "function") {
    throw inputError("the signal must be an AbortSignal");
  }
  const options = signal ? { ...given, signal: undefined } : given;
  asJson(options ?? {}, "options");
  signal?.throwIfAborted();
  const module = await loadCore();
  signal?.throwIfAborted();
  const aside = signal && (await solveAside({ module, text, options }, signal));
  const { result, notes } = aside ?? core.solve(text, options);
  return notes.length > 0 ? { ...result, notes: [...notes, ...(result.notes ?? [])] } : result;
}

/** @type {typeof Api.presets} */
export async function presets() {
  await loadCore();
  return core.presets();
}

/** @type {typeof Api.verify} */
export async function verify(instance, result) {
  const texts = /** @type {const} */ ([asJson(instance, "instance"), asJson(result, "result")]);
  await loadCore();
  core.verify(...texts);
  return true;
}

/**
 * @param {Parameters<typeof readFile>[1]} file
 * @param {Parameters<typeof readFile>[2]} overrides
 */
async function readWithColumns(file, overrides) {
  await loadCore();
  const { survey, ...reading } = await readFile(core, file, overrides);
  const columns = survey.columns.map(({ heading, meaning }) => ({
    heading,
    meaning: meaning ?? null,
  }));
  return { ...reading, columns };
}

/** @type {typeof Api.read} */
export async function read(file, overrides) {
  asJson(overrides ?? {}, "overrides");
  const { instance, notes, columns, orders } = await readWithColumns(file, overrides);
  if (orders) throw inputError("`read` gives one instance; `readEach` gives one for each order");
  return { instance: JSON.parse(instance), notes, columns };
}

/** @type {typeof Api.readEach} */
export async function readEach(file, each, overrides) {
  asJson(overrides ?? {}, "overrides");
  if (!["string", "number"].includes(typeof each) || typeof overrides === "string") {
    throw inputError("readEach takes a file, the heading or number of a column, and an object");
  }
  const { orders = [], notes, columns } = await readWithColumns(file, { ...overrides, each });
  return {
    orders: orders.map(({ order, instance, notes, error, complaints }) =>
      instance
        ? { order, instance: JSON.parse(instance), notes }
        : { order, error: `${error}`, complaints },
    ),
    notes,
    columns,
  };
}
