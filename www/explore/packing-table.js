/** @import { Run } from "../solver/client.js" */
import { openDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { itemName } from "../ui/format.js";
import { createPagedTable } from "../ui/paged-table.js";

const COLUMNS = 8;

/** @param {Run} run */
export function openPackingTable({ placed, instance }) {
  const table = createPagedTable({
    label: "Boxes as packed",
    headings: ["Box", "Bin", "x", "y", "z", "Width", "Depth", "Height"],
    count: () => placed.length / COLUMNS,
    row(index) {
      const [container, item, ...lengths] = placed.subarray(index * COLUMNS, (index + 1) * COLUMNS);
      const name = h("th", { scope: "row" }, itemName(instance, item));
      const cells = [container + 1, ...lengths].map((value) => h("td", null, value));
      return h("tr", null, name, cells);
    },
  });
  const key = "x, y and z give each box's corner nearest the origin. Sizes are as placed.";
  const body = h("div", { class: "dialog-body" }, h("p", { class: "muted" }, key), table.element);
  openDialog("The packing", "broad", body);
}
