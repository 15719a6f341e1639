/** Gives each named figure of some notebooks a file name of its own. */
import { definitions } from "../../display/figures/catalogue.js";
import { sizeOf } from "../../display/figures/look.js";
import { UNNAMED } from "../../display/figures/to-figure.js";
import type { ShownFigure } from "../../notebook/run/figures.js";

export interface FiledFigure extends ShownFigure {
  /** The name of its files, without the extension. */
  stem: string;
}

/** What `plot` and `show` call a figure that was given no name. */
const NAMELESS = [UNNAMED, "figure", ""];

/** In the order given, each picture once. A name that is taken, or unfit for a file, is changed. */
export function fileFigures(shown: ShownFigure[], warn: (message: string) => void): FiledFigure[] {
  const filed: FiledFigure[] = [];
  // Some file systems do not tell capitals from small letters.
  const isTaken = (stem: string): boolean =>
    filed.some((other) => other.stem.toLowerCase() === stem.toLowerCase());
  for (const figure of shown) {
    const { name, svg, origin } = figure;
    if (NAMELESS.includes(name)) continue;
    if (filed.some((other) => other.name === name && other.svg === svg)) continue;
    const safe = safeName(name);
    let stem = safe;
    for (let copy = 2; isTaken(stem); copy++) stem = `${safe}-${copy}`;
    if (stem !== name.normalize()) {
      const reason = stem === safe ? "its name is unfit for a file" : "another has its name";
      warn(`${origin?.file}: the figure "${name}" is written as ${stem}, because ${reason}`);
    }
    filed.push({ ...figure, stem, options: figure.options ?? defaultsOf(figure) });
  }
  return filed;
}

function safeName(name: string): string {
  const words = name.normalize().replace(/[^\p{L}\p{M}\p{N} ._=+,()-]+/gu, "-");
  return [...words.replace(/^[ .-]+|[ .]+$/g, "")].slice(0, 60).join("") || "figure";
}

/** An unedited notebook of ours shows what `figure NAME` draws, so its files can say that. */
function defaultsOf({ name, origin, look = {} }: ShownFigure): ShownFigure["options"] {
  const ours = definitions().find((one) => one.name === name && one.digest === origin?.digest);
  if (!ours) return undefined;
  const values = Object.entries(ours.options).map(([key, option]) => [key, option.default]);
  return { ...Object.fromEntries(values), ...sizeOf(look) };
}
