import { lessons } from "../../www/lessons/course/index.js";
import { pageNames } from "../../www/lessons/course/outline.js";
import { button, expect, open, ready, swept, test, withoutWebGL } from "./page.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });

const inLargeType = (page) =>
  page.addInitScript(() => {
    localStorage["packlab:display"] = '{"version":1,"value":{"theme":"system","large":true}}';
  });

test.beforeEach(({ page }) => withoutWebGL(page));

/** Runs in the page: presses Page Down until the course ends, and tells of each page on the way. */
async function clickThrough() {
  const find = (selector) => document.querySelector(selector);
  const box = (selector) => find(selector).getBoundingClientRect();
  const seen = {};
  /** So many pixels at the foot are only a margin. */
  const MARGIN = 12;
  while (!find(".course")) {
    const title = find(".lesson > header h2").textContent;
    const name = `${title}/${[...find(".lesson > nav").children].indexOf(find(".lesson > nav [aria-current]"))}`;
    const [reader, stage, footer] = [".reader", ".stage", ".reader > footer"].map(box);
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = find(".reader");
    const line = find(".moves li:has([aria-expanded=true])")?.getBoundingClientRect();
    // An exercise is for a desk, and may scroll.
    const isRead = /^(Idea|Proof|Check|Predict|Experiment)$/.test(find(".reader").dataset.kind);
    const checks = {
      "failed to load": find(".lesson").dataset.state === "failed",
      "the picture is not beside the words, and larger":
        stage.left < reader.right || stage.width < reader.width,
      "the way on is off the screen": footer.bottom > innerHeight,
      "its words do not fit": isRead && scrollHeight > clientHeight + MARGIN,
      "too wide": scrollWidth > clientWidth,
      "small type": Number.parseFloat(getComputedStyle(find(".reader")).fontSize) < 16,
      "its line is out of sight": line && (line.top < reader.top || line.bottom > footer.top + 1),
    };
    seen[name] ??= [];
    seen[name].push(...Object.keys(checks).filter((fault) => checks[fault]));
    const before = location.hash;
    document.body.dispatchEvent(
      new KeyboardEvent("keydown", { key: "PageDown", bubbles: true, cancelable: true }),
    );
    const hasLeft =
      !/lesson=/.test(location.hash) ||
      /lesson=[^&]*/.exec(location.hash)[0] !== /lesson=[^&]*/.exec(before)[0];
    const isSettled = () =>
      find(".course") ||
      (find(".lesson:not([data-state=busy])") &&
        hasLeft === (find(".lesson > header h2").textContent !== title));
    do await new Promise(requestAnimationFrame);
    while (!isSettled());
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  }
  return seen;
}

test("in large type, a clicker goes through every page, and each suits a projector @sweep", async ({
  page,
}) => {
  test.slow();
  await inLargeType(page);
  const shown = swept(lessons, 3);
  await open(page, `#/learn?lesson=${shown[0].id}`);
  const seen = Object.entries(await page.evaluate(clickThrough));
  expect(
    seen.flatMap(([name, faults]) => [...new Set(faults)].map((fault) => `${name}: ${fault}`)),
  ).toEqual([]);
  expect(seen).toHaveLength(shown.flatMap(pageNames).length);

  await link(page, "Maps of the proofs").click();
  await expect(page.locator(".node").last()).toContainText("Theorem 1");
  await expect(page.locator(".node").last()).toBeInViewport({ ratio: 1 });
});

test("a clicker goes back into the lesson before, from a slider too", async ({ page }) => {
  await open(page, `#/learn?lesson=${lessons[1].id}`);
  await page.keyboard.press("PageUp");
  await expect(page).toHaveURL(
    new RegExp(`lesson=${lessons[0].id}&page=${pageNames(lessons[0]).at(-1)}$`),
  );
  await page.locator(".bench input").press("PageUp");
  await expect(page).toHaveURL(new RegExp(`page=${pageNames(lessons[0]).at(-2)}$`));
});

test("a tab names its lemma, a double click skips nothing, and Learn keeps the place", async ({
  page,
}) => {
  await open(page, "#/learn?lesson=cutting");
  await button(page.locator(".lesson > nav"), "Theorem 7").click();
  await ready(page);
  await button(page, "Continue").dblclick();
  await expect(page.locator(".moves li > button").nth(1)).toHaveAttribute("aria-expanded", "true");
  await link(page, "Learn").click();
  const card = page.locator(".course [aria-current]");
  await expect(card).toBeInViewport({ ratio: 1 });
  await card.click();
  await expect(page).toHaveURL(/lesson=cutting&page=count&step=2/);
});

test("in Explore the picture is the largest thing", async ({ page }) => {
  await open(page);
  const areas = [".viewport", ".side.left", ".side.right"].map(async (part) => {
    const { width, height } = await page.locator(part).boundingBox();
    return width * height;
  });
  const [picture, ...others] = await Promise.all(areas);
  expect(picture).toBeGreaterThan(1.2 * Math.max(...others));
  await button(page, "Fold the left column away").click();
  expect((await page.locator(".viewport").boundingBox()).width).toBeGreaterThan(850);
});
