/** Reads Plot's text elements: what they say, in which style, and how much room they take. */
import { type Box, placeOf, transformBox, union } from "./geometry.js";
import type { Pen, TextStyle } from "./pen.js";
import { inherited, declared, parsePixels } from "./properties.js";

/** Words in one style, with the left end of their baseline and their box, before any transform. */
export interface Run extends Box {
  label: string;
  y: number;
  style: TextStyle;
  /** The text or tspan that holds them. */
  element: Element;
}

const NAMED_SIZES: Record<string, string> = {
  ...{ "xx-small": "9", "x-small": "10", small: "13", medium: "16", large: "18" },
  ...{ "x-large": "24", "xx-large": "32", smaller: "83%", larger: "120%" },
};

/** How far each baseline lies above the usual one, in em. */
const BASELINES: Record<string, number> = {
  ...{ middle: 0.25, central: 0.33, mathematical: 0.4, hanging: 0.72 },
  ...{ "text-before-edge": 0.9, "text-after-edge": -0.22, ideographic: -0.22 },
};

function fontSize(element: Element | null, pen: Pen): number {
  if (!element?.getAttribute) return pen.size;
  const outer = fontSize(element.parentElement, pen);
  const own = element.hasAttribute("style")
    ? declared(element)["font-size"]
    : element.getAttribute("font-size");
  const size = own ? parsePixels(NAMED_SIZES[own] ?? own, outer) : outer;
  return size >= 0 ? size : outer;
}

export function runsOf(text: Element, pen: Pen): Run[] {
  // Each position that is given starts a chunk, which `text-anchor` aligns as a whole.
  const chunks: Run[][] = [[]];
  let [x, y] = [0, 0];
  function read(element: Element): void {
    const size = fontSize(element, pen);
    const length = (name: string): number | undefined => {
      const text = element.getAttribute(name);
      const side = name.endsWith("x") ? "width" : "height";
      const whole = text?.endsWith("%") ? Number(element.closest("svg")?.getAttribute(side)) : 0;
      return text ? parsePixels(text, size, whole) : undefined;
    };
    if (element.hasAttribute("x") || element.hasAttribute("y")) chunks.push([]);
    x = (length("x") ?? x) + (length("dx") ?? 0);
    y = (length("y") ?? y) + (length("dy") ?? 0);
    for (const node of element.childNodes) {
      if (/^(tspan|a|textpath)$/i.test(node.nodeName)) read(node as Element);
      // A tip pads its lines with a space of no width.
      const label = node.nodeType === 3 ? node.textContent!.replaceAll("\u200b", "") : "";
      if (!label) continue;
      const style = {
        size,
        bold: /bold|[6-9]\d\d/.test(inherited(element, "font-weight") ?? ""),
        italic: /italic|oblique/.test(inherited(element, "font-style") ?? ""),
        mono: /monospace/.test(inherited(element, "font-family") ?? ""),
      };
      const { width, ascent, depth } = pen.measure(label, style);
      const base = y + size * (BASELINES[inherited(element, "dominant-baseline")!] ?? 0);
      const [top, bottom] = [base - ascent * size, base + depth * size];
      const [left, right] = [x, (x += width * size)];
      chunks.at(-1)!.push({ label, y: base, style, element, left, right, top, bottom });
    }
  }
  read(text);
  if (Number.isNaN(x + y))
    pen.warn(`the text "${text.textContent}" has no single place, and is left out`);
  return chunks.flatMap((runs) => {
    if (runs.length === 0) return [];
    const share = { middle: 0.5, end: 1 }[inherited(runs[0].element, "text-anchor")!] ?? 0;
    const shift = share * (runs.at(-1)!.right - runs[0].left);
    return runs
      .filter(({ label }) => label.trim())
      .map((run) => ({ ...run, left: run.left - shift, right: run.right - shift }));
  });
}

/** The box round a text in the coordinates of its svg. */
export function boxOf(text: Element, pen: Pen): Box {
  const place = placeOf(text);
  return union(runsOf(text, pen).map((run) => transformBox(run, place)));
}
