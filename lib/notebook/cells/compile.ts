/** Compiles cells with tslab's own converter, so that no host's verdict can differ from Jupyter's. */
import { useLightBuilder } from "../patches/light-builder.js";
import { declareNewerBuiltins } from "../patches/newer-types.js";
import { spellOutShorthand } from "../patches/shorthand.js";
import { keepSourceLines } from "../patches/source-lines.js";
import { type Converter, converters, type Fault, tagsOf } from "../patches/tslab.js";
import type { Compiled } from "./compiled.js";
import { compileError } from "./errors.js";

declareNewerBuiltins();
useLightBuilder();
keepSourceLines();
spellOutShorthand();

export interface CompilerOptions {
  /** Why this host cannot run a cell that is marked with the tag, `@module` or `@browser`. */
  refuse?(tag: string): string;
  /** The folder of a clone of this package, which messages then name as if it were installed. */
  clone?: string;
}

/** It works in the folder that is current when it is made. */
export class Compiler {
  private readonly node = converters.createConverter({ isBrowser: false });
  private browser?: Converter;

  constructor(private readonly options: CompilerOptions = {}) {}

  /** `declarations` are those that the earlier cells have left. */
  compile(declarations: string, source: string): Compiled {
    const tags = tagsOf(source);
    if (tags.module || tags.mode === "browser") {
      const refusal = this.options.refuse?.(tags.module ? "@module" : "@browser");
      if (refusal) return { declarations, faults: [], error: compileError([refusal]) };
      const faults = tags.module
        ? this.converterFor(source).addModule(tags.module, source, tags)
        : [];
      return this.withoutScript(declarations, faults);
    }
    const converted = this.node.convert(declarations, source);
    const { diagnostics, output: code = "", lines = [], declOutput = "" } = converted;
    if (diagnostics.length > 0) return this.withoutScript(declarations, diagnostics);
    const {
      hasToplevelAwait: awaits,
      lastExpressionVar: valueName,
      sideOutputs: files,
    } = converted;
    return {
      declarations: declOutput,
      faults: [],
      script: { code, lines, awaits, valueName, files },
    };
  }

  /** For completions and documentation. */
  converterFor(source: string): Converter {
    if (tagsOf(source).mode !== "browser") return this.node;
    return (this.browser ??= converters.createConverter({ isBrowser: true }));
  }

  private withoutScript(declarations: string, faults: Fault[]): Compiled {
    // The compiler writes paths with forward slashes, on Windows too.
    const clone = `"${this.options.clone?.replaceAll("\\", "/")}/`;
    const lines = faults.map(({ fileName, start, messageText }) => {
      const text = messageText.replaceAll(clone, '"/node_modules/mcs-stability/');
      return `${fileName ? `${fileName} ` : ""}${start.line + 1}:${start.character + 1} - ${text}`;
    });
    return { declarations, faults, error: faults.length > 0 ? compileError(lines) : undefined };
  }
}
