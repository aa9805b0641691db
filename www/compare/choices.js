import { toggle } from "../ui/controls.js";
import { h } from "../ui/dom.js";

/** @import { Algorithm } from "../solver/types.js" */

/**
 * A box to tick for each algorithm.
 * @param {Algorithm[]} algorithms
 * @param {string[]} chosen
 * @param {(chosen: string[]) => void} onChange
 */
export function algorithmChoices(algorithms, chosen, onChange) {
  /** @type {ReturnType<typeof toggle>[]} */
  const toggles = algorithms.map(({ title }) =>
    toggle(title, () =>
      onChange(algorithms.filter((_, index) => toggles[index].input.checked).map(({ id }) => id)),
    ),
  );
  toggles.forEach(({ input }, index) => {
    input.checked = chosen.includes(algorithms[index].id);
  });
  const row = h(
    "div",
    { class: "compare-choices" },
    toggles.map(({ element }) => element),
  );
  return h("fieldset", { class: "field compare-wide" }, h("legend", null, "Algorithms"), row);
}

/** The algorithms that an address lists, or else the usual ones. @param {URLSearchParams} params @param {Algorithm[]} algorithms @param {string[]} usual */
export function chosenIn(params, algorithms, usual) {
  const wanted = params.get("with")?.split("_") ?? usual;
  return algorithms.map(({ id }) => id).filter((id) => wanted.includes(id));
}
