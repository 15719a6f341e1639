/** Advice on the compiler's faults, for those that newcomers from Python or Matlab cause. */
import type { Identifier, Node } from "typescript";
import { ts } from "../../patches/tslab.js";
import { operandsOf, operatorOf } from "./arithmetic.js";
import type { TypedCell } from "./typed-cell.js";

const IMPORTABLE =
  'A live page can import "mcs-stability" with its /exact, /figures and /notebook, ' +
  '"@observablehq/plot" and "d3-random". Other packages and your own files need Node.';

/** Their names, and what to write; $ stands for the arguments, or for the object. */
const FOREIGN_NAMES = tableOf({
  "print disp display fprintf printf": "console.log($)",
  "len length numel size shape": "$.length",
  "real imag": "$.re and $.im",
  "conj conjugate": "complex($.re, -$.im)",
  True: "true",
  False: "false",
  None: "undefined",
  "inf Inf": "Infinity",
  nan: "NaN",
  eps: "Number.EPSILON",
  ln: "Math.log($)",
  "int fix": "Math.trunc($)",
  "float double": "Number($)",
  "str num2str": "String($)",
  "mod rem": "a % b",
  "range arange": "Array.from({ length: n }, (_, k) => k), or a for loop",
  zeros: "new Array(n).fill(0)",
  ones: "new Array(n).fill(1)",
  array: "[1, 2, 3]",
  sum: "$.reduce((a, b) => a + b, 0)",
  append: "$.push(x)",
});
const FOREIGN_MODULES = ["np", "numpy", "math", "cmath"];

type Adviser = (node: Node, cell: TypedCell, message: string) => string | undefined;

/** By the compiler's codes. */
const ADVISERS = tableOf<Adviser>({
  "2304 2552 2693 18004": unknownName,
  "2339 2551": unknownProperty,
  2349: notCallable,
  "2322 2345": wrongType,
  "2362 2363 2365": wrongOperand,
  2588: (node) => `${node.getText()} is a constant. To change it, declare it with let, not const.`,
  2355: () => "This function gives no result: end it with return and the value.",
  2695: () => "A comma does not make a pair: write [a, b], with square brackets.",
  1232: () => "An import cannot stand in a function or a block: move it to the top of the cell.",
  2307: () => IMPORTABLE,
});

export function adviseOn(
  fault: { from: number; to: number; code: number; message: string },
  cell: TypedCell,
): string | undefined {
  const node = cell.nodeAt(fault.from, fault.to);
  return node && ADVISERS.get(String(fault.code))?.(node, cell, fault.message);
}

/** The places at which a name is given a value, as in `p = 1`, `p += 1` or `for (p of all)`. */
export function assignmentsTo(name: string, cell: TypedCell): Identifier[] {
  return cell.nodes.filter(ts.isIdentifier).filter((node) => {
    const target = ts.isArrayLiteralExpression(node.parent) ? node.parent : node;
    const { parent } = target;
    if (node.text !== name) return false;
    if (ts.isForOfStatement(parent)) return parent.initializer === target;
    return /^([-+*/]?=|\+\+|--)$/.test(operatorOf(parent)) && operandsOf(parent)[0] === target;
  });
}

function unknownName(node: Node, cell: TypedCell, message: string): string | undefined {
  const [name, { parent }] = [node.getText(), node];
  const assignments = assignmentsTo(name, cell);
  if (assignments.length > 0) return undeclared(assignments);
  if (FOREIGN_MODULES.includes(name) && ts.isPropertyAccessExpression(parent)) {
    const way = wayTo(parent.name.text, parent, cell) ?? "use Math, as in Math.sin(x)";
    return `There is no ${name} here: ${way}`;
  }
  if (name === "pass") return "An empty block needs no pass: delete it.";
  if (name === "end" && ts.isCallExpression(parent)) {
    const array = parent.expression.getText();
    return `For the last entry, write ${array}[${array}.length - 1].`;
  }
  const way = wayTo(name, node, cell);
  if (way) return `${name} is not known here: ${way}`;
  if (/^[ij]$/.test(name) && !ts.isElementAccessExpression(parent)) {
    return `${name} is not declared. For the imaginary unit, write complex(0, 1).`;
  }
  if (message.includes("Did you mean") || ts.isTypeReferenceNode(parent)) return undefined;
  return `${message} Check its spelling, or declare it above: const ${name} = …`;
}

function undeclared([first, ...later]: Identifier[]): string {
  const [name, { parent }] = [first.text, first];
  if (ts.isCallExpression(parent.parent)) {
    return `An argument is known by its place, not by a name: leave out “${name} =”.`;
  }
  if (ts.isForOfStatement(parent))
    return `${name} is not declared: write for (const ${name} of …).`;
  const changes =
    later.length > 0 || ts.isForStatement(parent.parent) || operatorOf(parent) !== "=";
  const target = ts.isArrayLiteralExpression(parent) ? parent.getText() : name;
  return changes
    ? `A new name must be declared: write let ${target} = … where it first gets a value.`
    : `A new name must be declared: write const ${target} = …, or let if it will change.`;
}

