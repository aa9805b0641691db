import { EXPORT, GAMES, HOUSE, ORDER, SHIPPING_BOXES } from "./pack-lists.js";
import { answer, cell, choose, entries, paste, printed, saved, verdict } from "./pack-page.js";
import { button, chooser, expect, open, test, withoutWebGL } from "./page.js";

test.beforeEach(async ({ page }) => {
  await withoutWebGL(page);
  await open(page, "#/pack");
});

test("a house move into a van", async ({ page }) => {
  await paste(page, HOUSE);
  await expect(answer(page)).toHaveText("40 of 42 boxes fit in one Van.");
  await expect(entries(page, "Left out")).toHaveText([
    /^1 × Wardrobe: too tall, at \d+\scm against a limit of 180\scm, but it would fit tipped over$/,
    "1 × Ladder: too large",
  ]);
  await cell(page, "Row 4 this way up").uncheck();
  await cell(page, "Row 6 count").fill("90");
  await expect(answer(page)).toHaveText("109 of 110 boxes fit in 2 × Van.");

  await cell(page, "Container 1 stock").fill("1");
  await expect(answer(page)).toHaveText(/^\d+ of 110 boxes fit in one Van/);
  await expect(entries(page, "Left out").filter({ hasText: "no room" })).not.toHaveCount(0);
});

test("an exporter's list into 40 ft containers", async ({ page }) => {
  await choose(page, "Into", "40 ft container");
  await paste(page, EXPORT);
  await expect(answer(page)).toHaveText("All 2,000 boxes fit in 3 × 40 ft container.");
  await expect(verdict(page)).toHaveText("That is the fewest possible.");
  await expect(cell(page, "Container 1 length")).toHaveValue("12032");
  await page.getByText("Why not fewer?").click();
  await expect(page.locator(".why p")).toContainText("even with no gap");
  await expect(entries(page, "Containers").first()).toContainText(/of 26,730\skg/);
  await expect(entries(page, "Containers").last()).toContainText(/Centre of mass.*from the front/);

  const plan = await printed(page);
  await expect(page.locator("#masthead")).toBeHidden();
  await expect(plan.getByRole("heading", { level: 2 })).toHaveCount(3);
  const steps = await plan.locator(".step strong").allTextContents();
  const counts = steps.map((text) => Number(/: ([\d,]+) ×/.exec(text)[1].replace(",", "")));
  expect(counts.reduce((sum, count) => sum + count)).toBe(2000);
  expect(steps.length).toBeLessThan(200);
  await expect(plan.locator(".step svg")).toHaveCount(steps.length);
});

test("a shop's order against its five shipping boxes", async ({ page }) => {
  await paste(page, ORDER);
  await expect(answer(page)).toHaveText("All 5 boxes fit in one Van.");
  await choose(page, "Into", "A new one…");
  for (const [index, figures] of SHIPPING_BOXES.entries()) {
    if (index > 0) await button(page, "Add another kind").click();
    for (const [column, name] of ["name", "length", "width", "height"].entries()) {
      await cell(page, `Container ${index + 1} ${name}`).fill(`${figures[column]}`);
    }
  }
  await page.keyboard.press("Tab");
  await expect(answer(page)).toHaveText("All 5 boxes fit in one M.");
  await cell(page, "Container 3 cost").fill("2.5");
  await cell(page, "Container 2 cost").fill("0,8");
  await expect(answer(page)).toHaveText("All 5 boxes fit in one L, at a cost of 0.8.");

  await page.goto("about:blank");
  await open(page, "#/pack?v=1&example=van");
  await expect(chooser(page, "Into").locator("[label=Yours] option")).toHaveCount(5);
  // In inches, for boxes in centimetres.
  await choose(page, "Into", "XL, 24 × 18 × 12 in");
  await paste(
    page,
    "Name\tLength cm\tWidth cm\tHeight cm\nJust\t60.96\t45.72\t30.48\nOver\t61\t9\t9",
  );
  await expect(entries(page, "Left out")).toHaveText(["1 × Over: too large"]);
});

test("one carton on a Euro pallet", async ({ page }) => {
  await button(page, "Remove all").click();
  await expect(answer(page)).toHaveText("There are no boxes yet.");
  for (const text of ["Carton", "43", "18", "30", "6", "200"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await choose(page, "Into", "Euro pallet");
  await expect(answer(page)).toHaveText("All 200 boxes fit on 4 × Euro pallet.");
  await expect(entries(page, "Containers").first()).toContainText(/no\.\s1–[34]/);

  await choose(page, "Goal", "How many of one box fit");
  await cell(page, "Container 1 height").fill("120");
  await expect(answer(page)).toHaveText("44 × Carton fit on one Euro pallet.");
  await expect(verdict(page)).toHaveText("No more can fit.");
  await button(page, "Show the steps").click();
  await expect(page.locator(".caption")).toHaveText(/^11 × Carton, in one layer.*on the pallet/);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".caption")).toContainText(/on top, 30\scm up/);
  await expect(page.locator(".counter")).toHaveText("2 / 4");
});

test("board games into the smallest box", async ({ page }) => {
  await choose(page, "Goal", "The smallest box around them all");
  await paste(page, GAMES);
  await expect(page.locator(".intake")).toContainText("sizes are taken to be in mm");
  await expect(verdict(page)).toHaveText("No smaller box will do.");
  const [{ size }] = JSON.parse(...(await saved(page, "JSON"))).containers;
  expect(size[0] * size[1] * size[2]).toBe(296 * 296 * 324);
  await expect(answer(page)).toContainText(size.join(" × "));
});
