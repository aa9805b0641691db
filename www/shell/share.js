import { flushAddress, fragment, readAddress } from "../ui/address.js";
import { button, copyable } from "../ui/controls.js";
import { openDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { forOthers } from "../work/store.js";
import { holdStill } from "./export-menu.js";

/** What the link opens on. @param {string} view @param {URLSearchParams} params @param {string[]} lacks */
function promiseOf(view, params, lacks) {
  const isTimed =
    view === "pack" ||
    (view === "explore" && params.get("algorithm") === "search" && !params.has("effort"));
  if (lacks.includes("result")) {
    return "This packing is too long for a link, so the link packs the same boxes afresh, perhaps in another way. To send this very packing, export the JSON.";
  }
  if (lacks.includes("hand"))
    return "The link opens on this very packing, but its locks are too long for a link. To send them too, export the JSON.";
  if (lacks.includes("witness"))
    return "The witness is too long for a link, so the link opens without the analysis.";
  if (params.has("result")) return "The link opens on this very packing.";
  return isTimed
    ? "There is no packing yet, so the link packs these boxes afresh."
    : "The link opens exactly here.";
}

function contents() {
  flushAddress();
  const { view, params: address } = readAddress();
  const { params, lacks } = forOthers(address);
  if (lacks.includes("data")) {
    return [h("p", null, "These boxes are too many for a link. Export the JSON and send that.")];
  }
  const [link, embedded] = [false, true].map(
    (embed) => new URL(fragment(view || "home", params, embed), location.href).href,
  );
  const frame = h("iframe", { src: embedded, title: "packlab", width: "100%", height: 620 });
  const status = h("p", { role: "status", class: "muted" });
  return [
    h("p", null, promiseOf(view, params, lacks), " Nothing is uploaded."),
    copyable("Link", link, "Copy link", status),
    copyable("To embed in a course page", frame.outerHTML, "Copy code", status),
    status,
  ];
}

export function createShareButton() {
  async function open() {
    await holdStill();
    openDialog("Share", "narrow", h("div", { class: "dialog-body" }, contents()));
  }
  return button("Share", open, { kind: "quiet", icon: "share" });
}
