/** The kernel's cells: it compiles and runs them one at a time, and lets them be interrupted. */
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { createContext, runInContext } from "node:vm";
import { INTERRUPTED } from "../cells/errors.js";
import { type Ending, Evaluator } from "../cells/evaluate.js";
import { withoutOptimiser } from "../patches/optimiser.js";
import type { Converter } from "../patches/tslab.js";
import { CachedCompiler, loadCompiler } from "./cached-compiler.js";
import { OwnFiles } from "./own-files.js";

export class Session {
  readonly evaluator: Evaluator;
  /** Where tslab's own `display` writes. */
  display: (content: object, update: boolean) => void = () => {};
  private readonly cells: CachedCompiler;
  private readonly files = new OwnFiles(() =>
    this.compiling(() => loadCompiler().publicModule(this.display)),
  );
  private declarations = "";
  private abandon = (): void => {};

  /** `stoppable[0]` tells other threads whether the code that is running may be stopped. */
  constructor(
    private readonly stoppable: Int32Array,
    hasEditor: boolean,
  ) {
    this.listenForSignal();
    this.cells = new CachedCompiler(hasEditor);
    // An editor will soon ask for completions.
    this.compiling(() => hasEditor && this.cells.compiler);
    const context = createContext();
    this.evaluator = new Evaluator({
      require: this.files.requireIn(process.cwd()),
      inspect,
      // Only a chart is worth loading Plot for.
      show: (chart) => createRequire(import.meta.url)("../../display/cell/show.js").show(chart),
      guard: (run) =>
        runInContext("run()", Object.assign(context, { run }), { breakOnSigint: true }),
    });
  }

  run(source: string, count: number): Promise<Ending> {
    return new Promise((resolve) => {
      let isAbandoned = false;
      this.abandon = () => {
        isAbandoned = true;
        resolve({ output_type: "error", ...INTERRUPTED });
      };
      const attempt = async (): Promise<Ending> => {
        const { script, error, declarations } = this.compiling(() =>
          this.cells.compile(this.declarations, source),
        );
        if (error) return { output_type: "error", ...error };
        if (script) this.files.add(script);
        const ending = await this.evaluator.run({ script, count });
        if (!isAbandoned && ending?.output_type !== "error") this.declarations = declarations;
        return ending;
      };
      // On a stack of its own, because stopping a cell unwinds all that is below it.
      Promise.resolve()
        .then(attempt)
        .then(resolve, (thrown) =>
          resolve({ output_type: "error", ...this.evaluator.describe(thrown) }),
        );
    });
  }

  /** Puts an editor's question about this source to the compiler. */
  ask<Question extends "inspect" | "complete">(
    question: Question,
    source: string,
    offset: number,
  ): ReturnType<Converter[Question]> {
    const converter = () => this.cells.compiler.converterFor(source);
    return this.compiling(() => converter()[question](this.declarations, source, offset)) as never;
  }

  /** Ends the wait for a cell that is awaiting something, or that was stopped from outside. */
  interrupt(): void {
    this.abandon();
    this.listenForSignal();
  }

  /** Node takes the listener away while a cell runs, and a stopped cell never gives it back. */
  private listenForSignal(): void {
    if (process.listenerCount("SIGINT") === 0) process.on("SIGINT", () => this.interrupt());
  }

  /** A compiler that was stopped half way would be of no more use. */
  private compiling<T>(work: () => T): T {
    Atomics.store(this.stoppable, 0, 0);
    try {
      return withoutOptimiser(work);
    } finally {
      Atomics.store(this.stoppable, 0, 1);
    }
  }
}
