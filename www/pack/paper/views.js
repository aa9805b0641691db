// A full container from above and from the side, in black, white and grey. Lengths are in mm of paper.

/** @import { Box } from "../../scene/projection.js" */
/** @import { Gap, Load, Plan } from "../plan/loads.js" */
/** @import { FlatView } from "./flat.js" */
import { svg } from "../../ui/dom.js";
import { openingOf } from "../plan/loads.js";
import { rulerOf } from "../plan/measures.js";
import { axleFacts } from "../plan/vehicle-words.js";
import { FLAT_VIEWS, letterOf, seenFrom } from "./flat.js";

const [PAPER, MOST_HEIGHT] = [180, 92];
/** Around each view: for the ends' names, its title, its ruler and its axles. */
const [SIDE, HEAD, FOOT, AXLES] = [5, 5, 6, 8];
/** Neighbours in the list differ in tone. */
const TONES = ["#fff", "#d4d4d4", "#ededed", "#bdbdbd"];
const OBSTACLE = "#3a3a3a";
const BADGE = 1.9;

/** @param {number} value */
const mm = (value) => Number(value.toFixed(2));

/** @param {string | number} text @param {number} x @param {number} y @param {import("../../ui/dom.js").Props} [props] */
const write = (text, x, y, props) => svg("text", { x: mm(x), y: mm(y), ...props }, text);

/** @param {string} d @param {number} width */
const stroke = (d, width) =>
  svg("path", { d, fill: "none", stroke: "#000", "stroke-width": width });

/** The sign that engineers use. @param {number} x @param {number} y */
const centreSign = (x, y) =>
  svg(
    "g",
    { transform: `translate(${mm(x)} ${mm(y)})` },
    svg("circle", { r: BADGE, fill: "#fff", stroke: "#000", "stroke-width": 0.3 }),
    svg("path", {
      d: `M0 0h${BADGE}A${BADGE} ${BADGE} 0 0 1 0 ${BADGE}V${-BADGE}A${BADGE} ${BADGE} 0 0 0 ${-BADGE} 0z`,
    }),
  );

/**
 * A bar across each gap, with its number wherever that covers no other.
 * @param {Gap[]} gaps
 * @param {FlatView} view
 * @param {(gap: Box) => Record<"x" | "y" | "width" | "height", number>} frameOf
 */
function bracesFor(gaps, { up }, frameOf) {
  const spots = /** @type {number[][]} */ ([]);
  const drawn = gaps.flatMap((gap, index) => {
    const isAlong = gap.along === "x";
    // From the side, one sees a gap across the width only end on.
    if (!isAlong && up !== 1) return [];
    const { x, y, width, height } = frameOf(gap);
    /** @param {number} along @param {number} beside */
    const pointAt = (along, beside) =>
      (isAlong
        ? [x + along * width, y + beside * height]
        : [x + beside * width, y + along * height]
      ).map(mm);
    const tries = [0.5, 0.25, 0.75].flatMap((beside) =>
      [0.5, 0.25, 0.75].map((along) => ({ beside, spot: pointAt(along, beside) })),
    );
    const free = tries.find(({ spot }) =>
      spots.every((other) => Math.hypot(spot[0] - other[0], spot[1] - other[1]) > 2 * BADGE),
    );
    const ends = [0, 1].map((along) => pointAt(along, free?.beside ?? 0.5));
    const foot = isAlong ? "m0 -1.2v2.4" : "m-1.2 0h2.4";
    const bar = stroke(`M${ends[0]}L${ends[1]}${foot}M${ends[0]}${foot}`, 0.55);
    if (!free) return { bar, badge: undefined };
    spots.push(free.spot);
    const [cx, cy] = free.spot;
    const number = write(index + 1, cx, cy + 0.9, {
      fill: "#fff",
      "font-size": 2.4,
      "font-weight": 700,
    });
    return { bar, badge: svg("g", null, svg("circle", { cx, cy, r: BADGE }), number) };
  });
  return [...drawn.map(({ bar }) => bar), ...drawn.map(({ badge }) => badge)];
}

/** @param {Load} load @param {FlatView} view @param {number} scale */
function cargoOf(load, view, scale) {
  const [{ up }, { centre_of_mass: centre }] = [view, load];
  const top = load.size[up] * scale;
  /** @param {Box} box */
  const frameOf = ({ at, size }) => ({
    x: mm(at[0] * scale),
    y: mm(top - (at[up] + size[up]) * scale),
    width: mm(size[0] * scale),
    height: mm(size[up] * scale),
  });
  /** @type {(Box & { item?: number, fill: string })[]} */
  const things = [
    ...load.boxes.map((box) => ({ ...box, fill: TONES[box.item % TONES.length] })),
    ...load.obstacles.map((box) => ({ ...box, fill: OBSTACLE })),
  ];
  const { seen, letters } = seenFrom(things, load.size, view, scale);
  return [
    svg(
      "g",
      { stroke: "#000", "stroke-width": 0.18 },
      seen.map((each) => svg("rect", { ...frameOf(each), fill: each.fill })),
    ),
    svg(
      "g",
      { fill: "none", stroke: OBSTACLE, "stroke-width": 0.5, "stroke-dasharray": "0.5 0.6" },
      load.obstacles.map((each) => svg("rect", frameOf(each))),
    ),
    svg(
      "g",
      { "font-weight": 600, "stroke-width": 0.7, "paint-order": "stroke" },
      letters.map(({ item, x, y }) =>
        write(letterOf(item), x, top - y + 1, { stroke: TONES[item % TONES.length] }),
      ),
    ),
    centre && centreSign(centre[0] * scale, top - centre[up] * scale),
    ...bracesFor(load.gaps, view, frameOf),
  ];
}

