/** What the code of one statement may do, read off its syntax. When in doubt, it may do more. */
import type * as TS from "typescript";
import { ts } from "../patches/tslab.js";
import type { Effect } from "./statement.js";
import * as syntax from "./syntax.js";
import * as trusted from "./trusted.js";

type Found = [kind: Effect["kind"], name?: string, later?: 2][];

const ANYTHING: Found = [["changes anything"]];
const ANYTHING_LATER: Found = [["changes anything", undefined, 2]];
const STATE: Found = [["makes state"]];
const UNKNOWN: Found = [["unknown"]];

export function effectsOf(statement: TS.Statement): Effect[] {
  const effects = new Map<string, Effect>();
  syntax.walk(statement, (node) => {
    const found = syntax.isInType(node) ? ofType(node) : ofValue(node);
    for (const [kind, name, later = depthOf(node, kind)] of found) {
      const effect: Effect = { kind, name, later };
      effects.set(JSON.stringify(effect), effect);
    }
  });
  return [...effects.values()];
}

function depthOf(node: TS.Node, kind: Effect["kind"]): Effect["later"] {
  // An iterator's `map` is lazy, so a callback that seems to run at once may still read later.
  const isRead = kind === "reads" || kind === "calls";
  let depth = 0;
  for (let up = node; up; up = up.parent) {
    if (isKeptCode(up) || (isRead && ts.isFunctionLike(up))) depth++;
    // A generator's body runs after its call has returned.
    if (ts.isFunctionLike(up) && (up as TS.FunctionDeclaration).asteriskToken) depth++;
  }
  return depth === 0 ? undefined : depth === 1 ? 1 : 2;
}

function ofType(node: TS.Node): Found {
  return syntax.isReference(node) && !syntax.localOf(node) ? [["mentions", node.text]] : [];
}

function ofValue(node: TS.Node): Found {
  const { SyntaxKind: Kind } = ts;
  if (syntax.isReference(node)) return ofName(node);
  if (syntax.isAccess(node) || ts.isBindingElement(node)) return ofProperty(node);
  if (ts.isRegularExpressionLiteral(node)) {
    // These flags make it remember where it last matched.
    const remembers = /[gy]\w*$/.test(node.text.split("/").at(-1)!);
    return remembers && !/^(replace|replaceAll|match)$/.test(methodTaking(node)) ? STATE : [];
  }
  if (node.kind === Kind.ThisKeyword) {
    // In a plain function it is the global object.
    const owner = ts.findAncestor(node, (up) => ts.isFunctionLike(up) && !ts.isArrowFunction(up));
    const isMember = owner && !ts.isFunctionDeclaration(owner) && !ts.isFunctionExpression(owner);
    return isMember || (!owner && ts.findAncestor(node, ts.isClassLike)) ? [] : UNKNOWN;
  }
  const waits = [Kind.AwaitExpression, Kind.AwaitKeyword, Kind.AsyncKeyword].includes(node.kind);
  if (waits || [Kind.ImportKeyword, Kind.ModuleDeclaration].includes(node.kind)) return UNKNOWN;
  if (node.kind === Kind.YieldExpression || (node as TS.FunctionDeclaration).asteriskToken) {
    return STATE;
  }
  return imitatesArray(node) ? ANYTHING_LATER : [];
}

function ofName(node: TS.Identifier): Found {
  const name = node.text;
  const local = syntax.localOf(node);
  if (local) return syntax.isWritten(node) && outlives(node, local) ? STATE : [];
  const found: Found = [[syntax.callOf(node) ? "calls" : "reads", name]];
  if (syntax.isWritten(node)) found.push(["assigns", name]);
  if (trusted.STATEFUL_NAMES.has(name)) found.push(...STATE);
  const isGlobal = name in globalThis || trusted.NODE_NAMES.has(name);
  if (isGlobal && !isHarmlessGlobal(node)) found.push(["global", name]);
  return found;
}

/** An alias of `Math` or `Array` could be written to, so they must be used on the spot. */
function isHarmlessGlobal(node: TS.Identifier): boolean {
  const { parent, text } = node;
  if (syntax.isWritten(node)) return false;
  if (trusted.HARMLESS_VALUES.has(text)) return true;
  if (!trusted.CONSTRUCTORS.has(text) && !trusted.NAMESPACES.has(text)) return false;
  if (ts.isPropertyAccessExpression(parent)) {
    const member = parent.name.text;
    if (trusted.STATICS[text]?.has(member) ?? true) return true;
    const isMisspelt = !(member in Reflect.get(globalThis, text));
    // `ofMethod` sees what a call of these two changes.
    const isAssign = text === "Object" && /^(assign|freeze)$/.test(member);
    return isMisspelt || (isAssign && syntax.callOf(parent) !== undefined);
  }
  if (ts.isVariableDeclaration(parent)) return text === "Math" && !ts.isIdentifier(parent.name);
  const isClass =
    ts.isExpressionWithTypeArguments(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "instanceof");
  return isClass || syntax.callOf(node) !== undefined;
}

