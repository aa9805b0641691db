/** @import { Complaint } from "../../solver/pool.js" */
/** @import { Rotation } from "../../solver/types.js" */
/** @import { Draft } from "./draft.js" */
import { segments } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { concerns, SIDES } from "./table.js";

/**
 * The bin's size, and how boxes may turn.
 * @param {{ draft: () => Draft, complaints: () => Complaint[], onEdit: () => void }} editor
 */
export function createBinFields({ draft, complaints, onEdit }) {
  const inputs = SIDES.map((name, side) => {
    const props = { inputmode: "decimal", placeholder: name, "aria-label": `Bin ${name}` };
    const input = h("input", { type: "text", autocomplete: "off", ...props });
    input.addEventListener("input", () => {
      draft().bin[side] = input.value;
      input.removeAttribute("aria-invalid");
      onEdit();
    });
    return input;
  });
  const rotation = segments(
    "Boxes may turn",
    [
      ["none", "Never"],
      ["upright", "Staying upright"],
      ["any", "Any way"],
    ],
    (mode) => {
      draft().rotation = /** @type {Rotation} */ (mode);
      onEdit();
    },
  );
  const size = h(
    "fieldset",
    { class: "field" },
    h("legend", null, "Bin: width × depth × height"),
    h("div", { class: "bin-size" }, inputs[0], "×", inputs[1], "×", inputs[2]),
  );
  return {
    element: h("div", { class: "bin-fields" }, size, rotation.element),
    focus: () => inputs[0].select(),
    show() {
      const faults = complaints().filter(({ item, field }) => field && typeof item !== "number");
      inputs.forEach((input, side) => {
        input.value = `${draft().bin[side] ?? ""}`;
        input.ariaInvalid = String(faults.some((fault) => concerns(fault, SIDES[side])));
      });
      rotation.set(draft().rotation);
    },
  };
}
