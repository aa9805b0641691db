/** @import { Child } from "../ui/dom.js" */
import { Refusal } from "../solver/pool.js";
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { capitalised, messageOf } from "../ui/format.js";

const MOST_COMPLAINTS = 6;

/**
 * What lies over the scene when there is no run to show: progress, or the reason.
 * @param {{ cancel: () => void, retry: () => void, edit: () => void, reset: () => void }} actions
 */
export function createStatus({ cancel, retry, edit, reset }) {
  const element = h("div", { class: "status card" });
  const activity = h("p");
  const bar = h("progress", { "aria-label": "Progress" });

  /**
   * @param {string} title
   * @param {Child} detail
   * @param {Child[]} buttons
   */
  function stopped(title, detail, ...buttons) {
    const message = h("div", { role: "alert" }, h("h2", null, title), detail);
    fill(element, message, h("div", { class: "row" }, buttons));
  }

  const again = () => button("Run again", retry, { kind: "primary" });

  return {
    element,
    busy() {
      activity.textContent = "Packing…";
      bar.removeAttribute("value");
      fill(element, activity, bar, h("div", { class: "row" }, button("Cancel", cancel)));
    },
    /**
     * @param {string} doing
     * @param {number} done
     */
    progress(doing, done) {
      activity.textContent = `${capitalised(doing)}…`;
      bar.value = done;
    },
    cancelled() {
      stopped("Cancelled", h("p", null, "Your boxes and settings are kept."), again());
    },
    /** @param {unknown} error */
    failed(error) {
      if (!(error instanceof Refusal)) {
        const text = `${messageOf(error)} Your boxes are kept, and a new solver is ready.`;
        return stopped("No result", h("p", null, text), again());
      }
      const messages = error.complaints.map(({ message }) => capitalised(message));
      const more = messages.length > MOST_COMPLAINTS;
      const shown = [...messages.slice(0, MOST_COMPLAINTS), ...(more ? ["… and more."] : [])];
      stopped(
        "This cannot be packed",
        h("ul", { class: "complaints" }, ...shown.map((message) => h("li", null, message))),
        button("Edit boxes", edit, { kind: "primary" }),
        button("Back to the first example", reset),
      );
    },
  };
}
