/** A label as a picture: TeX's outlines, or with the author's font, real text. */
import { outlineLabel, type Lettering, type Outline, splitLabel } from "../../tex/outline.js";
import { type Font, setInFont } from "./font.js";

/** S_θ, u_{xy} or e^x, but not body_mass. */
const SCRIPT = /([_^]\{[^{}\\%#&]*\}|(?<![A-Za-z]{2}|^|\s)[_^][\p{L}\d](?![\p{L}\d_]))/u;
/** A letter that is no part of a word or of "e.g.", no article, and no counter such as (a). */
const LONE_LETTER =
  /(?<![A-Za-zÀ-ÖØ-öø-ɏ_'’&\\]|\b[a-z]\.)(?!(?<=(?:^| )\()[a-f]\)|[Aa] \p{L}{2}|\w\.\w\.)[A-Za-zỸỹ](?![\wÀ-ÖØ-öø-ɏ'’&])/gu;

export interface Label extends Outline {
  /** Why its TeX could not be read, in which case it is set as typed. */
  problem?: string;
}

const labels = new Map<string, Label>();
const escapeDollars = (text: string): string => text.replace(/\\?\$/g, "\\$");

/** In a label without TeX, lone letters are mathematics all the same: z₀, |S|, f(x). */
export function withItalics(label: string): string {
  if (splitLabel(label).length > 1) return label;
  const italic = (letter: string): string =>
    letter < "z~" ? `$${letter}$` : `$\\tilde{${letter.normalize("NFD")[0]}}$`;
  const marked = escapeDollars(label)
    .split(SCRIPT)
    .map((part, i) => (i % 2 ? `\${}${part}$` : part.replace(LONE_LETTER, italic)));
  // A dollar before a digit would close nothing, so a script takes the digits after it along.
  return marked.join("").replace(/(?<=\})\$(\d+)/g, "$1$$");
}

export function setLabel(label: string, lettering: Lettering, font?: Font): Label {
  const { sans, bold, italic, mono } = lettering;
  const key = JSON.stringify([label, sans, bold, italic, mono, font?.key]);
  if (labels.has(key)) return labels.get(key)!;
  const text = label
    .replace(/[\p{Cf}\p{VS}]/gu, "")
    .replace(/\s/g, " ")
    .replace(/\p{Cc}/gu, "\ufffd");
  const set = (marked: string): Outline =>
    font && !mono ? setInFont(marked, lettering, font) : outlineLabel(marked, lettering);
  let made: Label;
  try {
    made = set(mono ? text : withItalics(text));
  } catch (error) {
    made = { ...set(escapeDollars(text)), problem: (error as Error).message };
  }
  if (labels.size > 5000) labels.clear();
  labels.set(key, made);
  return made;
}
