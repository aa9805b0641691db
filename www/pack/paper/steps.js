// The steps of loading on paper. New boxes are grey, those already in are white, and obstacles are dark.

/** @import { Box } from "../../scene/projection.js" */
/** @import { Load, Plan, Step } from "../plan/loads.js" */
import { createDrawing } from "../../parts/export/drawing.js";
import { hullOf } from "../../scene/projection.js";
import { cssColour } from "../../ui/colour.js";
import { h, svg } from "../../ui/dom.js";
import { counted } from "../../ui/format.js";
import { isNear, rulerFor } from "../plan/measures.js";
import { stepInWords } from "../plan/step-words.js";
import { titleOf } from "../plan/words.js";
import { letterOf } from "./flat.js";
import { tick } from "./lists.js";

const [WIDTH, MARGIN, TYPE] = [320, 6, 12];
const [NEW, OLD, FIXED] = [0x8c8c8c, 0xffffff, 0x404040];
/** All but so many of the latest blocks are drawn as one, which keeps a long plan light. */
const MOST_EARLIER = 150;
/** A picture shows at least this many times the container's width or height of its length. */
const LEAST_SHOWN = 1.5;

/** Its boxes that can be seen from the corner. @param {Step} step */
function shellOf({ boxes, at, size, counts }) {
  if (!counts) return boxes;
  return boxes.filter((box) =>
    [0, 1, 2].some((axis) => isNear(box.at[axis] + box.size[axis], at[axis] + size[axis])),
  );
}

/** The stretch of a long container that a step's picture shows. @param {Load} load @param {Step} step */
function stretchOf({ size: [length, width, height] }, { at, size }) {
  const breadth = Math.max(width, height);
  const shown = Math.max(LEAST_SHOWN * breadth, size[0] + breadth / 2);
  if (1.3 * shown >= length) return [0, length];
  const from = Math.max(0, Math.min(at[0] - 0.55 * (shown - size[0]), length - shown));
  return [from, Math.min(length, from + shown)];
}

/** The parts of some boxes that lie in a stretch, measured from its start. @param {Box[]} boxes @param {number[]} stretch @returns {Box[]} */
const within = (boxes, [from, to]) =>
  boxes.flatMap(({ at, size }) => {
    const [low, high] = [Math.max(at[0], from), Math.min(at[0] + size[0], to)].map((each) =>
      Number((each - from).toPrecision(12)),
    );
    return high > low ? { at: [low, at[1], at[2]], size: [high - low, size[1], size[2]] } : [];
  });

/** @param {string} text @param {number[]} spot @param {number} size @param {string} anchor */
const caption = (text, [x, y], size, anchor) =>
  svg("text", { x, y, "text-anchor": anchor, "font-size": size }, text);

/** @param {number} width @param {number} height @param {number} type the size of a caption below */
const frame = (width, height, type) => ({
  viewBox: `${-MARGIN} ${-MARGIN} ${width + 2 * MARGIN} ${height + 2 * MARGIN + type}`,
  "aria-hidden": true,
});

