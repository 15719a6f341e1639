/** Writes the elements that put ink on the page: shapes with their markers, text and images. */
import { attributesOf, REFERENCE } from "./attributes.js";
import { recolour } from "./bitmap.js";
import { parseColour, substitute, toGrey } from "./colour.js";
import {
  type Box,
  compose,
  grown,
  IDENTITY,
  type Matrix,
  matrixOf,
  overlap,
  transformBox,
} from "./geometry.js";
import type { Pen } from "./pen.js";
import { enter, lengthsOf, type Place, styleOf } from "./place.js";
import { declared, parsePixels } from "./properties.js";
import { boxOfShape, pathOf, type Shape, SHAPES, verticesOf, visiblePart } from "./shapes.js";
import { runsOf } from "./text.js";
import type { Writer } from "./writer.js";
import { round, tag, translate } from "./xml.js";

const MARKERS = ["marker-start", "marker-mid", "marker-end"];
/** In pixels: how far a marker, a blur or a shadow is taken to reach. */
const SPILL = 40;

function shapeOf(name: string, place: Pick<Place, "own" | "pen" | "viewport">): Shape {
  const { own } = place;
  const points = own.points && `M${own.points}${name === "polygon" ? "Z" : ""}`;
  const d = SHAPES[name].length > 0 ? undefined : (own.d ?? points ?? "");
  return { name, lengths: lengthsOf(place, SHAPES[name]), d };
}

/** The box of each shape and image that nothing clips, in the coordinates of the svg. */
export function extentOf(svg: Element, pen: Pen): Box[] {
  const boxes: Box[] = [];
  function visit(element: Element, outer: Matrix): void {
    const own = declared(element);
    const name = element.localName === "image" ? "rect" : element.localName;
    if (own["clip-path"]) return;
    const matrix = compose(outer, matrixOf(own.transform));
    if (/^[ga]$/.test(name)) for (const child of element.children) visit(child, matrix);
    if (!Object.hasOwn(SHAPES, name)) return;
    const box = boxOfShape(shapeOf(name, { own, pen, viewport: [0, 0] }));
    if (box.left <= box.right) boxes.push(transformBox(box, matrix));
  }
  for (const child of svg.children) visit(child, IDENTITY);
  return boxes;
}

export function writeShape(element: Element, name: string, place: Place, writer: Writer): string {
  const { own, style, pen, view } = place;
  const shape = shapeOf(name, place);
  const { d } = shape;
  if (/NaN|Infinity/.test(d ?? "") || !Object.values(shape.lengths).every(Number.isFinite)) {
    pen.warn(`a ${name} with a coordinate that is no finite number is left out, from there on`);
    if (!d) return "";
    shape.d = d.replace(/[a-z][^a-z]*(NaN|Infinity).*/is, "");
  }
  const { width = 1, height = 1, r = 1 } = shape.lengths;
  if (!(width > 0 && height > 0 && r > 0)) return "";
  const isStroked = (style.stroke ?? "none") !== "none";
  const thickness = parsePixels(style["stroke-width"] ?? "1", pen.size) || 0;
  // A mitre is long or short by the exact angle between two sides.
  const hasMitres = isStroked && !/round|bevel/.test(style["stroke-linejoin"]) && style["stroke-miterlimit"] !== "1"; // prettier-ignore
  const margin = 2 * thickness + (own.filter ? SPILL : 1) / view.scale;
  const part = visiblePart(shape, view, margin, !hasMitres);
  const markers =
    d === undefined && name !== "line" ? "" : markersOf(shape, thickness, place, writer);
  if (!part && !markers) {
    if (d !== "" && !element.closest("[clip-path]")) pen.outside++;
    return "";
  }

  const { painting, whole } = attributesOf(place, writer.refer);
  const title = writer.children(element, place);
  const draw = (more: object, content = ""): string =>
    part ? tag(part[0], { ...painting, ...part[1], ...more }, content) : "";
  // PDF has no paint-order.
  const isStrokeFirst = isStroked && /^(markers )?stroke/.test(style["paint-order"]);
  if (!markers && !isStrokeFirst) return draw(whole, title);
  const drawn = isStrokeFirst ? draw({ fill: "none" }) + draw({ stroke: "none" }) : draw({});
  return tag("g", whole, title + drawn + markers);
}

