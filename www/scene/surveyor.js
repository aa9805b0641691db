// Surveys a small trace at once, and a large one in a worker, so that the page keeps answering.

import { survey } from "./layout/survey.js";

/** @import { Trace } from "../solver/types.js" */
/** @import { Survey, Surveyed } from "./layout/survey.js" */

const MOST_PIECES_AT_ONCE = 5000;

/**
 * Gives a function that takes a trace and what to do with its survey. A trace that has been
 * replaced by the time its turn comes is skipped.
 * @param {AbortSignal} signal ends it
 */
export function createSurveyor(signal) {
  /** @type {{ trace: Trace, onDone: (survey: Survey) => void } | undefined} */
  let latest;
  /** @type {Worker | undefined} */
  let worker;
  signal.addEventListener("abort", () => worker?.terminate());

  function start() {
    const job = latest;
    if (!job) return;
    /** @param {() => Survey} made */
    function finish(made) {
      worker?.terminate();
      worker = undefined;
      if (job === latest) job?.onDone(made());
      else start();
    }
    worker = new Worker(new URL("./layout/worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => finish(() => data);
    worker.onerror = worker.onmessageerror = () => finish(() => survey(job.trace));
    const { pieceItems, moves, classings, ghosts, phases, containers } = job.trace;
    /** @type {Surveyed} */
    const read = { pieceItems, moves, classings, ghosts, phases, containers };
    worker.postMessage(read);
  }

  return (/** @type {Trace} */ trace, /** @type {(survey: Survey) => void} */ onDone) => {
    latest = trace.pieceItems.length > MOST_PIECES_AT_ONCE ? { trace, onDone } : undefined;
    if (!latest) onDone(survey(trace));
    else if (!worker) start();
  };
}
