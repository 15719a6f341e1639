/** A compiled cell, which is plain data, and a memory of them. */
import type { Converted, Fault, Lines } from "../patches/tslab.js";
import type { ErrorContent } from "./errors.js";

export interface Script {
  /** CommonJS, in which `exports` holds the variables of all cells. */
  code: string;
  lines: Lines;
  awaits?: boolean;
  /** The variable that holds the cell's value. */
  valueName?: string;
  files?: Converted["sideOutputs"];
}

export interface Compiled {
  /** What the next cell sees, if this one runs to its end. */
  declarations: string;
  faults: Fault[];
  error?: ErrorContent;
  /** None if there is an error, or nothing to run. */
  script?: Script;
}

/** Room for a long notebook several times over, since typing leaves many drafts. */
const REMEMBERED = 500;

/** `compute`, with its latest results kept. */
export function remembering<Texts extends string[], Result>(
  compute: (...texts: Texts) => Result,
): (...texts: Texts) => Result {
  /** The least recently used first. */
  const known = new Map<string, Result>();
  return (...texts) => {
    const key = texts.join("\0");
    const result = known.get(key) ?? compute(...texts);
    known.delete(key);
    known.set(key, result);
    if (known.size > REMEMBERED) known.delete(known.keys().next().value!);
    return result;
  };
}
