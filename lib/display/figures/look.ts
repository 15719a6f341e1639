/** How a chart is to be printed. One chart can be drawn at any look. */
import { reject, requireBetween, requireFinite } from "../../maths/core/validate.js";
import { DECIMAL } from "./numbers.js";

export interface Look {
  /** Pixels, 96 to the inch, or a text such as "85mm". The text keeps its size. */
  width?: number | string;
  /** By default, to suit the width. */
  height?: number | string;
  font?: "serif" | "sans";
  /** A .ttf, .otf or .ttc file, in which the words are set as real text. */
  fontFile?: string;
  /** In points, 9 by default. */
  fontSize?: number;
  grey?: boolean;
}

export type CheckedLook = Look & { width?: number; height?: number };

export const LOOK_KEYS = ["width", "height", "font", "fontFile", "fontSize", "grey"];
export const PIXELS_PER_INCH = 96;
const UNITS_PER_INCH: Record<string, number> = { px: 96, mm: 25.4, cm: 2.54, in: 1, pt: 72 };
const MAX_PIXELS = 4000;

/** In pixels, which is also the unit of a bare number. */
export function parseLength(name: string, text: string): number {
  const [, number, unit = "px"] = /^(.*?)\s*(px|mm|cm|in|pt)?$/is.exec(text)!;
  if (!DECIMAL.test(number)) reject(name, "a length such as 720, 85mm, 12cm, 3.5in or 345pt", text);
  return Number(((+number * PIXELS_PER_INCH) / UNITS_PER_INCH[unit.toLowerCase()]).toFixed(2));
}

/** Only the keys that were given, with the lengths in pixels. */
export function requireLook(look: Look): CheckedLook {
  const { width, height, font, fontSize, grey } = look;
  // As on the command line, any other font is a file.
  const isOurs = font === "serif" || font === "sans";
  const fontFile = look.fontFile ?? (isOurs ? undefined : font);
  if (fontFile !== undefined && (typeof fontFile !== "string" || !fontFile.includes("."))) {
    reject("font", "serif, sans, or a .ttf, .otf or .ttc file", fontFile);
  }
  if (grey !== undefined && typeof grey !== "boolean") reject("grey", "true or false", grey);
  return {
    ...(width !== undefined && { width: requirePixels("width", width, 240) }),
    ...(height !== undefined && { height: requirePixels("height", height, 60) }),
    ...(isOurs && { font }),
    ...(fontFile !== undefined && { fontFile }),
    ...(fontSize !== undefined && { fontSize: requireFontSize("fontSize", fontSize) }),
    ...(grey !== undefined && { grey }),
  };
}

export function requireFontSize(name: string, points: unknown): number {
  return requireBetween(name, points, 4, 36);
}

/** A height that was chosen for one width does not carry over to another, nor a file to another font. */
export function overrideLook(look: Look, override: Look = {}): CheckedLook {
  const wanted = requireLook(override);
  return requireLook({
    ...look,
    ...(wanted.width && { height: undefined }),
    ...(wanted.font && { fontFile: undefined }),
    ...wanted,
  });
}

/** The width and the height, as far as they were given. */
export function sizeOf({ width, height }: Look): Record<string, number | string> {
  return { ...(width && { width }), ...(height && { height }) };
}

function requirePixels(name: string, length: number | string, min: number): number {
  const value = typeof length === "string" ? parseLength(name, length) : length;
  if (requireFinite(name, value) >= min && value <= MAX_PIXELS) return value;
  const [from, to] = [min, MAX_PIXELS].map((px) => Number(((px * 25.4) / 96).toPrecision(4)));
  return reject(`${name} in pixels`, `from ${min} to ${MAX_PIXELS} (${from} to ${to} mm)`, value);
}
