// The core comes in two builds that give the same results. The compact one keeps the first visit
// small. The fast one is fetched for the first heavy job, and does all the work from then on.

import compactUrl from "../../pkg/compact/packlab_compact_bg.wasm?url";
import fastUrl from "../../pkg/packlab_bg.wasm?url";
import { messageOf } from "../ui/format.js";

/** @typedef {{ name: "compact" | "fast", module: WebAssembly.Module }} Build */

/**
 * Fetches and compiles a build once. After a failure, the next call tries again.
 * @param {Build["name"]} name
 * @param {string} url
 */
function loader(name, url) {
  /** @type {Promise<Build> | undefined} */
  let loading;
  async function load() {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // Not streamed, because some hosts serve .wasm with a type that streaming refuses.
    return { name, module: await WebAssembly.compile(await response.arrayBuffer()) };
  }
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw new Error(`The solver could not be loaded: ${messageOf(error)}.`);
    });
    return loading;
  };
}

const [loadCompact, loadFast] = [loader("compact", compactUrl), loader("fast", fastUrl)];

/** @type {Build | undefined} */
let fast;

/** @param {boolean} heavy */
export async function buildFor(heavy) {
  // Offline, the compact build has to do.
  if (heavy) fast ??= await loadFast().catch(() => undefined);
  return fast ?? loadCompact();
}
