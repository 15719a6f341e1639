/** Words as real text in a font of the author's. Formulas, and letters that it lacks, stay TeX's. */
import type { Font as Face } from "fontkit";
import { type Lettering, type Outline, outlineLabel, splitLabel } from "../../tex/outline.js";
import { escapeXml, moved, tag } from "./xml.js";

export interface Font {
  path: string;
  /** Changes with the file. */
  key: string;
  face: Face;
  isCollection: boolean;
}

const RAISED = /[⁰¹²³⁴-⁹⁺⁻ⁿⁱ]/u;
const LOWERED = /[₀-₉₊₋ₐₑₒₓₕ-ₜᵢⱼ]/u;
/** The size of a sub- or superscript, and how far each is shifted, in thousandths of an em. */
const [SCRIPT, RAISE, LOWER] = [707, 380, -170];
/** One file has one face, so bold is a stroke of this width, and italics a slant. */
export const BOLD_STROKE = 35;

const fonts = new Map<string, Font>();

/** Undefined where there are no files, as on a live page. */
export function openFont(file: string): Font | undefined {
  // Asked for in this way, Node's modules and fontkit stay out of the bundles for the browser.
  const node = globalThis.process?.getBuiltinModule;
  if (!node) return undefined;
  const path = node("node:path").resolve(file);
  try {
    if (!import.meta.url) return undefined;
    const key = `${path} ${node("node:fs").statSync(path).mtimeMs}`;
    if (fonts.has(key)) return fonts.get(key);
    const fontkit: typeof import("fontkit") = node("node:module").createRequire(import.meta.url)(
      "fontkit",
    );
    const opened = fontkit.openSync(path);
    const isCollection = "fonts" in opened;
    const face = (isCollection ? opened.fonts[0] : opened) as Face;
    if (face.type !== "TTF") throw new Error(`it is a ${face.type} file`);
    face.layout("x");
    return fonts.set(key, { path, key, face, isCollection }).get(key);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "there is no such file" : message;
    throw new RangeError(
      `font must be serif, sans, or a .ttf, .otf or .ttc file, got "${file}": ${reason}`,
      { cause },
    );
  }
}

export const familyOf = ({ face }: Font): string => `'${face.familyName?.replace(/['\\]/g, "")}'`;

/** One line of words with `$…$` among them. */
export function setInFont(label: string, lettering: Lettering, font: Font): Outline {
  const has = (text: string): boolean =>
    [...text].every((letter) => font.face.hasGlyphForCodePoint(letter.codePointAt(0)!));
  const pieces = splitLabel(label).flatMap((piece, i) => {
    if (i % 2 === 0) return wordsOf(piece.replaceAll("\\$", "$").normalize());
    const isLetter = /^[A-Za-z]$/.test(piece) && has(piece);
    return isLetter ? real(piece, 0, true) : outlineLabel(`$${piece}$`, lettering);
  });

  function wordsOf(words: string): Outline[] {
    const runs: { text: string; shift?: number }[] = [];
    for (const letter of words) {
      const script = RAISED.test(letter) ? RAISE : LOWERED.test(letter) ? LOWER : 0;
      const plain = script ? letter.normalize("NFKD") : letter;
      const run = has(plain) ? { text: plain, shift: script } : { text: letter };
      if (runs.length > 0 && runs.at(-1)!.shift === run.shift) runs.at(-1)!.text += run.text;
      else runs.push(run);
    }
    return runs.map(({ text, shift }) =>
      shift === undefined
        ? outlineLabel(text.replaceAll("$", "\\$"), lettering)
        : real(text, shift, lettering.italic),
    );
  }

  function real(text: string, shift: number, slanted?: boolean): Outline {
    const { face } = font;
    const size = shift ? SCRIPT : 1000;
    const em = (units: number): number => (units * size) / face.unitsPerEm / 1000;
    const { advanceWidth, bbox } = face.layout(text);
    const indent = text.slice(0, text.length - text.trimStart().length);
    const attributes = {
      x: indent ? 1000 * em(face.layout(indent).advanceWidth) : undefined,
      y: shift ? -shift : undefined,
      "font-family": familyOf(font),
      "font-size": size,
      "font-weight": face["OS/2"]?.usWeightClass,
      "font-style": face.italicAngle ? "italic" : undefined,
      "stroke-width": lettering.bold ? BOLD_STROKE : 0,
      transform: slanted && !face.italicAngle ? "skewX(-12)" : undefined,
    };
    const words = escapeXml(text.trim());
    return {
      svg: words && tag("text", attributes, words.replace(/(?<= ) /g, "\u00a0")),
      width: em(advanceWidth),
      ascent: words ? em(bbox.maxY) + shift / 1000 : 0,
      depth: words ? -em(bbox.minY) - shift / 1000 : 0,
      glyphs: new Map(),
      missing: [],
    };
  }

  let width = 0;
  const placed = pieces.map((piece) => {
    width += piece.width;
    return moved(piece.svg, 1000 * (width - piece.width), 0);
  });
  return {
    svg: placed.join(""),
    width,
    ascent: Math.max(0, ...pieces.map(({ ascent }) => ascent)),
    depth: Math.max(0, ...pieces.map(({ depth }) => depth)),
    glyphs: new Map(pieces.flatMap(({ glyphs }) => [...glyphs])),
    missing: pieces.flatMap(({ missing }) => missing),
  };
}
