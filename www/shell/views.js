// Loads the view that the address names, and gives it its context.

/** @import { Options } from "../solver/types.js" */
/** @import { Exportable } from "./export-menu.js" */
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { capitalised, messageOf } from "../ui/format.js";
import { announce, notify } from "../ui/notices.js";
import { fragment, LINK_VERSION, onNavigation, readAddress, writeAddress } from "./address.js";

/** @typedef {{ text: string, options: Options }} Work an instance as JSON, and how to solve it */

/**
 * @typedef {object} Context
 * @property {URLSearchParams} params the view's part of the address
 * @property {(params: URLSearchParams | Record<string, string>, how?: { push?: boolean }) => void} setParams
 * @property {(listener: (params: URLSearchParams) => void) => void} onParams
 *   follows Back and Forward within the view, which is otherwise mounted afresh
 * @property {boolean} embed whether the page is framed in another, without its header
 * @property {() => Promise<Work>} current what Explore last showed
 * @property {(work: Work) => Promise<void>} openInExplore
 * @property {(exportable: Exportable | null) => void} offerExport
 * @property {typeof announce} announce
 * @property {typeof notify} notify
 */

/** @typedef {{ mount: (element: HTMLElement, context: Context) => (() => void) | Promise<() => void> }} View */

const modules = /** @type {Record<string, () => Promise<View>>} */ (
  import.meta.glob("../{learn,explore,compare,puzzle}/index.js")
);
const loaderOf = (/** @type {string} */ name) => modules[`../${name}/index.js`];
const NAMES = ["learn", "explore", "compare", "puzzle"].filter(loaderOf);

const session = () => import("../explore/session.js");

/** The address, or Explore with a message if the page cannot follow it. */
function usableAddress() {
  const address = readAddress();
  if (address.version !== LINK_VERSION) {
    notify("This link is in a format that this version of packlab does not know.");
  } else if (!NAMES.includes(address.view)) {
    notify("This link leads to a view that packlab does not have.");
  } else return address;
  return { ...address, view: "explore", params: new URLSearchParams() };
}

/** @param {unknown} error */
function failure(error) {
  const text = `This view could not be loaded: ${messageOf(error)}`;
  const reload = button("Reload", () => location.reload(), { kind: "primary" });
  return h("div", { class: "placeholder", role: "alert" }, h("p", null, text), reload);
}

/** @param {Context["offerExport"]} offerExport */
export function startViews(offerExport) {
  const main = /** @type {HTMLElement} */ (document.getElementById("view"));
  const links = new Map(
    NAMES.map((name) => [name, h("a", { href: `#/${name}` }, capitalised(name))]),
  );
  const whole = h("a", { class: "whole-page", target: "_blank" }, "Open in packlab");
  document.querySelector("#masthead nav")?.append(...links.values(), whole);

  /** @type {{ view: string, embed: boolean, cleanUp?: () => void, onParams?: (params: URLSearchParams) => void } | undefined} */
  let mounted;

  async function follow() {
    const { view, params, embed } = usableAddress();
    if (mounted?.view === view && mounted.embed === embed && mounted.onParams) {
      return mounted.onParams(params);
    }
    mounted?.cleanUp?.();
    offerExport(null);
    /** @type {NonNullable<typeof mounted>} */
    const mine = { view, embed };
    mounted = mine;
    document.documentElement.toggleAttribute("data-embed", embed);
    document.title = `${capitalised(view)} · packlab`;
    whole.href = fragment(view, params, false);
    for (const [name, link] of links) link.ariaCurrent = name === view ? "page" : null;

    /** @type {Context} */
    const context = {
      params,
      embed,
      announce,
      notify,
      setParams(next, { push = false } = {}) {
        if (mounted !== mine) return;
        const query = new URLSearchParams(next);
        writeAddress(fragment(view, query, embed), push);
        whole.href = fragment(view, query, false);
        links.get(view)?.setAttribute("href", whole.hash);
      },
      onParams(listener) {
        mine.onParams = listener;
      },
      offerExport: (exportable) => mounted === mine && offerExport(exportable),
      current: async () => (await session()).currentWork(),
      async openInExplore(work) {
        location.hash = fragment("explore", await (await session()).paramsFor(work), embed);
      },
    };
    try {
      const { mount } = await loaderOf(view)();
      if (mounted !== mine) return;
      const element = h("div", { class: "view", "data-view": view });
      fill(main, element);
      mine.cleanUp = await mount(element, context);
      if (mounted !== mine) mine.cleanUp();
    } catch (error) {
      if (mounted === mine) fill(main, failure(error));
    }
  }

  onNavigation(follow);
  return follow();
}
