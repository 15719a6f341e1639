/** Compiles the cells of one session, and starts the compiler only when the cache lacks one. */
import { createRequire } from "node:module";
import type { Compiler } from "../cells/compile.js";
import type { Compiled } from "../cells/compiled.js";
import { CellCache } from "./cache.js";

/** Loaded by `require`, since a cell's `require("tslab")` cannot wait. */
export const loadCompiler = (): typeof import("./compiler.js") =>
  createRequire(import.meta.url)("./compiler.js");

export class CachedCompiler {
  private readonly cache = new CellCache();
  private started?: Compiler;
  /** False once a cell has imported a file that may change, or the cache could not be written. */
  isKeeping = true;

  constructor(private readonly hasEditor: boolean) {}

  get compiler(): Compiler {
    return (this.started ??= loadCompiler().startCompiler(this.hasEditor));
  }

  compile(declarations: string, source: string): Compiled {
    const known = this.isKeeping && this.cache.read(declarations, source);
    if (known) return known;
    const compiled = this.compiler.compile(declarations, source);
    this.isKeeping &&=
      !loadCompiler().involvesFiles(source) && this.cache.write(declarations, source, compiled);
    return compiled;
  }
}
