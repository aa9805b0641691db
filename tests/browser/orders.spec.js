import { readFileSync } from "node:fs";
import { answer, cell, choose, entries, paste } from "./pack-page.js";
import { button, expect, expectNoViolation, open, test, withoutWebGL } from "./page.js";

const ROWS = Array.from({ length: 40 }, (_, index) => [
  1001 + index,
  "Mug",
  10,
  10,
  10,
  1 + (index % 2) * 8,
]);
const LIST = [
  ["Order no.", "Name", "Length (cm)", "Width (cm)", "Height (cm)", "Qty"],
  ...ROWS,
  [1002, "Ladder", 180, 40, 10, 1],
]
  .map((row) => row.join("\t"))
  .join("\n");

test("a shop's orders, each on its own", async ({ page }) => {
  await withoutWebGL(page);
  await open(page, "#/pack");
  await paste(page, LIST);
  await choose(page, "Into", "A new one…");
  for (const [name, figure] of Object.entries({
    name: "Cube",
    length: 20,
    width: 20,
    height: 20,
    cost: 2,
  })) {
    await cell(page, `Container 1 ${name}`).fill(`${figure}`);
  }
  await button(page, "Pack each on its own").click();
  const all = page.getByRole("region", { name: "All orders" });
  await expect(all.getByRole("heading")).toHaveText(
    "39 of 40 orders go into 58 containers, at a cost of 116.",
  );
  await expect(all.getByRole("row", { name: /^1002/ })).toContainText("1 × Ladder: too large");
  await expectNoViolation(page, "orders");
  const download = page.waitForEvent("download");
  await button(page, "Save as CSV").click();
  expect(`${readFileSync(await (await download).path())}`).toContain('"1040",9,2,2,4,56.3,,\r\n');

  await cell(page, "Find an order").fill("104");
  await expect(page).not.toHaveURL(/result=/);
  await button(page, "1040").click();
  await expect(answer(page)).toHaveText("All 9 boxes fit in 2 × Cube, at a cost of 4.");
  await expect(page).toHaveURL(/result=/);
  await page.reload();
  await expect(entries(page, "Legend")).toHaveText(["9 × Mug"]);
  await button(page, "Previous order").click();
  await expect(answer(page)).toHaveText("The box fits in one Cube, at a cost of 2.");
  await button(page, "All orders").click();
  await expect(all.getByRole("heading")).toContainText("39 of 40 orders");
  await cell(page, "Row 1 count").fill("17");
  await expect(all.getByRole("heading")).toContainText("60 containers");
});
