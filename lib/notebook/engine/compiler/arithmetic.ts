/** Advice on signs that mean something else here than in Python, in Matlab or on paper. */
import type { Node } from "typescript";
import { ts } from "../../patches/tslab.js";
import { childrenOf, type Hint, type TypedCell } from "./typed-cell.js";

const FUNCTIONS: Record<string, string> = { "+": "add", "-": "sub", "*": "mul", "/": "div" };

export class Arithmetic {
  /** Names that would be complex, had the signs in their declarations worked. */
  private readonly meantComplex = new Set<unknown>();
  private readonly verdicts = new Map<Node, boolean>();

  constructor(private readonly cell: TypedCell) {
    for (const node of cell.nodes) {
      if (!ts.isVariableDeclaration(node) || !node.initializer) continue;
      if (this.isComplex(node.initializer)) this.meantComplex.add(cell.symbolOf(node.name));
    }
    this.meantComplex.delete(undefined);
  }

  /** One hint for each formula that applies signs to complex numbers, with all of it rewritten. */
  get formulas(): Hint[] {
    const hints: Hint[] = [];
    for (const node of this.cell.nodes) {
      if (node.end <= (hints.at(-1)?.to ?? 0) || !this.isComplexOperation(node)) continue;
      const code = this.rewrite(node).replace(/\s*\n\s*/g, " ");
      const missing = this.cell.importOf(
        ...(code.match(/\b(add|sub|mul|div|evaluate)(?=\()/g) ?? []),
      );
      const advice = `The signs + - * / ** do not work on complex numbers: write ${code}`;
      hints.push(hintAt(node, missing ? `${advice}, and begin the cell with ${missing}` : advice));
    }
    return hints;
  }

  /** On code that may well compile, and then gives a wrong result. */
  get traps(): Hint[] {
    return this.cell.nodes.flatMap((node) => {
      const text = this.isComplexOperation(node) ? undefined : this.trapIn(node);
      return text ? [hintAt(node, text)] : [];
    });
  }

  isComplex(node: Node): boolean {
    if (ts.isParenthesizedExpression(node)) return this.isComplex(node.expression);
    if (ts.isIdentifier(node) && this.meantComplex.has(this.cell.symbolOf(node))) return true;
    return this.isComplexOperation(node) || this.cell.has(node, "re", "im");
  }

  private isComplexOperation(node: Node): boolean {
    if (!/^([-+*/^]|\*\*)=?$/.test(operatorOf(node))) return false;
    if (!this.verdicts.has(node)) {
      const operands = operandsOf(node);
      const joinsText = operands.some((side) => this.cell.isText(side));
      this.verdicts.set(node, !joinsText && operands.some((side) => this.isComplex(side)));
    }
    return this.verdicts.get(node)!;
  }

  private rewrite(node: Node): string {
    if (!this.isComplexOperation(node)) {
      let [text, position] = ["", node.getStart()];
      for (const child of childrenOf(node)) {
        text += this.cell.file.text.slice(position, child.getStart()) + this.rewrite(child);
        position = child.end;
      }
      return text + this.cell.file.text.slice(position, node.end);
    }
    const operator = operatorOf(node);
    const [a, b] = operandsOf(node).map((side) => this.rewrite(bare(side)));
    if (b === undefined) return operator === "-" ? `mul(-1, ${a})` : a;
    const assignment = operator.endsWith("=") ? `${a} = ` : "";
    if (operator === "^" && !isSinglePower(node)) return asFormula(node.getText());
    const name = FUNCTIONS[operator.replace("=", "")];
    if (!name && b === "2") return `${assignment}mul(${a}, ${a})`;
    if (!name) return `${assignment}evaluate("a^b", { a: ${a}, b: ${b} })`;
    const [left] = operandsOf(node);
    const goesOn =
      /^[+*]$/.test(operator) && operatorOf(left) === operator && this.isComplexOperation(left);
    return goesOn ? `${a.slice(0, -1)}, ${b})` : `${assignment}${name}(${a}, ${b})`;
  }

  private trapIn(node: Node): string | undefined {
    const { cell } = this;
    const [operator, operands] = [operatorOf(node), operandsOf(node)];
    if (operator === "^" && !operands.some(looksBitwise)) {
      return "^ is not a power: it is the exclusive or of whole numbers. Write **, as in x ** 0.5.";
    }
    const joinsText = operator === "+" && operands.some((side) => cell.isText(side));
    const joined = ts.isTemplateSpan(node) ? [node.expression] : joinsText ? operands : [];
    const z = joined.find((side) => cell.has(side, "re", "im"))?.getText();
    if (z) {
      const label = operands.find(ts.isStringLiteral)?.text.trimEnd() ?? `${z} is`;
      const call = `console.log(${JSON.stringify(label)}, ${z})`;
      return `Joined to a text, a complex number reads [object Object]. Use a comma: ${call}`;
    }
    if (/^[!=]==?$/.test(operator) && operands.every((side) => cell.has(side, "re", "im"))) {
      const [a, b] = operands.map((side) => side.getText());
      return `${operator} does not look at the parts of complex numbers: test abs(sub(${a}, ${b})).`;
    }
    if (ts.isElementAccessExpression(node) && cell.has(node.expression, "length", "slice")) {
      const [array, index] = [node.expression.getText(), node.argumentExpression.getText()];
      if (/^-[1-9]\d*$/.test(index)) {
        return `An index cannot count from the end: write ${array}[${array}.length - ${-index}].`;
      }
    }
  }
}

export function operatorOf(node: Node): string {
  if (ts.isBinaryExpression(node)) return ts.tokenToString(node.operatorToken.kind) ?? "";
  return ts.isPrefixUnaryExpression(node) ? (ts.tokenToString(node.operator) ?? "") : "";
}

export function operandsOf(node: Node): Node[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  return ts.isPrefixUnaryExpression(node) ? [node.operand] : [];
}

/** Here ^ binds more weakly than +, so the tree of any longer formula is not what was meant. */
function isSinglePower(node: Node): boolean {
  return operandsOf(node).every((side) => operatorOf(side) === "");
}

function asFormula(text: string): string {
  const names = new Set(text.match(/(?<![\p{L}\d.])\p{L}[\p{L}\d_]*(?![\p{L}\d_(])/gu));
  return `evaluate("${text.replaceAll("**", "^")}", { ${[...names].join(", ")} })`;
}

function hintAt(node: Node, text: string): Hint {
  return { from: node.getStart(), to: node.end, text };
}

function bare(node: Node): Node {
  return ts.isParenthesizedExpression(node) ? bare(node.expression) : node;
}

/** Whoever shifts, masks or writes hexadecimal means the exclusive or. */
function looksBitwise(operand: Node): boolean {
  const node = bare(operand);
  if (ts.isBinaryExpression(node)) return /^(<<|>>>?|&|\|)$/.test(operatorOf(node));
  return ts.isNumericLiteral(node) && /^0[xb]/i.test(node.getText());
}
