import { answer, cell, choose, entries, paste, printed } from "./pack-page.js";
import { button, chooser, expect, expectNoViolation, open, test, withoutWebGL } from "./page.js";

const ROUND = [
  [
    "SKU",
    "Description",
    "Length (cm)",
    "Width (cm)",
    "Height (cm)",
    "Weight (kg)",
    "Count",
    "Stop",
    "Remarks",
  ],
  ["PR-44", "Printer", 60, 40, 35, 12, 8, 2, "<b>Call first</b>"],
  ["SF-9", "Safe", 50, 50, 70, 90, 1, 1, ""],
  ["CB-1", "Cabinet", 100, 100, 188, 40, 1, 1, ""],
]
  .map((row) => row.join("\t"))
  .join("\n");

test("a round of deliveries in a van with wheel arches", async ({ page }) => {
  await open(page, "#/pack");
  await expect(cell(page, "Row 1 stop")).toHaveCount(0);
  await expect(page.getByLabel("Unloading")).toBeHidden();
  await choose(page, "Into", "Van with wheel arches");
  await page.locator(".fittings summary").click();
  for (const [name, figure] of Object.entries({
    "front at": -110,
    "front max kg": 450,
    "rear at": 256,
    "rear max kg": 950,
  })) {
    await cell(page, `Container 1 ${name}`).fill(`${figure}`);
  }
  await page.locator(".fittings summary").focus();
  await paste(page, ROUND);
  await expect(answer(page)).toHaveText(/^9 of 10 boxes fit in one Van/);
  await expect(entries(page, "Left out")).toHaveText([/^1 × Cabinet: too large for the door/]);
  await expect(page.locator("canvas")).toHaveAttribute(
    "aria-label",
    /Front axle\s[\d.]+ of 450\skg; Rear axle.*Door\s156 × 184/s,
  );
  await expect(page.locator(".scene-legend button")).toHaveText(["Stop 1", "Stop 2"]);
  await page.getByLabel("Unloading").check();
  await expect(page.locator(".caption")).toContainText("Stop 1: take out 1 × Safe");
  await button(page, "Play").click();
  await expect(page.locator(".caption")).toContainText("unloaded in");

  await cell(page, "Container 1 reach").fill("far");
  await expect(answer(page)).toHaveText("Check the container.");
  await expect(page.locator("[aria-invalid=true]")).toHaveValue("far");
  await expectNoViolation(page, "fittings");
  await page.keyboard.press("Control+z");
  await cell(page, "Container 1 opening height").fill("");
  await expect(answer(page)).toHaveText(/^All 10 boxes fit in one Van/);

  const plan = await printed(page);
  await expect(plan.getByRole("row", { name: /PR-44/ }).first()).toContainText("<b>Call first</b>");
  await expect(plan.locator(".views")).toContainText("Rear axle");
  await expect(plan).toContainText(/Seal no\..*Not modelled: lashing/s);
});

test("a column comes on request, its rule is said to cost a van, and each van has its sheet", async ({
  page,
}) => {
  await withoutWebGL(page);
  await open(page, "#/pack");
  await paste(page, "Name\tLength (cm)\tWidth (cm)\tHeight (cm)\tCount\nCrate\t160\t170\t60\t4");
  await expect(answer(page)).toHaveText("All 4 boxes fit in one Van.");
  await chooser(page, "Add a column").selectOption("on_floor");
  await expect(cell(page, "Row 1 on the floor")).toBeFocused();
  await page.keyboard.press("Space");
  await expect(answer(page)).toHaveText("All 4 boxes fit in 2 × Van.");
  await expect(entries(page, "What the rules cost")).toHaveText([
    "Without “On the floor”, 1 container would do.",
  ]);
  const plan = await printed(page);
  await expect(plan.getByRole("heading", { level: 2 })).toHaveText([/no\.\s1$/, /no\.\s2$/]);
  // A cover, the first van's sheet, its steps, and the second van's sheet.
  expect(`${await page.pdf({ format: "A4" })}`.match(/\/Type \/Page\b/g)).toHaveLength(4);
});
