/** Turns Plot's svg elements, and its legends of swatches, which are HTML, into blocks of the one SVG. */
import { type Box, contains, grown, overlap, union } from "../svg/geometry.js";
import { extentOf } from "../svg/leaves.js";
import type { Pen } from "../svg/pen.js";
import { styleOf } from "../svg/place.js";
import { declared, PAINTING } from "../svg/properties.js";
import { serialise } from "../svg/serialise.js";
import { boxOf } from "../svg/text.js";
import { type Block, moved, stack } from "../svg/xml.js";

/** In em. */
const [SAMPLE, SPACE, GAP, ROW] = [26 / 12, 5 / 12, 14 / 12, 17 / 12];

export function viewportOf(svg: Element): Box {
  const size = `0 0 ${svg.getAttribute("width") ?? 0} ${svg.getAttribute("height") ?? 0}`;
  const [left, top, width, height] = (svg.getAttribute("viewBox") ?? size)
    .split(/[\s,]+/)
    .map(parseFloat);
  return { left, top, right: left + width, bottom: top + height };
}

/** One of Plot's svg elements, cut off at its edge as in a browser, but never through a label. */
export function svgBlock(svg: Element, pen: Pen): Block {
  const viewport = viewportOf(svg);
  const overflows = declared(svg).overflow === "visible";
  const limit = overflows ? grown(viewport, viewport.right - viewport.left) : viewport;
  const texts = [...svg.querySelectorAll("text")]
    .filter((text) => !text.closest("[clip-path]"))
    .map((text) => boxOf(text, pen));
  const shapes = extentOf(svg, pen);
  const shown = [...texts, ...(overflows ? shapes : [])].filter((box) => overlap(box, limit));
  const box = union([viewport, ...shown.filter((one) => contains(grown(limit, 1000), one))]);
  const size = { width: box.right - box.left, height: box.bottom - box.top };
  const drawn = serialise(svg, pen, box);
  const cut = contains(grown(box, 1), union(shapes)) ? drawn : pen.clipped(drawn, box);
  return { svg: moved(cut, -box.left, -box.top), ...size };
}

/** `plots` are the pictures that it explains: a swatch becomes a sample of their lines and dots. */
export function swatchesBlock(legend: Element, plots: Element[], width: number, pen: Pen): Block {
  const [sample, space, gap, least] = [SAMPLE, SPACE, GAP, ROW].map((em) => em * pen.size);
  const rows: Block[] = [];
  for (const swatch of legend.querySelectorAll("svg")) {
    const words = pen.paragraph(swatch.parentElement!.textContent ?? "", width - sample - space);
    const picture = moved(sampleOf(swatch, plots, pen), sample / 2, 0.7 * pen.size);
    const svg = picture + moved(words.svg, sample + space, 0);
    const entry = {
      svg,
      width: sample + space + words.width,
      height: Math.max(least, words.height),
    };
    const row = rows.at(-1);
    if (!row || row.width + gap + entry.width > width) rows.push(entry);
    else {
      row.svg += moved(svg, row.width + gap, 0);
      row.width += gap + entry.width;
      row.height = Math.max(row.height, entry.height);
    }
  }
  const block = stack(rows, Math.max(width, ...rows.map((row) => row.width)));
  return { ...block, height: block.height + 4 };
}

/** Centred on the origin. */
function sampleOf(swatch: Element, plots: Element[], pen: Pen): string {
  const half = (SAMPLE * pen.size) / 2;
  const around = { left: -half, top: -half, right: half, bottom: half };
  // That of a symbol is a sample already.
  if (swatch.querySelector("path")) return serialise(swatch, pen, around);
  const colour = swatch.getAttribute("fill")!;
  const drawn = (selector: string): Element | undefined =>
    plots
      .flatMap((plot) => [...plot.querySelectorAll(selector)])
      .find((shape) => [shape.getAttribute("stroke"), shape.getAttribute("fill")].includes(colour));
  const add = (name: string, attributes: object, model?: Element): void => {
    const shape = swatch.ownerDocument.createElementNS(swatch.namespaceURI, name);
    const paint = Object.entries(model ? styleOf(model) : {}).filter(([key]) => PAINTING.has(key));
    for (const [key, value] of [...paint, ...Object.entries(attributes)]) {
      if (value !== undefined) shape.setAttribute(key, String(value));
    }
    swatch.append(shape);
  };
  swatch.replaceChildren();
  const isOpacity = swatch.hasAttribute("fill-opacity");
  const line =
    !isOpacity && drawn("[aria-label=line] path, [aria-label=rule] line, [aria-label=link] path");
  const dot = !isOpacity && drawn("[aria-label=dot] path, [aria-label=dot] circle");
  if (line) add("path", { d: `M${-half},0H${half}`, fill: "none" }, line);
  if (dot && dot.localName === "path") add("path", { d: dot.getAttribute("d") }, dot);
  else if (dot) add("circle", { r: Math.min(5, Math.max(1.6, +dot.getAttribute("r")!)) }, dot);
  if (!line && !dot) {
    const filled = isOpacity ? undefined : drawn("path, rect");
    const square = { x: -1, y: -pen.size / 2, width: pen.size, height: pen.size };
    add("rect", { ...square, "fill-opacity": filled && styleOf(filled)["fill-opacity"] });
  }
  return serialise(swatch, pen, around);
}
