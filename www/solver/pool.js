// Each call has a worker to itself. Cancelling ends that worker, and the next call starts another.

import { NOT_FETCHED, newVersionAsCause } from "../ui/deployment.js";
import { messageOf } from "../ui/format.js";
import { compiledCore } from "./core.js";

/** @typedef {{ item?: number | null, bin?: number, row?: number | null, field?: string | null, part?: string, cause?: string, message: string }} Complaint */

/**
 * @typedef {object} Watch
 * @property {AbortSignal} [signal]
 * @property {(activity: string, done: number) => void} [onProgress]
 * @property {(value: any) => void} [onImprovement]
 */

/** The core refused its input. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {Complaint[]} [complaints]
   */
  constructor(message, complaints = [{ message }]) {
    super(message);
    this.complaints = complaints;
  }
}

/**
 * @param {unknown} error
 * @returns {Complaint[]}
 */
export function complaintsOf(error) {
  return error instanceof Refusal ? error.complaints : [{ message: messageOf(error) }];
}

const MOST_IDLE = 2;

/** @type {Worker[]} */
const idle = [];

/** @param {WebAssembly.Module} module */
function startWorker(module) {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.postMessage({ module });
  return worker;
}

/**
 * Calls a function of the core, and times it.
 * @param {string} name
 * @param {unknown[]} args
 * @param {Watch} watch
 * @returns {Promise<{ value: any, seconds: number }>}
 */
export async function callInWorker(name, args, { signal, onProgress, onImprovement }) {
  const module = await compiledCore();
  signal?.throwIfAborted();
  const worker = idle.pop() ?? startWorker(module);
  return new Promise((resolve, reject) => {
    /** @param {boolean} reusable */
    const release = (reusable) => {
      signal?.removeEventListener("abort", abort);
      worker.onmessage = worker.onerror = worker.onmessageerror = null;
      if (reusable && idle.length < MOST_IDLE) idle.push(worker);
      else worker.terminate();
    };
    const abort = () => {
      release(false);
      reject(signal?.reason);
    };
    /** @param {string} [cause] */
    const die = (cause) => {
      release(false);
      reject(new Error(`The solver stopped unexpectedly${cause ? ` (${cause})` : ""}.`));
    };
    const lackFile = async () => {
      release(false);
      reject(new Error((await newVersionAsCause()) ?? NOT_FETCHED));
    };
    signal?.addEventListener("abort", abort);
    worker.onerror = (event) => {
      event.preventDefault();
      // A script that ran and threw has a message; one that did not load has none.
      if (event.message) die(event.message);
      else lackFile();
    };
    worker.onmessageerror = () => die("its answer could not be read");
    worker.onmessage = ({ data }) => {
      if (data.kind === "progress") return onProgress?.(data.activity, data.done);
      if (data.kind === "improved") return onImprovement?.(data.value);
      if (data.kind === "died") return die(data.message);
      if (data.kind === "unfetched") return lackFile();
      release(true);
      if (data.kind === "done") resolve(data);
      else reject(new Refusal(data.message, data.complaints));
    };
    worker.postMessage({ name, args });
  });
}
