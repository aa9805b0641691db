// What survives a reload. Each key holds `{ version, value }`; docs/page.md lists them.

const VERSION = 1;

/**
 * What was stored, if it is readable and has the shape of `fallback`; else `fallback`.
 * @template {Record<string, unknown>} T
 * @param {string} key
 * @param {T} fallback
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    const { version, value } = JSON.parse(localStorage.getItem(`packlab:${key}`) ?? "");
    const fits = Object.keys(fallback).every((name) => typeof value[name] === typeof fallback[name]);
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
  try {
    localStorage.setItem(`packlab:${key}`, JSON.stringify({ version: VERSION, value }));
    return true;
  } catch {
    return false;
  }
}
