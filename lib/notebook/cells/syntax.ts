/** Questions about a cell's syntax tree that need no types. */
import type * as TS from "typescript";
import { internals, ts } from "../patches/tslab.js";
import { CONSTRUCTORS, COPYING_METHODS } from "./trusted.js";

/** The tree, with the names that each function and block declares. */
export function parse(source: string): TS.SourceFile {
  const target = ts.ScriptTarget.ES2022;
  const file = ts.createSourceFile("cell.ts", source, target, true);
  internals.bindSourceFile(file, { target, alwaysStrict: true });
  return file;
}

/** The declaration of a name within a function or block; none for a top-level or global name. */
export function localOf(name: TS.Identifier): TS.Node | undefined {
  const { Value, Type } = ts.SymbolFlags;
  const meaning = ts.isTypeReferenceNode(name.parent) ? Type : Value;
  for (let inner: TS.Node = name; !ts.isSourceFile(inner.parent); inner = inner.parent) {
    const outer: TS.Node & { locals?: TS.SymbolTable; name?: TS.Node } = inner.parent;
    const symbol = outer.locals?.get(name.escapedText);
    const declaration = symbol && symbol.flags & meaning ? symbol.declarations?.[0] : undefined;
    // A parameter's default, or a method's computed name, does not see the variables of the body.
    const body = (outer as TS.FunctionDeclaration).body;
    const isOutside = body !== undefined && inner !== body;
    if (declaration && !(isOutside && (inner === outer.name || declaration.pos >= body.pos)))
      return declaration;
    const isNamed = ts.isFunctionExpression(outer) || ts.isClassExpression(outer);
    if (isNamed && outer.name?.text === name.text) return outer;
    if (name.text === "arguments" && ts.isFunctionLike(outer)) return outer;
  }
  return undefined;
}

/** Calls `visit` on a node and on all that are within it. */
export function walk(node: TS.Node, visit: (node: TS.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** Whether a name is read or assigned, rather than declared or used as a property's name. */
export function isReference(node: TS.Node): node is TS.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { name, propertyName, label, right } = node.parent as unknown as Record<string, TS.Node>;
  if (ts.isShorthandPropertyAssignment(node.parent)) return true;
  if (ts.isExportSpecifier(node.parent)) return node === (propertyName ?? name);
  if (ts.isQualifiedName(node.parent)) return node !== right;
  return ![name, propertyName, label].includes(node);
}

export function isInType(node: TS.Node): boolean {
  const isType = (one: TS.Node) =>
    (ts.isTypeNode(one) && !ts.isExpressionWithTypeArguments(one)) ||
    ts.isInterfaceDeclaration(one);
  return ts.findAncestor(node, isType) !== undefined;
}

function isWrapper(node: TS.Node): node is TS.ParenthesizedExpression {
  return [
    ts.isParenthesizedExpression,
    ts.isAsExpression,
    ts.isSatisfiesExpression,
    ts.isTypeAssertionExpression,
    ts.isNonNullExpression,
  ].some((test) => test(node));
}

/** An expression without its brackets and type assertions. */
export function unwrapped(node: TS.Node): TS.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** An expression with its brackets and type assertions. */
export function wrapped(node: TS.Node): TS.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function isAccess(
  node: TS.Node,
): node is TS.PropertyAccessExpression | TS.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The `b` of `a.b`, of `a["b"]` and of `const { b } = a`. */
export function propertyOf(node: TS.Node): string | undefined {
  const isPattern = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
  if (isPattern) return ((node.propertyName ?? node.name) as TS.Identifier).text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
  return key !== node && ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** The call in which this expression is the function, if there is one. */
export function callOf(node: TS.Node): TS.Node | undefined {
  const whole = wrapped(node);
  const { parent } = whole;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  const called = isCall ? parent.expression : ts.isTaggedTemplateExpression(parent) && parent.tag;
  return called === whole ? parent : undefined;
}

/** Whether it is assigned, incremented or deleted. */
export function isWritten(node: TS.Node): boolean {
  return internals.isAssignmentTarget(wrapped(node)) || ts.isDeleteExpression(wrapped(node).parent);
}

/** Whether its value is an object that it has just made, which nothing else has yet. */
export function isNewObject(expression: TS.Node): boolean {
  const node = unwrapped(expression);
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return true;
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
  const isConstructor = (name: TS.Node) =>
    ts.isIdentifier(name) && CONSTRUCTORS.has(name.text) && !localOf(name);
  const called = node.expression;
  if (!ts.isPropertyAccessExpression(called)) return isConstructor(called);
  const method = called.name.text;
  if (["fill", "sort", "reverse"].includes(method)) {
    return isNewObject(called.expression);
  }
  return isConstructor(called.expression) || COPYING_METHODS.has(method);
}

/** Whether its value is a number, a text or the like, whatever its types claim. */
export function isPrimitive(expression: TS.Node): boolean {
  const node = unwrapped(expression);
  const { SyntaxKind: Kind } = ts;
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].every(isPrimitive);
  if (ts.isBinaryExpression(node)) {
    const passesOn = /^(&&|\|\||\?\?)=?$|^[,=]$/.test(node.operatorToken.getText());
    return !passesOn || [node.left, node.right].every(isPrimitive);
  }
  const member = ts.isCallExpression(node) ? node.expression : node;
  if (ts.isPropertyAccessExpression(member) && member.expression.getText() === "Math") {
    return member !== node || /^[A-Z]/.test(member.name.text);
  }
  return [
    ...[Kind.NumericLiteral, Kind.BigIntLiteral, Kind.TrueKeyword, Kind.FalseKeyword],
    ...[Kind.StringLiteral, Kind.NoSubstitutionTemplateLiteral, Kind.TemplateExpression],
    ...[Kind.NullKeyword, Kind.PrefixUnaryExpression, Kind.TypeOfExpression],
  ].includes(node.kind);
}
