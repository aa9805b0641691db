// What survives a reload. Each key holds `{ version, value }`; docs/page.md lists them.

const VERSION = 1;

/** @type {Map<string, string>} what storage would not take, kept for this visit at least */
const unstored = new Map();

/**
 * What was stored, if it is readable and has the shape of `fallback`; else `fallback`.
 * @template {Record<string, unknown>} T
 * @param {string} key
 * @param {T} fallback
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    const stored = unstored.get(key) ?? localStorage.getItem(`packlab:${key}`);
    const { version, value } = JSON.parse(stored ?? "");
    const fits = Object.keys(fallback).every(
      (name) => typeof value[name] === typeof fallback[name],
    );
    return version === VERSION && fits ? value : fallback;
  } catch {
    return fallback;
  }
}

/**
 * Says whether it worked: storage may be full or switched off.
 * @param {string} key
 * @param {Record<string, unknown>} value
 */
export function remember(key, value) {
  const stored = JSON.stringify({ version: VERSION, value });
  try {
    localStorage.setItem(`packlab:${key}`, stored);
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, stored);
    return false;
  }
}
