/** What an image file says about how it was made. */
import { createRequire } from "node:module";
import { basename } from "node:path";
import type { Figure } from "../drawable.js";
import { sizeOf } from "../look.js";
import { flagOf, optionText } from "../options.js";

export interface Provenance {
  /** Remakes the file. A plot of the user's own data has none. */
  command?: string;
  seed?: string;
  /** A hash of the code of the notebook that the command names. */
  code?: string;
  /** The package's name and version. */
  software: string;
}

/** A figure that was taken from a run of a notebook. */
export interface TracedFigure extends Figure {
  origin?: { file: string; digest: string };
}

const manifest: { name: string; version: string } = createRequire(import.meta.url)(
  "../../../../package.json",
);

/** Every option is spelt out and the folder left out, so equal figures record equal commands. */
export function provenanceOf(
  { name, options, origin, look = {} }: TracedFigure,
  output: Figure["options"],
): Provenance {
  const software = `${manifest.name} ${manifest.version}`;
  const { fontFile, fontSize, grey } = look;
  const font = fontFile ? basename(fontFile) : (look.font ?? "serif");
  const text = { ...(font !== "serif" && { font }), ...(fontSize && { fontSize }) };
  const command = (subject: string, own: object): string => {
    const flags = Object.entries({ ...own, ...text, ...output }).map(
      ([key, value]) => `${flagOf(key)} ${optionText(value)}`,
    );
    return [manifest.name, "figure", subject, ...flags, ...(grey ? ["--grey"] : [])].join(" ");
  };
  if (options) {
    return { command: command(name, options), seed: String(options.seed ?? "none"), software };
  }
  if (!origin) return { software };
  // A leading hyphen would make the file's name an option.
  const file = optionText(origin.file.replace(/^-/, "./-"));
  return { command: command(file, sizeOf(look)), code: origin.digest, software };
}