function ofProperty(node: TS.Node): Found {
  const key = syntax.propertyOf(node) ?? "";
  if (trusted.SHARED_PROPERTIES.has(key)) return UNKNOWN;
  const state = trusted.STATEFUL_NAMES.has(key) ? STATE : [];
  if (syntax.isAccess(node)) {
    if (syntax.isWritten(node)) return writeTo(node.expression, "changes");
    const call = syntax.callOf(node);
    if (call) return [...state, ...ofMethod(node.expression, key, call)];
  }
  // A method that is taken off its object can be called from anywhere.
  const changes = trusted.CHANGING_METHODS.has(key) || trusted.FILLING_METHODS.has(key);
  return changes ? ANYTHING_LATER : state;
}

function ofMethod(object: TS.Node, key: string, call: TS.Node): Found {
  const owner = syntax.unwrapped(object);
  const name = ts.isIdentifier(owner) && !syntax.localOf(owner) ? owner.text : undefined;
  if (name === "Object" && !trusted.STATICS.Object!.has(key)) return ANYTHING;
  if (name && isTrustedGlobal(name)) return [];
  if (trusted.CHANGING_METHODS.has(key)) return writeTo(object, "calls changing method");
  if (trusted.ITERATING_METHODS.has(key)) {
    const isDrained = ts.isSpreadElement(call.parent) || ts.isForOfStatement(call.parent);
    return isDrained ? [] : STATE;
  }
  const harmless = [trusted.READING_METHODS, trusted.COPYING_METHODS, trusted.CALLING_METHODS];
  if (harmless.some((methods) => methods.has(key))) return [];
  return name ? [["calls unknown method", name]] : [...ANYTHING, ...STATE];
}

export function isTrustedGlobal(name: string): boolean {
  const lists = [trusted.HARMLESS_VALUES, trusted.CONSTRUCTORS, trusted.NAMESPACES];
  return lists.some((names) => names.has(name));
}

/** The effect of changing the object that `target` stands for. */
function writeTo(target: TS.Node, kind: Effect["kind"]): Found {
  if (syntax.isNewObject(target)) return [];
  const object = syntax.unwrapped(target);
  let root = object;
  while (syntax.isAccess(root)) root = syntax.unwrapped(root.expression);
  if (object.kind === ts.SyntaxKind.ThisKeyword) {
    const owner = ts.findAncestor(object, ts.isFunctionLike);
    const isNew = owner && ts.isConstructorDeclaration(owner) && !owner.parent.heritageClauses;
    return isNew ? [] : ANYTHING;
  }
  if (!ts.isIdentifier(root)) return ANYTHING;
  const local = syntax.localOf(root);
  if (!local) {
    if (isTrustedGlobal(root.text)) return UNKNOWN;
    return [[root === object ? kind : "changes inside", root.text]];
  }
  const isOwn =
    root === object &&
    ts.isVariableDeclaration(local) &&
    ts.getCombinedNodeFlags(local) & ts.NodeFlags.Const &&
    local.initializer &&
    syntax.isNewObject(local.initializer);
  if (!isOwn) return ANYTHING;
  return outlives(root, local) ? STATE : [];
}

/** Whether a local variable is used in a function that may be called after its own has returned. */
function outlives(use: TS.Node, declaration: TS.Node): boolean {
  const keeper = ts.findAncestor(use, (node) => {
    if (node.pos <= declaration.pos && node.end >= declaration.end) return "quit";
    return isKeptCode(node);
  });
  return keeper !== undefined;
}

/** A function, unless it is an array's callback, or a field's initial value. */
function isKeptCode(node: TS.Node): boolean {
  if (ts.isArrowFunction(node)) return !trusted.CALLING_METHODS.has(methodTaking(node));
  return ts.isFunctionLike(node) || ts.isPropertyDeclaration(node);
}

/** The name of the method to which this is an argument, or "". */
function methodTaking({ parent }: TS.Node): string {
  return (ts.isCallExpression(parent) && syntax.propertyOf(parent.expression)) || "";
}

/** A user's own `map` or `slice` need not keep the promises of an array's. */
function imitatesArray(node: TS.Node): boolean {
  if (!ts.isObjectLiteralElement(node) && !ts.isClassElement(node)) return false;
  const call = node.parent.parent;
  if (ts.isCallExpression(call) && call.expression.getText().startsWith("Plot.")) return false;
  if (ts.isPropertyAssignment(node) && syntax.isPrimitive(node.initializer)) return false;
  const key = (node.name as TS.Identifier | undefined)?.text ?? "";
  if (key === "from") return ts.isMethodDeclaration(node);
  return trusted.CALLING_METHODS.has(key) || trusted.COPYING_METHODS.has(key);
}
