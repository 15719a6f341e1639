/**
 * Finds formulas in Markdown where Jupyter does. The usual plugins are stricter: they pass over
 * the $n$th term, and misread a displayed formula that has text after it on its last line.
 */

import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";
import { escapeHtml } from "./escape.js";

const DISPLAYED = /^(?:\$\$((?:\\.|[^\\])+?)\$\$|(\\begin\{([a-zA-Z]+\*?)\}.*?\\end\{\3\}))/s;
// A closing dollar before a digit is taken for a price.
const INLINE = /^\$((?:\\.|[^\\$`])+)\$(?!\d)/s;

/** Renders each formula as a <tex-inline> or <tex-display> element that holds its TeX. */
export function texDelimiters(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("escape", "tex", withinText);
  markdown.block.ruler.before("table", "tex", onItsOwnLines, {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
  markdown.renderer.rules.tex = (tokens, index) => {
    const { tag, content } = tokens[index];
    return `<${tag}>${escapeHtml(content)}</${tag}>`;
  };
}

function withinText(state: StateInline, silent: boolean): boolean {
  if (!"$\\".includes(state.src[state.pos])) return false;
  const rest = state.src.slice(state.pos, state.posMax);
  const displayed = DISPLAYED.exec(rest);
  const match = displayed ?? INLINE.exec(rest);
  if (!match) return false;
  const tag = displayed ? "tex-display" : "tex-inline";
  if (!silent) state.push("tex", tag, 0).content = match[1] ?? match[2];
  state.pos += match[0].length;
  return true;
}

// Taken as a block, a formula can have lines that would otherwise start a list or a heading.
function onItsOwnLines(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  const start = state.bMarks[first] + state.tShift[first];
  const isCode = state.sCount[first] - state.blkIndent >= 4;
  if (isCode || !/^(\$\$|\\begin\{)/.test(state.src.slice(start, start + 7))) return false;
  const text = state.getLines(first, end, state.blkIndent, false).trimStart();
  const match = DISPLAYED.exec(text);
  if (!match || text.slice(match[0].length).split("\n", 1)[0].trim() !== "") return false;
  if (silent) return true;
  state.push("tex", "tex-display", 0).content = match[1] ?? match[2];
  state.line = first + match[0].split("\n").length;
  return true;
}
