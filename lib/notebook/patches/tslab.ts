/** The internals of tslab that we build on. They are why tslab is pinned to one version. */
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as TypeScript from "typescript";

/** For each line of the compiled code, where its pieces stand in the cell. */
export type Lines = (readonly [column: number, cellLine: number])[][];

interface Position {
  offset: number;
  line: number;
  character: number;
}

/** tslab's form of an error. Each further line of a message comes as one more, at the same place. */
export interface Fault {
  start: Position;
  end: Position;
  messageText: string;
  code: number;
  /** Of an imported file; none for the cell. */
  fileName?: string;
}

export interface Converted {
  diagnostics: Fault[];
  /** The cell as CommonJS, if it compiles. */
  output?: string;
  /** The variables and types of this cell and the earlier ones, as a declaration file. */
  declOutput?: string;
  hasToplevelAwait?: boolean;
  /** The variable that holds the cell's value. */
  lastExpressionVar?: string;
  /** The user's files that it imports, compiled, if they are new or have changed. */
  sideOutputs?: { path: string; data: string }[];
  /** Added by source-lines.ts. */
  lines?: Lines;
}

export interface Tags {
  module?: string;
  mode?: "node" | "browser";
}

export interface Converter {
  convert(declarations: string, source: string): Converted;
  addModule(name: string, source: string, tags: Tags): Fault[];
  inspect(declarations: string, source: string, offset: number): TypeScript.QuickInfo | undefined;
  complete(
    declarations: string,
    source: string,
    offset: number,
  ): { start: number; end: number; candidates: string[]; original?: TypeScript.CompletionInfo };
}

const fromTslab = createRequire(createRequire(import.meta.url).resolve("tslab/package.json"));
const compiler = fromTslab.resolve("@tslab/typescript-for-tslab");

/**
 * tslab's own TypeScript, which is older than the one that compiles this package. Its exports
 * are read-only, so tslab is handed this copy, in which they can be wrapped.
 */
export const ts: typeof TypeScript = { ...fromTslab(compiler), __esModule: true };
fromTslab.cache[compiler]!.exports = ts;

/** Functions of TypeScript that its types do not declare. */
export const internals = ts as unknown as {
  bindSourceFile(file: TypeScript.SourceFile, options: TypeScript.CompilerOptions): void;
  isAssignmentTarget(node: TypeScript.Node): boolean;
};

export const nodeTypesFolder: string = dirname(fromTslab.resolve("@types/node/package.json"));

export const converters: {
  createConverter(options: { isBrowser: boolean }): Converter;
  isCompleteCode(source: string): { completed: boolean; indent?: string };
} = fromTslab("./dist/converter.js");

export const paths: { normalizeJoin(...parts: string[]): string } = fromTslab("./dist/tspath.js");

/** Reads the `@module` and `@browser` of a cell's opening comment. */
export const tagsOf: (source: string) => Tags = fromTslab("./dist/metadata.js").getCodeMetadata;

export const printQuickInfo: (info: TypeScript.QuickInfo) => string =
  fromTslab("./dist/inspect.js").printQuickInfo;

/** The module "tslab", whose `display` then writes through `write`. */
export function publicModule(write: (content: object, update: boolean) => void): unknown {
  fromTslab("./dist/jupyter.js").lastWriteDisplayData = write;
  return fromTslab("./dist/public.js");
}
