// Which rules cost a container. The core is asked once the answer stands, since it searches again for each.

/** @import { CostlyRule } from "../../js/wire.js" */
/** @import { Plan } from "./plan/loads.js" */
import { call } from "../solver/client.js";
import { fill, h } from "../ui/dom.js";
import { announce } from "../ui/notices.js";
import { createRelay } from "../ui/relay.js";
import { boxesIn, containersIn, savingInWords } from "./plan/words.js";

const SECONDS = 4;

export function createCostly() {
  const element = h("div", { class: "costly", hidden: true });
  const relay = createRelay();
  /** The last question. Another packing of the same worth has the same answer. @type {{ key: string, lines: string[] } | undefined} */
  let known;

  /** @param {string[]} lines */
  function show(lines) {
    const list = h(
      "ul",
      { "aria-label": "What the rules cost" },
      lines.map((line) => h("li", null, line)),
    );
    fill(element, h("h3", null, "What the rules cost"), list).hidden = lines.length === 0;
  }

  return {
    element,
    /** @param {Plan} [plan] none while there is no answer, or none of the search's alone */
    async ask(plan) {
      const signal = relay.next();
      show([]);
      if (plan?.run.result.problem !== "bins") return;
      const { text, result } = plan.run;
      if (containersIn(plan) <= (result.priced ? 0 : 1)) return;
      const question = [text, result.objective, boxesIn(plan)];
      const key = `${question}`;
      if (known?.key === key) return show(known.lines);
      const options = { timeLimit: SECONDS, leaveOut: true };
      // The plan stands without this, so a failure is not worth a message.
      /** @type {CostlyRule[]} */
      const rules = await call("costlyRules", [...question, options], { signal }).catch(() => []);
      if (signal.aborted) return;
      known = { key, lines: rules.map((rule) => savingInWords(rule, plan)) };
      show(known.lines);
      if (rules.length > 0) announce(known.lines.join(" "));
    },
  };
}
