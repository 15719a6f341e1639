/** Complex formulas in floating point. A text is compiled once, to a list of operations. */
import { requireComplex, type Complex, type ComplexLike } from "./complex.js";
import { FUNCTIONS, OPERATORS, type Operation } from "./operations.js";
import { parse, type Expression } from "./parse.js";
import { isList, reject } from "./validate.js";

/** What the names in a formula stand for: a number, a complex number, or another formula. */
export type Values = Readonly<Record<string, ComplexLike | string>>;

interface Program {
  /** The names that were formulas, or were missing, when it was compiled. They must still be. */
  assumed: { name: string; value: string | undefined }[];
  inputs: { name: string; out: Complex }[];
  steps: { run: Operation; out: Complex; a: Complex; b: Complex }[];
  result: Complex;
}

const CONSTANTS: Record<string, Complex> = {
  i: { re: 0, im: 1 },
  pi: { re: Math.PI, im: 0 },
  π: { re: Math.PI, im: 0 },
};

const GREEK = (
  "α alpha,β beta,γ gamma,δ delta,ε epsilon,ζ zeta,η eta,θ theta,κ kappa,λ lambda,μ mu,ν nu," +
  "ξ xi,ρ rho,σ sigma,τ tau,φ phi,χ chi,ψ psi,ω omega,Δt dt,Δx dx,Δy dy"
)
  .split(",")
  .map((pair) => pair.split(" "));

/** Bounds on the memory, for callers who build a new text for every call. */
const MAX_TEXTS = 1000;
const MAX_PROGRAMS_PER_TEXT = 8;
const compiled = new Map<string, Program[]>();

/**
 * The value of a complex formula, written as on paper:
 *
 *     evaluate("1 + (z0 + z)/p", { theta, z0, z1, z2, z: "z1 + z2", p: "(1 - θz1)(1 - θz2)" })
 *
 * It knows + − * / ^, |…|, i, pi, exp, sqrt, conj, abs, Re and Im. Factors may stand side by side.
 * θ finds a value named `theta`, and Δt one named `dt`. Division by zero gives NaN, as `div` does.
 */
export function evaluate(text: string, values: Values = {}): Complex {
  if (typeof text !== "string") reject("the formula", 'text, such as "1 + z/2"', text);
  if (typeof values !== "object" || values === null || isList(values)) {
    reject("values", "an object, such as { z: 2 }", values);
  }
  const { inputs, steps, result } = programFor(text, values);
  for (const { name, out } of inputs) {
    const value = values[name];
    const z = typeof value === "number" ? { re: value, im: 0 } : (value as Complex);
    if (!(Number.isFinite(z?.re) && Number.isFinite(z.im))) requireComplex(name, value);
    out.re = z.re;
    out.im = z.im;
  }
  for (const { run, out, a, b } of steps) run(out, a, b);
  return { re: result.re + 0, im: result.im + 0 }; // adding 0 turns −0 into 0
}

function programFor(text: string, values: Values): Program {
  const programs = compiled.get(text) ?? [];
  for (const program of programs) if (fits(program, values)) return program;
  const program = compile(text, values);
  if (compiled.size >= MAX_TEXTS) compiled.clear();
  compiled.set(text, [program, ...programs].slice(0, MAX_PROGRAMS_PER_TEXT));
  return program;
}

function fits({ assumed, inputs }: Program, values: Values): boolean {
  for (const { name, value } of assumed) if (values[name] !== value) return false;
  for (const { name } of inputs) {
    const value = values[name];
    if (value === undefined || typeof value === "string") return false;
  }
  return true;
}

function compile(text: string, values: Values): Program {
  const assumed = new Map<string, string | undefined>();
  const inputs: Program["inputs"] = [];
  const steps: Program["steps"] = [];
  const results = new Map<string, Complex>();
  const blank = (): Complex => ({ re: NaN, im: NaN });

  function isGiven(name: string): boolean {
    if (name in values && !(name in Object.prototype)) return true;
    assumed.set(name, undefined);
    return false;
  }
  const keyOf = (name: string): string | undefined => spellings(name).find(isGiven);
  function requireNotGiven(name: string): void {
    if (isGiven(name)) throw new RangeError(`${name} has a fixed meaning: rename your value`);
  }

  function valueOf(key: string, path: string[]): Complex {
    if (path.includes(key)) {
      const circle = [...path.slice(path.indexOf(key)), key].join(" → ");
      throw new RangeError(`${key} is defined in terms of itself: ${circle}`);
    }
    if (results.has(key)) return results.get(key)!;
    const value = values[key];
    const out = typeof value === "string" ? read(value, [...path, key]) : blank();
    if (typeof value === "string") assumed.set(key, value);
    else inputs.push({ name: key, out });
    results.set(key, out);
    return out;
  }

  function step(run: Operation, a: Complex, b = a): Complex {
    const out = blank();
    steps.push({ run, out, a, b });
    return out;
  }

  /** `path` lists the definitions that led to this text. */
  function read(source: string, path: string[]): Complex {
    function visit(node: Expression): Complex {
      switch (node.kind) {
        case "number":
          return { re: Number(node.digits), im: 0 };
        case "name": {
          if (Object.hasOwn(CONSTANTS, node.name)) {
            requireNotGiven(node.name);
            return CONSTANTS[node.name];
          }
          const key = keyOf(node.name);
          if (key === undefined) throw unknownName(node.name, source, values);
          return valueOf(key, path);
        }
        case "call":
          requireNotGiven(node.name);
          return step(FUNCTIONS[node.name], visit(node.of));
        case "sum":
          return node.terms.map(visit).reduce((a, b) => step(OPERATORS.sum, a, b));
        case "negative":
        case "modulus":
          return step(OPERATORS[node.kind], visit(node.of));
        default:
          return step(OPERATORS[node.kind], visit(node.left), visit(node.right));
      }
    }
    const knows = (name: string): boolean => Object.hasOwn(CONSTANTS, name) || !!keyOf(name);
    return visit(parse(source, { functions: Object.keys(FUNCTIONS), knows }));
  }

  const result = read(text, []);
  return { assumed: [...assumed].map(([name, value]) => ({ name, value })), inputs, steps, result };
}

/** The name itself, then its other spelling if it has one: φ1 and phi1. */
function spellings(name: string): string[] {
  const stem = name.replace(/\d+$/, "");
  const others = GREEK.find((pair) => pair.includes(stem))?.filter((other) => other !== stem);
  return [name, ...(others ?? []).map((other) => other + name.slice(stem.length))];
}

function unknownName(name: string, text: string, values: Values): RangeError {
  const given = Object.keys(values).join(", ") || "none";
  const builtIn = ["i", "pi", ...Object.keys(FUNCTIONS)].join(", ");
  return new RangeError(
    `unknown name "${name}" in "${text}"; given: ${given}; built in: ${builtIn}`,
  );
}
