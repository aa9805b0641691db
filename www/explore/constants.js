/** @import { Run } from "../solver/client.js" */
/** @import { Options } from "../solver/types.js" */
import { algorithmWords } from "../lessons/index.js";
import { createSlider } from "../panels/sliders.js";
import { fill, h } from "../ui/dom.js";
import { prose } from "../ui/tex.js";

/** @param {Run} run */
function paperBesideClassroom({ algorithm, trace: { classes } }) {
  const rows = (algorithmWords(algorithm)?.constants ?? []).map((constant) => {
    const [symbol, meaning, paper, classroom] = [
      constant.symbol,
      constant.meaning,
      constant.paper,
      constant.classroom,
    ].map((text) => prose(text, classes));
    const values = [h("dt", null, "Paper"), h("dd", null, paper)];
    values.push(h("dt", null, "Here"), h("dd", null, classroom));
    return h("li", null, h("p", null, symbol, ": ", meaning), h("dl", null, values));
  });
  if (rows.length === 0) return [];
  return [h("h2", { class: "overline" }, "In the paper, and here"), h("ul", null, rows)];
}

/**
 * A slider for each constant that the algorithm listens to, and the paper's own values.
 * @param {(change: Options) => void} onChange
 */
export function createConstants(onChange) {
  const element = h("div", { class: "constants" });
  /** @type {Run | undefined} */
  let built;
  /** @type {ReturnType<typeof createSlider>[]} */
  let sliders = [];
  return {
    element,
    /** @param {Run} run */
    load(run) {
      // A slider that is being dragged must outlive the runs that it starts.
      if (run.algorithm !== built?.algorithm || run.text !== built.text) {
        built = run;
        sliders = run.algorithm.constants.flatMap((name) =>
          name === "unrounded" ? [] : [createSlider(name, run, onChange)],
        );
        const none = h("p", { class: "muted" }, "This algorithm has no constant to move.");
        const controls = sliders.length > 0 ? sliders.map((slider) => slider.element) : none;
        fill(element, controls, paperBesideClassroom(run));
      }
      for (const slider of sliders) slider.show(run.options);
    },
  };
}
