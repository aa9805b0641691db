import { boxesAt } from "./reading.js";
import { boxes, from, lesson, SIDE, tex, upTo } from "./writing.js";

const BOARDS = 10;

export default lesson({
  id: "slots",
  title: "Slots between large boxes",
  summary: "Four classes would take seven bins for one. Two of them must share.",
  ideas: [
    {
      title: "One bin too many",
      demo: "theorem-1-case-1",
      at: "case-1",
      figure: "bars",
      text: [
        `Say that the load fits $k$ bins. Three thin classes at up to $2k$ bins each, and $k$ for the
          large boxes, make $7k$. We want $6k$.`,
        tex`In **Case 1** the large boxes $\cls{large}{L}$ have real volume: here, over $k/64$ bins. Then the lightest thin class,
          say the flat one $\cls{flat}{I_h}$, has a volume below $k/3$. Layers take three times the volume,
          so it fits just $k$ bins! The catch: that factor 3 fails for **broad** boxes, whose base is
          over half the floor both ways.`,
      ],
    },
    {
      title: "Broad boxes move in with the large",
      demo: "theorem-1-case-1",
      at: "assign",
      text: [
        `Place the large boxes, and draw a level plane through the top and bottom of each. The planes
          cut the bin into **slots**. Within a slot, the free floor is the same at every height.`,
        `Two broad boxes never lie side by side, since both cover the middle of the floor. So a slot is
          a simple knapsack: it takes boxes whose base fits its free floor, until their heights add up
          to its own. The few left over go on top of the layers.`,
      ],
      sketches: [
        {
          label: "Three slots, from the front",
          boxes: [
            [0, 0, 40, 84, 0],
            [40, 0, 60, 40, 0],
            [40, 40, 76, 12, 5],
            [40, 52, 70, 14, 5],
            [40, 66, 78, 12, 5],
            [0, 84, 104, 14, 5],
            [0, 98, 90, 14, 5],
          ],
          cuts: [40, 84],
        },
      ],
    },
  ],
  control: { label: "Width of the wardrobe", stops: from(35, 65, 5), start: 60 },
  setup: (width) => ({
    instance: boxes([
      ["wardrobe", [width, 100, 96]],
      ["board", [70, 70, 6], BOARDS],
      ["door", [6, 50, 100], 10],
      ["mirror", [50, 6, 100], 10],
    ]),
    options: { problem: "bins", algorithm: "structured", band: 8, guess: 1 },
  }),
  read: (run, width) => ({
    width,
    slotted: boxesAt(run, "assign").filter((box) => box.name === "board" && box.container >= 0)
      .length,
  }),
  question: {
    hold: "large",
    at: "assign",
    ask: ({ width }) =>
      `The wardrobe is ${width} wide, 100 deep and 96 tall. Ten broad boards are waiting, each 70 × 70
        and 6 thick. How many will find a slot in its bin?`,
    choices: upTo([
      [0, "None"],
      [4, "1 to 4"],
      [BOARDS - 1, "5 to 9"],
      [BOARDS, "All ten"],
    ]),
    answer: ({ slotted }) => slotted,
    explain: ({ width, slotted }) =>
      slotted === BOARDS
        ? `Beside the wardrobe a width of ${SIDE - width} is free, enough for a board. That slot is 96
          high, so there is room for all ten.`
        : `Beside the wardrobe only ${SIDE - width} is free, too little for a board. The slot above it
          has the whole floor but is 24 high, so it takes ${slotted}. Step on to see where the others go.`,
  },
  experiment: {
    at: "assign",
    task: "Find the widest wardrobe that leaves a slot for every board.",
    series: { "Boards in slots": ({ slotted }) => slotted },
    goal: (all) => all.filter(({ slotted }) => slotted === BOARDS).slice(-1),
    explain: ({ width }) =>
      `At ${width}, wardrobe and board fill the width exactly. If the whole load truly fits $k$ bins,
        some placing of the large boxes has slots for nearly all broad ones: the placing that the best
        packing uses.`,
  },
  takeaway: "The lightest thin class and the large boxes together need only $2k$ bins.",
});
