/** Gives each category of a colour scale its dash and symbol, for which Plot has no scale. */
import type { Scale } from "@observablehq/plot";
import { HOUSE_STYLES, seriesStyle, type SeriesStyle } from "../style.js";
import { parseColour, toGrey } from "../svg/colour.js";
import type { Pen } from "../svg/pen.js";
import { inherited } from "../svg/properties.js";

const HOUSE = Array.from({ length: HOUSE_STYLES }, (_, i) => seriesStyle(i));
/** Plot's default radius. A dot of another size stays a circle. */
const PLAIN_DOT = "circle[r='3']";
const PALE = 185;
const lightness = (colour: string): number => toGrey(parseColour(colour) ?? [0, 0, 0, 1])[0];

export function styleSeries(svg: Element, scale: Scale | undefined, pen: Pen): void {
  if (scale?.type !== "ordinal") return;
  const styles = new Map<string | null, SeriesStyle>();
  for (const [i, value] of [...scale.domain!].entries()) {
    const colour = String(scale.apply(value));
    const style = HOUSE.find((house) => house.colour === colour) ?? seriesStyle(i);
    styles.set(colour, style);
    // A pale fill stays pale in grey, so that what is drawn on it can be seen.
    const isPaleFill =
      lightness(colour) > PALE && !svg.querySelector(`[stroke=${JSON.stringify(colour)}]`);
    if (!isPaleFill) pen.greys.set(colour, style.grey);
  }
  for (const line of svg.querySelectorAll("[aria-label=line] path[stroke]")) {
    const dash = styles.get(line.getAttribute("stroke"))?.dash ?? "0";
    if (dash === "0" || inherited(line, "stroke-dasharray")) continue;
    line.setAttribute("stroke-dasharray", dash);
    line.setAttribute("stroke-linecap", "butt");
  }
  for (const dot of svg.querySelectorAll(`[aria-label=dot] ${PLAIN_DOT}`)) {
    const style = styles.get(dot.getAttribute("stroke")) ?? styles.get(dot.getAttribute("fill"));
    if (style) styleDot(dot, style);
  }
}

function styleDot(dot: Element, { symbol, hollow }: SeriesStyle): void {
  const shape = dot.ownerDocument.createElementNS(dot.namespaceURI, symbol ? "path" : "circle");
  for (const { name, value } of dot.attributes) {
    if (!["cx", "cy", "r"].includes(name)) shape.setAttribute(name, value);
  }
  shape.setAttribute("transform", `translate(${dot.getAttribute("cx")},${dot.getAttribute("cy")})`);
  const filled = !hollow && inherited(dot, "fill") === "none";
  shape.setAttribute(symbol ? "d" : "r", symbol ?? (filled ? "2.2" : "3"));
  if (filled) shape.setAttribute("fill", dot.getAttribute("stroke")!);
  shape.append(...dot.childNodes);
  dot.replaceWith(shape);
}
