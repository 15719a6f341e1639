/** What a page sees of the browser's engine. Offsets count UTF-16 units within one cell. */
import type { Compiled } from "../cells/compiled.js";
import type { Job } from "../cells/evaluate.js";
import type { Statement } from "../cells/statement.js";
import type { Output } from "../format/format.js";

/** The engine's scripts, each gzipped and in base64. "#built/engine" holds them. */
export interface Parts {
  /** TypeScript, with the declarations of everything that a cell can import. */
  compiler: string;
  /** The library, Plot and d3-random. */
  runner: string;
  /** MathJax, apart, so that the page and the figures share one copy. */
  mathjax: string;
}

export interface Diagnostic {
  from: number;
  to: number;
  /** An error keeps the cell from running; a warning does not. */
  severity: "error" | "warning";
  message: string;
  /** Advice on a common mistake, in plain text. */
  hint?: string;
}

export type Verdict =
  | { status: "ok" }
  | { status: "did-not-compile" }
  | {
      status: "threw";
      ename: string;
      evalue: string;
      /** The innermost line of this cell that was running, counted from 1. */
      line?: number;
      /** The lines that were running in all cells, the innermost first. */
      frames: { executionCount: number; line: number }[];
    }
  /** The variables are lost, as after `restart`. */
  | { status: "stopped" };

export type RunResult = Verdict & {
  /** What the kernel would store for the cell, with neighbouring pieces of a stream joined. */
  outputs: Output[];
  /** The compiler's errors and our warnings, which the outputs do not repeat in full. */
  diagnostics: Diagnostic[];
  executionCount: number;
};

export interface ShownFigure {
  name: string;
  svg: string;
  /** The figure's data as a CSV file, if it has any. */
  csv?: string;
  /** The SVG at `narrowWidth`, if that was given and the figure can be redrawn. */
  narrow?: string;
}

export interface RunListener {
  /** The cell is compiled as if just these had run before it. By default, those that have. */
  earlier?: readonly string[];
  /**
   * Only sliders have moved, so the compiler is not asked. A type error that the new values cause
   * is then missed: call `diagnose` once they have come to rest.
   */
  isDraft?: boolean;
  /** In pixels: the room for a figure on a small screen. */
  narrowWidth?: number;
  /** Each output as it comes, errors included. A stream comes in pieces. */
  onOutput?(output: Output, figure?: ShownFigure): void;
}

export interface Completions {
  /** The text that a completion replaces. */
  from: number;
  to: number;
  /** The best first. `kind` is TypeScript's: "const", "function", "property", "keyword"… */
  options: { label: string; kind: string }[];
}

export interface Hover {
  from: number;
  to: number;
  /** TypeScript, such as "function abs(z: ComplexLike): number". */
  signature: string;
  /** The doc comment, in Markdown; it may be empty. */
  documentation: string;
}

/** Runs the cells of one marking, in a worker that the page's own runs have not touched. */
export interface Marker {
  parse(source: string): Promise<Statement[]>;
  compile(declarations: string, source: string): Promise<Compiled>;
  /** It rejects once the marker is closed. */
  run(job: Job): Promise<{ outputs: Output[] }>;
  close(): void;
}

/** `earlier` is always the sources of the code cells above, in order. */
export interface Engine {
  /**
   * Starts the workers and compiles these cells in the background, as if they were about to run in
   * this order, so that running them need not wait. It runs nothing. A later call replaces it.
   */
  prepare(sources: readonly string[]): Promise<void>;
  /** Runs a cell with the variables left by the runs before it. Calls queue up. */
  run(source: string, listener?: RunListener): Promise<RunResult>;
  /** Forgets all variables. The running cell and those in the queue end at once as "stopped". */
  restart(): void;
  statements(source: string): Promise<Statement[]>;
  /** Starts a worker for one marking. Ask for it ahead of time, and close it afterwards. */
  marker(): Marker;
  diagnose(earlier: readonly string[], source: string): Promise<Diagnostic[]>;
  complete(earlier: readonly string[], source: string, offset: number): Promise<Completions>;
  hover(earlier: readonly string[], source: string, offset: number): Promise<Hover | undefined>;
  /** Ends the workers for good. */
  close(): void;
}
