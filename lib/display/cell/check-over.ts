/** Runs an exercise's checks on many inputs, and names the one that fails. */
import { randomLcg } from "d3-random";
import { reject, requireInteger, requireOptions } from "../../maths/core/validate.js";
import { check } from "./checks.js";

/** Its ends, both included. "log" spreads the inputs evenly over the decades. */
export type InputRange = readonly [from: number, to: number, kind?: "log" | "whole"];

export interface OverOptions {
  /** How many inputs to draw, besides the corners. 200 by default. */
  samples?: number;
  /** The same seed draws the same inputs. 1 by default. */
  seed?: number;
}

/** Each range doubles the number of corners. */
const MOST_RANGES = 12;

/**
 * Calls `test` with seeded inputs from the ranges, and then with every combination of their ends.
 * The test uses `check` or `checkClose`; its first failure gains a line that gives the input.
 */
export function checkOver<Name extends string>(
  ranges: Record<Name, InputRange>,
  test: (input: Record<Name, number>) => void,
  options: OverOptions = {},
): void {
  const named = requireRanges(ranges);
  if (typeof test !== "function") reject("test", "a function", test);
  requireOptions("options", options, ["samples", "seed"]);
  const samples = requireInteger("samples", options.samples ?? 200, 0);
  const random = randomLcg(requireInteger("seed", options.seed ?? 1, 0, 2 ** 32 - 1));

  const tryAt = (pick: (range: InputRange, index: number) => number): void => {
    const input = named.map(([name, range], index) => [name, pick(range, index)] as const);
    try {
      requireVerdict(test(Object.fromEntries(input) as Record<Name, number>));
    } catch (error) {
      addLine(error, `Input: ${input.map(([name, value]) => `${name} = ${value}`).join(", ")}`);
      throw error;
    }
  };
  for (let n = 0; n < samples; n++) tryAt((range) => draw(range, random()));
  for (let corner = 0; corner < 2 ** named.length; corner++) {
    tryAt(([from, to], index) => ((corner >> index) & 1 ? to : from));
  }
}

function requireRanges(ranges: Record<string, InputRange>): [string, InputRange][] {
  const named = Object.entries(Array.isArray(ranges) ? {} : (ranges ?? {}));
  if (named.length === 0 || named.length > MOST_RANGES) {
    reject("ranges", `an object with 1 to ${MOST_RANGES} ranges, such as { x: [0, 1] }`, ranges);
  }
  for (const [name, range] of named) {
    const [from, to, kind, ...more] = Array.isArray(range) ? range : [NaN, NaN];
    const refuse = (rule: string) => reject(`the range of ${name}`, rule, range);
    if (more.length > 0 || ![undefined, "log", "whole"].includes(kind)) {
      refuse('[from, to], [from, to, "log"] or [from, to, "whole"]');
    }
    if (![from, to].every(Number.isFinite) || from > to) refuse("[from, to], with from ≤ to");
    if (kind === "log" && from <= 0 && to >= 0) refuse('on one side of 0, for "log"');
    if (kind === "whole" && ![from, to].every(Number.isInteger)) refuse("two whole numbers");
  }
  return named as [string, InputRange][];
}

/** Values are rounded to about four digits, so that a student can type them in again. */
function draw([from, to, kind]: InputRange, share: number): number {
  if (kind === "whole") return from + Math.floor(share * (to - from + 1));
  if (from === to) return from;
  const value = kind === "log" ? from * (to / from) ** share : from + share * (to - from);
  // A narrow range needs more digits, or all its values would round to the same one.
  const shared = Math.max(0, Math.ceil(Math.log10(Math.abs(value) / (to - from))));
  const rounded = Number(value.toPrecision(Math.min(17, 4 + shared)));
  return Math.min(to, Math.max(from, rounded));
}

/** A test that returns false, or that has not finished, must not pass in silence. */
function requireVerdict(result: unknown): void {
  check(result !== false, "the condition does not hold");
  if (typeof (result as Promise<void> | undefined)?.then !== "function") return;
  (result as Promise<void>).then(undefined, () => {});
  throw new Error("checkOver cannot wait for an async test");
}

/** A plain `Error` was thrown on purpose, as by the stub of an answer, and keeps its text. */
function addLine(thrown: unknown, line: string): void {
  const error = thrown as Error | undefined;
  if (typeof error?.message !== "string" || error.name === "Error") return;
  const { message, stack } = error;
  error.message = `${message}\n${line}`;
  error.stack = stack?.replace(`: ${message}`, () => `: ${error.message}`);
}
