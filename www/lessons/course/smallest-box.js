import { counted, number, sides } from "../../ui/format.js";
import { containersAt } from "./reading.js";
import { about, boxes, highest, lesson, tex, upTo } from "./writing.js";

export default lesson({
  id: "smallest-box",
  title: "The smallest box",
  summary: "No bin is given: design the least box that holds everything.",
  ideas: [
    {
      title: "A little elbow room",
      demo: "theorem-4",
      at: "box-flat",
      text: [
        tex`Now we choose the container: one box of the least volume that holds everything. We guess its
          three sides, and enlarge each by a factor of $1 + \varepsilon$, for a small $\varepsilon$.`,
        `That slack is worth a lot. Floor plans lost a factor of $3/2$ because rounded bases no longer
          fit the floor. On a slightly larger floor they do. So the large boxes and all the flat ones fit
          one enlarged guess, with floor plans in the slots.`,
      ],
      sketches: [
        {
          label: "Rounded bases fit a slightly larger floor",
          boxes: [
            [0, 0, 58, 56, 1],
            [66, 0, 46, 56, 1],
            [0, 66, 58, 48, 1],
            [66, 66, 46, 48, 1],
          ],
          outlines: [
            [0, 0, 66, 66],
            [66, 0, 54, 66],
            [0, 66, 66, 54],
            [66, 66, 54, 54],
          ],
        },
      ],
    },
    {
      title: "Three parts, joined",
      demo: "theorem-4",
      at: "box-join:trim",
      text: [
        tex`The narrow boxes get a second enlarged guess, and the shallow ones a third. Those in the band
          go in thin slabs. Trim these parts and join them: the volume is within $3 + \varepsilon$ times
          the least. That is **Theorem 4**.`,
        tex`If all boxes are small against the container, a single strip of floor plans on an enlarged base
          does the job. The ratio then tends to $1 + \varepsilon$: as good as you like.`,
      ],
    },
  ],
  control: { label: "Side of a panel", stops: [20, 30, 40, 50, 60, 70, 80], start: 40 },
  setup: (side) => ({
    instance: boxes([
      ["oven", [60, 60, 60]],
      ["shelf", [side, side, 1], 6],
      ["side panel", [1, side, side], 6],
      ["door", [side, 1, side], 6],
    ]),
    options: { problem: "box", algorithm: "absolute", band: 16, epsilon: "1/6" },
  }),
  rival: { own: "Theorem 4", label: "A search", options: { algorithm: "search", effort: 30_000 } },
  read: (run, side, searched) => ({
    side,
    parts: containersAt(run, "box-join:trim").length,
    size: containersAt(run, "box-join")[0].size,
    volume: run.result.objective,
    bound: run.result.lower_bound,
    searched: searched.result.objective,
  }),
  question: {
    hold: "box-join:trim",
    at: "box-join",
    ask: ({ parts }) =>
      `An oven and 18 panels have become ${counted(parts, "part")}, which now join face to face. The theorem
        allows about 3 times the least volume. How many times the lower bound will this box be?`,
    choices: upTo([
      [1.5, "1 to 1.5"],
      [2, "1.5 to 2"],
      [3, "2 to 3"],
      [Infinity, "Over 3"],
    ]),
    answer: ({ volume, bound }) => volume / bound,
    explain: ({ size, volume, bound }) =>
      `The box is ${sides(size)}, a volume of ${number(volume)}, or ${about(volume / bound)} times the bound.
        The factor 3 is for three full parts. Here the thin ones shrink to little once they are trimmed.`,
  },
  experiment: {
    at: "box-join",
    task: "Find the panels on which Theorem 4 falls furthest behind a search, as a ratio of volumes.",
    series: {
      "Theorem 4 ÷ bound": ({ volume, bound }) => volume / bound,
      "Search ÷ bound": ({ searched, bound }) => searched / bound,
    },
    goal: (all) => highest(all, ({ volume, searched }) => volume / searched),
    explain: ({ volume, searched }) =>
      `There its box is ${about(volume / searched)} times the search's. Keeping the classes apart costs some
        room, and buys a promise that the search cannot make.`,
  },
  takeaway: tex`Theorem 4: the smallest box can be found within $3 + \varepsilon$.`,
});