/** @param {Load} load @param {number} index of the step @param {Plan} plan */
function fromCorner(load, index, plan) {
  const { size, build, steps, obstacles } = load;
  const stretch = stretchOf(load, steps[index]);
  const [from, to] = stretch;
  const drawing = createDrawing([to - from, size[1], size[2]], WIDTH);
  const earlier = /** @type {Box[]} */ ([]);
  let distant = index;
  for (; distant > 0; distant--) {
    const step = steps[distant - 1];
    const blocks = within(step.counts ? [step] : step.boxes, stretch);
    if (earlier.length + blocks.length > MOST_EARLIER) break;
    earlier.push(...blocks);
  }
  const mass = distant > 0 ? within([hullOf(steps.slice(0, distant))], stretch) : [];
  const [added, fixed] = [shellOf(steps[index]), obstacles].map((boxes) => within(boxes, stretch));
  const colourOf = (/** @type {number} */ at) =>
    at < added.length ? NEW : at < added.length + fixed.length ? FIXED : OLD;
  const type = TYPE * Math.max(1, drawing.height / 230);
  const long = rulerFor(size, plan);
  const end = build === "vehicle" ? "door" : "near end";
  const [x, y] = drawing.project([to - from, size[1] / 2, 0]);
  const isPart = to - from < size[0];
  return svg(
    "svg",
    frame(WIDTH, drawing.height, type / 2),
    drawing.walls().slice(from > 0 ? 1 : 0),
    drawing.boxes(mass, () => OLD, { shading: 0.3 }),
    drawing.boxes([...added, ...fixed, ...earlier], colourOf, { shading: 0.5 }),
    // Once more and faintly, so that they show through whatever stands before them.
    svg(
      "g",
      { opacity: 0.4 },
      drawing.boxes(added, () => NEW, { shading: 0.5 }),
    ),
    drawing.frame(),
    caption(to < size[0] ? `to ${end}` : end, [x - 4, y + 1.3 * type], type, "end"),
    isPart &&
      caption(
        `${long(from)} to ${long(to)} of ${long(size[0])}`,
        [WIDTH, drawing.height + type / 2],
        type,
        "end",
      ),
  );
}

/** A layer's pattern shows best from above. The near end is at the foot. @param {Load} load @param {number} index */
function fromAbove({ size: [length, width], steps }, index) {
  const scale = WIDTH / Math.max(length, width);
  /** @param {{ at: number[], size: number[] }} box @param {number} colour */
  function outline({ at, size }, colour) {
    const [y, x, height, width] = [at[0], at[1], size[0], size[1]].map((each) => each * scale);
    return svg("rect", { x, y, width, height, fill: cssColour(colour) });
  }
  const floor = outline({ at: [0, 0], size: [length, width] }, OLD);
  const layer = steps[index].boxes.map((box) => outline(box, NEW));
  return svg(
    "svg",
    { ...frame(width * scale, length * scale, 2 * TYPE), class: "layer" },
    svg("g", { stroke: "#000", "stroke-width": 1.5 }, floor, layer),
    caption("near end", [(width * scale) / 2, length * scale + 2 * TYPE], 1.8 * TYPE, "middle"),
  );
}

/** @param {Load} load @param {number} index @param {boolean} isPictured @param {Plan} plan */
function stepOf(load, index, isPictured, plan) {
  const step = load.steps[index];
  const { what, how } = stepInWords(step, load, plan);
  const { code } = plan.run.instance.items[step.item];
  const mark = ` (${[letterOf(step.item), code].filter(Boolean).join(", ")})`;
  const words = h("p", null, tick(), h("strong", null, `Step ${index + 1}: ${what}`), mark, how);
  const pictures = isPictured && [
    fromCorner(load, index, plan),
    load.build !== "vehicle" && fromAbove(load, index),
  ];
  return h("td", { class: "step" }, words, pictures && h("div", { class: "pictures" }, pictures));
}

/**
 * A table, since its heading is then repeated on every page.
 * @param {Load} load
 * @param {number} pictures how many of its steps may have one
 * @param {Plan} plan
 */
export function stepsOf(load, pictures, plan) {
  const cells = load.steps.map((_, index) => stepOf(load, index, index < pictures, plan));
  const rows = cells.flatMap((cell, index) =>
    index % 2 ? [] : h("tr", null, cell, cells[index + 1] ?? h("td")),
  );
  const key =
    "Load the grey boxes; the white ones are already in. Left and right are as seen from the door or near end. Lengthwise boxes point at it.";
  const heading = h(
    "th",
    { colspan: 2 },
    h("h3", null, `${titleOf(load, plan)}: ${counted(cells.length, "step")}`),
    h("p", { class: "small" }, key),
  );
  return h(
    "table",
    { class: "steps" },
    h("thead", null, h("tr", null, heading)),
    h("tbody", null, rows),
  );
}
