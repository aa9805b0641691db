// A container's door, axles, balance and obstacles, which stay folded under a line that sums them up.

/** @import { FITTING_CELLS, Obstacle } from "../../work/fittings.js" */
/** @import { Bin } from "../../work/sheet.js" */
import { keepingFocus, textCell } from "../../parts/sheet/cells.js";
import { button, field, iconButton } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised, counted } from "../../ui/format.js";
import { hasAxles } from "../../work/fittings.js";
import { usualWeightUnit } from "../../work/units.js";

const OBSTACLE_TITLES = {
  at: ["From front", "From left", "Above floor"],
  size: ["Length", "Width", "Height"],
};

/** Its figures in short; empty if it has none. @param {Bin} bin */
export function fittingsInWords(bin) {
  const [width, height] = [bin.door_width || bin.depth, bin.door_height || bin.height];
  const parts = [
    bin.door && (bin.door_width || bin.door_height) && `opening ${width} × ${height} ${bin.unit}`,
    bin.door && bin.reach && `reach ${bin.reach.replace(/\d$/, `$& ${bin.unit}`)}`,
    hasAxles(bin) && "2 axles",
    bin.balance && `balance ${bin.balance.replace(/\d$/, "$& %")}`,
    bin.obstacles.length > 0 && counted(bin.obstacles.length, "obstacle"),
  ];
  return parts.filter(Boolean).join(", ");
}

/** What it has, or else what it could have. @param {Bin} bin */
const summaryOf = (bin) =>
  capitalised(fittingsInWords(bin)) ||
  `${bin.door ? "Opening, reach, axles" : "Axles"}, balance, obstacles`;

/** @param {string} title @param {string} help @param {(Node | Node[])[]} parts */
const group = (title, help, ...parts) =>
  h("fieldset", null, h("legend", null, title), h("p", null, help), ...parts);

/** @param {Node[]} cells */
const figures = (...cells) => h("div", { class: "figures" }, cells);

/**
 * Each cell's field is the core's path to it, so that a complaint finds it.
 * @param {() => Bin} bin
 * @param {object} card
 * @param {(cell: string, change: Partial<Bin>) => void} card.edit
 * @param {(what: string) => string} card.label
 * @param {boolean} [card.wasOpen]
 */
export function createFittings(bin, { edit, label, wasOpen }) {
  const [summary, body] = [h("summary"), h("div")];
  const element = h("details", { class: "fittings", open: wasOpen }, summary, body);

  /** @param {string} path @param {Partial<Bin>} change */
  function typed(path, change) {
    edit(path, change);
    summary.textContent = summaryOf(bin());
  }

  /** @param {(typeof FITTING_CELLS)[number]} key @param {string} path @param {string} title @param {string} [placeholder] */
  function cell(key, path, title, placeholder) {
    // An axle may lie before the front wall, and a keypad of digits has no minus.
    const look = { placeholder, isWords: path.endsWith(".at") };
    const onInput = (/** @type {string} */ text) => typed(path, { [key]: text });
    return field(title, textCell(path, label(title), bin()[key], onInput, look));
  }

  /** @param {Obstacle[]} obstacles @param {string} what was done, which Undo takes back alone */
  function setObstacles(obstacles, what) {
    edit(`${what} obstacle ${bin().obstacles.length}`, { obstacles });
    show();
  }

  /** @param {number} index @param {keyof Obstacle} part @param {number} axis */
  function obstacleCell(index, part, axis) {
    const [path, title] = [`obstacles.${index}.${part}.${axis}`, OBSTACLE_TITLES[part][axis]];
    /** @param {string} text */
    function onInput(text) {
      const { obstacles } = bin();
      const changed = { ...obstacles[index], [part]: obstacles[index][part].with(axis, text) };
      typed(path, { obstacles: obstacles.with(index, changed) });
    }
    const [name, value] = [
      label(`obstacle ${index + 1} ${title}`),
      bin().obstacles[index][part][axis],
    ];
    const input = textCell(path, name, value, onInput, { placeholder: part === "at" ? "0" : "" });
    return index === 0 ? field(title, input) : input;
  }

  /** @param {number} index */
  function obstacleRow(index) {
    const cells = /** @type {const} */ (["size", "at"]).flatMap((part) =>
      [0, 1, 2].map((axis) => obstacleCell(index, part, axis)),
    );
    const cross = iconButton(
      "cross",
      `Remove ${label(`obstacle ${index + 1}`).toLowerCase()}`,
      () => {
        setObstacles(bin().obstacles.toSpliced(index, 1), "remove");
        add.focus();
      },
    );
    return h("div", { class: "figures obstacle" }, cells, cross);
  }

  function append() {
    setObstacles([...bin().obstacles, { at: ["", "", ""], size: ["", "", ""] }], "add");
    add.previousElementSibling?.querySelector("input")?.focus();
  }
  const add = button("Add an obstacle", append, { kind: "quiet", icon: "plus" });

  function show() {
    const { door, unit, obstacles } = bin();
    const weight = usualWeightUnit(unit);
    const groups = [
      door &&
        group(
          `Door, in ${unit}`,
          "Each box must pass the opening. Reach is how far a loader can lean over cargo that is already in.",
          figures(
            cell("door_width", "door.size.0", "Opening width", "all"),
            cell("door_height", "door.size.1", "Opening height", "all"),
            cell("reach", "reach", "Reach", "any"),
          ),
        ),
      group(
        "Axles",
        `Where each is, in ${unit} behind the front wall (negative if ahead of it), and the most cargo that it may bear. A trailer's front one is its kingpin.`,
        figures(
          cell("front_at", "axles.0.at", "Front at"),
          cell("front_max", "axles.0.max", `Front max ${weight}`),
          cell("rear_at", "axles.1.at", "Rear at"),
          cell("rear_max", "axles.1.max", `Rear max ${weight}`),
        ),
      ),
      group(
        "Balance",
        "How far the centre of mass may be from the middle, as a share of the length and of the width. 5 % is usual.",
        figures(cell("balance", "balance", "Balance in %", "any")),
      ),
      group(
        `Obstacles, in ${unit}`,
        "Room that is taken, as by a wheel arch. Boxes may stand on it. Left is as seen from the door.",
        obstacles.map((_, index) => obstacleRow(index)),
        add,
      ),
    ];
    summary.textContent = summaryOf(bin());
    keepingFocus(body, () => fill(body, groups));
  }

  show();
  return { element, show };
}
