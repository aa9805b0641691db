import { button, iconButton } from "./controls.js";
import { h } from "./dom.js";

/**
 * Tells screen readers, and shows nothing.
 * @param {string} text
 */
export function announce(text) {
  document.getElementById("announcer")?.replaceChildren(text);
}

/**
 * Shows a message under the header, until it is dismissed or replaced.
 * @param {string} text
 * @param {{ label: string, run: () => void }} [action]
 */
export function notify(text, action) {
  /** @type {HTMLElement} */
  const notice = h(
    "div",
    { class: "notice" },
    h("p", null, text),
    action && button(action.label, action.run),
    iconButton("cross", "Dismiss", () => notice.remove()),
  );
  document.getElementById("notices")?.replaceChildren(notice);
}
