// What Pack opens on.

/** @import { Presets } from "../work/containers.js" */
/** @import { SheetWork } from "../work/desk.js" */
import { asCargo } from "../work/cargo.js";
import { handFrom, linkComplaint, resultFrom, sheetSourceFrom } from "../work/link.js";
import { stored } from "../work/store.js";
import { unfitted } from "../work/unfitted.js";
import { example } from "./example.js";

/**
 * Where a link leads. An empty or broken one leads to the user's own list, or else to the example.
 * @param {URLSearchParams} link
 * @param {Presets} presets
 * @returns {Promise<{ work: SheetWork, complaint?: string }>}
 */
export async function destination(link, presets) {
  const van = /** @type {const} */ ({
    kind: "sheet",
    sheet: example(presets("cm")[0]),
    example: "van",
  });

  /** @param {URLSearchParams} params */
  async function fromParams(params) {
    const source = params.has("data") ? await sheetSourceFrom(params, "pack") : van;
    const { sheet } = asCargo({ sheet: source.sheet, notes: [] }, van.sheet, presets);
    const { result, complaint } = await resultFrom(params, "pack");
    const { hand, complaint: another } = await handFrom(params, "pack");
    const work = { source: { ...source, sheet }, options: {}, result, hand };
    return (await unfitted(work)) ?? { work, complaint: complaint ?? another };
  }

  const home = () => fromParams(stored("pack")).catch(() => fromParams(new URLSearchParams()));
  if (!link.has("data") && !link.has("example")) return home();
  return fromParams(link).catch(async (error) => ({
    ...(await home()),
    complaint: linkComplaint(error),
  }));
}
