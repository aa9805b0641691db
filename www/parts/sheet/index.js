// The sheet of boxes, which Explore and Pack both edit: its rows, its ways in, and Undo.

/** @import { Child } from "../../ui/dom.js" */
/** @import { Desk } from "../../work/desk.js" */
/** @import { Fault } from "../../work/instance.js" */
/** @import { Manner } from "./intake.js" */
import {
  button,
  filePicker,
  iconButton,
  optionsOf,
  select,
  setAvailable,
} from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { capitalised, counted } from "../../ui/format.js";
import { columnsOf, editedRows, filledIn, withColumn } from "../../work/columns.js";
import { firstChoices, isWholeList, readList } from "../../work/list.js";
import { blankRow } from "../../work/sheet.js";
import { createIntake } from "./intake.js";
import { createMessages } from "./messages.js";
import "./sheet.css";
import { createTable, placeOf } from "./table.js";

/** Several cells that are pasted into one fill the sheet from there, unless they are a whole list. @param {Desk} desk @param {ReturnType<typeof createIntake>} intake */
const pasteInCell = (desk, intake) => async (/** @type {ClipboardEvent} */ event) => {
  const [text, corner] = [event.clipboardData?.getData("text/plain") ?? "", placeOf(event.target)];
  if (!corner || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const reading = readList(text, firstChoices(text, desk.sheet()));
  if (await isWholeList(text, reading)) return intake.take(text, reading);
  const { rows, filled, spilt } = filledIn(desk.sheet(), text, corner);
  desk.change(editedRows(desk.sheet(), rows));
  intake.done(
    `pasted into ${counted(filled, "row")}${spilt ? ", but for cells beyond the last column" : ""}`,
  );
};

/** It serves in the cells too, whose own history ends whenever the sheet is drawn. @param {Desk} desk @param {Element} sheet */
const undoByKey = (desk, sheet) => (/** @type {KeyboardEvent} */ event) => {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  const by = (ctrlKey || metaKey) && { z: shiftKey ? 1 : -1, y: 1 }[key.toLowerCase()];
  const owner = target instanceof Element && target.closest("textarea, dialog");
  if (!by || (owner && !owner.contains(sheet))) return;
  event.preventDefault();
  desk.move(by);
};

/**
 * @param {Desk} desk
 * @param {Manner & { units: Child[], signal: AbortSignal }} manner the units stand beside the heading
 */
export function createSheet(desk, { units, signal, ...manner }) {
  const [table, messages] = [createTable(desk), createMessages()];
  const intake = createIntake(desk, {
    ...manner,
    onList(isFirst) {
      table.show(0);
      manner.onList?.(isFirst);
    },
  });
  const picker = filePicker("List to open", (file) => intake.take(file));
  const ways = [
    button("Paste a list", () => intake.area.open(), { icon: "paste" }),
    button("Open a file", () => picker.click(), { icon: "open" }),
  ];
  function removeAll() {
    intake.clear();
    desk.change({ name: "", rows: [blankRow(desk.sheet())], subject: 0 });
    table.focusRow(0);
  }
  const undo = iconButton("undo", "Undo the last change", () => desk.move(-1));
  const redo = iconButton("redo", "Redo", () => desk.move(1));
  const adder = select([], (field) => {
    const { result, hand } = desk.work();
    desk.change(withColumn(desk.sheet(), field), { result, hand });
    table.focusColumn(field);
  });
  adder.setAttribute("aria-label", "Add a column");
  const tools = [
    button("Add a row", table.append, { icon: "plus" }),
    adder,
    button("Remove all", removeAll, { kind: "quiet" }),
  ];
  const element = h(
    "section",
    { class: "boxes", "aria-label": "Boxes" },
    h(
      "div",
      { class: "row sheet-head" },
      h("h3", null, "Boxes"),
      units,
      h("span", { class: "row" }, ways, picker),
    ),
    intake.element,
    table.element,
    messages.element,
    h("div", { class: "row sheet-foot" }, tools, undo, redo),
  );

  /** @param {{ faults: Fault[], notes: string[] }} checked */
  function mark({ faults, notes }) {
    table.mark(faults);
    const complaints = faults.map(({ row, message }) => ({
      message,
      go: row !== undefined && (() => table.focusRow(row)),
    }));
    messages.show({ notes, complaints });
  }

  /** @param {import("../../work/desk.js").Change} change */
  function show(change) {
    setAvailable(undo, desk.canMove(-1));
    setAvailable(redo, desk.canMove(1));
    if (change === "typed") return;
    mark({ faults: [], notes: [] });
    table.show();
    const { others } = columnsOf(desk.sheet());
    const choices = others.map(
      ({ field, title, hint }) =>
        /** @type {const} */ ([
          field,
          capitalised(
            hint ? `${title}: ${hint.replace(/^./, (first) => first.toLowerCase())}` : title,
          ),
        ]),
    );
    fill(adder, h("option", { value: "", hidden: true }, "Add a column"), optionsOf(choices));
    [adder.value, adder.hidden] = ["", others.length === 0];
  }

  table.element.addEventListener("paste", pasteInCell(desk, intake));
  document.addEventListener("keydown", undoByKey(desk, element), { signal });
  desk.listen(show);
  show("moved");
  return { element, intake, mark, focusRow: table.focusRow };
}
