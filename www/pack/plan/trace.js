// Loads as a trace, which is what the scene draws.

/** @import { Staged } from "../../scene/model.js" */
/** @import { Triple } from "../../solver/types.js" */
/** @import { Load, Plan } from "./loads.js" */
import { MARK_CLASSES, marksOf, outskirtsOf, readingOf } from "./marks.js";
import { overloadsBefore, stopName, stopOf, stopsOf, unloadingOf } from "./stops.js";
import { titleOf } from "./words.js";

/** Places in the page's palette. Its first colour is kept for what needs attention. */
const [STOP_COLOURS, GREY] = [[1, 3, 2, 4, 5, 6, 7, 8], 9];

/** @typedef {{ unloads?: boolean, byStop?: boolean }} Manner */

/** @param {Load} load @param {Plan} plan @param {Manner} manner */
export const stepsOf = (load, plan, { unloads }) =>
  unloads ? unloadingOf(load, plan) : load.steps;

/** @param {number[]} stops */
function classesOf(stops) {
  const ofStops = stops.map((stop, index) => ({
    key: `${stop}`,
    label: stopName(stop),
    colour: stop === Infinity ? GREY : STOP_COLOURS[index % STOP_COLOURS.length],
  }));
  return [...MARK_CLASSES, ...ofStops].map((each) => ({
    label: "",
    symbol: "",
    reason: "",
    ...each,
  }));
}

/** @param {Load[]} loads @param {Plan} plan @param {Manner} manner */
function allMarks(loads, plan, manner) {
  if (loads.length !== 1) {
    return loads.flatMap((load, container) =>
      marksOf(load, [0, 1], false, plan).map((mark) => ({ ...mark, container })),
    );
  }
  const [load, steps] = [loads[0], stepsOf(loads[0], plan, manner)];
  const full = manner.unloads ? 0 : steps.length;
  const overloads = (manner.unloads ? steps : []).flatMap((_, index) =>
    overloadsBefore(load, steps, index, plan).map(({ axle, load: borne }) =>
      readingOf(load, axle, borne, [index, index + 1], plan),
    ),
  );
  return [...overloads, ...marksOf(load, [full, full + 1], true, plan)].map((mark) => ({
    ...mark,
    container: 0,
  }));
}

/** @param {{ at: Triple, size: Triple, container: number }[]} rows */
const places = (rows) => ({
  container: Int32Array.from(rows, ({ container }) => container),
  at: Float64Array.from(rows.flatMap(({ at }) => at)),
  size: Float64Array.from(rows.flatMap(({ size }) => size)),
});

/**
 * Several loads are shown full. One alone has a step for each of its own, and a last with all in, or all out.
 * @param {Load[]} loads
 * @param {Plan} plan
 * @param {Manner} [manner]
 * @returns {Staged}
 */
export function traceOf(loads, plan, manner = {}) {
  const isAlone = loads.length === 1;
  const groups = isAlone ? stepsOf(loads[0], plan, manner) : loads;
  const last = isAlone ? groups.length : 0;
  const until = last + 1;
  const pieces = groups
    .flatMap(({ boxes }, group) =>
      boxes.map((box) => ({ ...box, step: last && group, container: last ? 0 : group })),
    )
    .map((box, piece) => ({ ...box, piece }));
  const moves =
    isAlone && manner.unloads
      ? [
          ...pieces.map((move) => ({ ...move, step: 0 })),
          ...pieces.map((move) => ({ ...move, step: move.step + 1, container: -1 })),
        ]
      : [
          ...pieces
            .filter(({ step }) => step > 0)
            .map((move) => ({ ...move, step: 0, container: -1 })),
          ...pieces,
        ];
  const classes = classesOf(manner.byStop ? stopsOf(plan) : []);
  const classOf = new Map(classes.map(({ key }, index) => [key, index]));
  const classed = classes.length > MARK_CLASSES.length ? pieces : [];
  const marks = allMarks(loads, plan, manner);
  let lit = 0;

  return {
    pieceItems: Int32Array.from(pieces, ({ item }) => item),
    phases: [
      { key: "load", title: "", paper: "", firstStep: 0, lastStep: last, hidesWaiting: true },
    ],
    steps: Array.from({ length: until }, () => ({
      cue: "",
      caption: "",
      focus: [],
      view: "corner",
    })),
    containers: loads.map((load) => ({
      label: titleOf(load, plan),
      role: "bin",
      account: null,
      from: 0,
      until,
      sizes: [{ step: 0, size: load.size }],
      outskirts: isAlone ? outskirtsOf(load) : [],
    })),
    moves: {
      step: Int32Array.from(moves, ({ step }) => step),
      piece: Int32Array.from(moves, ({ piece }) => piece),
      ...places(moves),
    },
    lights: groups.slice(0, last).map(({ boxes }, from) => ({
      from,
      until: from + 1,
      pieces: Int32Array.from(boxes, () => lit++),
    })),
    marks: {
      from: Int32Array.from(marks, ({ steps }) => steps?.[0] ?? 0),
      until: Int32Array.from(marks, ({ steps }) => steps?.[1] ?? until),
      class: Int32Array.from(marks, (mark) => classOf.get(mark.class ?? "") ?? -1),
      ...places(marks),
    },
    // Words on every load would hide them, and the last has the most room.
    labels: marks.flatMap(({ steps = [0, until], container, spot, side, text }) => {
      if (!spot || !text || container !== loads.length - 1) return [];
      // A label on a flat box would claim a margin of its own, so each is on a speck.
      const speck = 1e-6 * loads[container].size[0];
      return {
        from: steps[0],
        until: steps[1],
        container,
        at: spot,
        size: [speck, speck, speck],
        side,
        text,
      };
    }),
    classes,
    classings: {
      step: new Int32Array(classed.length),
      piece: Int32Array.from(classed, ({ piece }) => piece),
      class: Int32Array.from(classed, ({ item }) => classOf.get(`${stopOf(item, plan)}`) ?? -1),
    },
    ghosts: { step: new Int32Array(), piece: new Int32Array(), size: new Float64Array() },
    claims: [],
    figures: [],
    witness: null,
    proven: null,
  };
}
