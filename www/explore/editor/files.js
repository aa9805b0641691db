import { read } from "../../solver/client.js";
import { Refusal } from "../../solver/pool.js";

const MOST_FILE_BYTES = 64_000_000;
const MOST_SHOWN_BYTES = 1_000_000;

/**
 * @param {File | string} input
 * @param {string} [atHand] the instance on screen, which a saved result may belong to
 */
export async function readInput(input, atHand) {
  if (typeof input === "string") return read(input, atHand);
  if (input.size > MOST_FILE_BYTES) {
    throw new Refusal(
      `${input.name} is larger than the ${MOST_FILE_BYTES / 1e6} MB that the page takes.`,
    );
  }
  return read(new Uint8Array(await input.arrayBuffer()), atHand);
}

/**
 * The text of refused input, to be mended by hand; none if it is long or not plain text.
 * @param {File | string} input
 */
export async function mendableText(input) {
  if (typeof input === "string") return input;
  const text =
    input.size > MOST_SHOWN_BYTES ? undefined : await input.text().catch(() => undefined);
  return text?.includes("\0") || text?.includes("\ufffd") ? undefined : text;
}
