/** Copies what a chart refers to by id: clip paths, masks, markers, patterns, gradients and filters. */
import { valueOf } from "./attributes.js";
import { type Box, contains, fitViewBox, grown, invert, transformBox, union } from "./geometry.js";
import { extentOf } from "./leaves.js";
import { ANYWHERE, type Place, styleOf } from "./place.js";
import { COLOURED, declared, nameOf, PAINTING } from "./properties.js";
import type { Writer } from "./writer.js";
import { type Attributes, tag } from "./xml.js";

/** What a marker has unless it says otherwise. It takes nothing from the line that it marks. */
const UNPAINTED = {
  ...{ fill: "black", "fill-opacity": "1", stroke: "none", "stroke-opacity": "1" },
  ...{ "stroke-width": "1", "stroke-dasharray": "none", "stroke-linecap": "butt" },
};

/** A pattern's tile is repeated to about this many pixels a side, but at most so many times. */
const [TILE, MAX_COPIES] = [300, 48];
/** Renderers draw the tile anew for each shape, so all patterns together get this many copies. */
const ALL_COPIES = 20_000;

/** Gives the id of the copy. A definition inherits from where it stands, so it takes that along. */
export function define(target: Element, writer: Writer): string {
  const name = nameOf(target);
  const place = { ...writer.top, own: declared(target), style: styleOf(target), view: ANYWHERE };
  const { pen } = place;
  if (name === "filter" || name.endsWith("Gradient")) {
    return pen.define(name, asGiven(target, writer), copyOfChildren(target, writer));
  }
  const shapes = writer.children(target, place);
  if (name === "clipPath") {
    if (target.querySelector("text, use")) pen.warn("a <clipPath> keeps only its plain shapes");
    return pen.define(name, asGiven(target, writer), shapes);
  }
  const painted = Object.entries({ ...UNPAINTED, ...place.style })
    .filter(([key]) => PAINTING.has(key))
    .map(([key, value]) => [key, valueOf(key, value, place, writer.refer)]);
  const content = tag("g", Object.fromEntries(painted), shapes);
  if (name === "marker") return defineMarker(target, content, place);
  const attributes = asGiven(target, writer);
  const isTile =
    name === "pattern" && place.own.patternUnits === "userSpaceOnUse" && !place.own.viewBox;
  return isTile
    ? definePattern(target, attributes, content, place, writer.patternCount)
    : pen.define(name, attributes, content);
}

/** As a group with its reference point at the origin, at its size for a line of width 1. */
function defineMarker(marker: Element, content: string, place: Place): string {
  const { markerWidth = 3, markerHeight = 3, refX = 0, refY = 0, opacity } = place.own;
  const fit = fitViewBox(marker, +markerWidth, +markerHeight);
  const box = transformBox(
    { left: 0, top: 0, right: +markerWidth, bottom: +markerHeight },
    invert(fit),
  );
  const transform = `scale(${fit[0]},${fit[3]}) translate(${-refX},${-refY})`;
  return place.pen.define("g", { transform, opacity }, cutOff(marker, content, box, place));
}

/**
 * resvg and poppler round a tile to whole pixels, so that the cells of a waffle drift and their
 * number changes. A large tile of many copies makes that error too small to see.
 */
function definePattern(
  pattern: Element,
  attributes: Attributes,
  content: string,
  place: Place,
  count: number,
): string {
  const { pen, own } = place;
  const [width, height] = [parseFloat(own.width), parseFloat(own.height)];
  if (!(width > 0 && height > 0 && content.includes("><")))
    return pen.define("pattern", attributes, content);
  const most = Math.min(MAX_COPIES, Math.ceil(Math.sqrt(ALL_COPIES / count)));
  if (most < 8) pen.warn(`with ${count} patterns, as of waffles, a PNG may shift their cells`);
  const [across, down] = [width, height].map((side) => Math.min(most, Math.ceil(TILE / side)));
  const copies = (markup: string, axis: string, count: number, step: number): string => {
    const href = `#${pen.define("g", {}, markup)}`;
    return Array.from({ length: count }, (_, i) => tag("use", { href, [axis]: i * step })).join("");
  };
  const tile = cutOff(pattern, content, { left: 0, top: 0, right: width, bottom: height }, place);
  if (tile !== content) {
    pen.warn("a PDF may lose cells of a pattern that overhangs its tile; give a waffle a gap");
  }
  const size = { width: String(across * width), height: String(down * height) };
  return pen.define(
    "pattern",
    { ...attributes, ...size },
    copies(copies(tile, "x", across, width), "y", down, height),
  );
}

/** Clips the content of a marker or a tile, but only if it may overhang: a clip weighs on a PDF. */
function cutOff(element: Element, content: string, box: Box, { own, pen }: Place): string {
  const widths = [...element.querySelectorAll("*")]
    .map(styleOf)
    .map((style) =>
      (style.stroke ?? "none") === "none" ? 0 : parseFloat(style["stroke-width"] ?? "1"),
    );
  const ink = grown(union(extentOf(element, pen)), Math.max(0, ...widths) / 2);
  if (own.overflow === "visible" || contains(grown(box, 1e-6), ink)) return content;
  return pen.clipped(content, box);
}

/** For gradients, filters and the like, whose many attributes mean the same everywhere. */
function asGiven(element: Element, { top, refer }: Writer): Attributes {
  const place = { ...top, style: styleOf(element) };
  const kept = Object.entries(declared(element))
    .filter(([name]) => /^(?!(id|class|style|on.*|xmlns)$)[a-z][\w-]*$/i.test(name))
    .map(([name, value]) => {
      if (name === "href") return [name, `#${refer(value.slice(1)) ?? ""}`];
      const isValue = COLOURED.has(name) || name === "clip-path";
      return [name, isValue ? valueOf(name, value, place, refer) : value];
    });
  return Object.fromEntries(kept);
}

function copyOfChildren(parent: Element, writer: Writer): string {
  const copies = [...parent.children].map((child) => {
    const name = nameOf(child);
    if (/^(stop|fe[A-Z]\w+)$/.test(name)) {
      return tag(name, asGiven(child, writer), copyOfChildren(child, writer));
    }
    writer.top.pen.warn(`<${name}> is left out`);
    return "";
  });
  return copies.join("");
}
