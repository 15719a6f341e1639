/**
 * Writes what Plot drew as SVG that a browser, resvg and the PDF library read alike: no style
 * sheet, only sRGB colours, and nothing far outside the page. What cannot be kept is warned of.
 */
import { attributesOf, type Refer, valueOf } from "./attributes.js";
import { type Box, compose, fitViewBox, type Matrix } from "./geometry.js";
import { writeImage, writeShape, writeText } from "./leaves.js";
import { define } from "./definitions.js";
import type { Pen } from "./pen.js";
import { enter, lengthsOf, type Place, styleOf, transformed } from "./place.js";
import { declared, nameOf } from "./properties.js";
import { SHAPES } from "./shapes.js";
import type { Writer } from "./writer.js";
import { escapeXml, tag } from "./xml.js";

/** Drawn only where something refers to them. */
const DEFINITION = /^(clipPath|mask|pattern|marker|\w+Gradient|filter|symbol)$/;
/** These hold nothing but notes. */
const EMPTY =
  /^(stop|rect|circle|ellipse|line|poly\w+|path|image|use|fe(?!Merge$|Comp\w+fer|\w+Lighting)\w+)$/;
const NOTE = /^(title|desc|metadata|animate\w*|set)$/;
const UNSEEN = /^(defs|desc|metadata|script)$/;
/** How each of Plot's own style sheets begins. They only lay out the page round the chart. */
const PLOTS_SHEET = /^:where\(\.[\w-]+\) \{\n {2}(--plot-background: white|display: block);/;

/** One of Plot's svg elements as a group, with what is visible of it in `box`. */
export function serialise(svg: Element, pen: Pen, box: Box): string {
  closeEmptyElements(svg);
  const { background, "background-color": backdrop = background, ...own } = declared(svg);
  const viewport = [parseFloat(own.width), parseFloat(own.height)];
  const place = { pen, own, style: styleOf(svg), view: { box, scale: pen.zoom }, viewport };
  own.fill ??= "currentColor";
  const writer = new SvgWriter(svg, place);
  const { painting, whole } = attributesOf(place, writer.refer);
  const size = { width: box.right - box.left, height: box.bottom - box.top };
  const fill = backdrop && valueOf("fill", backdrop, place, writer.refer);
  const behind = fill ? tag("rect", { x: box.left, y: box.top, ...size, fill }) : "";
  return tag("g", { ...painting, ...whole }, behind + writer.children(svg, place));
}

/** linkedom reads `innerHTML` as HTML, where `<stop/>` stays open and takes in all that follows. */
function closeEmptyElements(svg: Element): void {
  for (const element of svg.querySelectorAll("*")) {
    if (!element.firstElementChild || !EMPTY.test(nameOf(element))) continue;
    element.after(...[...element.children].filter((child) => !NOTE.test(nameOf(child))));
  }
}

class SvgWriter implements Writer {
  readonly patternCount: number;
  private byId?: Map<string, Element>;
  private readonly copies = new Map<string, string | undefined>();
  /** The elements that a `use` is drawing, which must not be drawn inside themselves. */
  private readonly used = new Set<Element>();

  constructor(
    private readonly svg: Element,
    readonly top: Place,
  ) {
    this.patternCount = svg.querySelectorAll("pattern").length;
  }

  find(id: string | undefined): Element | undefined {
    if (id === undefined) return undefined;
    const all = (): Element[] => [...(this.svg.parentElement ?? this.svg).querySelectorAll("[id]")];
    this.byId ??= new Map(all().map((element) => [element.id, element]));
    if (!this.byId.has(id)) this.top.pen.warn(`the chart refers to #${id}, which it does not hold`);
    return this.byId.get(id);
  }

  readonly refer: Refer = (id) => {
    if (!this.copies.has(id)) {
      // Set first, in case it refers to itself.
      this.copies.set(id, undefined);
      const target = this.find(id);
      this.copies.set(id, target && define(target, this));
    }
    return this.copies.get(id);
  };

  children(parent: Element, place: Place): string {
    return [...parent.children].map((child) => this.write(child, place)).join("");
  }

  write(element: Element, outer: Place): string {
    const { pen } = outer;
    const name = nameOf(element);
    if (name === "title") return tag(name, {}, escapeXml(element.textContent ?? ""));
    if (name === "style") {
      if (!PLOTS_SHEET.test(element.textContent!)) pen.warn("a <style> sheet is left out");
      return "";
    }
    if (DEFINITION.test(name) || UNSEEN.test(name)) return "";
    const place = enter(outer, element);
    if (place.own.display === "none") return "";
    if (/NaN|Infinity/.test(place.own.transform)) {
      pen.warn(`a ${name} at ${place.own.transform} is left out`);
      return "";
    }
    if (/^(g|a|svg|use)$/.test(name)) return this.group(element, name, place);
    if (name === "text") return writeText(element, place, this);
    if (/hidden|collapse/.test(place.style.visibility)) return "";
    if (name === "image") return writeImage(element, place, this);
    if (Object.hasOwn(SHAPES, name)) return writeShape(element, name, place, this);
    pen.warn(`<${name}> is left out`);
    return "";
  }

  private group(element: Element, name: string, place: Place): string {
    const { href } = place.own;
    const content =
      name === "svg"
        ? this.viewport(element, place)
        : name === "use"
          ? this.use(place)
          : this.children(element, place);
    if (!content && !place.own["data-frame"]) return "";
    const { painting, whole } = attributesOf(place, this.refer);
    const isLink = name === "a" && /^(https?:|mailto:|[^:]*$)/i.test(href);
    return tag(isLink ? "a" : "g", { ...painting, ...whole, ...(isLink && { href }) }, content);
  }

  /** The content of an svg inside another, or of a symbol. */
  private viewport(element: Element, place: Place): string {
    const { x = 0, y = 0, ...size } = lengthsOf(place, ["x", "y", "width", "height"]);
    const { width = place.viewport[0], height = place.viewport[1] } = size;
    const matrix = compose([1, 0, 0, 1, x, y], fitViewBox(element, width, height));
    const viewport = [width / matrix[0], height / matrix[3]];
    const content = this.children(element, { ...transformed(place, matrix), viewport });
    const placed = moved(content, matrix);
    if (!placed || /visible|auto/.test(place.own.overflow)) return placed;
    return place.pen.clipped(placed, { left: x, top: y, right: x + width, bottom: y + height });
  }

  private use(place: Place): string {
    const target = this.find(place.own.href?.replace(/^#/, ""));
    if (!target || this.used.has(target)) return "";
    this.used.add(target);
    const { x = 0, y = 0 } = lengthsOf(place, ["x", "y"]);
    const matrix: Matrix = [1, 0, 0, 1, x, y];
    const content =
      nameOf(target) === "symbol"
        ? this.viewport(target, place)
        : moved(this.write(target, transformed(place, matrix)), matrix);
    this.used.delete(target);
    return content;
  }
}

const moved = (content: string, matrix: Matrix): string =>
  content && tag("g", { transform: `matrix(${matrix})` }, content);
