/** What Plot asks of a browser, made up alike in Node and in a worker. */
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { PLOTS_FONT_SIZE } from "./style.js";
import { Canvas } from "./svg/bitmap.js";
import { union } from "./svg/geometry.js";
import { Pen } from "./svg/pen.js";
import { runsOf } from "./svg/text.js";

/** The pen of the chart that is being drawn on a document, for marks that measure text. */
export const pens = new WeakMap<Document, Pen>();

export function createDocument(pen?: Pen): Document {
  const { document, Element } = parseHTML("<html><body></body></html>");
  // linkedom's `style` cannot be assigned a string, as Plot does with its option of that name.
  Object.defineProperty(Element.prototype, "style", {
    set(this: Element, css: string) {
      this.setAttribute("style", css);
    },
  });
  const create = document.createElement.bind(document);
  const createElement = (name: string): object => (name === "canvas" ? new Canvas() : create(name));
  pens.set(document, pen ?? new Pen({}, PLOTS_FONT_SIZE));
  return Object.assign(document, { createElement });
}

/** Lets `Plot.plot({…})` work with no `document` option. At a ratio of 2 it shifts no marks. */
export function lendDocument(): void {
  const scope = globalThis as { window?: object };
  scope.window ??= { document: createDocument(), devicePixelRatio: 2 };
}

// A tip stays hidden until the next animation frame lets it measure its text. Here that is at once.
const { render } = Plot.Tip.prototype;
Plot.Tip.prototype.render = function (this: Plot.Tip & { fontSize?: number }, ...args) {
  const pen = pens.get(args[4].document);
  if (!pen) return render.apply(this, args);
  const [{ requestAnimationFrame }, frames] = [globalThis, [] as FrameRequestCallback[]];
  globalThis.requestAnimationFrame = (callback) => frames.push(callback);
  try {
    const tips = render.apply(this, args)!;
    tips.setAttribute("font-size", String(this.fontSize ?? pen.size));
    for (const text of tips.querySelectorAll("text")) {
      const tip = text.parentElement!;
      const box = union(runsOf(text, pen));
      const size = { x: box.left, width: box.right - box.left, height: box.bottom - box.top + 2 };
      Object.assign(tip, { getBBox: () => size });
    }
    frames.forEach((callback) => callback(0));
    return tips;
  } finally {
    Object.assign(globalThis, { requestAnimationFrame });
  }
};
