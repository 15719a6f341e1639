/** Reads figures back with a renderer, which shares no code with what drew them. */
import { Resvg } from "@resvg/resvg-js";
import { DOMParser } from "linkedom";
import { vi } from "vitest";
import { FONT_FILES } from "../../lib/display/figures/export/fonts.js";

/** Throws unless the SVG is well-formed XML. `at` gives a pixel as [r, g, b, alpha]. */
export function rasterise(svg) {
  const font = { loadSystemFonts: false, fontFiles: Object.values(FONT_FILES) };
  const { width, height, pixels } = new Resvg(svg, { font }).render();
  const at = (x, y) => {
    const start = 4 * (Math.floor(x) + width * Math.floor(y));
    return [...pixels.subarray(start, start + 4)];
  };
  return { width, height, at };
}

/** Whether the outermost pixels are opaque white, as they are when no label runs off the page. */
export function hasCleanBorder(svg) {
  const { width, height, at } = rasterise(svg);
  const white = (x, y) => at(x, y).every((channel) => channel === 255);
  const upTo = (length) => [...Array(length).keys()];
  return (
    upTo(width).every((x) => white(x, 0) && white(x, height - 1)) &&
    upTo(height).every((y) => white(0, y) && white(width - 1, y))
  );
}

const select = (svg, selector) => [
  ...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(selector),
];

/** The plotting areas in the order drawn, in pixels of the page. */
export function framesOf(svg) {
  return select(svg, "rect[aria-label=frame]").map((frame) => {
    const [x0, y0, width, height] = ["x", "y", "width", "height"].map(
      (name) => +frame.getAttribute(name),
    );
    let [left, top] = [x0, y0];
    for (let group = frame; group; group = group.parentElement) {
      const [, x = 0, y = 0] =
        /^translate\((.+),(.+)\)$/.exec(group.getAttribute("transform")) ?? [];
      [left, top] = [left + +x, top + +y];
    }
    return { left, top, width, height };
  });
}

/** The colour at shares of the first frame's width and height, from its bottom left. */
export function colourInFrame(svg) {
  const [{ left, top, width, height }] = framesOf(svg);
  const { at } = rasterise(svg);
  return (x, y) => at(left + x * width, top + (1 - y) * height).slice(0, 3);
}

export const grey = ([r, g, b]) => 0.299 * r + 0.587 * g + 0.114 * b;

/** The visible labels, without the dollars round their mathematics. */
export const labelsOf = (svg) =>
  select(svg, "g[aria-label][transform*=scale]").map((label) =>
    label.getAttribute("aria-label").replaceAll("$", ""),
  );

/** What is warned of while `work` runs. */
export async function warningsFrom(work) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    await work();
    return warn.mock.calls.map(([message]) => message);
  } finally {
    warn.mockRestore();
  }
}
