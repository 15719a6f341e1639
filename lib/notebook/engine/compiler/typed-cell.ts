/** A cell's syntax tree at the offsets that the reader sees, with the types that the compiler found. */
import type { Node, Program, SourceFile, Symbol, Type, TypeChecker } from "typescript";
import { ts } from "../../patches/tslab.js";

export interface Hint {
  from: number;
  to: number;
  /** It is shown in the place of the compiler's message, so it says all. */
  text: string;
}

const ENTRY_POINTS = ["index", "figures", "notebook", "exact"];

export class TypedCell {
  readonly file: SourceFile;
  /** Each before those within it. */
  readonly nodes: Node[] = [];
  private readonly checker: TypeChecker;
  private readonly compiledNodes = new Map<Node, Node>();

  /** `compiled` is `source` below a line of tslab's, and with some keys spelt out. */
  constructor(
    source: string,
    private readonly program: Program,
    private readonly compiled: SourceFile,
  ) {
    this.file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true);
    this.checker = program.getTypeChecker();
    this.file.statements.forEach((node, i) => this.pair(node, compiled.statements[i + 1]));
  }

  /** The offsets of the faults that the parser has found. */
  get syntaxFaults(): number[] {
    const { parseDiagnostics } = this.file as unknown as { parseDiagnostics: { start: number }[] };
    return parseDiagnostics.map(({ start }) => start);
  }

  /** The innermost node that holds this span. */
  nodeAt(from: number, to: number): Node | undefined {
    return this.nodes.findLast((node) => node.getStart() <= from && to <= node.end);
  }

  typeOf(node: Node): Type | undefined {
    const compiled = this.compiledNodes.get(node);
    return compiled && this.checker.getTypeAtLocation(compiled);
  }

  symbolOf(node: Node): Symbol | undefined {
    const compiled = this.compiledNodes.get(node);
    return compiled && this.checker.getSymbolAtLocation(compiled);
  }

  /** Its type has all these properties, or one of its alternatives has. */
  has(node: Node, ...properties: string[]): boolean {
    const type = this.typeOf(node);
    const types = type?.isUnion() ? type.types : [type];
    return types.some((one) => properties.every((name) => one?.getProperty(name)));
  }

  isText(node: Node): boolean {
    return Boolean((this.typeOf(node)?.flags ?? 0) & ts.TypeFlags.StringLike);
  }

  /** The line that imports those of these names that the library has and the cell cannot see. */
  importOf(...names: string[]): string | undefined {
    const flags = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;
    const seen = this.checker.getSymbolsInScope(this.compiled.endOfFileToken, flags);
    const wanted = [...new Set(names)].filter((name) => !seen.some((one) => one.name === name));
    for (const entry of ENTRY_POINTS) {
      const path = `/notebook/node_modules/mcs-stability/dist/${entry}.d.ts`;
      const file = this.program.getSourceFile(path);
      const module = file && this.checker.getSymbolAtLocation(file);
      const found = wanted.filter(
        (name) => module && this.checker.tryGetMemberInModuleExports(name, module),
      );
      const from = entry === "index" ? "mcs-stability" : `mcs-stability/${entry}`;
      if (found.length > 0) return `import { ${found.sort().join(", ")} } from "${from}";`;
    }
  }

  private pair(node: Node, compiled: Node | undefined): void {
    const twin = compiled?.kind === node.kind ? compiled : undefined;
    this.nodes.push(node);
    if (twin) this.compiledNodes.set(node, twin);
    const twins = twin ? childrenOf(twin) : [];
    childrenOf(node).forEach((child, i) => this.pair(child, twins[i]));
  }
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}
