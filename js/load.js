/**
 * The bytes of a wasm file, or a response that can be compiled as it arrives.
 * @param {URL} address
 */
async function fetchWasm(address) {
  // Not an import, which bundlers for the browser would try to follow.
  const files = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files && address.protocol === "file:") return files.readFile(address);
  const response = await fetch(address);
  if (!response.ok) throw new Error(`cannot load ${address}: status ${response.status}`);
  // Browsers compile a stream only if the host names its type rightly.
  const isTyped = response.headers.get("Content-Type") === "application/wasm";
  return isTyped ? response : response.arrayBuffer();
}

/**
 * A function that starts a wasm module once. After a failure, the next call tries again.
 * @param {(source: { module_or_path: Response | BufferSource }) => Promise<unknown>} start
 * @param {URL} address
 */
export function loader(start, address) {
  /** @type {Promise<unknown> | undefined} */
  let started;
  return async () => {
    started ??= fetchWasm(address).then((source) => start({ module_or_path: source }));
    try {
      await started;
    } catch (error) {
      started = undefined;
      throw error;
    }
  };
}