/** How to have `name`, which `node` mentions: from Math, from the library, or in other words. */
function wayTo(name: string, node: Node, cell: TypedCell): string | undefined {
  const call =
    ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined;
  const [first] = call?.arguments ?? [];
  const missing = cell.importOf(name);
  const imports = missing && `begin the cell with ${missing}`;
  if (first && cell.has(first, "re", "im") && /^(exp|sqrt|abs)$/.test(name)) {
    return name === "abs" && imports ? imports : `write ${onComplex(name, first, cell)}`;
  }
  const inMath = [name, name.toUpperCase()].find((key) => key !== "E" && Object.hasOwn(Math, key));
  if (inMath) return `write Math.${inMath}${imports ? `, or ${imports}` : ""}`;
  if (imports) return imports;
  const foreign = FOREIGN_NAMES.get(name);
  // Unless it is called, "sum" or "size" is more likely a variable that was never declared.
  if (!foreign || (!call && /[$(]/.test(foreign))) return undefined;
  const values = call?.arguments.map((value) => value.getText()).join(", ") || "x";
  return `write ${foreign.replaceAll("$", () => values)}`;
}

function onComplex(name: string, z: Node, cell: TypedCell): string {
  const missing = cell.importOf(name === "abs" ? name : "evaluate");
  const call =
    name === "abs" ? `abs(${z.getText()})` : `evaluate("${name}(z)", { z: ${z.getText()} })`;
  return missing ? `${call}, and begin the cell with ${missing}` : call;
}

function unknownProperty({ parent }: Node, cell: TypedCell): string | undefined {
  if (!ts.isPropertyAccessExpression(parent)) return undefined;
  const [object, name] = [parent.expression.getText(), parent.name.text];
  const isComplex = cell.has(parent.expression, "re", "im");
  if (isComplex && /^(real|imag|Re|Im)$/.test(name)) {
    return `The parts of a complex number are ${object}.re and ${object}.im.`;
  }
  const way = FOREIGN_NAMES.get(name)?.replaceAll("$", () => object);
  if (way) return `There is no .${name} here: write ${way}`;
  if (isComplex && /^(add|sub|mul|div|abs)$/.test(name)) {
    return `${name} is a function, not a method: write ${name}(${object}${name === "abs" ? "" : ", …"}).`;
  }
}

function notCallable(node: Node, cell: TypedCell): string | undefined {
  const callee = ts.isPropertyAccessExpression(node.parent) ? node.parent : node;
  if (!ts.isCallExpression(callee.parent)) return undefined;
  const [name, within] = [callee.getText(), callee.parent.arguments.map((one) => one.getText())];
  if (cell.has(callee, "length", "slice")) {
    return `An entry of an array takes square brackets, and the first is ${name}[0].`;
  }
  if (within.length === 0) return `${name} is a value, not a function: leave out the ().`;
  if (cell.has(callee, "re", "im")) return `A product needs a function: write mul(${name}, …).`;
  return `A product needs its sign: write ${name} * (${within.join(", ")}).`;
}

function wrongType(node: Node, cell: TypedCell, message: string): string | undefined {
  if (/'number' is not assignable to (parameter of )?type 'Complex'/.test(message)) {
    const value = ts.isReturnStatement(node) ? node.expression : node;
    const text = value && !ts.isVariableDeclaration(node.parent) ? value.getText() : "…";
    return `A complex number is wanted here, and this is a real one: write complex(${text}).`;
  }
  const name =
    ts.isCallExpression(node.parent) && /^Math\.(\w+)$/.exec(node.parent.expression.getText());
  if (name && cell.has(node, "re", "im")) {
    const way = /^(exp|sqrt|abs)$/.test(name[1])
      ? onComplex(name[1], node, cell)
      : `${node.getText()}.re for the real part`;
    return `${name[0]} takes real numbers only: write ${way}`;
  }
}

function wrongOperand(node: Node, cell: TypedCell): string | undefined {
  const operands = [node, ...operandsOf(node)];
  const array = operands.find((side) => cell.has(side, "length", "map"));
  if (array) {
    return `Signs do not work on a whole array: write ${array.getText()}.map((x) => …).`;
  }
  if (!/^[<>]/.test(operatorOf(node))) return undefined;
  const [left, right] = operandsOf(node);
  if (/^[<>]/.test(operatorOf(left))) {
    const second = [operandsOf(left)[1].getText(), operatorOf(node), right.getText()].join(" ");
    return `Comparisons cannot be chained: write ${left.getText()} && ${second}`;
  }
  const z = operands.find((side) => cell.has(side, "re", "im"))?.getText();
  return z && `Complex numbers have no order: compare abs(${z}) or ${z}.re.`;
}

/** A key may hold several words. */
function tableOf<T>(rows: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(rows).flatMap(([keys, value]) => keys.split(" ").map((key) => [key, value])),
  );
}
