/** The compiler's worker. */
import { Compiler } from "../../cells/compile.js";
import type { Compiled } from "../../cells/compiled.js";
import { statementsOf } from "../../cells/parse.js";
import type { Statement } from "../../cells/statement.js";
import { exposeProgram } from "../../patches/program.js";
import { ts } from "../../patches/tslab.js";
import { needsNodeMessage } from "../runner/needs-node.js";
import type { Completions, Diagnostic, Hover } from "../types.js";
import { diagnosticsOf } from "./diagnostics.js";

export type Diagnosed = Compiled & { diagnostics: Diagnostic[] };

/** `declarations` is tslab's record of the variables and types that earlier cells have left. */
export type CompilerService = {
  compile(declarations: string, source: string): Diagnosed;
  statements(source: string): Statement[];
  complete(declarations: string, source: string, offset: number): Completions;
  hover(declarations: string, source: string, offset: number): Hover | undefined;
};

const CELL_FILE = "/notebook/__tslab__.ts";

export function createCompiler(): CompilerService {
  const currentProgram = exposeProgram();
  const compiler = new Compiler({ refuse: (tag) => needsNodeMessage(`A cell marked ${tag}`) });
  const language = compiler.converterFor("");
  // The first check binds every declaration, which need not wait for the first cell.
  compiler.compile("", "console.log(1)");

  return {
    compile(declarations, source) {
      const compiled = compiler.compile(declarations, source);
      const { error, faults } = compiled;
      if (error && faults.length === 0) {
        const refusal: Diagnostic = { from: 0, to: 0, severity: "error", message: error.evalue };
        return { ...compiled, diagnostics: [refusal] };
      }
      const program = currentProgram();
      const diagnostics = diagnosticsOf(source, faults, program, program.getSourceFile(CELL_FILE)!);
      return { ...compiled, diagnostics };
    },

    statements: statementsOf,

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
