import { cssColour, itemColour, mix } from "../scene/palette.js";
import { basisOf, dot, extentOf, triple, VIEWS } from "../scene/projection.js";
import { svg } from "../ui/dom.js";
import { counted, itemName, sides } from "../ui/format.js";
import { backToFront } from "./order.js";

/** @import { Instance, Result, Triple } from "../solver/types.js" */
/** @import { Part } from "./order.js" */

const [PICTURE, MARGIN, LINE] = [640, 24, 22];
const MOST_IN_LEGEND = 12;
const INK = "#39414d";
/** How dark the faces across x, y and z are. */
const SHADES = [0.24, 0.1, 0];

/**
 * One container from the corner. Pointing at a box shows its name, size and place.
 * @param {Result["containers"][number]} container
 * @param {Instance} instance
 * @param {string} title
 */
export function writeSvg({ size, boxes }, instance, title) {
  const { right, up } = basisOf(VIEWS.corner);
  const extent = extentOf([{ at: [0, 0, 0], size }], VIEWS.corner);
  const scale = PICTURE / Math.max(extent.right - extent.left, extent.top - extent.bottom);
  const middle = (extent.left + extent.right) / 2;
  /** @param {Triple} point */
  const project = (point) =>
    [
      PICTURE / 2 + (dot(point, right) - middle) * scale,
      2 * LINE + (extent.top - dot(point, up)) * scale,
    ]
      .map((value) => (MARGIN + value).toFixed(2))
      .join(",");

  // Sums such as 0.1 + 0.2 must meet their neighbours exactly.
  const wholes = boxes.map(({ at, size }, box) => ({
    box,
    low: at,
    high: triple((axis) => Number((at[axis] + size[axis]).toPrecision(14))),
  }));
  const bin = { box: -1, low: triple(() => 0), high: size };
  const drawing = svg("g", { "stroke-linejoin": "round", "stroke-linecap": "round" });
  for (const axis of [0, 1, 2]) {
    drawing.append(
      svg("polygon", {
        points: faceOf(bin, axis, 0).map(project).join(" "),
        fill: ["#f0f1f3", "#f6f7f8", "#e6e8ec"][axis],
        stroke: "#a9afb8",
      }),
    );
  }
  for (const part of backToFront(wholes)) {
    const { item, at, size: placed } = boxes[part.box];
    const group = svg(
      "g",
      null,
      svg("title", null, `${itemName(instance, item)}: ${sides(placed)} at (${at.join(", ")})`),
    );
    group.append(...drawPart(part, wholes[part.box], itemColour(item), project));
    drawing.append(group);
  }
  for (const axis of [0, 1, 2]) {
    drawing.append(
      svg("polygon", {
        points: faceOf(bin, axis, size[axis]).map(project).join(" "),
        fill: "none",
        stroke: INK,
      }),
    );
  }

  const legendTop = 2 * MARGIN + 2 * LINE + (extent.top - extent.bottom) * scale;
  const legend = legendOf(boxes, instance, legendTop);
  const [width, height] = [
    PICTURE + 2 * MARGIN,
    Math.ceil(legendTop + LINE * legend.length + MARGIN / 2),
  ];
  const heading = `${title}: ${sides(size)}, ${counted(boxes.length, "box")}`;
  const root = svg(
    "svg",
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": "sans-serif",
      "font-size": 14,
      fill: INK,
    },
    svg("title", null, heading),
    svg("rect", { width, height, fill: "#fff" }),
    svg("text", { x: MARGIN, y: MARGIN + 12, "font-size": 17, "font-weight": 600 }, heading),
    drawing,
    legend,
  );
  // XML cannot hold most control characters, even escaped.
  const text = new XMLSerializer()
    .serializeToString(root)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  return new Blob([text], { type: "image/svg+xml" });
}

/** @param {Part} part @param {number} axis @param {number} level @returns {Triple[]} */
function faceOf({ low, high }, axis, level) {
  return [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
  ].map(([first, second]) =>
    triple((other) => [level, first[other], second[other]][(other - axis + 3) % 3]),
  );
}

/** The faces and edges that a part shares with its whole box. @param {Part} part @param {Part} whole @param {number} colour @param {(point: Triple) => string} project */
function drawPart(part, whole, colour, project) {
  const faces = [];
  let edges = "";
  for (const axis of [0, 1, 2].filter((each) => part.high[each] === whole.high[each])) {
    const corners = faceOf(part, axis, part.high[axis]);
    const fill = cssColour(mix(colour, 0x1c2038, SHADES[axis]));
    faces.push(
      svg("polygon", {
        points: corners.map(project).join(" "),
        fill,
        stroke: fill,
        "stroke-width": 0.5,
      }),
    );
    corners.forEach((from, index) => {
      const to = corners[(index + 1) % 4];
      const isOuter = (/** @type {number} */ other) =>
        from[other] === to[other] && [whole.low[other], whole.high[other]].includes(from[other]);
      if ([0, 1, 2].filter(isOuter).length === 2) edges += `M${project(from)}L${project(to)}`;
    });
  }
  return [
    ...faces,
    svg("path", { d: edges, fill: "none", stroke: cssColour(mix(colour, 0, 0.6)) }),
  ];
}

/** A line for each item, if they are few. @param {{ item: number }[]} boxes @param {Instance} instance @param {number} top */
function legendOf(boxes, instance, top) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const { item } of boxes) counts.set(item, (counts.get(item) ?? 0) + 1);
  if (counts.size > MOST_IN_LEGEND) return [];
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(([item, count], line) =>
      svg(
        "g",
        { transform: `translate(${MARGIN} ${(top + LINE * line).toFixed(2)})` },
        svg("rect", { width: 14, height: 14, rx: 3, fill: cssColour(itemColour(item)) }),
        svg(
          "text",
          { x: 22, y: 12 },
          `${count} of ${itemName(instance, item)} (${sides(instance.items[item].size)})`,
        ),
      ),
    );
}
