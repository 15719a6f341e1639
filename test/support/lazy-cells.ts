/**
 * Runs parts of a notebook without a kernel. Each declaration of a notebook's text, each answer and
 * each cell of checks becomes a small module that imports the names it can see. One compiler checks
 * their types, and a declaration runs only when something reads it.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./cli.js";

const { exports: entries } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const PACKAGES = {
  "@observablehq/plot": await import("@observablehq/plot"),
  "d3-random": await import("d3-random"),
};
for (const [entry, { default: file }] of Object.entries(entries)) {
  if (file) PACKAGES[`mcs-stability${entry.slice(1)}`] = await import(join(ROOT, file));
}

/** As lax as tslab's. */
const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  strict: false,
  skipLibCheck: true,
};
const AsyncFunction = (async () => {}).constructor;

const parse = (source) => ts.createSourceFile("cell.ts", source, OPTIONS.target, true);

function declaredBy(node) {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  if (ts.isImportDeclaration(node)) return declaredBy(node.importClause?.namedBindings);
  return node.elements?.flatMap(declaredBy) ?? declaredBy(node.name);
}

let count = 0;

/** `scope` maps each name that the code can see to the module that declares it. */
function moduleOf(source, names, scope, forbidden = []) {
  const path = join(ROOT, "notebooks", `trial-${count++}.ts`);
  return { path, source, names, scope, forbidden };
}

/** An answer or a cell of checks, and the scope after it. */
export function wholeCell(source, scope) {
  const module = moduleOf(source, parse(source).statements.flatMap(declaredBy), scope);
  return { module, scope: new Map([...scope, ...module.names.map((name) => [name, module])]) };
}

/** The scope after a cell of the text. Its loops and calls declare nothing, and never run. */
export function afterGivenCell(source, before, { forbidden = [] } = {}) {
  const scope = new Map(before);
  for (const node of parse(source).statements) {
    const module = moduleOf(node.getText(), declaredBy(node), scope, forbidden);
    for (const name of module.names) scope.set(name, module);
  }
  return scope;
}

function importsOf({ source, names, scope }) {
  const words = new Set(source.match(/[\p{ID_Continue}$]+/gu));
  return [...scope].filter(([name]) => words.has(name) && !names.includes(name));
}

function textOf(module, pathOf) {
  const imports = importsOf(module).map(
    ([name, from]) => `import { ${name} } from ${JSON.stringify(pathOf(from))};`,
  );
  const names = module.names.join(", ");
  return `${imports.join("")}${module.source.replace(/^export /gm, "")}\n;export { ${names} };`;
}

/** Returns a function that lists the type errors of any of these modules. */
export function typeChecker(modules) {
  const all = new Set(modules);
  for (const module of all) for (const [, from] of importsOf(module)) all.add(from);
  const texts = new Map(
    [...all].map((module) => [module.path, textOf(module, ({ path }) => path.slice(0, -3))]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  return ({ path }) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  };
}

const compiled = new Map();

function javascriptOf(module) {
  const text = textOf(module, () => "scope");
  const compilerOptions = { target: OPTIONS.target, module: ts.ModuleKind.CommonJS };
  if (!compiled.has(text)) compiled.set(text, ts.transpile(text, compilerOptions));
  return compiled.get(text);
}

export function valueOf(module, name) {
  if (module.forbidden.includes(name)) throw new Error(`an exercise reads the control ${name}`);
  if (!module.exports) start(module, Function);
  return module.exports[name];
}

function start(module, Maker) {
  const scope = {};
  for (const [name, from] of importsOf(module)) {
    Object.defineProperty(scope, name, { get: () => valueOf(from, name) });
  }
  const exports = {};
  const body = new Maker("exports", "require", javascriptOf(module));
  const finished = body(exports, (path) => (path === "scope" ? scope : PACKAGES[path]));
  module.exports = exports;
  return finished;
}

/** Runs an answer or a cell of checks, and returns what it threw, as text. */
export async function errorOf(module) {
  try {
    await start(module, AsyncFunction);
  } catch (error) {
    return String(error);
  }
}
