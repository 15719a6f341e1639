/** Seeded notebooks in which cells change each other's data in every ordinary way. */
import { inspect } from "node:util";
import * as d3 from "d3-random";
import * as library from "../../dist/index.js";
import { Evaluator } from "../../dist/notebook/cells/evaluate.js";
import { transpile } from "../../dist/setup/transpile.js";

/**
 * Each is "kind declared: statement", and $ is the new name. A kind in capitals stands for an
 * earlier name: a Number, Array, Typed array, Box, Function of nothing, function Changing an array,
 * Iterator, Map, Let, Object of a class, or Key.
 */
const STATEMENTS = `
  N: const $ = 3 + #;
  N: const $ = N * 2;
  N: const $ = A.length + A[0];
  N: const $ = F();
  N: const $ = A.push(#);
  N: const $ = C(A);
  N: const [$ = 0] = I;
  N: const $ = I.next().value ?? 0;
  N: const $ = (L += #);
  N: const $ = B.total;
  L: let $ = #;
  L: var $ = N;
  A: const $ = [3, #, 1];
  A: const $ = [N, 2, N];
  A: const $ = A;
  A: const $ = N > 5 ? A : A;
  A: const $ = B.items;
  A: const { items: $ } = B;
  A: const $ = A.sort();
  A: const $ = [...A].reverse();
  A: const $ = A.map((x) => x + F());
  A: const $ = [0, ...I];
  A: const $ = M.get("a");
  A: const $ = O.items;
  A: const $ = [[1], A].filter((row) => row.length > 1)[0] ?? [1];
  A: const $ = ({ slice: () => A }).slice();
  A: let $ = [#]; $ = A;
  T: const $ = new Float64Array([4, #, 2]);
  T: const $ = T.subarray(1, 3).length > 1 ? T.subarray(0, 2) : T;
  T: const $ = Float64Array.from(A);
  T: const $ = new Float64Array(T.buffer);
  B: const $ = { items: A, total: # };
  B: const $ = { items: [#], total: N };
  B: const $ = { ...B };
  B: const $ = { items: A, get total() { return L++; }, set total(x) { L = x; } };
  M: const $ = new Map([["a", A]]);
  F: const $ = () => A.length + N;
  F: const $ = () => ++L;
  F: const $ = () => L;
  F: function $() { return A.push(#); }
  F: function $() { return F() + T[0]; }
  F: const $ = (() => { let n = #; return () => n++; })();
  F: const $ = (() => { const seen = []; return () => seen.push(1); })();
  F: const $ = ((items) => () => items.pop() ?? 0)([1, 2, 3, #]);
  F: const $ = A.push.bind(A, #);
  F: const $ = randomLcg(0.#);
  F: const $ = randomInt.source(randomLcg(0.#))(100);
  F: const $ = ((pattern) => () => "aaa".replace(pattern, "").length + pattern.lastIndex)(/a/y);
  F: const $ = ((triples) => () => { for (const { z1 } of triples) return z1.re; return 0; })(randomTriples({ samples: 3, seed: # }));
  F: function make$(xs) { xs.push(#); return () => xs.push(N); } const $ = make$(A);
  I: function* make$(xs) { for (let k = 0; k < 3; k++) yield xs.push(L); } const $ = make$(A);
  F: const $ = [F, F][0];
  C: function $(xs) { xs[0] += #; return xs[0]; }
  C: const $ = (xs) => { const copy = [...xs]; copy[0] = #; return copy[0]; };
  C: const $ = (xs) => { let sum = 0; xs.forEach((x) => (sum += x)); return sum; };
  C: const $ = (xs) => { const same = xs; return same.unshift(#); };
  C: const $ = (xs) => (B.items = xs).length;
  C: const $ = ((kept) => (xs) => { kept.push(1); kept = xs; return 0; })([]);
  I: const $ = A.values();
  I: const $ = [5, 6, #][Symbol.iterator]();
  I: const $ = (function* () { for (let k = 0; k < 3; k++) yield k + F(); })();
  O: const $ = new (class { items = A; constructor() { this.items.push(#); } grow() { this.items.push(1); } })();
  K: const $ = "reverse";
  A[0] = #;
  (A as any)[1] = N;
  [A[0], L] = [L, A[0]];
  A.length = 1;
  A[K]();
  L++;
  T[0] += N;
  T.fill(#);
  T.set([#]);
  B.total = #;
  B.items = A;
  B.items.push(#);
  Object.assign(B, { items: A });
  Object.values(B).forEach((value) => Array.isArray(value) && value.push(#));
  M.set("a", A);
  M.forEach((items) => items.push(#));
  O.grow();
  C(A);
  [A, A].forEach(C);
  F();
  for (const row of [A, A]) row[0]++;
  for (const x of I) L += x;
  A: let $ = [#, 2]; for (let k = 0; k < 2; k++) { $[0] += #; $ = A; }
  B: const $ = { items: [#], total: 0 }; for (let k = 0; k < 2; k++) { $.items[0] += #; $.items = A; }
  { const inner = A; inner.push(#); }
  if (N > 6) A.shift(), A.push(#);
  console.log(A.sort());
  console.log([...I]);
  console.log(add(F(), 1));
  console.log(\`\${B.total}\`);
  console.log(A, T, N, L);
  console.log(B.items, M, O.items, F());
  Array.prototype.reverse.call(A);
  if (N > 9) throw new Error("half way");`
  .trim()
  .split("\n")
  .map((line) => /^ *(?:(\w): )?(.*)/.exec(line).slice(1));

