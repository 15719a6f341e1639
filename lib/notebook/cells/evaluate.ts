/** Runs compiled cells by the rules of tslab's executor, and turns what happens into outputs. */
import { type Chart, isDrawable } from "../../display/figures/drawable.js";
import type { Output } from "../format/format.js";
import type { Script } from "./compiled.js";
import { type ErrorContent, errorContent, Tracebacks } from "./errors.js";

/** What differs between the kernel, a page and the marker. */
export interface Platform {
  require(name: string): unknown;
  inspect(value: unknown, options?: { maxStringLength: null }): string;
  show(chart: Chart): void;
  /** Calls the cell, perhaps so that it can be stopped. */
  guard?(run: () => unknown): unknown;
  /** Names that cells see in place of the globals. */
  globals?: Record<string, unknown>;
}

export interface Job {
  script?: Script;
  /** The execution count. */
  count: number;
  /** Cells share their variables with those of the same scope. */
  scope?: string;
  /** While this cell runs, these names stand for the variables of another scope. */
  takes?: { from: string; names: string[] };
  isStrict?: boolean;
}

export type Ending = Extract<Output, { output_type: "error" | "execute_result" }> | undefined;

type Variables = Record<string, unknown>;

const IMPORTED = /^Object\.defineProperty\(exports, ("[^"]+")/gm;

export class Evaluator {
  private readonly scopes = new Map<string, Variables>();
  private readonly tracebacks = new Tracebacks();

  constructor(private readonly platform: Platform) {
    // An error from deep in a library must still reach back to the cell's line.
    Error.stackTraceLimit = 100;
  }

  /** The cell's error or its value, if it has either. Printing and showing go to the host. */
  async run(job: Job): Promise<Ending> {
    const { script, count, takes } = job;
    const variables = this.scope(job.scope);
    for (const name of takes?.names ?? []) {
      const from = this.scope(takes!.from);
      const link = { get: () => from[name], set: (value: unknown) => (from[name] = value) };
      Object.defineProperty(variables, name, { ...link, configurable: true, enumerable: true });
    }
    if (!script) return undefined;
    try {
      const running = this.start(script, variables, job);
      if (script.awaits) await running;
      if (!script.valueName) return undefined;
      const value = variables[script.valueName];
      delete variables[script.valueName];
      return this.present(value, count);
    } catch (thrown) {
      return { output_type: "error", ...this.describe(thrown) };
    }
  }

  describe(thrown: unknown): ErrorContent {
    try {
      return this.tracebacks.describe(thrown, this.platform.inspect);
    } catch {
      return errorContent("Error", "the cell threw something that cannot be shown");
    }
  }

  /** The text for an error in a timer, or in a promise that nobody awaits. These fail no cell. */
  describeUncaught(thrown: unknown, isInPromise: boolean): string {
    const { traceback } = this.describe(thrown);
    return `Uncaught ${isInPromise ? "(in promise) " : ""}${traceback.join("\n")}\n`;
  }

  private start(script: Script, variables: Variables, { count, isStrict }: Job): unknown {
    const { require, globals = {}, guard = (run) => run() } = this.platform;
    // An import is defined as a getter, which could never be redefined if the name were new.
    for (const [, name] of script.code.matchAll(IMPORTED))
      variables[JSON.parse(name)] ??= undefined;
    const head = `${script.awaits ? "async " : ""}function (exports, require)`;
    const body = `${isStrict ? '"use strict";' : ""}${this.tracebacks.label(script, count)}`;
    const make = (0, eval)(`(function (${Object.keys(globals)}) { return ${head} { ${body}}; })`);
    const cell = make(...Object.values(globals));
    return guard(() => cell(variables, require));
  }

  private present(value: unknown, execution_count: number): Ending {
    if (value === undefined || value === null) return undefined;
    if (isDrawable(value)) return void this.platform.show(value as Chart);
    const { inspect } = this.platform;
    const text =
      typeof value === "string" ? inspect(value, { maxStringLength: null }) : inspect(value);
    const data = { "text/plain": text };
    return { output_type: "execute_result", execution_count, data, metadata: {} };
  }

  /** Its imports and taken names become plain variables, which a later cell may overwrite. */
  private scope(name = ""): Variables {
    const variables = this.scopes.get(name) ?? {};
    this.scopes.set(name, variables);
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(variables))) {
      if (get) Object.defineProperty(variables, key, { value: get(), writable: true });
    }
    return variables;
  }
}
