/** Reads a cell's top-level statements: the names that each declares, and what it may do. */
import type * as TS from "typescript";
import { ts } from "../patches/tslab.js";
import { effectsOf, isTrustedGlobal } from "./effects.js";
import type { Effect, Statement } from "./statement.js";
import { isNewObject, isPrimitive, parse, unwrapped, walk } from "./syntax.js";
import { HARMLESS_MODULE, STATEFUL_NAMES } from "./trusted.js";

const UNKNOWN: Effect = { kind: "unknown" };

/** A cell that cannot be parsed has none, since none of it would run. */
export function statementsOf(source: string): Statement[] {
  // tslab keeps such a cell as a file for later cells to import.
  if (/^\s*(\/\/.*\s*)*\/\*\*[^]*?@(module|browser)\b/.test(source)) {
    return [{ start: 0, end: source.length, kind: "other", declares: [], effects: [UNKNOWN] }];
  }
  try {
    const file = parse(source);
    const { parseDiagnostics } = file as unknown as { parseDiagnostics: unknown[] };
    if (parseDiagnostics.length > 0) return [];
    return file.statements.map(statementOf);
  } catch (error) {
    // Code that is nested too deeply for the parser.
    if (error instanceof RangeError || (error as Error).name === "InternalError") return [];
    throw error;
  }
}

function statementOf(node: TS.Statement): Statement {
  const declares = namesDeclaredBy(node);
  const effects = ts.isImportDeclaration(node) ? ofImport(node) : effectsOf(node);
  // A `var` belongs to the whole cell, and declaring it again keeps its value.
  walk(node, (inner) => {
    if (!ts.isVariableDeclarationList(inner) || inner.flags & ts.NodeFlags.BlockScoped) return;
    if (ts.findAncestor(inner, ts.isFunctionLike)) return;
    for (const name of inner.declarations.flatMap(namesDeclaredBy)) {
      if (!declares.includes(name)) declares.push(name);
      effects.push({ kind: "assigns", name });
    }
  });
  if (declares.some(isTrustedGlobal)) effects.push(UNKNOWN);
  const kind = effects.includes(UNKNOWN) ? "other" : kindOf(node);
  return { start: node.getStart(), end: node.end, kind, declares, effects };
}

function ofImport(node: TS.ImportDeclaration): Effect[] {
  const module = (node.moduleSpecifier as TS.StringLiteral).text;
  if (!HARMLESS_MODULE.test(module) && !node.importClause?.isTypeOnly) return [UNKNOWN];
  const isRenamed = [...STATEFUL_NAMES].some((name) => node.getText().includes(`${name} as`));
  const isStateful = module === "d3-random" || isRenamed || /newDisplay/.test(node.getText());
  return isStateful ? [{ kind: "makes state", later: 1 }] : [];
}

function kindOf(node: TS.Statement): Statement["kind"] {
  if (ts.isImportDeclaration(node)) return "import";
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return "type";
  if (ts.isFunctionDeclaration(node)) return "function";
  if (!ts.isVariableStatement(node)) return "other";
  const { declarations, flags } = node.declarationList;
  const all = (test: (value: TS.Node) => boolean): boolean =>
    declarations.every(
      ({ name, initializer: value }) => ts.isIdentifier(name) && value && test(value),
    );
  if (!(flags & ts.NodeFlags.BlockScoped)) return "other";
  const isFunction = (value: TS.Node) => ts.isArrowFunction(unwrapped(value));
  if (all(isFunction)) return "function";
  const isFromMath = declarations.every(({ initializer }) => initializer?.getText() === "Math");
  if (isFromMath || all(isPrimitive)) return "primitive";
  return all(isNewObject) ? "new object" : "other";
}

function namesDeclaredBy(node?: TS.Node): string[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  const within = (parts: readonly (TS.Node | undefined)[]) => parts.flatMap(namesDeclaredBy);
  if (ts.isVariableStatement(node)) return within(node.declarationList.declarations);
  if (ts.isImportDeclaration(node)) {
    return within([node.importClause?.name, node.importClause?.namedBindings]);
  }
  const isList = [ts.isNamedImports, ts.isArrayBindingPattern, ts.isObjectBindingPattern];
  if (isList.some((test) => test(node))) return within((node as TS.NamedImports).elements);
  return namesDeclaredBy((node as TS.NamedDeclaration).name);
}
