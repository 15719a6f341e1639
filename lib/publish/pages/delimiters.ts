/**
 * Keeps Markdown's hands off the mathematics, by the rules of Jupyter Notebook: a formula ends at
 * its closing delimiter once its braces balance, and never runs past a blank line.
 */

import { escapeHtml } from "../../display/cell/escape.js";

const TOKEN = new RegExp(
  [
    // Code, in which nothing counts.
    /^ {0,3}(?<fence>`{3,})[^]*?\k<fence>/,
    /(?<![\\`])(?<ticks>`+)(?!`)[^\n]*?[^`\n]\k<ticks>(?!`)/,
    /\\(?:begin|end)\{[a-zA-Z]*\*?\}|\\(?:eq)?ref\{[^{}\n]*\}/,
    /\\\\?[()[\]]|\\[{}$]|\$\$?|[{}]/,
    /\n\s*\n/,
    /@@\d+@@/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const CLOSERS: Record<string, string> = { $: "$", $$: "$$", "\\\\(": "\\\\)", "\\\\[": "\\\\]" };
/** To Jupyter, these are only escaped brackets. */
const LATEX_CLOSERS: Record<string, string> = { "\\(": "\\)", "\\[": "\\]" };

export interface SetAside {
  /** With a numbered mark in the place of each formula. */
  text: string;
  /** Puts the formulas back, as text, into the HTML that was made of `text`. */
  restore(html: string): string;
}

export function setMathsAside(markdown: string, { latexBrackets = false } = {}): SetAside {
  const closers = { ...CLOSERS, ...(latexBrackets && LATEX_CLOSERS) };
  const source = markdown.replace(/\r\n?/g, "\n");
  const tokens = [...source.matchAll(TOKEN)];
  const kept: string[] = [];
  let [text, position] = ["", 0];
  for (let first = 0; first < tokens.length; first++) {
    const last = lastToken(tokens, first, closers);
    if (last === undefined) continue;
    const [start, end] = [tokens[first].index, tokens[last].index + tokens[last][0].length];
    text += `${source.slice(position, start)}@@${kept.length}@@`;
    const lineSoFar = source.slice(source.lastIndexOf("\n", start) + 1, start);
    kept.push(forMathJax(source.slice(start, end), lineSoFar));
    [first, position] = [last, end];
  }
  return {
    // Markdown would not see an apostrophe in "$x$'s".
    text: (text + source.slice(position)).replace(/(?<=@@\d+@@)'(?=s\b)/g, "’"),
    restore: (html) =>
      html.replace(/@@(\d+)@@/g, (mark, index) => (kept[index] ? escapeHtml(kept[index]) : mark)),
  };
}

/** The last token of what is to be set aside from this one on, if anything is. */
function lastToken(
  tokens: RegExpExecArray[],
  first: number,
  closers: typeof CLOSERS,
): number | undefined {
  const { 0: opener, index, input: source } = tokens[first];
  // Markdown turns \\$ into \$ by itself, but would turn \$ into a delimiter.
  if (opener === "\\$") return source[index - 1] === "\\" ? undefined : first;
  if (/^(@@|\\ref|\\eqref)/.test(opener)) return first;
  const closer = opener.startsWith("\\begin") ? opener.replace("begin", "end") : closers[opener];
  if (!closer) return undefined;
  let depth = 0;
  let unbalanced: number | undefined;
  for (let i = first + 1; i < tokens.length && !tokens[i][0].startsWith("\n"); i++) {
    const [token] = tokens[i];
    if (token === closer && depth === 0) return i;
    if (token === closer) unbalanced = i;
    else if (token === "{") depth++;
    else if (token === "}" && depth > 0) depth--;
  }
  return unbalanced;
}

function forMathJax(formula: string, lineSoFar: string): string {
  // In a quotation, the marks at the start of each line are not "greater than".
  const quoted = /^ *(> *)+/.test(lineSoFar) && !/\n(?! *>)/.test(formula);
  const depth = /^[ >]*/.exec(lineSoFar)![0].split(">").length - 1;
  const text = quoted ? formula.replace(new RegExp(`\n( *>){1,${depth}}`, "g"), "\n") : formula;
  return text.replace(/^\\(\\[([][^]*)\\(\\[)\]])$/, "$1$2");
}
