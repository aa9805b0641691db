import { decode, load, sheets } from "./workbook.js";

/** The core's limit, which is looked at here before the file is copied into the core's memory. */
const MAX_FILE_BYTES = 256_000_000;
/** How a ZIP archive begins, and an Office document from before 2007. */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/**
 * An error like those that the core throws for bad input.
 * @param {string} message
 */
export function inputError(message) {
  const complaints = [{ item: null, row: null, field: null, cause: message, message }];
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

/** @typedef {import("./wire.js").Survey} Survey how a file was taken; a refusal has one too */

/**
 * One order of a list, with either its instance as JSON text, or why it has none.
 * @typedef {object} OrderReading
 * @property {string} order
 * @property {string | null} instance
 * @property {string[]} notes
 * @property {string | null} error
 * @property {import("./wire.js").Complaint[]} complaints
 */

/** @typedef {"read" | "readSheets" | "readDecoded" | "isLegacyText"} Reader */

/**
 * @template T
 * @param {() => T} convert
 */
function orRefuse(convert) {
  try {
    return convert();
  } catch (error) {
    const isOrderly = error instanceof Error && !(error instanceof WebAssembly.RuntimeError);
    throw inputError(isOrderly ? error.message : "the file is damaged, or too large to read");
  }
}

/**
 * Reads a file of any format, and gives the instance as JSON text. With `each`, its items are in `orders`.
 * @param {Pick<typeof import("../pkg/packlab.js"), Reader>} core already started
 * @param {string | ArrayBuffer | ArrayBufferView | Blob} file
 * @param {import("./packlab.js").Overrides & { each?: string | number }} [overrides]
 * @returns {Promise<{ instance: string, notes: string[], boxes: number, survey: Survey, orders?: OrderReading[] }>}
 */
export async function readFile(core, file, overrides) {
  const bytes = await bytesOf(file);
  if (WORKBOOK_SIGNATURES.some((start) => start.every((byte, index) => bytes[index] === byte))) {
    await load();
    return core.readSheets(
      orRefuse(() => sheets(bytes)),
      overrides,
    );
  }
  const label = overrides?.encoding ?? undefined;
  if (label === undefined && !core.isLegacyText(bytes)) return core.read(bytes, overrides);
  try {
    await load();
  } catch (error) {
    if (label !== undefined) throw error;
    // Offline, the core reads it as Windows-1252, and says so.
    return core.read(bytes, overrides);
  }
  const [text, encoding] = orRefuse(() => decode(bytes, label && `${label}`));
  return core.readDecoded(text, encoding, overrides);
}
