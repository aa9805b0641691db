/**
 * Prints a Markdown table, a row at a time as they are worked out.
 * @param {string} title
 * @param {string[]} columns
 * @returns {(...cells: (string | number)[]) => void} prints one row
 */
export function table(title, columns) {
  const row = (/** @type {(string | number)[]} */ ...cells) => {
    const texts = cells.map((cell) =>
      typeof cell === "number" ? cell.toLocaleString("en") : cell,
    );
    console.log(`| ${texts.join(" | ")} |`);
  };
  console.log(`\n${title}\n`);
  row(...columns);
  console.log(`|${"---|".repeat(columns.length)}`);
  return row;
}
