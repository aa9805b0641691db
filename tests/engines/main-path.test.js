// `npm test -- engines`: the main path through dist/ in Firefox and WebKit. It leaves a picture of
// each stop in test-results/engines.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { projectRoot } from "../../scripts/shell.js";
import { startStrictHost } from "../../scripts/strict-host.js";
import { ENGINES, eventually, startScreen } from "./drivers.js";

const fixture = (name) => readFileSync(join(projectRoot, "tests", "fixtures", name));
const pictures = join(projectRoot, "test-results", "engines");
mkdirSync(pictures, { recursive: true });

const screen = await startScreen();
after(screen.close);

const link = (text) => `//a[contains(., "${text}")]`;
const button = (text) => `//button[normalize-space() = "${text}" or @aria-label = "${text}"]`;
const LIST =
  "name\tlength cm\twidth cm\theight cm\tqty\tkg\ncrate\t60\t40\t50\t18\t20\ndrum\t55\t55\t90\t4\t\n";
const inDialog = (path) => `//dialog${path}`;

/** These run in the page. */
const inPage = {
  textOf: (selector) => document.querySelector(selector)?.textContent ?? "",
  collectErrors: () => {
    window.errors = [];
    addEventListener("error", (event) => errors.push(event.message));
    addEventListener("unhandledrejection", (event) => errors.push(`${event.reason}`));
    addEventListener("securitypolicyviolation", (event) => errors.push(event.violatedDirective));
  },
  paste: (text) => {
    // Firefox hides the data of a ClipboardEvent that a script has made.
    const clipboardData = { getData: () => text, files: [] };
    document.body.dispatchEvent(
      Object.assign(new Event("paste", { bubbles: true }), { clipboardData }),
    );
  },
  drop: (bytes) => {
    const dataTransfer = {
      types: ["Files"],
      files: [new File([new Uint8Array(bytes)], "order.xlsx")],
    };
    document.body.dispatchEvent(
      Object.assign(new Event("drop", { bubbles: true }), { dataTransfer }),
    );
  },
  /** WebKitGTK's driver cannot print, so this gives the screen the rules for paper. */
  showAsPrinted: (isOn) => {
    const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
    window.forPaper ??= rules.filter((rule) => rule.media?.mediaText === "print");
    for (const rule of forPaper) rule.media.mediaText = isOn ? "all" : "print";
  },
  printedSteps: () =>
    [...document.querySelectorAll(".printed-plan .step")].map((step) => ({
      boxes: Number(/(\d+) ×/.exec(step.textContent)[1]),
      isDrawn: step.querySelector("svg").getBoundingClientRect().height > 50,
    })),
  /** The share of a screenshot's middle that is strongly coloured, as only boxes are. */
  colouredShare: async (png) => {
    const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const { x, y, width, height } = document.querySelector(".scene-canvas").getBoundingClientRect();
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, -x, -y);
    const { data } = context.getImageData(0, 0, width, height);
    let coloured = 0;
    for (let at = 0; at < data.length; at += 4) {
      const pixel = data.subarray(at, at + 3);
      if (Math.max(...pixel) - Math.min(...pixel) > 60) coloured++;
    }
    return coloured / (width * height);
  },
};

