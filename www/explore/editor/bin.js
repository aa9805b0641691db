/** @import { Rotation } from "../../solver/types.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Fault } from "../../work/instance.js" */
/** @import { Sheet } from "../../work/sheet.js" */
import { keepingFocus, markCells, textCell } from "../../parts/sheet/cells.js";
import { createMessages } from "../../parts/sheet/messages.js";
import { segments } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { counted, number } from "../../ui/format.js";
import { hasAxles } from "../../work/fittings.js";
import { binOf, SIDES } from "../../work/sheet.js";
import { usualWeightUnit } from "../../work/units.js";

/** @type {[Rotation, string][]} */
const ROTATIONS = [
  ["none", "Never"],
  ["upright", "Staying upright"],
  ["any", "Any way"],
];

/** The rules that came with the boxes, which can be kept here or dropped. @param {Sheet} sheet */
function rulesIn({ bins, support, tolerance, weightUnit }) {
  const [{ name, cost, count, max_weight: limit, unit }] = bins;
  const weighed = limit.replace(
    /\d$/,
    `$& ${weightUnit && unit ? usualWeightUnit(unit) : weightUnit}`,
  );
  return [
    bins.length > 1 && `${counted(bins.length, "kind")} of bin, of which this is the first`,
    bins.length === 1 && (name || cost || count) && `the bin ${name || "with its cost and stock"}`,
    limit && `a weight limit of ${weighed.trim()}`,
    bins[0].door && "a door",
    hasAxles(bins[0]) && "axles",
    bins[0].balance && "a balance",
    bins[0].obstacles.length > 0 && counted(bins[0].obstacles.length, "obstacle"),
    Number(support) > 0 && `${number(100 * Number(support))} % support`,
    tolerance && `a tolerance of ${tolerance}`,
  ].filter(Boolean);
}

/** The bin's size, and how boxes may turn. @param {Desk} desk */
export function createBinFields(desk) {
  const [legend, size, rules] = [h("legend"), h("div", { class: "bin-size" }), createMessages()];
  const rotation = segments("Boxes may turn", ROTATIONS, (mode) =>
    desk.change({ rotation: /** @type {Rotation} */ (mode) }),
  );
  const focus = () => size.querySelector("input")?.select();

  /** @param {(typeof SIDES)[number]} side */
  function cell(side) {
    /** @param {string} text */
    function edit(text) {
      const { bins } = desk.sheet();
      desk.change({ bins: bins.with(0, { ...bins[0], [side]: text }) }, { cell: side });
    }
    return textCell(side, `Bin ${side}`, desk.sheet().bins[0][side], edit, { placeholder: side });
  }

  function drop() {
    const { width, depth, height, unit } = desk.sheet().bins[0];
    desk.change({
      bins: [binOf({ width, depth, height, unit, door: false })],
      support: "",
      tolerance: "",
    });
    focus();
  }

  function show() {
    const sheet = desk.sheet();
    const [unit, kept] = [sheet.bins[0].unit || sheet.unit, rulesIn(sheet)];
    legend.textContent = `Bin: width × depth × height${unit && `, in ${unit}`}`;
    keepingFocus(size, () => fill(size, cell("width"), "×", cell("depth"), "×", cell("height")));
    rotation.set(sheet.rotation);
    rules.show({
      notes: kept.length > 0 ? [`also kept: ${kept.join("; ")}`] : [],
      action: { label: "Drop these", run: drop },
    });
  }

  desk.listen((change) => change === "typed" || show());
  show();
  const fields = [h("fieldset", { class: "field" }, legend, size), rotation.element, rules.element];
  return {
    element: h("div", { class: "bin-fields" }, fields),
    focus,
    /** @param {Fault[]} faults */
    mark: (faults) =>
      markCells(
        size,
        faults.filter(({ row, bin = 0, field }) => field && row === undefined && bin === 0),
      ),
  };
}
