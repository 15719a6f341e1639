/** Any CSS colour as sRGB, which is all that the PNG and PDF libraries read. */
import { color, serializeRGB } from "@csstools/css-color-parser";
import {
  type ComponentValue,
  isFunctionNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";

/** Red, green and blue from 0 to 255, and the opacity from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

const parsed = new Map<string, Rgba | undefined>();
const valuesOf = (css: string): ComponentValue[] => parseListOfComponentValues(tokenize({ css }));

/** Undefined for what is no colour, or depends on where it stands: see `substitute`. */
export function parseColour(text: string): Rgba | undefined {
  if (parsed.has(text)) return parsed.get(text);
  const [value, ...rest] = valuesOf(substitute(text)).filter((v) => !isWhiteSpaceOrCommentNode(v));
  const data = value && rest.length === 0 && color(value);
  let rgba: Rgba | undefined;
  if (data && typeof data.alpha === "number") {
    // A browser clips a colour that sRGB cannot show, so no gamut mapping.
    const [r, g, b] = String(serializeRGB(data, false)).match(/[\d.]+/g)!;
    rgba = [+r, +g, +b, data.alpha || 0];
  }
  if (parsed.size > 20_000) parsed.clear();
  parsed.set(text, rgba);
  return rgba;
}

/** Fills in `currentColor` and `var(…)` from the properties, and `light-dark(…)` for a light page. */
export function substitute(text: string, properties: Record<string, string> = {}): string {
  if (!/currentcolor|var\(|light-dark\(/i.test(text)) return text;
  const expand = (values: ComponentValue[]): string => values.map(expandOne).join("").trim();
  function expandOne(value: ComponentValue): string {
    const name = String(value);
    if (/^currentcolor$/i.test(name)) return properties.color ?? name;
    if (!isFunctionNode(value)) return name;
    const comma = value.value.findIndex((part) => isTokenNode(part) && String(part) === ",");
    const first = expand(comma < 0 ? value.value : value.value.slice(0, comma));
    const kind = value.getName().toLowerCase();
    if (kind === "light-dark") return first;
    if (kind !== "var") return `${kind}(${expand(value.value)})`;
    return properties[first] ?? (comma < 0 ? name : expand(value.value.slice(comma + 1)));
  }
  return expand(valuesOf(text));
}

export function formatColour([r, g, b, opacity]: Rgba): string {
  const channels = [r, g, b].map(Math.round);
  if (opacity < 1) return `rgba(${channels},${Number(opacity.toFixed(4))})`;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The grey that is as light. */
export function toGrey([r, g, b, opacity]: Rgba): Rgba {
  const level = Math.round(0.299 * r + 0.587 * g + 0.114 * b);
  return [level, level, level, opacity];
}
