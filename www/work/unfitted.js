// A packing that was stored before its containers had doors, and that cannot be loaded through one.

/** @import { SheetWork } from "./desk.js" */
import { reopen } from "./file.js";
import { fittingsOf } from "./fittings.js";
import { instanceOf } from "./instance.js";
import { binOf } from "./sheet.js";

const NOTE =
  "This packing was saved before its container had a door or axles, and breaks their rules. It is shown as it was saved, without them. Tick Door, or choose the container again, to pack afresh.";

/** @param {SheetWork} work @param {string} result */
async function holds({ source }, result) {
  const { text } = await instanceOf(source.sheet);
  return Boolean(text && (await reopen(result, text)));
}

/** The same work without the fittings, if only they stand against its packing. @param {SheetWork} work */
export async function unfitted(work) {
  const { source, result } = work;
  // Whatever was packed with a door says how far its loader must reach.
  const isOld =
    result && source.sheet.bins.some(({ door }) => door) && !result.includes('"reach":');
  if (!isOld || (await holds(work, result))) return undefined;
  const none = fittingsOf(binOf({ door: false }));
  const bins = source.sheet.bins.map((bin) => (bin.door ? { ...bin, ...none, preset: "" } : bin));
  const bare = {
    ...work,
    source: { ...source, example: undefined, sheet: { ...source.sheet, bins } },
  };
  return (await holds(bare, result)) ? { work: bare, complaint: NOTE } : undefined;
}
