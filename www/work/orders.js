// The orders of a list. Under the goal "each", a sheet shows all of them, or has one open.

/** @import { Row, Sheet } from "./sheet.js" */
import { isBlank } from "./sheet.js";

/** @type {WeakMap<Row[], Map<string, number[]>>} */
const known = new WeakMap();

/** The rows of each order, in the order of their first. Those that name none are under "". @param {Sheet} sheet */
export function ordersOf({ rows }) {
  const found = known.get(rows);
  if (found) return found;
  /** @type {Map<string, number[]>} */
  const orders = new Map();
  rows.forEach((row, index) => {
    if (isBlank(row)) return;
    const name = row.order.trim();
    const own = orders.get(name) ?? [];
    own.push(index);
    orders.set(name, own);
  });
  known.set(rows, orders);
  return orders;
}

/** How many have a name. @param {Sheet} sheet */
export const countOrders = (sheet) => ordersOf(sheet).size - Number(ordersOf(sheet).has(""));

/** Those of the order that is open, if one is. @param {Sheet} sheet */
export const openRows = (sheet) =>
  sheet.goal === "each" && sheet.order ? ordersOf(sheet).get(sheet.order) : undefined;

/** @param {Sheet} sheet */
export const showsAllOrders = (sheet) => sheet.goal === "each" && !openRows(sheet);
