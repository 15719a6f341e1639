/** Cuts a formula into numbers, names and signs. */
import { SUPERSCRIPTS } from "./superscript.js";

export interface Token {
  /** In its usual spelling, such as "−" for "-". */
  text: string;
  /** Its place in the formula, counted from 0. */
  at: number;
}

/** One letter and any digits. Such names may stand side by side, as in θz0. */
const SHORT_NAME = /(?:cos|sin) \d?φ\d?|Δ?\p{L}\d*′?/u.source;
// Two letters are a product, unless they spell a well-known function or constant.
const WORD = /(?!(?:cos|sin) \d?φ)[A-Za-z]{3,}|(?:Re|Im|ln|lg|re|im|pi|Pi|PI)\b/u.source;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:e[-−+]?\d+)?/u.source;
const TOKEN = new RegExp(`^(?:${WORD}|${SHORT_NAME}|${NUMBER}|⁻?[${SUPERSCRIPTS}]+|\\*\\*|.)`, "u");
export const LONG_NAME = /^\p{L}[\p{L}\p{M}\d_]*[′']*/u;
const SPELLINGS: Record<string, string> = { "-": "−", "–": "−", "*": "·", "×": "·", "**": "^" };

const WHOLE_SHORT_NAME = new RegExp(`^(?:${SHORT_NAME})$`, "u");
export const isShortName = (name: string): boolean => WHOLE_SHORT_NAME.test(name);

/** Joins an accent to its letter, and reads Y₀ as Y0 and the increment sign as Δ. */
export function plainLetters(text: string): string {
  return text
    .replace(/\p{L}\p{M}+/gu, (letter) => letter.normalize("NFC"))
    .replace(/∆/g, "Δ")
    .replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"));
}

/** A word that `knows` accepts stays whole. Any other is a product of short names, if it can be. */
export function tokenize(text: string, knows: (name: string) => boolean): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const rest = text.slice(at);
    const token = /^\s+/.exec(rest)?.[0] ?? firstToken(rest, knows);
    if (token.trim()) {
      tokens.push({ text: Object.hasOwn(SPELLINGS, token) ? SPELLINGS[token] : token, at });
    }
    at += token.length;
  }
  return tokens;
}

function firstToken(text: string, knows: (name: string) => boolean): string {
  const word = LONG_NAME.exec(text)?.[0];
  if (word && knows(word)) return word;
  const token = TOKEN.exec(text)![0];
  // A misspelt word is reported whole, not as the first of its letters that has no meaning.
  const isPlainWord = word && /^[A-Za-z]+(?:_\w*|\d*)$/.test(word);
  const isProduct = (): boolean => knows(token) && knows(word!.slice(token.length));
  return isPlainWord && word.length > token.length && !isProduct() ? word : token;
}
