// The rows, as a table to type in.

/** @import { Column } from "../../work/columns.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Fault } from "../../work/instance.js" */
/** @import { Row, Sheet } from "../../work/sheet.js" */
import { iconButton } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised } from "../../ui/format.js";
import { createPagedTable } from "../../ui/paged-table.js";
import { columnsOf, editedRows } from "../../work/columns.js";
import { blankRow, sideNames } from "../../work/sheet.js";
import { focusCell, keepingFocus, markCells, textCell } from "./cells.js";

/** More columns than the first take several lines on a phone, and more than the second scroll sideways. */
const [FEW_COLUMNS, MANY_COLUMNS] = [5, 9];

/** A file may limit turning further than the tick can say. @param {Row} row @param {Sheet} sheet */
function turningOf({ rotation, vertical }, sheet) {
  if (rotation === "none") return "never turned";
  return (
    vertical &&
    `${sideNames(sheet)
      .filter((_, side) => vertical[side])
      .join(" or ")} up`
  );
}

/** @param {Desk} desk @param {number} index @param {Column} column */
function cellOf(desk, index, { field, title, tick, isWords }) {
  const [sheet, label] = [desk.sheet(), `Row ${index + 1} ${title}`];
  const row = sheet.rows[index];
  /** @param {Partial<Row>} cells @param {string} [cell] */
  function edit(cells, cell) {
    const now = desk.sheet();
    const rows = now.rows.with(index, { ...now.rows[index], ...cells });
    desk.change(editedRows(now, rows), { cell });
  }
  if (tick) {
    const input = h("input", {
      type: "checkbox",
      checked: tick.of(row),
      "aria-label": label,
      "data-field": field,
    });
    input.addEventListener("change", () => edit(tick.set(input.checked)));
    return h("td", null, h("label", null, input));
  }
  const placeholder =
    field === "count" ? "1" : field === "name" && sheet.goal ? `Box ${index + 1}` : "";
  const input = textCell(field, label, row[field], (text) => edit({ [field]: text }, label), {
    placeholder,
    // A keypad of digits cannot write "any".
    isWords: isWords || (field === "count" && sheet.goal === "more"),
  });
  const turning = field === "name" && turningOf(row, sheet);
  return h("td", null, input, turning && h("small", { class: "muted" }, turning));
}

/** @param {Column} column */
function headingOf({ field, title, hint, isWords, tick }) {
  const kind = tick ? "tick" : isWords ? "words" : "number";
  return h("span", { "data-column": field, "data-kind": kind, title: hint }, capitalised(title));
}

/** Names the columns that are out of sight on the right, and leads to them. @param {HTMLElement} sheet */
function createOverflowCue(sheet) {
  let beyond = /** @type {Element[]} */ ([]);
  const onclick = () => beyond[0]?.scrollIntoView({ block: "nearest", inline: "center" });
  const element = h("button", { type: "button", class: "beyond", onclick });
  function update() {
    const edge = sheet.getBoundingClientRect().right;
    const headings = [...sheet.querySelectorAll("span[data-column]")];
    beyond = headings.filter((each) => each.getBoundingClientRect().right > edge + 1);
    element.textContent = `${beyond.map((each) => each.textContent).join(", ")} →`;
    element.classList.toggle("has-some", beyond.length > 0);
  }
  sheet.addEventListener("scroll", update, { capture: true });
  new ResizeObserver(update).observe(sheet);
  return { element, update };
}

/** @param {Desk} desk */
export function createTable(desk) {
  const element = h("div", { class: "sheet" });
  const cue = createOverflowCue(element);
  let [faults, columns] = [/** @type {Fault[]} */ ([]), /** @type {Column[]} */ ([])];
  /** @type {ReturnType<typeof createPagedTable>} */
  let table;

  /** @param {Element} line */
  function mark(line) {
    const index = Number(line.getAttribute("data-row"));
    markCells(
      line,
      faults.filter(({ row }) => row === index),
    );
  }

  /** @param {number} index */
  function row(index) {
    const cross = iconButton("cross", `Remove row ${index + 1}`, () => remove(index));
    const cells = columns.map((column) => cellOf(desk, index, column));
    const line = h(
      "tr",
      { "data-row": index },
      h("th", { scope: "row" }, index + 1),
      cells,
      h("td", null, cross),
    );
    mark(line);
    return line;
  }

  /** @param {number} [index] of a row to turn to */
  function show(index) {
    const { shown } = columnsOf(desk.sheet());
    if (`${shown.map(({ title }) => title)}` === `${columns.map(({ title }) => title)}`)
      return table.show(index);
    columns = shown;
    const last = h("span", { class: "visually-hidden" }, "Remove");
    const count = () => desk.sheet().rows.length;
    table = createPagedTable({
      label: "Sheet of boxes",
      headings: ["#", ...shown.map(headingOf), last],
      count,
      row,
    });
    element.classList.toggle("wide", shown.length > FEW_COLUMNS);
    element.classList.toggle("many", shown.length > MANY_COLUMNS);
    fill(element, cue.element, table.element);
    cue.update();
  }

  /** Turns to a row's page if need be. @param {number} index */
  function reach(index) {
    const find = () => element.querySelector(`[data-row="${index}"]`);
    if (!find()) table.show(index);
    return find();
  }

  /** @param {number} index */
  function remove(index) {
    const { rows, subject } = desk.sheet();
    const rest = rows.length > 1 ? rows.toSpliced(index, 1) : [blankRow(desk.sheet())];
    desk.change({ rows: rest, subject: Math.max(0, subject - Number(index <= subject)) });
    reach(Math.min(index, rest.length - 1))
      ?.querySelector("button")
      ?.focus();
  }

  function append() {
    const rows = [...desk.sheet().rows, blankRow(desk.sheet())];
    desk.change({ rows });
    focusCell(reach(rows.length - 1));
  }

  // Up, down and Enter keep to the column, as in a spreadsheet.
  element.addEventListener("keydown", (event) => {
    const [by, place] = [{ ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key], placeOf(event.target)];
    if (!by || event.isComposing || !place) return;
    event.preventDefault();
    const [index, { rows }] = [place.row + by, desk.sheet()];
    if (index === rows.length && event.key === "Enter") return append();
    const input = index in rows && reach(index)?.querySelector(`[data-field="${place.field}"]`);
    if (!(input instanceof HTMLInputElement)) return;
    input.focus();
    input.select();
  });

  return {
    element,
    append,
    /** @param {number} [index] */
    show: (index) => keepingFocus(element, () => show(index)),
    /** @param {string} field */
    focusColumn: (field) =>
      /** @type {HTMLElement | null} */ (element.querySelector(`[data-field="${field}"]`))?.focus(),
    focusRow: (/** @type {number} */ index) => focusCell(reach(index)),
    /** @param {Fault[]} found */
    mark(found) {
      faults = found;
      element.querySelectorAll("[data-row]").forEach(mark);
    },
  };
}

/** Which cell of the table this is, if it is one. @param {EventTarget | null} target */
export function placeOf(target) {
  if (!(target instanceof HTMLInputElement && target.dataset.field)) return undefined;
  return { row: Number(target.closest("tr")?.dataset.row), field: target.dataset.field };
}
