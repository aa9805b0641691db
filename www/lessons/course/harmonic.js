import { boxesAt, sum } from "./reading.js";
import { about, boxes, highest, lesson, SIDE, tex, upTo } from "./writing.js";

/** What the widest of the three boxes leaves of the floor's width. */
const REST = 59;

/** @type {import("./types.js").Setup} */
const assorted = {
  instance: boxes([70, 52, 44, 33, 26].map((width) => ["box", [width, 120, 24]])),
  options: { problem: "bins", algorithm: "caprara" },
};

export default lesson({
  id: "harmonic",
  title: "Harmonic rounding",
  summary: "Pretend that each side is a half, a third or a quarter. It costs less than you fear.",
  ideas: [
    {
      title: "Round up to 1, 1/2, 1/3, …",
      demo: assorted,
      at: "caprara-round",
      figure: "curves",
      text: [
        tex`Sizes like a half or a third are a joy to pack, so let us pretend that all sizes are like
          that. Measure a side $x$ as a share of the bin's, and round it up to the next of
          $1, 1/2, 1/3, \dots$ Call the result $f(x)$. So $f(0.4) = 1/2$, and $f(0.51) = 1$.`,
        tex`We stop at some $1/Q$, here with $Q = 7$: shorter sides pack well anyway, and stay as they
          are. The outlines in the picture are the rounded widths. Its two groups
          matter only in the next lesson.`,
      ],
    },
    {
      title: "What does pretending cost?",
      demo: assorted,
      at: "caprara-round",
      text: [
        `One side can almost double. But sides that fit in one row cannot all be so unlucky: only one
          of them can be over a half.`,
        tex`The worst row has sides just over $1/2$, $1/3$, $1/7$, $1/43$, and so on, each the
          unluckiest that still fits. Rounded, they add up to the **harmonic constant**:`,
        tex`$T = 1 + \tfrac12 + \tfrac16 + \tfrac1{42} + \dots \approx 1.691$`,
      ],
      sketches: [
        {
          label: "A row that fits, and below it the same row rounded",
          size: [200, 76],
          boxes: [
            [0, 42, 66, 34, 0, ".55"],
            [66, 42, 54, 34, 1, ".45"],
            [0, 0, 120, 34, 0, "1"],
            [120, 0, 60, 34, 1, "1/2"],
          ],
        },
      ],
    },
  ],
  control: {
    label: "Widths",
    stops: [30, 31, 35, 38, 40, 41, 44, 48, 52],
    start: 31,
    show: (middle) => `${SIDE - REST} + ${middle} + ${REST - middle}`,
  },
  setup: (middle) => ({
    instance: boxes([SIDE - REST, middle, REST - middle].map((w) => ["box", [w, SIDE, 30]])),
    options: assorted.options,
  }),
  read(run) {
    const row = boxesAt(run, "caprara-round");
    const rounded = row.map((box) => box.rounded[0]);
    return { widths: row.map(({ size }) => size[0]), rounded, total: sum(rounded) / SIDE };
  },
  question: {
    hold: "items",
    at: "caprara-round",
    ask: ({ widths }) =>
      `Widths of ${widths.join(", ")} fill a row of 120 exactly. Each now rounds up to the next of 120,
        60, 40, 30, 24 and 20; those below 18 stay. How many bins wide is the rounded row?`,
    choices: upTo([
      [1.2, "1 to 1.2"],
      [1.4, "1.2 to 1.4"],
      [1.6, "1.4 to 1.6"],
      [Infinity, "Over 1.6"],
    ]),
    answer: ({ total }) => total,
    explain: ({ widths, rounded, total }) =>
      `${widths.map((width, index) => `${width} becomes ${rounded[index]}`).join(", ")}. That is
        ${sum(rounded)} in all, or ${about(total)} bins. The widest nearly doubles, but it leaves too
        little room for the others to do the same.`,
  },
  experiment: {
    at: "caprara-round",
    task: "Move the border between the two smaller boxes. Make the rounded row as wide as you can.",
    series: { "Rounded row, in bins": ({ total }) => total },
    goal: (all) => highest(all, ({ total }) => total),
    explain: ({ widths, total }) =>
      tex`${widths.join(", ")} are just over a half, a third and a seventh of 120. They round up to
        ${about(total)} bins, within a whisker of $T$.`,
  },
  takeaway: tex`Rounding makes sizes tidy, and costs a factor of about $T \approx 1.691$ an axis.`,
});
