/** Reads the words of the figure command: what to draw, how, and a figure's own options. */
import type { FigureDefinition } from "../display/figures/catalogue.js";
import { type Format, FORMATS, requireDpi } from "../display/figures/export/index.js";
import { type Look, parseLength, requireFontSize, requireLook } from "../display/figures/look.js";
import { flagOf, parseNumber, requireOption } from "../display/figures/options.js";
import { openFont } from "../display/figures/svg/font.js";
import { reject, requireChoice } from "../maths/core/validate.js";

export interface FigureFlags {
  format?: string;
  out: string;
  width?: string;
  height?: string;
  font?: string;
  fontSize?: string;
  grey?: boolean;
  dpi?: string;
  all?: boolean;
  list?: boolean;
  help?: boolean;
}

/** A flag that commander did not know, and the word after it. */
export type OwnFlags = Map<string, string | undefined>;

const SHARED_FLAGS =
  "--format, --out, --width, --height, --font, --font-size, --grey, --dpi, --list, --help";

/** Sorts the words that commander did not know into names and pairs of flag and value. */
export function splitWords(words: readonly string[]): { names: string[]; own: OwnFlags } {
  const names: string[] = [];
  const own: OwnFlags = new Map();
  for (let i = 0; i < words.length; i++) {
    const [, flag, attached] = /^(-[^=]+)(?:=(.*))?$/s.exec(words[i]) ?? [];
    if (!flag) names.push(words[i]);
    else own.set(flag, attached ?? (words[i + 1]?.startsWith("--") ? undefined : words[++i]));
  }
  return { names: [...new Set(names)], own };
}

/** The options of each figure. A flag goes to those that have it, and one at least must. */
export function parseOptions(figures: FigureDefinition[], own: OwnFlags): Record<string, number>[] {
  const known = new Set(figures.flatMap(({ options }) => Object.keys(options).map(flagOf)));
  for (const flag of own.keys()) {
    if (known.has(flag)) continue;
    const owner = figures.map(({ name }) => name).join(", ") || "a notebook, whose cells set it";
    const valid = [...known, SHARED_FLAGS].join(", ");
    throw new RangeError(`unknown option ${flag} for ${owner}; valid options: ${valid}`);
  }
  return figures.map(({ options }) => {
    const given = Object.entries(options).filter(([key]) => own.has(flagOf(key)));
    const values = given.map(([key, option]) => {
      const [flag, text] = [flagOf(key), own.get(flagOf(key))];
      if (text === undefined) throw new RangeError(`${flag} needs a value: ${option.help}`);
      return [key, requireOption(flag, parseNumber(flag, text), option)];
    });
    return Object.fromEntries(values);
  });
}

export function parseOutput({ format, out, dpi }: FigureFlags): {
  formats?: Format[];
  dpi: number;
} {
  if (out === "" || FORMATS.some((known) => out.toLowerCase().endsWith(`.${known}`))) {
    reject("--out", "a folder (choose the kind of file with --format)", out);
  }
  const formats = format
    ?.split(",")
    .map((word) => requireChoice("--format", word.trim().toLowerCase(), FORMATS));
  return {
    formats: formats && [...new Set(formats)],
    dpi: requireDpi("--dpi", dpi === undefined ? undefined : parseNumber("--dpi", dpi)),
  };
}

export function parseLook({ width, height, font, fontSize, grey }: FigureFlags): Look {
  const points = fontSize && parseNumber("--font-size", fontSize.replace(/\s*pt$/i, ""));
  const look = requireLook({
    width: width === undefined ? undefined : parseLength("--width", width),
    height: height === undefined ? undefined : parseLength("--height", height),
    font: font as Look["font"],
    fontSize: fontSize === undefined ? undefined : requireFontSize("--font-size", points),
    grey,
  });
  // Opened now, so that a bad file is refused before any cell runs, and in the command's folder.
  return look.fontFile ? { ...look, fontFile: openFont(look.fontFile)!.path } : look;
}