/** Each marker is placed here, so that the path is free to lose vertices, and renderers agree. */
function markersOf(shape: Shape, thickness: number, place: Place, writer: Writer): string {
  const ids = MARKERS.map((name) => REFERENCE.exec(place.style[name])?.[1]);
  if (!ids.some(Boolean)) return "";
  const near = grown(place.view.box, SPILL / place.view.scale);
  const placed = verticesOf(pathOf(shape)).flatMap(({ at: [x, y], angle }, i, all) => {
    if (!overlap(near, { left: x, right: x, top: y, bottom: y })) return [];
    return [i === 0, i > 0 && i < all.length - 1, i === all.length - 1].map((isWanted, kind) => {
      const id = isWanted && ids[kind];
      const copy = id && writer.refer(id);
      if (!copy) return "";
      const { orient = "0", markerUnits } = declared(writer.find(id)!);
      const back = orient === "auto-start-reverse" && kind === 0 ? 180 : 0;
      const turn = round(orient.startsWith("auto") ? angle + back : parseFloat(orient));
      const size = markerUnits === "userSpaceOnUse" ? 1 : thickness;
      const transform = `${translate(x, y)}${turn ? ` rotate(${turn})` : ""} scale(${size})`;
      return tag("use", { href: `#${copy}`, transform });
    });
  });
  return placed.join("");
}

export function writeText(text: Element, place: Place, writer: Writer): string {
  const { pen } = place;
  if (text.querySelector("textPath, textpath")) pen.warn("<textPath> is set on a straight line");
  const placeOf = (element: Element): Place =>
    element === text ? place : enter(placeOf(element.parentElement!), element);
  const runs = runsOf(text, pen).map((run) => {
    const inner = placeOf(run.element);
    if (!overlap(run, place.view.box) || /hidden|collapse/.test(inner.style.visibility)) return "";
    const [fill, stroke] = [inner.style.fill ?? "currentColor", inner.style.stroke ?? "none"].map(
      (paint) => substitute(paint, inner.style),
    );
    const width = parsePixels(inner.style["stroke-width"] ?? "1", run.style.size!);
    const halo = stroke === "none" ? undefined : { colour: stroke, width };
    const written = pen.write(run.label, run.left, run.y, { ...run.style, fill, halo });
    return run.element === text ? written : group(inner, written);
  });
  function group(inner: Place, content: string): string {
    const { painting, whole } = attributesOf(inner, writer.refer);
    const opacities = Object.entries(painting).filter(([name]) => name.endsWith("opacity"));
    const kept = { ...whole, ...Object.fromEntries(opacities) };
    return Object.values(kept).some(Boolean) ? tag("g", kept, content) : content;
  }
  const titles = [...text.children].filter((child) => child.localName === "title");
  const title = titles.map((one) => writer.write(one, place)).join("");
  return runs.some(Boolean) ? group(place, title + runs.join("")) : "";
}

export function writeImage(image: Element, place: Place, writer: Writer): string {
  const { pen, view } = place;
  const own = { ...place.own };
  const lengths = lengthsOf(place, ["x", "y", "width", "height"]);
  const { x = 0, y = 0, width = 1e4, height = 1e4 } = lengths;
  if (!own.href || !overlap({ left: x, top: y, right: x + width, bottom: y + height }, view.box)) {
    return "";
  }
  let href = own.href;
  if (!href.startsWith("data:")) {
    pen.warn("an image that is no data: URL stays a link in SVG, and is left out of PNG and PDF");
  }
  // Plot tints the ramp of an opacity legend with a filter, which PDF does not have.
  const filter = writer.find(REFERENCE.exec(own.filter)?.[1]);
  const [flood, composite, more] = filter?.children ?? [];
  if (flood?.hasAttribute("flood-color") && composite?.getAttribute("operator") === "in" && !more) {
    const tint = substitute(flood.getAttribute("flood-color")!, styleOf(flood));
    const [r, g, b, opacity] = parseColour(tint) ?? [0, 0, 0, 1];
    const tinted = recolour(href, (pixel) => [r, g, b, opacity * pixel[3]]);
    if (tinted) delete own.filter;
    href = tinted ?? href;
  }
  if (pen.look.grey) {
    const grey = recolour(href, toGrey);
    if (!grey) pen.warn("an image that is no colour PNG is not turned grey");
    href = grey ?? href;
  }
  // What Plot.image writes for its option r.
  const radius = /^circle\(([\d.]+)px\)$/.exec(own["clip-path"])?.[1];
  if (radius) delete own["clip-path"];
  const { painting, whole } = attributesOf({ ...place, own }, writer.refer);
  if (radius) {
    const circle = tag("circle", { cx: x + width / 2, cy: y + height / 2, r: radius });
    whole["clip-path"] = `url(#${pen.define("clipPath", {}, circle)})`;
  }
  // Each renderer looks for this on the image itself.
  painting["image-rendering"] = place.style["image-rendering"];
  const { preserveAspectRatio } = own;
  const attributes = { ...painting, ...whole, ...lengths, preserveAspectRatio, href };
  return tag("image", attributes, writer.children(image, place));
}
