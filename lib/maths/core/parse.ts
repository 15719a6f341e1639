/** The one parser of formulas. `formula`, `evaluate` and `defineScheme` each give its tree a meaning. */
import { SUPERSCRIPTS } from "./superscript.js";
import { plainLetters, tokenize } from "./tokens.js";

/** `at` is the place in the text, counted from 0. */
export type Expression = { at: number } & (
  | { kind: "number"; digits: string }
  | { kind: "name"; name: string }
  | { kind: "sum"; terms: Expression[] }
  | { kind: "negative" | "modulus"; of: Expression }
  | { kind: "product" | "quotient" | "power"; left: Expression; right: Expression }
  | { kind: "call"; name: string; of: Expression }
);

export interface Vocabulary {
  /** The names that take an argument in brackets. After any other, a bracket is a factor. */
  functions: readonly string[];
  /** Whether a word is one name. An unknown name is left in the tree, for the caller to refuse. */
  knows(name: string): boolean;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]" };
const FRACTIONS = "½⅓⅔¼¾⅙";

export function syntaxError(text: string, at: number, problem: string): SyntaxError {
  return new SyntaxError(`cannot read "${text}" at character ${at + 1}: ${problem}`);
}

/**
 * Reads a text by recursive descent:
 *
 *     sum     = product {("+" | "−") product}
 *     product = signed {("·" | "/") signed | power}
 *     signed  = {"+" | "−"} power
 *     power   = atom ["^" signed | superscript]
 *     atom    = number | name | [function] "(" sum ")" | "[" sum "]" | "|" sum "|"
 */
export function parse(text: string, { functions, knows }: Vocabulary): Expression {
  const tokens = tokenize(plainLetters(text), (name) => functions.includes(name) || knows(name));
  let position = 0;
  const next = (): string => tokens[position]?.text ?? "";
  const place = (): number => tokens[position]?.at ?? text.length;
  const accept = (token: string): boolean => next() === token && ++position > 0;
  function fail(expected: string): never {
    const found = next() === "" ? "the end" : `"${next()}"`;
    throw syntaxError(text, place(), `expected ${expected}, found ${found}`);
  }

  function sum(closer: string): Expression {
    const terms = [product(closer)];
    while (next() === "+" || next() === "−") terms.push(product(closer));
    if (!accept(closer)) fail(closer === "" ? "an operator" : `"${closer}"`);
    return terms.length === 1 ? terms[0] : { kind: "sum", terms, at: terms[0].at };
  }

  function product(closer: string): Expression {
    const startsNumber = (): boolean => new RegExp(`^(\\.?\\d|[${FRACTIONS}])`).test(next());
    const startsFactor = (): boolean =>
      next() !== closer && (/^[\p{L}([|]/u.test(next()) || startsNumber());
    let left = signed();
    for (;;) {
      const at = place();
      if (accept("/")) {
        left = { kind: "quotient", left, right: signed(), at };
        if (startsFactor()) fail("brackets, as 1/2θ could mean 1/(2θ) or (1/2)θ");
      } else if (accept("·")) left = { kind: "product", left, right: signed(), at };
      else if (!startsFactor()) return left;
      else if (startsNumber()) fail("an operator before a number");
      else left = { kind: "product", left, right: power(), at };
    }
  }

  function signed(): Expression {
    const at = place();
    if (accept("−")) return { kind: "negative", of: signed(), at };
    return accept("+") ? signed() : power();
  }

  function power(): Expression {
    const left = atom();
    const at = place();
    if (accept("^")) return { kind: "power", left, right: signed(), at };
    if (!SUPERSCRIPTS.includes(next().at(-1) ?? " ")) return left;
    const digits = tokens[position++].text.normalize("NFKC");
    const size: Expression = { kind: "number", digits: digits.replace("−", ""), at };
    const right: Expression = digits[0] === "−" ? { kind: "negative", of: size, at } : size;
    return { kind: "power", left, right, at };
  }

  function atom(): Expression {
    const [token, at] = [next(), place()];
    const number = (digits: string): Expression => ({ kind: "number", digits, at });
    if (accept("(") || accept("[")) return sum(CLOSERS[token]);
    if (accept("|")) return { kind: "modulus", of: sum("|"), at };
    if (!new RegExp(`^(\\.?\\d|[\\p{L}${FRACTIONS}])`, "u").test(token)) {
      fail('a number, a name or "("');
    }
    position++;
    if (functions.includes(token)) {
      if (!accept("(")) fail(`"(" after ${token}`);
      return { kind: "call", name: token, of: sum(")"), at };
    }
    if (/^\p{L}/u.test(token)) return { kind: "name", name: token, at };
    if (!FRACTIONS.includes(token)) return number(token.replace("−", "-"));
    const [left, right] = token.normalize("NFKC").split("⁄").map(number);
    return { kind: "quotient", left, right, at };
  }

  return sum("");
}
