// The containers that the boxes go into.

/** @import { Presets } from "../../work/containers.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Fault } from "../../work/instance.js" */
/** @import { Bin, Sheet } from "../../work/sheet.js" */
import { focusCell, keepingFocus, markCells, textCell } from "../../parts/sheet/cells.js";
import { button, field, iconButton, optionsOf, select, toggle } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { createScribe, isSame, ownContainers } from "../../work/containers.js";
import { binOf, binsInUse, choosesBins, SIDES } from "../../work/sheet.js";
import { USUAL_UNITS, usualWeightUnit } from "../../work/units.js";
import { createFittings, fittingsInWords } from "./fittings.js";

/** Fills a menu with the usual values and the present one. @param {HTMLSelectElement} menu @param {string[]} usual @param {string} value */
export function offer(menu, usual, value, label = (/** @type {string} */ each) => each) {
  fill(menu, optionsOf([...new Set([...usual, value])].map((each) => [each, label(each)])));
  menu.value = value;
}

/** @param {Bin} bin */
function titleOf(bin) {
  if (bin.preset) return bin.name;
  const limit = bin.max_weight.replace(/\d$/, `$& ${usualWeightUnit(bin.unit)}`);
  return [
    bin.name,
    `${SIDES.map((side) => bin[side]).join(" × ")} ${bin.unit}`,
    limit,
    bin.door && "with a door",
    fittingsInWords(bin),
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {Sheet} sheet */
function fresh({ bins, unit }) {
  const taken = new Set([...ownContainers(), ...bins].map(({ name }) => name));
  let name = "My container";
  for (let count = 2; taken.has(name); count++) name = `My container ${count}`;
  return binOf({ name, unit, door: false });
}

/** The menu of one container. @param {Desk} desk @param {Presets} presets @param {number} index */
function createChooser(desk, presets, index) {
  let [choices, at] = [/** @type {Bin[]} */ ([]), -1];
  const menu = select([], (value) => {
    const chosen = value === "new" ? fresh(desk.sheet()) : choices[Number(value)];
    if (chosen) desk.change({ bins: desk.sheet().bins.with(index, chosen) });
  });
  menu.setAttribute("aria-label", index === 0 ? "Into" : `Or into, kind ${index + 1}`);
  function remove() {
    menu.focus();
    desk.exchange({ add: [], remove: [choices[at]] });
  }
  const forget = button("Forget", remove, { kind: "quiet" });
  function list() {
    const [bin, common, own] = [
      desk.sheet().bins[index],
      presets(desk.sheet().unit),
      ownContainers(),
    ];
    choices = [...common, ...own];
    at = choices.findLastIndex(
      (each) => (each.preset && each.preset === bin.preset) || isSame(each, bin),
    );
    const options = optionsOf(choices.map((each, place) => [`${place}`, titleOf(each)]));
    fill(
      menu,
      h("optgroup", { label: "Common, with typical figures" }, options.slice(0, common.length)),
      own.length > 0 && h("optgroup", { label: "Yours" }, options.slice(common.length)),
      at < 0 && optionsOf([["-1", "Your own sizes"]]),
      optionsOf([["new", "A new one…"]]),
    );
    menu.value = `${at}`;
    forget.hidden = at < common.length;
  }
  list();
  return { parts: [menu, forget], list };
}

/**
 * @param {Desk} desk
 * @param {Presets} presets
 * @param {number} index
 * @param {{ remove: () => void, wasOpen?: boolean }} place the second is of the fittings that this card replaces
 */
function card(desk, presets, index, { remove, wasOpen }) {
  const { bins } = desk.sheet();
  const label = (/** @type {string} */ what) => `Container ${index + 1} ${what.toLowerCase()}`;
  const [chooser, scribe] = [createChooser(desk, presets, index), createScribe()];

  /** Other figures make a preset the user's own. @param {string} key of the cell @param {Partial<Bin>} change */
  function edit(key, change) {
    const now = desk.sheet().bins;
    const bin = {
      ...now[index],
      ...change,
      ...(key !== "cost" && key !== "count" && { preset: "" }),
    };
    desk.change(
      { bins: now.with(index, bin) },
      { cell: label(key), made: scribe.typed(bin, key, desk.isOwn()) },
    );
    chooser.list();
  }

  /** @param {"name" | (typeof SIDES)[number] | "max_weight" | "cost" | "count"} key @param {string} title @param {string} [placeholder] */
  function cell(key, title, placeholder) {
    const input = textCell(
      key,
      label(title),
      desk.sheet().bins[index][key],
      (text) => edit(key, { [key]: text }),
      { placeholder, isWords: key === "name" },
    );
    const part = field(title, input);
    part.dataset.part = key;
    return part;
  }

  const limitCell = () =>
    cell("max_weight", `Max ${usualWeightUnit(desk.sheet().bins[index].unit)}`, "any");
  const unit = select([], (chosen) => {
    edit("unit", { unit: chosen });
    fittings.show();
    part.querySelector("[data-part=max_weight]")?.replaceWith(limitCell());
  });
  offer(unit, USUAL_UNITS, bins[index].unit);
  unit.setAttribute("aria-label", label("unit"));
  const fittings = createFittings(() => desk.sheet().bins[index], { edit, label, wasOpen });
  const [door, pallet] = [
    toggle("Door", (on) => build(on, false)),
    toggle("Pallet", (on) => build(false, on)),
  ];
  /** A pallet has no walls to put a door in. @param {boolean} hasDoor @param {boolean} isPallet */
  function build(hasDoor, isPallet) {
    [door.input.checked, pallet.input.checked] = [hasDoor, isPallet];
    edit("build", { door: hasDoor, pallet: isPallet });
    fittings.show();
  }
  [door.input.checked, pallet.input.checked] = [bins[index].door, bins[index].pallet];
  door.input.setAttribute("aria-label", label("has a door"));
  pallet.input.setAttribute("aria-label", label("is a pallet"));
  const cross =
    binsInUse(desk.sheet()).length > 1 &&
    iconButton("cross", `Remove container ${index + 1}`, remove);
  const sides = ["Length", "Width", "Height"].map((title, axis) => cell(SIDES[axis], title));
  const prices = choosesBins(desk.sheet()) && [
    cell("cost", "Cost", "1"),
    cell("count", "Stock", "any"),
  ];
  const part = h(
    "div",
    { class: "kind" },
    h(
      "div",
      { class: "choice" },
      h("h3", null, index === 0 ? "Into" : "Or"),
      chooser.parts,
      door.element,
      pallet.element,
      cross,
    ),
    h(
      "div",
      { class: "figures" },
      cell("name", "Name"),
      sides,
      field("Unit", unit),
      limitCell(),
      prices,
    ),
    fittings.element,
  );
  part.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !part.contains(relatedTarget)) scribe.finish();
  });
  return part;
}