const IMPORTS =
  'import { add, randomTriples } from "mcs-stability"; import { randomInt, randomLcg } from "d3-random";';
const KIND = /\b[NATBFCIMLOK]\b/g;

/** `cell()` gives the next cell. Now and then it declares an earlier cell's name again. */
function cellWriter(seed, { throws = true } = {}) {
  const random = d3.randomLcg(seed * 7919);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const names = {};
  let count = 0;
  // With all the forms in one notebook, each change would be hidden among the others.
  const isFirst = ([kind], i) => STATEMENTS.findIndex(([other]) => other === kind) === i;
  const forms = STATEMENTS.filter(
    (form, i) => (/[NALB]/.test(form[0] ?? "") && isFirst(form, i)) || random() < 0.12,
  );
  function statement(own) {
    const possible = forms.filter(
      ([, text]) =>
        (text.match(KIND) ?? []).every((kind) => names[kind]) &&
        (throws || !text.includes("throw")),
    );
    const [kind, template] = pick(possible);
    const text = template
      .replace(KIND, (used) => pick(names[used].slice(-3)))
      .replaceAll("#", () => String(1 + Math.floor(random() * 9)));
    own.push(text);
    if (!kind) return text;
    // Only numbers, arrays and counters: a function declared again could call itself for ever.
    const again = /[NAL]/.test(kind) && random() < 0.15 && pick(names[kind] ?? []);
    const isFree = again && !new RegExp(`\\b${again}\\b`).test(own.join());
    const name = isFree ? again : `${kind.toLowerCase()}${++count}`;
    (names[kind] ??= []).push(name);
    own.push(name);
    return text.replaceAll(/\$(?!\{)/g, name);
  }
  const cell = (own = []) =>
    Array.from({ length: pick([1, 1, 1, 2]) }, () => statement(own)).join("\n");
  /** A cell for each name, which prints it. */
  const prints = () =>
    Object.entries(names).flatMap(([kind, list]) =>
      [...new Set(/[CK]/.test(kind) ? [] : list)].map(
        (name) =>
          `console.log(${{ F: `${name}()`, I: `[...${name}]`, B: `{ ...${name} }` }[kind] ?? name});`,
      ),
    );
  return { cell, prints };
}

export function generatedCells(seed, size, options = {}) {
  const { cell, prints } = cellWriter(seed, options);
  return [IMPORTS, ...Array.from({ length: size }, () => cell()), ...prints()];
}

const scripts = new Map();

/** Every name that is not a cell's own is taken from the scope, as if all had been declared. */
export function scriptOf(source) {
  const earlier = { has: (name) => /^((make)?[a-z]\d+|add|random\w+)$/.test(name) };
  if (!scripts.has(source)) scripts.set(source, { code: transpile(source, earlier), lines: [] });
  return scripts.get(source);
}

/** A scope whose `run` gives what a cell prints, and its error. */
export function newScope() {
  let printed;
  const evaluator = new Evaluator({
    require: (name) => ({ "mcs-stability": library, "d3-random": d3 })[name],
    inspect,
    show() {},
    globals: { console: { log: (...values) => printed.push(inspect(values, { depth: 5 })) } },
  });
  return async (script) => {
    printed = [];
    const ending = await evaluator.run({ script, count: 1 });
    return { printed, error: ending?.evalue };
  };
}

export async function runAll(sources, run = newScope()) {
  const results = [];
  for (const source of sources) results.push(await run(scriptOf(source)));
  return results;
}