/** Round distances from the front. @param {Load} load @param {number} scale @param {number} y @param {Plan} plan */
function ruler({ size }, scale, y, plan) {
  const { unit, factor } = rulerOf(size, plan);
  const least = (12 / scale) * factor;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((each) => each * power >= least) ?? 10);
  return Array.from({ length: Math.floor((size[0] * factor) / step + 1e-9) + 1 }, (_, index) => {
    const x = ((index * step) / factor) * scale;
    const text = index === 0 ? "0" : `${Number((index * step).toPrecision(6))} ${unit}`;
    return svg(
      "g",
      null,
      stroke(`M${mm(x)} ${mm(y)}v1.2`, 0.2),
      write(text, x, y + 3.8, { "font-size": 2.5 }),
    );
  });
}

/** An axle beyond an end is drawn at that end. @param {Load} load @param {number} scale @param {number} y @param {Plan} plan */
function axlesOf(load, scale, y, plan) {
  const [length, facts] = [load.size[0] * scale, axleFacts(load, plan)];
  return (load.axles ?? []).map(({ at }, axle, both) => {
    const x = Math.max(0, Math.min(at * scale, length));
    const [name, fact] = facts[axle];
    const isFront = at < both[1 - axle].at;
    const beyond = at < 0 ? ", further ahead" : at > load.size[0] ? ", further back" : "";
    // Each text runs away from the other, unless the paper ends there.
    const runsLeft = isFront ? x > 35 : x > length - 35;
    const props = { "text-anchor": runsLeft ? "end" : "start" };
    const start = x + (runsLeft ? -2.5 : 2.5);
    return svg(
      "g",
      null,
      svg("path", { d: `M${mm(x)} ${mm(y)}l1.7 3h-3.4z` }),
      write(name + beyond, start, y + 2.4, props),
      write(fact.split(", ")[0], start, y + 5.6, { ...props, "font-weight": 700 }),
    );
  });
}

/** @param {Load} load @param {FlatView} view @param {number} scale @param {Plan} plan */
function viewOf(load, view, scale, plan) {
  const [width, height] = [0, view.up].map((axis) => mm(load.size[axis] * scale));
  const ends = load.build === "vehicle" ? ["front wall", "door"] : ["far end", "near end"];
  const opening = openingOf(load);
  const [foot, head] = [0, 1].map((end) =>
    mm(height - (opening.at[view.up] + end * opening.size[view.up]) * scale),
  );
  /** @param {string} text @param {number} x */
  const upright = (text, x) =>
    write(text, 0, 0, { transform: `translate(${mm(x)} ${mm(height / 2)}) rotate(-90)` });
  const title = view.up === 1 ? "From above; the left side is at the foot" : "From the left";
  return [
    write(title, 0, -1.5, { "text-anchor": "start", "font-weight": 700 }),
    svg("rect", { width, height, fill: "none", stroke: "#000", "stroke-width": 0.45 }),
    ...cargoOf(load, view, scale),
    load.build === "vehicle" && stroke(`M${width + 0.7} ${foot}V${head}`, 1),
    upright(ends[0], -1.3),
    upright(ends[1], width + 4),
    ...ruler(load, scale, height, plan),
    ...(view.up === 2 ? axlesOf(load, scale, height + FOOT - 0.8, plan) : []),
  ];
}

/** Side by side, unless they are much larger one above the other. @param {Load} load @param {Plan} plan */
export function viewsOf(load, plan) {
  const [length, width, height] = load.size;
  const stacked = Math.min((PAPER - 2 * SIDE) / length, MOST_HEIGHT / (width + height));
  const abreast = Math.min(
    (PAPER / 2 - 2.5 * SIDE) / length,
    MOST_HEIGHT / Math.max(width, height),
  );
  const isStacked = stacked > 1.2 * abreast;
  const scale = isStacked ? stacked : abreast;
  const second = isStacked ? [SIDE, 2 * HEAD + FOOT + width * scale] : [PAPER / 2 + SIDE, HEAD];
  const bottom =
    Math.max(HEAD + width * scale, second[1] + height * scale + (load.axles ? AXLES : 0)) + FOOT;

  /** @param {FlatView} view @param {number[]} corner */
  const placed = (view, corner) =>
    svg("g", { transform: `translate(${corner.map(mm)})` }, viewOf(load, view, scale, plan));
  return svg(
    "svg",
    {
      class: "views",
      viewBox: `0 0 ${PAPER} ${mm(bottom)}`,
      "font-size": 2.8,
      "text-anchor": "middle",
      "aria-hidden": true,
    },

    placed(FLAT_VIEWS.above, [SIDE, HEAD]),
    placed(FLAT_VIEWS.left, second),
  );
}
