// The work as a file: the command's own result or instance, with what else there is under `work`.

/** @import { Run } from "../solver/client.js" */
/** @import { Watch } from "../solver/pool.js" */
/** @import { Work } from "./link.js" */
import { openResult } from "../solver/client.js";
import { Refusal } from "../solver/pool.js";
import { tersely } from "./sheet.js";

/** @param {string} object as JSON @param {string} key @param {string} value as JSON */
const withKey = (object, key, value) => `${object.trimEnd().slice(0, -1)},"${key}":${value}}`;

/** @param {string} object @param {Work} [work] */
function withWork(object, work) {
  if (!work) return object;
  const { source, options, witness, hand } = work;
  const sheet = source.kind === "sheet" ? source.sheet : undefined;
  return withKey(object, "work", JSON.stringify({ sheet, options, witness, hand }, tersely));
}

/** @param {Run} run @param {Work} [work] */
export const resultFile = ({ json, text }, work) => withWork(withKey(json, "instance", text), work);

/** Only cargo has rows and figures that its instance lacks. @param {Run} run @param {Work} [work] */
export const instanceFile = ({ text }, work) =>
  work?.source.kind === "sheet" && work.source.sheet.goal ? withWork(text, work) : text;

/**
 * The run of a work's result; none unless that is a valid packing of this very instance.
 * @param {string} result
 * @param {string} text
 * @param {Watch} [watch]
 */
export async function reopen(result, text, watch) {
  try {
    const { instance: _, ...bare } = JSON.parse(result);
    return await openResult(text, withKey(JSON.stringify(bare), "instance", text), watch);
  } catch (error) {
    if (error instanceof Refusal || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
