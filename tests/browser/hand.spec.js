import { answer, entries, paste, printed, saved, verdict } from "./pack-page.js";
import { button, expect, expectNoViolation, open, ready, slideFingers, test } from "./page.js";

test.use({ viewport: { width: 1000, height: 640 }, hasTouch: true });

const [CRATE, PLANT] = [
  [100, 100, 60],
  [50, 50, 60],
];
/** Two crates at the front wall, one on the other, and a plant at the door. */
const LOAD = {
  instance: {
    unit: "cm",
    rotation: "upright",
    support: 0.75,
    bins: [{ name: "Van", size: [300, 100, 130], door: {} }],
    items: [
      { name: "Crate", size: CRATE, count: 2 },
      { name: "Plant", size: PLANT, stackable: false },
    ],
  },
  containers: [
    {
      size: [300, 100, 130],
      boxes: [
        { item: 0, at: [0, 0, 0], size: CRATE },
        { item: 0, at: [0, 0, 60], size: CRATE },
        { item: 1, at: [250, 0, 0], size: PLANT },
      ],
    },
  ],
};

const inHand = (page) => page.locator(".in-hand");
const breach = (page) => page.locator(".breach");
const canvas = (page) => page.locator(".by-hand canvas");

async function places(page) {
  const [json] = await saved(page, "JSON");
  return JSON.parse(json).containers[0].boxes.map(({ at }) => at.join(" "));
}

/** The middle of what is drawn in an item's colour, told by the channel that is well above the others. */
async function middleOf(page, colour) {
  const [shot, { x, y }] = [await canvas(page).screenshot(), await canvas(page).boundingBox()];
  const middle = await page.evaluate(
    async ([bytes, [strong, weak]]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);
      let [across, down, count] = [0, 0, 0];
      for (let pixel = 0; 4 * pixel < data.length; pixel++) {
        if (data[4 * pixel + strong] - data[4 * pixel + weak] < 60) continue;
        across += pixel % image.width;
        down += pixel / image.width;
        count++;
      }
      return [across / count, down / count];
    },
    [[...shot], { blue: [2, 0], orange: [0, 2] }[colour]],
  );
  return [x + middle[0], y + middle[1]];
}

test("boxes are moved, refused, locked and packed around, and the link and the plan hold that", async ({
  page,
}) => {
  await open(page, "#/pack?example=van");
  await paste(page, JSON.stringify(LOAD));
  await expect(answer(page)).toHaveText("All 3 boxes fit in one Van.");
  await button(page, "By hand").click();

  // The picture has the box where it was dropped.
  const [plant, crates] = [await middleOf(page, "orange"), await middleOf(page, "blue")];
  const goal = [(plant[0] + crates[0]) / 2 - 40, plant[1] - 30];
  await page.mouse.move(...plant);
  await page.mouse.down();
  await page.mouse.move(...goal, { steps: 3 });
  await page.mouse.up();
  await expect(verdict(page)).toContainText("changed by hand");
  const dropped = await middleOf(page, "orange");
  expect(Math.hypot(dropped[0] - goal[0], dropped[1] - goal[1])).toBeLessThan(30);
  const [, x, y] = (await inHand(page).textContent()).match(/(\d+)\scm from the front, (\d+)/);
  const moved = ["0 0 0", "0 0 60", `${x} ${y} 0`];
  expect([Number(x) < 250, await places(page)]).toEqual([true, moved]);

  await canvas(page).press("x");
  await expect(breach(page)).toContainText("“Plant” may not be turned this way");
  await expectNoViolation(page, "a broken rule");
  expect(await places(page)).toEqual(moved);
  await page.reload();
  await expect(breach(page)).toContainText("may not be turned");
  await button(page, "Discard").click();

  await button(page, "By hand").press("Enter");
  for (const key of ["[", "l", "]", "Delete"]) await page.keyboard.press(key);
  await expect(inHand(page)).toContainText("is left out. 1 box settled.");
  await expect(entries(page, "Left out")).toHaveText("1 × Crate: taken out");
  await page.keyboard.press("Control+z");
  await expect(answer(page)).toHaveText("All 3 boxes fit in one Van.");
  await page.keyboard.press("Escape");
  const corner = await canvas(page).boundingBox();
  await slideFingers(page, [await middleOf(page, "blue"), [corner.x + 10, corner.y + 10]]);
  await expect(answer(page)).toHaveText("2 of 3 boxes are in one Van.");

  await button(page, "Pack the rest").click();
  await expect(answer(page)).toHaveText("All 3 boxes fit in one Van.");
  await button(page, "Done").click();
  const packed = await places(page);
  expect(packed).toContain(moved[2]);
  await expect(page).toHaveURL(/result=.*hand=/);
  await page.reload();
  await ready(page);
  await expect(button(page, "By hand: 1 locked")).toBeVisible();
  expect(await places(page)).toEqual(packed);
  await expect(await printed(page)).toContainText(`${x} cm from the front wall`);
});