/** @param {Desk} desk @param {Presets} presets */
export function createInto(desk, presets) {
  const list = h("div", { class: "kinds" });
  const add = button("Add another kind", append, { kind: "quiet", icon: "plus" });
  const element = h("section", { "aria-label": "Into" }, list, add);

  function append() {
    desk.change({ bins: [...desk.sheet().bins, fresh(desk.sheet())] });
    list.lastElementChild?.querySelector("select")?.focus();
  }

  /** @param {number} index */
  function remove(index) {
    desk.change({ bins: desk.sheet().bins.toSpliced(index, 1) });
    add.focus();
  }

  return {
    element,
    focus: (/** @type {number} */ index) => focusCell(list.children[index]),
    show() {
      const opened = [...list.querySelectorAll("details")].map(({ open }) => open);
      const cards = binsInUse(desk.sheet()).map((_, index) =>
        card(desk, presets, index, { remove: () => remove(index), wasOpen: opened[index] }),
      );
      keepingFocus(list, () => fill(list, cards));
      [element.hidden, add.hidden] = [cards.length === 0, !choosesBins(desk.sheet())];
    },
    /** @param {Fault[]} faults */
    mark(faults) {
      [...list.children].forEach((part, index) => {
        markCells(
          part,
          faults.filter(({ bin }) => bin === index),
        );
        part.querySelector("details:has([aria-invalid=true])")?.setAttribute("open", "");
      });
    },
  };
}
