// What is said of the boxes in hand, and of those that are locked.

import { bodyOf } from "../../parts/moving/board.js";
import { counted, itemName, number } from "../../ui/format.js";
import { measured, sized } from "../plan/measures.js";
import { boxesIn } from "./locks.js";

/** @import { SteeredPlan } from "../session.js" */
/** @import { Bench } from "./bench.js" */

/** @param {number} count */
const are = (count) => (count === 1 ? "is" : "are");

/** @param {Bench} bench */
export function inHand(bench) {
  const { board, chosen, site, aside, plan } = bench;
  if (chosen.length === 0) return "Drag a box, or select it and use the buttons.";
  const { bin, at, size } = bodyOf(board, chosen);
  const [{ item }, count] = [board[chosen[0]], chosen.length];
  const name = itemName(site.instance, item);
  const isAlike = chosen.every((index) => board[index].item === item);
  const several = isAlike ? `${number(count)} × ${name}` : counted(count, "box");
  const what = `${count === 1 ? `${name}, ${sized(size, plan.unit)},` : several} ${are(count)}`;
  const [x, y, z] = at.map((length) => measured(length, plan.unit));
  const level = at[2] === 0 ? "at the bottom" : `${z} up`;
  const held = chosen.filter((index) => board[index].isLocked).length;
  const place = `in ${bench.nameOf(bin)}: ${x} from the front, ${y} from the left, ${level}`;
  return [
    `${what} ${bin < 0 ? "left out" : `${held === count ? "locked " : ""}${place}`}.`,
    held > 0 && held < count && `${number(held)} of them ${are(held)} locked.`,
    aside.fell && `${counted(aside.fell, "box")} settled.`,
    aside.also &&
      `${counted(aside.also, "box")} ${held ? "below" : "above"} ${are(aside.also)} ${held ? "" : "un"}locked too.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Nothing while every locked box is in its place. @param {SteeredPlan} plan */
export function lostLocks({ hand, held, refusal }) {
  const all = boxesIn(hand?.locks ?? []);
  const lost = all - boxesIn(held);
  if (lost === 0 || hand?.draft) return undefined;
  const which =
    lost < all ? `${number(lost)} of ${counted(all, "locked box")}` : counted(all, "locked box");
  const cause = refusal?.replace(/^the boxes to keep are refused: /, "");
  return `${which} could not stay${cause ? `: ${cause}` : ", since the list or the containers have changed"}.`;
}
