// The boxes as they are being typed. Cells keep their text; only the core reads it.

/** @import { Instance, Item, Rotation } from "../../solver/types.js" */
import { recall, remember } from "../../ui/storage.js";

/** @typedef {number | string} Cell */
/** @typedef {Omit<Item, "size" | "count"> & { size: Cell[], count?: Cell }} Row */

/**
 * @typedef {object} Draft
 * @property {string} name
 * @property {Cell[]} bin
 * @property {Rotation} rotation
 * @property {Row[]} items never changed in place, since they may be those of the run on screen
 * @property {string} pasted text that has not been read yet
 */

/**
 * @param {Instance} instance
 * @returns {Draft}
 */
export function draftOf({ name, bin, rotation, items }) {
  const sides = bin ? [...bin] : ["", "", ""];
  return {
    name: name ?? "",
    bin: sides,
    rotation: rotation ?? "none",
    items: [...items],
    pasted: "",
  };
}

/** What was typed on an earlier occasion and never packed. */
export function unfinishedDraft() {
  const none = draftOf({ items: [] });
  const draft = recall("draft", none);
  const usable =
    Array.isArray(draft.bin) && draft.items?.every?.((row) => Array.isArray(row?.size));
  return draft !== none && usable ? draft : undefined;
}

/** @param {Draft | undefined} draft none, once it has been packed or discarded */
export function keepDraft(draft) {
  return remember("draft", draft ?? {});
}

/** @param {Cell | undefined} cell */
function isBlank(cell) {
  return `${cell ?? ""}`.trim() === "";
}

/** @param {Row} row */
export function isFilled({ name, size }) {
  return !(isBlank(name) && size.every(isBlank));
}

/** @param {Draft} draft */
export function toJson({ name, bin, rotation, items }) {
  const given = bin.every(isBlank) ? undefined : bin;
  return JSON.stringify({ name: name || undefined, bin: given, rotation, items });
}