/** Each stop starts where the one before it ended. */
const STOPS = {
  async door({ browser, host, shows }) {
    await browser.goto(host.url);
    await shows(".door", /Pack my own boxes/);
    await browser.evaluate(inPage.collectErrors);
  },
  async theorem({ browser, shows, showsBoxes }) {
    await browser.click(link("Step through the paper"));
    await shows("[data-state=ready] .counter", /^1 \//);
    await showsBoxes();
    await browser.click(button("Next phase"));
    await shows(".counter", /^(?!1 \/)\d/);
  },
  async "own boxes"({ browser, shows }) {
    await browser.evaluate(inPage.paste, "name\twidth\tdepth\theight\tqty\ncrate\t60\t40\t50\t9\n");
    for (const [side, length] of Object.entries({ width: "120", depth: "80", height: "100" })) {
      await browser.type(`//input[@aria-label = "Bin ${side}"]`, length);
    }
    await browser.click(inDialog(button("Find the best packing")));
    await shows(".live h2", /^Optimal: 2 bins/);
  },
  async export({ browser, shows }) {
    await browser.click(button("Export"));
    await browser.click(inDialog(button("PNG")));
    await shows("dialog [role=status]", /^Saved/);
    await browser.click(inDialog(button("Close")));
  },
  async workbook({ browser, shows }) {
    await browser.evaluate(inPage.drop, [...fixture("order.xlsx")]);
    await shows("dialog", /Read \d+ rows/);
    await browser.click(inDialog(button("Close")));
  },
  async "old link"({ follow, shows }) {
    await follow(JSON.parse(fixture("page-version-1.json")).link);
    await shows("[data-state=ready] .summary", /^5 boxes/);
  },
  async lesson({ browser, shows }) {
    await browser.click(`//nav${link("Learn")}`);
    await browser.click('//*[contains(@class, "course")]//li/a');
    await shows("[data-view=learn] .katex", /./);
  },
  async compare({ follow, shows }) {
    await follow("#/compare?example=caprara-many-types&with=caprara_search");
    await shows("[data-view=compare]", /12 bins.*1 bin, optimal/s);
  },
  async puzzle({ follow, shows }) {
    await follow("#/puzzle?level=first");
    await shows("[data-view=puzzle]:has(.scene-canvas)", /./);
  },
  async pack({ browser, follow, shows, showsBoxes }) {
    await follow("#/pack");
    await shows(".pack-answer h2", /^All \d+ boxes fit in one Van/);
    await browser.evaluate(inPage.paste, LIST);
    await shows(".pack-answer", /^All 22 boxes fit in one Van.*4 boxes have no weight/);
    await showsBoxes();
    await browser.click(button("Show the steps"));
    await shows(".pack .counter", /^1 \//);
  },
  async "printed plan"({ browser, keep }) {
    await browser.evaluate(() => {
      window.print = () => {};
    });
    await browser.click(button("Print"));
    if (browser.pdf) {
      const pdf = await browser.pdf();
      assert.match(pdf.toString("latin1"), /^%PDF/);
      keep("pdf", pdf);
    }
    await browser.evaluate(inPage.showAsPrinted, true);
    const steps = await browser.evaluate(inPage.printedSteps);
    assert.equal(
      steps.reduce((sum, { boxes }) => sum + boxes, 0),
      22,
    );
    assert.ok(steps.every(({ isDrawn }) => isDrawn));
    assert.equal(await browser.evaluate(() => document.querySelector("#view").offsetHeight), 0);
  },
  async offline({ browser, host, shows }) {
    await browser.evaluate(inPage.showAsPrinted, false);
    await eventually("the service worker", () =>
      browser.evaluate(() => !!navigator.serviceWorker.controller),
    );
    assert.deepEqual(await browser.evaluate(() => window.errors), []);
    host.close();
    await browser.goto(`${host.url}index.html#/explore?example=theorem-1-case-1&step=3`);
    await shows("[data-state=ready] .counter", /^3 \//);
  },
};

for (const [engine, start] of Object.entries(ENGINES)) {
  test(engine, async (context) => {
    const host = await startStrictHost();
    context.after(host.close);
    const browser = await start(screen.env);
    context.after(browser.close);
    context.diagnostic(`${engine} ${browser.version}`);
    const shows = (selector, pattern) =>
      eventually(`${pattern} in ${selector}`, async () =>
        pattern.test(await browser.evaluate(inPage.textOf, selector)),
      );
    const follow = (hash) => browser.evaluate((hash) => void location.assign(hash), hash);
    const showsBoxes = () =>
      eventually("boxes in the picture", async () => {
        const png = (await browser.screenshot()).toString("base64");
        return (await browser.evaluate(inPage.colouredShare, png)) > 0.02;
      });
    for (const [name, stop] of Object.entries(STOPS)) {
      const keep = (type, bytes) =>
        writeFileSync(join(pictures, `${engine} ${name}.${type}`), bytes);
      try {
        await stop({ browser, host, shows, showsBoxes, follow, keep });
      } finally {
        keep("png", await browser.screenshot());
      }
    }
  });
}
