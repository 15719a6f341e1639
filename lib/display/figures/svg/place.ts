/** Where an element stands: the style that it inherits, and what can be seen from there. */
import { COLOURS } from "../colours.js";
import { substitute } from "./colour.js";
import { invert, type Matrix, matrixOf, transformBox } from "./geometry.js";
import type { Pen } from "./pen.js";
import { APPLIED, declared, PAINTING, parsePixels, type Properties } from "./properties.js";
import type { View } from "./shapes.js";

export interface Place {
  pen: Pen;
  /** What the element itself declares. */
  own: Properties;
  /** The properties that pass to children, the element's own included. */
  style: Properties;
  view: View;
  /** The width and height to which percentages refer. */
  viewport: readonly number[];
}

const PAGE: Properties = { color: COLOURS.ink, "--plot-background": COLOURS.paper };

/** For a definition, which may be used anywhere and at any size. */
export const ANYWHERE: View = {
  box: { left: -1e7, top: -1e7, right: 1e7, bottom: 1e7 },
  scale: 100,
};

function cascade(outer: Properties, own: Properties): Properties {
  const style = { ...outer };
  for (const name in own) {
    if (PAINTING.has(name) || APPLIED.has(name) || name.startsWith("--")) style[name] = own[name];
  }
  if (own.color) style.color = substitute(own.color, { ...style, color: outer.color });
  return style;
}

/** The style that an element has from its ancestors and itself. */
export function styleOf(element: Element | null): Properties {
  return element?.getAttribute ? cascade(styleOf(element.parentElement), declared(element)) : PAGE;
}

/** The place of a child. */
export function enter(outer: Place, element: Element): Place {
  const own = declared(element);
  const place = { ...outer, own, style: cascade(outer.style, own) };
  return own.transform ? transformed(place, matrixOf(own.transform)) : place;
}

export function transformed(place: Place, matrix: Matrix): Place {
  const [a, b, c, d] = matrix;
  const box = transformBox(place.view.box, invert(matrix));
  const scale = place.view.scale * Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return { ...place, view: { box, scale } };
}

/** Those of the named lengths that the element declares, in its own units. */
export function lengthsOf(
  { own, pen, viewport }: Pick<Place, "own" | "pen" | "viewport">,
  names: string[],
): Record<string, number> {
  const lengths: Record<string, number> = {};
  for (const name of names) {
    if (own[name] === undefined) continue;
    const whole = viewport[/y|height/.test(name) ? 1 : 0];
    lengths[name] = Number(own[name]) || parsePixels(own[name], pen.size, whole);
  }
  return lengths;
}
