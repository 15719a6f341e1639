/**
 * A student's Markdown, for the student's page and the marker's alike. Students type formulas as
 * plain text, so whatever Markdown could take for markup by accident is shown as it was typed.
 */

import markdownIt, { type StateInline } from "markdown-it";
import type { PageContext } from "./context.js";
import { setMathsAside } from "./delimiters.js";
import { renderProse } from "./prose.js";

const markdown = markdownIt({ html: false, breaks: true });
// Each of these swallows a sign that a formula may have: > 0, = on its own line, [a]: b, ~~, <a:b>.
markdown.disable(["blockquote", "lheading", "reference", "strikethrough", "autolink"]);
// An indented line is more often a formula than a program.
markdown.disable("code");
// [0, 1](x) is not a link.
markdown.validateLink = (address) => /^(https?:|mailto:|attachment:|data:image\/|#)/i.test(address);
markdown.inline.ruler.before("escape", "signs_as_typed", signsAsTyped);

// A line that begins with a minus may be an item of a list, or may continue a sum.
markdown.renderer.rules.bullet_list_open = (tokens, index) =>
  `<ul style="list-style-type: '${tokens[index].markup.replace("-", "−")} '">`;

export function renderAnswer(source: string, context: PageContext): string {
  const { text, restore } = setMathsAside(source, { latexBrackets: true });
  return renderProse(context.platform.parseHtml(restore(markdown.render(text))), context);
}

function signsAsTyped(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (!"*_\\".includes(src[pos])) return false;
  const signs = /^(\*+|_+|\\[|,;!(){}[\]])/.exec(src.slice(pos, posMax))?.[0];
  if (!signs) return false;
  const [before = " ", after = " "] = [src[pos - 1], src[pos + signs.length]];
  if (!signs.startsWith("\\") && isAtEndOfPhrase(before, after)) return false;
  if (!silent) state.pending += signs;
  state.pos += signs.length;
  return true;
}

/** Emphasis surrounds whole words, or formulas, which stand in the text as @@1@@. */
function isAtEndOfPhrase(before: string, after: string): boolean {
  const word = /[\p{L}\p{N}@]/u;
  const opens = /\s/.test(before) || (/[(["“]/.test(before) && word.test(after));
  const closes = /\s/.test(after) || (word.test(before) && /[.,;:!?)\]"”]/.test(after));
  return opens || closes;
}
