// What a worker answers. Its first message is the compiled module, and the rest are calls.

/** @import { PacklabError } from "../../js/packlab.js" */
/** @import { Result } from "./types.js" */
import { readFile } from "../../js/read.js";
import * as core from "../../pkg/packlab.js";

/** @typedef {{ result: Result, trace: unknown }} Solved */

/** @typedef {(message: Record<string, unknown>) => void} Send */

/** @type {Promise<unknown> | undefined} */
let started;

/**
 * Copying an object for each box would stall the main thread, so the boxes cross as text and as
 * one flat array.
 * @param {Solved} solved
 */
function flatten({ result, trace }) {
  const { containers, ...summary } = result;
  const rows = containers.flatMap(({ boxes }, container) =>
    boxes.flatMap(({ item, at, size }) => [container, item, ...at, ...size]),
  );
  return { result: summary, trace, json: JSON.stringify(result), placed: Float64Array.from(rows) };
}

/** @param {Send} send */
function progressReporter(send) {
  let last = 0;
  return (/** @type {string} */ activity, /** @type {number} */ done) => {
    if (performance.now() - last < 50) return;
    last = performance.now();
    send({ kind: "progress", activity, done });
  };
}

/**
 * A refused table still shows its columns, so that the user can say what they mean.
 * @param {Error & { complaints?: unknown, survey?: unknown }} error
 */
function withSurvey(error) {
  const { message, complaints, survey } = error;
  if (!survey) throw error;
  return { refusal: { message, complaints }, survey };
}

/** @param {string | Uint8Array} file */
const bytesOf = (file) => (typeof file === "string" ? new TextEncoder().encode(file) : file);

/**
 * The calls that need more than passing on to the core.
 * @type {Record<string, (send: Send, ...args: any[]) => unknown>}
 */
const calls = {
  solve: (send, text, options) => flatten(core.solve(text, options, progressReporter(send))),
  searchLive(send, text, options) {
    const improved = (/** @type {Solved} */ solved) =>
      send({ kind: "improved", value: flatten(solved) });
    return flatten(core.solve(text, options, progressReporter(send), improved));
  },
  openResult: (_, text, saved) => flatten(core.openResult(text, bytesOf(saved))),
  arrange(_, text, load) {
    const judged = core.arrange(text, load);
    return judged.result ? flatten(judged) : { breach: judged };
  },
  read(_, input, atHand, overrides) {
    const bytes = bytesOf(input);
    if (!core.isResult(bytes)) return readFile(core, bytes, overrides).catch(withSurvey);
    const { instance, trace, notes } = core.openResult(atHand, bytes);
    return { instance, notes, boxes: trace.pieceItems.length, savedResult: bytes };
  },
};

/**
 * @param {{ module?: WebAssembly.Module, name: string, args: unknown[] }} message
 * @param {Send} send
 */
export async function answer({ module, name, args }, send) {
  if (module) {
    started = core.default({ module_or_path: module });
    return;
  }
  try {
    await started;
    const start = performance.now();
    const value = await (calls[name]
      ? calls[name](send, ...args)
      : Reflect.get(core, name)(...args));
    send({ kind: "done", value, seconds: (performance.now() - start) / 1000 });
  } catch (error) {
    const { message, code, complaints } = /** @type {PacklabError} */ (error);
    // After a trap or a full stack, the core's memory cannot be trusted.
    const kind = code === "load" ? "unfetched" : code ? "refused" : "died";
    send({ kind, message, complaints });
  }
}
