/** A figure's labels as outlines, which look the same everywhere and need no font. */

import type { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import type { AbstractMmlTokenNode, MmlNode } from "@mathjax/src/js/core/MmlTree/MmlNode.js";
import { createEngine, type Engine } from "./engine.js";
import { escapeHtml } from "./escape.js";
import { type Drawn, type Glyphs, innerMarkup } from "./markup.js";
import { wordsAsTex } from "./words.js";

export interface Outline {
  /**
   * SVG elements, 1000 units to the em, that start at the origin on the baseline with y downwards.
   * They take their fill from the parent, and strokes (of \cancel, say) from its `stroke`.
   */
  svg: string;
  /** In em. */
  width: number;
  ascent: number;
  depth: number;
  /** The shapes to which `svg` refers, for `glyphDefinitions`. */
  glyphs: Glyphs;
  /** Characters with no glyph, which `svg` holds as <text>. */
  missing: string[];
}

export interface Lettering {
  sans?: boolean;
  /** These hold for the words, and leave the mathematics as it is. */
  bold?: boolean;
  italic?: boolean;
  mono?: boolean;
}

const SANS: Record<string, string> = {
  normal: "sans-serif",
  italic: "sans-serif-italic",
  bold: "bold-sans-serif",
};

// As in Pandoc, a dollar before a digit closes nothing: "from $5 to $10" is words.
const PAIR = /(?<!\\)\$((?:\\.|[^\\$])+)\$(?!\d)/gs;

/** What stands between the dollars of "strike in $, spot in $" or of "cost ($) and gain ($)". */
const isProse = (text: string): boolean =>
  !/[\\^_]/.test(text) &&
  (/^[),;]|\($/.test(text) || (/^[ ./:]| $/.test(text) && /\p{L}{2}/u.test(text)));

/** Words and formulas by turns, with words, perhaps none, at both ends. */
export function splitLabel(label: string): string[] {
  const pieces: string[] = [];
  const pairs = new RegExp(PAIR);
  let start = 0;
  for (let found; (found = pairs.exec(label));) {
    if (isProse(found[1])) {
      pairs.lastIndex = found.index + 1;
      continue;
    }
    pieces.push(label.slice(start, found.index), found[1]);
    start = pairs.lastIndex;
  }
  return [...pieces, label.slice(start)];
}

/** The accents that MathJax sets over a letter, as marks that combine with it. */
const COMBINING: Record<string, string> = Object.fromEntries(
  [..."`´^~¯˘˙¨˚ˇ"].map((accent, i) => [
    accent,
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c"[i],
  ]),
);

let shared: Engine | undefined;

/** One line of words with `$…$` among them. Throws, naming the label, if its TeX is wrong. */
export function outlineLabel(label: string, lettering: Lettering = {}): Outline {
  const { mono, bold, italic } = lettering;
  const command = mono ? "texttt" : bold ? "textbf" : italic ? "textit" : "text";
  const words = (text: string) => wordsAsTex(text.replaceAll("\\$", "$"), command);
  const pieces = splitLabel(label);
  const tex = pieces.map((piece, i) => (i % 2 ? `{${piece}}` : words(piece))).join("");
  try {
    return outlineTex(tex, lettering);
  } catch (error) {
    throw new Error(`cannot typeset "${label}": ${(error as Error).message}`, { cause: error });
  }
}

/** A formula in text style, without its dollars. */
export function outlineTex(tex: string, { sans = false }: Lettering = {}): Outline {
  // A label's definitions must not reach the next label.
  const defines = /\\(\w*(def|command|environment)|let|Declare|Newextarrow|label)/.test(tex);
  const engine = defines ? createEngine() : (shared ??= createEngine());
  const root = engine.parse(tex, false);
  if (sans) root.walkTree((node) => toSans(node as MmlNode));
  const svg = engine.draw(root).children[0] as LiteElement;
  const [, top, width, height] = svg.attributes.viewBox.split(" ").map(Number);
  const drawn: Drawn = { glyphs: new Map(), missing: new Set() };
  const content = innerMarkup(svg.children[0] as LiteElement, drawn);
  // What a PDF lays unseen over the outlines. Missing characters are text already.
  const text = [...plainText(root)].filter((letter) => !drawn.missing.has(letter)).join("");
  const searchable = `data-text="${escapeHtml(text)}" data-width="${Math.round(width)}"`;
  return {
    svg: `<g transform="scale(1,-1)" stroke-width="0" ${searchable}>${content}</g>`,
    width: width / 1000,
    ascent: -top / 1000,
    depth: (height + top) / 1000,
    glyphs: drawn.glyphs,
    missing: [...drawn.missing],
  };
}

/** As a reader would type it into a search. */
function plainText(node: MmlNode): string {
  if (node.isToken) {
    const text = (node as AbstractMmlTokenNode).getText().replace(/[\u2061-\u2064]/g, "");
    const spaced = node.isKind("mo") && /^[=<>≤≥≈]$/.test(text) ? ` ${text} ` : text;
    return spaced.replaceAll("\u00a0", " ");
  }
  const parts = node.childNodes.map(plainText);
  if (node.isKind("mover") && COMBINING[parts[1]]) {
    return (parts[0].replace("ı", "i") + COMBINING[parts[1]]).normalize();
  }
  return parts.join(node.isKind("mfrac") ? "/" : "");
}

function toSans(node: MmlNode): void {
  if (!["mi", "mn", "mtext"].includes(node.kind)) return;
  const variant = SANS[node.attributes.get("mathvariant") as string];
  if (variant) node.attributes.set("mathvariant", variant);
}
