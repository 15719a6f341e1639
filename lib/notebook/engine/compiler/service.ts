/** The compiler's worker: tslab's own converter, cured as in the kernel, so verdicts cannot differ. */
import type { BuilderProgram, CompletionInfo, Program, QuickInfo, Watch } from "typescript";
import { getCodeMetadata } from "tslab/dist/metadata.js";
import { cureConverter } from "../../kernel/converter.js";
import { compileError, type ErrorContent } from "../../kernel/errors.js";
import { converters, ts, type Converted } from "../../kernel/tslab.js";
import { needsNodeMessage } from "../runner/needs-node.js";
import type { Completions, Diagnostic, Hover } from "../types.js";
import { describeFault, diagnosticsOf, type Fault } from "./diagnostics.js";

export interface Compiled extends Omit<Converted, "diagnostics"> {
  diagnostics: Diagnostic[];
  error?: ErrorContent;
  /** The declarations that the next cell sees, if this one runs to its end. */
  declOutput?: string;
  hasToplevelAwait?: boolean;
  /** The variable that holds the cell's value. */
  lastExpressionVar?: string;
}

/** `declarations` is tslab's record of the variables and types that earlier cells have left. */
export type Compiler = {
  compile(declarations: string, source: string): Compiled;
  complete(declarations: string, source: string, offset: number): Completions;
  hover(declarations: string, source: string, offset: number): Hover | undefined;
};

interface LanguageService {
  inspect(declarations: string, source: string, offset: number): QuickInfo | undefined;
  complete(
    declarations: string,
    source: string,
    offset: number,
  ): { start: number; end: number; candidates: string[]; original?: CompletionInfo };
}

const CELL_FILE = "/notebook/__tslab__.ts";

export function createCompiler(): Compiler {
  const currentProgram = observePrograms();
  cureConverter();
  const converter = converters.createConverter({ isBrowser: false });
  const language = converter as unknown as LanguageService;
  // The first check binds every declaration, which need not wait for the first cell.
  converter.convert("", "console.log(1)");

  return {
    compile(declarations, source) {
      const { module, mode } = getCodeMetadata(source);
      if (module || mode === "browser") return refuse(module ? "@module" : "@browser");
      const converted = converter.convert(declarations, source);
      const faults = converted.diagnostics as Fault[];
      const program = currentProgram();
      return {
        ...converted,
        diagnostics: diagnosticsOf(source, faults, program, program.getSourceFile(CELL_FILE)!),
        error: faults.length > 0 ? compileError(faults.map(describeFault)) : undefined,
      };
    },

    complete(declarations, source, offset) {
      const { start, end, candidates, original } = language.complete(declarations, source, offset);
      const kinds = new Map(original?.entries.map(({ name, kind }) => [name, kind]));
      const options = candidates.map((label) => ({ label, kind: kinds.get(label) ?? "" }));
      return { from: start, to: end, options };
    },

    hover(declarations, source, offset) {
      const info = language.inspect(declarations, source, offset);
      if (!info?.displayParts?.length) return undefined;
      const tags = (info.tags ?? []).map(
        ({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`,
      );
      return {
        from: info.textSpan.start,
        to: info.textSpan.start + info.textSpan.length,
        signature: ts
          .displayPartsToString(info.displayParts)
          .replace(/^\(alias\) ([^]*)\nimport \S+$/, "$1"),
        documentation: [ts.displayPartsToString(info.documentation), ...tags].join("\n\n").trim(),
      };
    },
  };
}

/** tslab compiles cells with these tags apart from the rest, by ways that a page lacks. */
function refuse(tag: string): Compiled {
  const message = needsNodeMessage(`A cell marked ${tag}`);
  return {
    diagnostics: [{ from: 0, to: 0, severity: "error", message }],
    error: compileError([message]),
  };
}

/** tslab keeps its program to itself, and the hints need its types. */
function observePrograms(): () => Program {
  const create = ts.createWatchProgram as (host: unknown) => Watch<BuilderProgram>;
  let watch: Watch<BuilderProgram>;
  Object.assign(ts, { createWatchProgram: (host: unknown) => (watch = create(host)) });
  return () => watch.getProgram().getProgram();
}
