/** The core's limit, which is looked at here before the file is copied into the core's memory. */
const MAX_FILE_BYTES = 256_000_000;
const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

/**
 * An error like those that the core throws for bad input.
 * @param {string} message
 */
export function inputError(message) {
  const complaints = [{ item: null, row: null, field: null, message }];
  return Object.assign(new Error(message), { code: "input", complaints });
}

/** @param {string | ArrayBuffer | ArrayBufferView | Blob} file */
async function bytesOf(file) {
  const source = typeof file === "string" ? new TextEncoder().encode(file) : file;
  if ((source instanceof Blob ? source.size : source?.byteLength) > MAX_FILE_BYTES) {
    throw inputError(`the file is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB`);
  }
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (!ArrayBuffer.isView(source)) throw inputError("a file must be text, bytes or a Blob");
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

/**
 * Reads JSON, a table or a workbook, and gives the instance as JSON text.
 * @param {Pick<typeof import("../pkg/packlab.js"), "read" | "readSheets">} core already started
 * @param {string | ArrayBuffer | ArrayBufferView | Blob} file
 * @param {import("./packlab.js").Overrides} [overrides]
 * @returns {Promise<{ instance: string, notes: string[], boxes: number }>}
 */
export async function readFile({ read, readSheets }, file, overrides) {
  const bytes = await bytesOf(file);
  if (!ZIP_SIGNATURE.every((byte, index) => bytes[index] === byte)) return read(bytes, overrides);
  const { sheetsOf } = await import("./workbook.js");
  const sheets = await sheetsOf(bytes).catch((error) => {
    throw inputError(error.message);
  });
  return readSheets(sheets, overrides);
}
