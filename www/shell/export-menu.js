/** @import { Player } from "../player/index.js" */
/** @import { Run } from "../solver/client.js" */
import { button } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { messageOf } from "../ui/format.js";

/** @typedef {{ run: Run, scene: Player["scene"] }} Exportable */

/** @typedef {{ label: string, detail: string, file: string, make: () => Promise<Blob> }} Format */

/**
 * @param {Exportable} exportable
 * @returns {Format[]}
 */
function formats({ run }) {
  /** @type {(text: string, type: string) => Blob} */
  const blob = (text, type) => new Blob([text], { type });
  return [
    {
      label: "JSON",
      detail: "The packing and its boxes; opens here again",
      file: "packing.json",
      make: async () =>
        blob(`${run.json.slice(0, -1)},"instance":${run.text}}`, "application/json"),
    },
    {
      label: "Instance",
      detail: "The bin and the boxes alone, as JSON",
      file: "instance.json",
      make: async () => blob(run.text, "application/json"),
    },
  ];
}

/** @param {Exportable} exportable */
function open(exportable) {
  const status = h("p", { role: "status", class: "muted" });
  /** @param {Format} format */
  async function save({ file, make }) {
    status.textContent = `Writing ${file}…`;
    try {
      const href = URL.createObjectURL(await make());
      h("a", { href, download: file }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      status.textContent = `Saved ${file}.`;
    } catch (error) {
      status.textContent = `${file} could not be written: ${messageOf(error)}`;
    }
  }
  const rows = formats(exportable).flatMap((format) => [
    button(format.label, () => save(format), { icon: "download" }),
    h("p", { class: "muted" }, format.detail),
  ]);
  const list = h("div", { class: "formats" }, rows);
  openDialog("Export", "narrow", h("div", { class: "dialog-body" }, list, status));
}

export function createExportButton() {
  /** @type {Exportable | null} */
  let offered = null;
  const look = /** @type {const} */ ({ kind: "quiet", icon: "download" });
  const element = button("Export", () => offered && open(offered), look);
  return {
    element,
    /** @param {Exportable | null} exportable */
    offer(exportable) {
      offered = exportable;
      element.disabled = !exportable;
    },
  };
}
