// All that is worked out once for a trace. It is plain data, so that a worker can send it.

import { historiesOf } from "../../playback/index.js";
import { rosterOf } from "./roster.js";
import { scaleFor, typicalSize } from "./scale.js";
import { yardsByPhase } from "./waiting.js";

/** @import { Tables } from "../../playback/index.js" */
/** @import { Trace } from "../../solver/types.js" */

/** @typedef {Tables & Pick<Trace, "phases" | "containers">} Surveyed what it reads of a trace */
/** @typedef {ReturnType<typeof survey>} Survey */

/** @param {Surveyed} trace */
export function survey(trace) {
  const histories = historiesOf(trace);
  const scale = scaleFor(typicalSize(trace));
  return {
    histories,
    scale,
    yards: yardsByPhase(trace, histories, scale.factor),
    rosters: trace.phases.map((phase) => rosterOf(trace.containers, phase, scale.factor)),
  };
}
