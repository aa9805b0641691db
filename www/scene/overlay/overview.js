// All the bins as a row of bars, with the window that is drawn. It also moves the window.

import { h } from "../../ui/dom.js";
import { number } from "../../ui/format.js";
import { cssColour, mix } from "../palette.js";

/** @import { Palette } from "../palette.js" */

const [WIDTH, HEIGHT] = [600, 48];

/** @param {(page: number) => void} onPage */
export function createOverview(onPage) {
  const canvas = h("canvas", { width: WIDTH, height: HEIGHT, "aria-hidden": true });
  const caption = h("span");
  const slider = h("input", { type: "range", min: 0, "aria-label": "Which bins are drawn" });
  slider.addEventListener("input", () => onPage(slider.valueAsNumber));
  const element = h(
    "div",
    { class: "scene-overview scene-panel", hidden: true },
    caption,
    h("div", null, canvas, slider),
  );

  return {
    element,

    /**
     * @param {number[]} fills of every bin, from 0 to 1
     * @param {number} page
     * @param {number} pageSize
     * @param {Palette} palette
     */
    show(fills, page, pageSize, palette) {
      element.hidden = fills.length <= pageSize;
      const pen = element.hidden ? null : canvas.getContext("2d", { willReadFrequently: true });
      if (!pen) return;
      const [first, last] = [page * pageSize, Math.min(fills.length, (page + 1) * pageSize)];
      caption.textContent = `Bins ${number(first + 1)}–${number(last)} of ${number(fills.length)}`;
      slider.max = `${Math.ceil(fills.length / pageSize) - 1}`;
      slider.value = `${page}`;
      slider.ariaValueText = caption.textContent;

      pen.clearRect(0, 0, WIDTH, HEIGHT);
      pen.fillStyle = cssColour(mix(palette.muted, palette.background, 0.45));
      const bars = Math.min(fills.length, WIDTH / 2);
      for (let bar = 0; bar < bars; bar++) {
        const [from, to] = [bar, bar + 1].map((edge) => Math.floor((edge * fills.length) / bars));
        const mean = fills.slice(from, to).reduce((sum, each) => sum + each, 0) / (to - from);
        pen.fillRect(
          (bar * WIDTH) / bars,
          HEIGHT,
          WIDTH / bars - (bars < 150 ? 1 : 0),
          -HEIGHT * mean,
        );
      }
      const width = Math.max(6, ((last - first) * WIDTH) / fills.length);
      pen.fillStyle = `${cssColour(palette.accent)}aa`;
      pen.fillRect(Math.min((first * WIDTH) / fills.length, WIDTH - width), 0, width, HEIGHT);
    },
  };
}
