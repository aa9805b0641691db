/** @import { Context } from "../parts/view.js" */
import { listenForBoxes } from "../parts/sheet/drop.js";
import { clearMessages } from "../ui/notices.js";
import { optionsFor } from "../work/cargo.js";
import { loadPresets } from "../work/containers.js";
import { createDesk } from "../work/desk.js";
import { createKeeper } from "../work/keeper.js";
import { createForm } from "./form/index.js";
import { destination } from "./opening.js";
import "./pack.css";
import { createOrders } from "./orders/index.js";
import { createResult } from "./result.js";

/** Packing waits so long for the next keystroke. */
const TYPING_MILLISECONDS = 350;

const MOVES_LOST =
  "Boxes that you moved and did not lock are packed afresh. Undo brings your load back.";

/**
 * From a list of boxes to a loading plan.
 * @param {HTMLElement} root
 * @param {Context} context
 */
export async function mount(root, context) {
  const presets = await loadPresets();
  const { work: first, complaint } = await destination(context.params, presets);
  if (complaint) context.notify(complaint);
  const home = context.embed ? undefined : "pack";
  const [desk, keeper] = [createDesk(first, home), createKeeper(home, context)];
  const life = new AbortController();
  const { signal } = life;
  const ownWork = async () => (await destination(new URLSearchParams(), presets)).work;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let typing;
  let before = first;

  const form = createForm(desk, presets, {
    signal,
    atHand: () => session.plan()?.run.text,
    goHome: async () => desk.open(await ownWork()),
    async moveIn() {
      const replaced = await ownWork();
      desk.open(replaced, { ...desk.work(), source: { kind: "sheet", sheet: desk.sheet(), home } });
    },
  });
  const edit = () => form.element.scrollIntoView();
  const orders = createOrders(root, desk, { signal, onChecked: form.mark, edit });
  const { session, scene, closeEditor, answer, rest } = createResult(root, context, desk, {
    signal,
    onChecked: form.mark,
    onPlan(plan) {
      const { run, hand } = plan;
      orders.hear(plan);
      desk.settle(run.json, hand);
      before = desk.work();
      keeper.record(desk.work());
      const work = { ...desk.work(), options: optionsFor(desk.sheet()) };
      context.offerExport({ run, scene, work, hold });
    },
    isExample: () => Boolean(first.source.example) && desk.sheet().rows === first.source.sheet.rows,
    edit,
  });

  function hold() {
    session.stop();
    return keeper.written();
  }

  /** @param {boolean} isTyping */
  function follow(isTyping) {
    clearTimeout(typing);
    keeper.record(desk.work());
    const isOfAll = orders.follow();
    const show = () => (isOfAll ? orders.show() : session.show(desk.work()));
    if (isOfAll) closeEditor();
    if (isOfAll || isTyping) session.outdate();
    if (isTyping) typing = setTimeout(show, TYPING_MILLISECONDS);
    else show();
  }

  desk.listen((change) => {
    clearMessages();
    const [{ hand, source }, now] = [before, desk.work()];
    const isRetyped =
      change !== "moved" &&
      now.source.sheet.order === source.sheet.order &&
      now.source !== source &&
      !now.result;
    if (isRetyped && (hand?.isMoved || hand?.draft)) context.notify(MOVES_LOST);
    before = now;
    follow(change === "typed");
  });
  listenForBoxes(root, form.take, signal);
  root.classList.add("pack");
  answer.prepend(orders.bar);
  root.append(answer, orders.overview, form.element, ...rest);
  follow(false);

  return () => {
    life.abort();
    clearTimeout(typing);
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  };
}
