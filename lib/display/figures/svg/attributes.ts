/** The attributes that an element keeps, in a form that every renderer reads. */
import { substitute } from "./colour.js";
import { TRANSLATION } from "./geometry.js";
import { decimalsAt } from "./path.js";
import type { Place } from "./place.js";
import { COLOURED, isUnderstood, KEPT, PAINTING } from "./properties.js";
import { type Attributes, round } from "./xml.js";

export const REFERENCE = /^url\(\s*["']?#(.+?)["']?\s*\)/;
/** Plot's own, and the names that leave the choice to the page. */
const ANY_FONT = /^(system-ui, sans-serif|sans-serif|serif|initial)$|monospace/;

/** Copies the element of that id into the figure's definitions, and gives its id there. */
export type Refer = (id: string) => string | undefined;

/** A value as it is written. */
export function valueOf(
  name: string,
  text: string,
  place: Place,
  refer: Refer,
): string | undefined {
  const value = substitute(text, place.style);
  const id = REFERENCE.exec(value)?.[1];
  if (id) {
    const copy = refer(id);
    return copy ? `url(#${copy})` : COLOURED.has(name) ? "none" : undefined;
  }
  if (COLOURED.has(name)) return place.pen.colour(value);
  if (/^(clip-path|mask)$/.test(name)) {
    if (value !== "none") place.pen.warn(`${name} "${value}" is left out`);
    return undefined;
  }
  if (!/^(stroke-|\w*-?opacity)/.test(name)) return value;
  return value.replace(/\d*\.\d{5,}/g, (long) => String(Number((+long).toPrecision(4))));
}

/** What the element's children inherit, and what holds for it as a whole. Warns of the rest. */
export function attributesOf(place: Place, refer: Refer): Record<"painting" | "whole", Attributes> {
  const { own, style, pen, view } = place;
  const [painting, whole]: Attributes[] = [{}, {}];
  // What an ancestor painted in currentColor changes with the colour.
  const names = own.color ? ["fill", "stroke", ...Object.keys(own)] : Object.keys(own);
  for (const name of names) {
    const value = own[name] ?? style[name];
    if (value === undefined) continue;
    if (PAINTING.has(name)) painting[name] = valueOf(name, value, place, refer);
    else if (/^(aria|data)-/.test(name) && KEPT.has(name)) whole[name] = value;
    else if (KEPT.has(name)) whole[name] = valueOf(name, value, place, refer);
    else if (!isUnderstood(name, value)) pen.warn(`${name} "${value}" is left out`);
  }
  if (own["font-family"] && !ANY_FONT.test(own["font-family"]) && !pen.look.fontFile) {
    pen.warn(`font-family "${own["font-family"]}" is left out; give the font's file instead`);
  }
  // A dash of length 0 alone is a solid line, as the house style spells it.
  if (painting["stroke-dasharray"] === "0") painting["stroke-dasharray"] = "none";
  const [, x, y] = TRANSLATION.exec(own.transform ?? "") ?? [];
  const shift = x && [x, y || "0"].map((by) => round(parseFloat(by), decimalsAt(view.scale)));
  whole.transform = shift ? `translate(${shift})` : own.transform;
  if (whole.transform === "translate(0,0)") delete whole.transform;
  // These two exist only as CSS.
  const css = ["mix-blend-mode", "isolation"].filter((name) => own[name]);
  if (css.length > 0) whole.style = css.map((name) => `${name}:${own[name]}`).join(";");
  return { painting, whole };
}
