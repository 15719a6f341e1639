/**
 * Advice on a cell that cannot be read at all. One slip gives the compiler many faults, mostly in
 * the wrong place, so the slip is looked for in the text: another language's syntax, or a bracket.
 */
import type { Hint } from "./typed-cell.js";

const COMMENT = "A comment begins with //, not with";

/** None of these is TypeScript. Of those that a line has, the first is reported. */
const HABITS: [RegExp, string | ((...match: string[]) => string)][] = [
  [/"""|'''/, "For a comment of several lines, write /* … */."],
  [
    /\bdef +(\w+) *\(|\bfunction +(?:\w+|\[.*\]) *= *(\w+)/,
    (_, python, matlab) =>
      `Define a function as function ${python ?? matlab}(x: number): number { return …; }`,
  ],
  [/\blambda\b[\w, ]*:|@\([\w, ]*\)/, "Write a short function as (x: number) => 2 * x."],
  [
    /^ *(?:import +(?:numpy|math|cmath|scipy|matplotlib)\b|from +[\w.]+ +import\b)/,
    "Delete this line: Python’s modules are not here. Math.sin, Math.PI and the like need no import.",
  ],
  [
    /(?<=\[[^[]*\S.* )for +(\w+) +in\b/,
    (_, x) => `To make one array from another, write values.map((${x}) => …).`,
  ],
  [
    /\bfor *\(? *(\w+) +in +range\b|\bfor +(\w+) *= *[^;]*:/,
    (_, python, matlab, k = python ?? matlab) =>
      `Write the loop as for (let ${k} = 0; ${k} < n; ${k}++) { … }. Indices start at 0.`,
  ],
  [
    /\bfor +(\w+) +in +([\w.]+)/,
    (_, x, all) => `Write the loop as for (const ${x} of ${all}) { … }.`,
  ],
  [/\b(?:elif|elseif)\b/, "Write } else if (condition) { … }."],
  [/(?<=\S.* )if\b(?= .* else\b)(?! *\(.*[;{}])/, "To choose a value, write condition ? a : b."],
  [
    /\b(if|while)\b(?: +(?![ (])|(?=.*: *$))/,
    (_, word) => `Write ${word} (condition) { … }: round brackets, and then braces.`,
  ],
  [/\belse *:/, "Write } else { … }, with braces."],
  [/(?<=^ *)end(?=;? *$)/, "A block stands between { and }: write } for end."],
  [/\b(?:and|or|not)\b(?= *[\w(])/, "Write && for and, || for or, and ! for not."],
  [/~=|<>/, "For “is not equal to”, write !==."],
  [
    /(?<=[\w)\]] *)\.[*/^]/,
    "Write * / and ** for numbers. For each entry of an array, write values.map((x) => …).",
  ],
  [
    /(?<![\w.])(\d+\.?\d*(?:e-?\d+)?)[ij]\b/,
    (all, size) => `For ${all}, write complex(0, ${size}); a + bi is complex(a, b).`,
  ],
  [
    /(?<![\p{L}\d_.$])(\d+\.?\d*) ?(?!e[-+]?\d|[xob]\d|n\b|as\b)(\p{L}[\p{L}\d]*)/u,
    (all, number, name) =>
      `A product needs its sign: write ${number} * ${name}.` +
      (all.includes(" ") ? " Between two values, put a comma." : ""),
  ],
  [
    /(?<=(?:^|[=(,*/+]|return) *)- *([\w.]+|\([^()]*\)) *\*\* *([\w.]+)/,
    (_, base, power) => `A minus before a power needs brackets: write -(${base} ** ${power}).`,
  ],
  [/(?<=[\w)\]])\[[^[\]?{]*:[^[\]]*\]/, "For a part of an array, write values.slice(from, to)."],
  [/\[ *-?[\w.]+(?:(?: +| *; *)-?[\w.]+)+ *\]/, "Put commas between the entries: [1, 2, 3]."],
  [/\bf(?=["'])/, "To put a value into a text, use back quotes: `x is ${x}`."],
  [
    /[−–×·÷²³≤≥“”‘’]/,
    (sign) => `${sign} is a printer’s sign. Use those of the keyboard: - * / ** <= >= and ".`,
  ],
  [/#/, `${COMMENT} #.`],
  [/(?<=(?:^|[;{}]) *)%|%(?= *\p{L}+ +\p{L})/u, `${COMMENT} %.`],
];

/** A longer line is pasted data, over which the patterns would take long. */
const LONGEST_LINE = 500;

const PARTNERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Comments, ours and theirs, and texts. */
const NOT_CODE =
  /\/\/.*|\/\*[^]*?\*\/|("""|''')[^]*?\1|(#|(?<=(?:^|[;{}]) *)%).*|(["'])(?:\\.|(?!\3).)*\3?|`[^`]*`/gm;

/** The habits on the lines in which the compiler has found a fault, at these offsets. */
export function foreignSyntax(source: string, faults: number[]): Hint[] {
  return [...codeAlone(source).matchAll(/.+/g)].flatMap(({ 0: line, index: start }) => {
    if (!faults.some((offset) => offset >= start && offset <= start + line.length)) return [];
    if (line.length > LONGEST_LINE) return [];
    for (const [pattern, advice] of HABITS) {
      const match = pattern.exec(line);
      if (!match) continue;
      const [from, text] = [
        start + match.index,
        typeof advice === "string" ? advice : advice(...match),
      ];
      return [{ from, to: from + match[0].trimEnd().length, text }];
    }
    return [];
  });
}

/** The first bracket that has no partner. The compiler notices only lines later. */
export function loneBracket(source: string): Hint | undefined {
  const code = codeAlone(source);
  const at = (from: number, text: string) => ({ from, to: from + 1, text });
  const unclosed = (from: number) =>
    at(from, `This ${code[from]} is never closed: add the missing ${PARTNERS[code[from]]}.`);
  const lineStart = (offset: number) => code.lastIndexOf("\n", offset) + 1;
  const indentAt = (offset: number) => code.slice(lineStart(offset)).search(/\S/);
  const open: number[] = [];
  /** A block whose } stands too far to the left, and so was meant for an outer one. */
  let robbed: number | undefined;
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in PARTNERS) {
      open.push(index);
      continue;
    }
    if (!open.some((from) => PARTNERS[code[from]] === bracket)) {
      return at(
        index,
        `This ${bracket} closes nothing: delete it, or add the bracket that opens it.`,
      );
    }
    const from = open.pop()!;
    if (PARTNERS[code[from]] !== bracket) return unclosed(from);
    if (bracket === "}" && indentAt(index) < indentAt(from)) robbed ??= from;
  }
  return open.length > 0 ? unclosed(robbed ?? open.at(-1)!) : undefined;
}

/** With blanks in the place of each comment and text, but for the sign that begins a foreign one. */
function codeAlone(source: string): string {
  return source.replace(NOT_CODE, (all, triple?: string, mark?: string, quote?: string) => {
    const kept = triple ?? mark ?? quote ?? "";
    return kept + all.slice(kept.length).replace(/./g, " ");
  });
}
