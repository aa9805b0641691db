// The work in the browser's storage, where it is the query of its link. docs/page.md lists the keys.

import { recall, remember } from "../ui/storage.js";

/** @typedef {"boxes" | "pack"} Home the key of the user's own list, in Explore or in Pack */

export const HOMES = /** @type {Home[]} */ (["boxes", "pack"]);

/** Holds what is too long for an address, of a work that is not the user's own. */
const OVERFLOW = "overflow";

/** The parts of a link that can be long. A longer one stays in storage, and the link points there. */
const [PARTS, LONGEST_PART] = [["data", "witness", "result", "hand"], 200_000];

/** @param {string | null} value */
const isPointer = (value) => /^stored(\.|$)/.test(value ?? "");

/** It depends on the whole part, so that an old address never finds another in its place. @param {string} part */
function pointerTo(part) {
  let hash = 0;
  for (let at = 0; at < part.length; at++) hash = Math.imul(hash ^ part.charCodeAt(at), 16777619);
  return `stored.${(hash >>> 0).toString(36)}`;
}

/** Empty if there is none. @param {Home} home */
export const dataAt = (home) => recall(home, { data: "" }).data;

/** @param {string} key */
export function stored(key) {
  const { data, query } = /** @type {{ data: string, query?: string }} */ (
    recall(key, { data: "" })
  );
  const params = new URLSearchParams(typeof query === "string" ? query : "");
  if (data) params.set("data", data);
  return params;
}

/** Says whether all of it will outlast this visit. @param {string} key @param {URLSearchParams} params */
export function store(key, params) {
  const { data = "", ...rest } = Object.fromEntries(params);
  const whole = { data, query: `${new URLSearchParams(rest)}` };
  if (remember(key, whole)) return true;
  // There may still be room for the boxes alone. The whole is kept in memory.
  remember(key, { data });
  return remember(key, whole);
}

/** @param {URLSearchParams} params @returns {{ address: URLSearchParams, isKept: boolean }} */
export function shortened(params) {
  const address = new URLSearchParams(params);
  const long = [...params].filter(
    ([name, part]) => PARTS.includes(name) && part.length > LONGEST_PART,
  );
  for (const [name, part] of long) address.set(name, pointerTo(part));
  const loose = long.filter(
    ([name, part]) => !HOMES.some((home) => stored(home).get(name) === part),
  );
  return { address, isKept: loose.length === 0 || store(OVERFLOW, new URLSearchParams(loose)) };
}

/**
 * A part of a link, in full. It is empty if it points to what this browser does not have.
 * @param {URLSearchParams} params
 * @param {string} name
 * @param {Home} home where a bare `stored` points
 */
export function partOf(params, name, home) {
  const value = params.get(name);
  if (!isPointer(value)) return value ?? undefined;
  if (value === "stored") return stored(home).get(name) ?? "";
  const parts = [...HOMES, OVERFLOW].map((key) => stored(key).get(name) ?? "");
  return parts.find((part) => pointerTo(part) === value) ?? "";
}

/**
 * An address as another browser can follow it.
 * @param {URLSearchParams} address
 * @returns {{ params: URLSearchParams, lacks: string[] }} the second names the parts that are left out
 */
export function forOthers(address) {
  const lacks = PARTS.filter((name) => isPointer(address.get(name)));
  return {
    params: new URLSearchParams([...address].filter(([name]) => !lacks.includes(name))),
    lacks,
  };
}
