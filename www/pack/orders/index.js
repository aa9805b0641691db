// Many orders at once. An order that is opened is a work like any other, which the rest of Pack shows.

/** @import { Desk } from "../../work/desk.js" */
/** @import { Checked } from "../../work/instance.js" */
/** @import { Sheet } from "../../work/sheet.js" */
/** @import { Plan } from "../plan/loads.js" */
/** @import { Batch } from "./batch.js" */
import { capitalised, messageOf } from "../../ui/format.js";
import { createRelay } from "../../ui/relay.js";
import { instanceOf } from "../../work/instance.js";
import { countOrders, openRows, ordersOf, showsAllOrders } from "../../work/orders.js";
import { explanation } from "../session.js";
import { createBar } from "./bar.js";
import { createBatch } from "./batch.js";
import "./orders.css";
import { createOverview } from "./overview.js";

/** The tables are drawn no more often while orders are packed. */
const REDRAW_MILLISECONDS = 300;

/** Whether they differ in more than what is on show. @param {Sheet} a @param {Sheet} b */
const differ = (a, b) =>
  Object.entries(a).some(
    ([key, value]) => key !== "order" && key !== "kept" && value !== Reflect.get(b, key),
  );

/**
 * @param {HTMLElement} root
 * @param {Desk} desk
 * @param {{ onChecked: (checked: Checked) => void, edit: () => void, signal: AbortSignal }} view
 */
export function createOrders(root, desk, { onChecked, edit, signal: life }) {
  const [checking, packing] = [createRelay(life), createRelay(life)];
  /** It may be of an earlier sheet. @type {Batch | undefined} */
  let batch;
  let [isRunning, drawnAt] = [false, 0];
  const current = () => (batch && !differ(batch.sheet, desk.sheet()) ? batch : undefined);

  /** Locks belong to the order that is left. @param {string} order */
  function open(order) {
    const result = current()?.outcomes.get(order)?.result;
    desk.change({ order }, { result, hand: result ? undefined : { locks: [] } });
  }

  function draw() {
    const shown = showsAllOrders(desk.sheet()) && current();
    if (!shown) return;
    drawnAt = performance.now();
    root.dataset.state = isRunning ? "busy" : "ready";
    overview.show(shown, isRunning);
  }

  /** @param {string} what @param {string} why */
  function fail(what, why) {
    root.dataset.state = "failed";
    overview.say(what, why);
  }

  function stop() {
    packing.stop();
    isRunning = false;
  }

  /** @param {Batch} own */
  async function run(own) {
    const signal = packing.next();
    isRunning = true;
    draw();
    try {
      await own.run(signal, () => performance.now() - drawnAt > REDRAW_MILLISECONDS && draw());
      stop();
      draw();
    } catch (error) {
      if (signal.aborted) return;
      stop();
      batch = createBatch(own.sheet, own);
      if (showsAllOrders(desk.sheet()))
        fail("The orders could not be packed.", capitalised(messageOf(error)));
    }
  }

  const overview = createOverview({
    open(order) {
      open(order);
      bar.focus();
    },
    toggle() {
      if (!isRunning && batch) return run(batch);
      stop();
      draw();
    },
    edit,
  });
  const bar = createBar({
    accept: () => desk.change({ goal: "each", order: "" }),
    open,
    back() {
      const { order } = desk.sheet();
      open("");
      overview.list.turnTo(order);
    },
  });

  return {
    overview: overview.element,
    bar: bar.element,

    /** Follows a change at once, and says whether all orders are now on show. */
    follow() {
      const [sheet, isAll] = [desk.sheet(), showsAllOrders(desk.sheet())];
      checking.stop();
      if (!current()) stop();
      root.classList.toggle("of-orders", isAll);
      const names = !openRows(sheet)
        ? []
        : current()
          ? overview.list.listed()
          : [...ordersOf(sheet).keys()];
      bar.show(sheet, names.filter(Boolean));
      return isAll;
    },

    /** Packs the orders, unless that has been begun. */
    async show() {
      const [sheet, signal] = [desk.sheet(), checking.next()];
      draw();
      const checked = await instanceOf(current()?.sheet ?? sheet).catch(
        (error) => void fail("This cannot be packed.", capitalised(messageOf(error))),
      );
      if (!checked || signal.aborted) return;
      onChecked(checked);
      if (!checked.text || ordersOf(sheet).size === 0) return fail(...explanation(checked.faults));
      if (countOrders(sheet) === 0)
        return fail("No row names an order.", "Fill in the column Order, or choose another goal.");
      if (current()?.outcomes.size || isRunning) return;
      batch = createBatch(sheet, batch);
      run(batch);
    },

    /** @param {Plan} plan of the work on the desk */
    hear(plan) {
      if (openRows(desk.sheet())) current()?.adopt(desk.sheet().order, plan);
    },
  };
}
