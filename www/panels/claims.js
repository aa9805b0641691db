/** @import { PieceClass, StatedClaim } from "../solver/types.js" */
import { h } from "../ui/dom.js";
import { distinctly } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { prose, tex } from "../ui/tex.js";

const RELATIONS = { "<=": "\\le", "<": "<", "=": "=", ">=": "\\ge", ">": ">" };

const UNEXPLAINED = `With these constants the inequality does not hold on this instance. The packing is
  still valid, and the certificate says how good it is.`;

/**
 * A claim as a formula, and again with this instance's numbers.
 * @param {StatedClaim} claim
 * @param {PieceClass[]} classes
 */
export function claimOf(claim, classes) {
  const { holds, leftFormula, rightFormula } = claim;
  const relation = RELATIONS[claim.relation];
  const [left, right] = distinctly(claim.left, claim.right).map((side) =>
    side.replaceAll(",", "{,}"),
  );
  const mark = { class: "mark", role: "img", "aria-label": holds ? "Holds" : "Fails" };
  const numbers = tex(`${left} ${holds ? "" : "\\not"}${relation} ${right}`);
  return h(
    "li",
    { class: `claim ${holds ? "holds" : "fails"}` },
    h("span", mark, icon(holds ? "check" : "cross")),
    h("p", null, prose(claim.meaning, classes)),
    h(
      "p",
      { class: "formulas" },
      tex(`${leftFormula} ${relation} ${rightFormula}`, classes),
      h("span", { class: "numbers" }, numbers),
    ),
    !holds &&
      h(
        "p",
        { class: "why" },
        h("strong", null, "This fails here. "),
        prose(claim.ifFailed || UNEXPLAINED, classes),
      ),
  );
}
