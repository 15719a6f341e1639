import type { Node } from "typescript";
import { converters, ts } from "./tslab.js";

/**
 * Upstream fault: tslab rewrites each name from an earlier cell as `exports.name`. It misses the name in
 * `{ theta }`, and wrongly rewrites the key in `const { re: x } = z`. Both are spelt out first.
 */
export function spellOutShorthand(): void {
  const create = converters.createConverter;
  converters.createConverter = (options) => {
    const converter = create(options);
    return {
      ...converter,
      convert(declarations, source) {
        const explicit = spellOutKeys(source);
        const result = converter.convert(declarations, explicit);
        if (result.diagnostics.length === 0 || explicit === source) return result;
        // Errors must point at the columns that the user typed.
        const typed = converter.convert(declarations, source);
        return typed.diagnostics.length > 0 ? typed : result;
      },
    };
  };
}

function spellOutKeys(source: string): string {
  const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest);
  let result = "";
  let copied = 0;
  const replace = (node: Node, text: string): void => {
    result += source.slice(copied, node.getStart(file)) + text;
    copied = node.end;
  };
  const visit = (node: Node): void => {
    if (ts.isShorthandPropertyAssignment(node)) {
      replace(node.name, `${node.name.text}: ${node.name.text}`);
    } else if (ts.isBindingElement(node) && node.propertyName) {
      const key = node.propertyName;
      if (ts.isIdentifier(key)) replace(key, `"${key.text}"`);
    }
    // A declared type keeps its keys, and holds no values.
    if (!ts.isTypeNode(node)) ts.forEachChild(node, visit);
  };
  visit(file);
  return result + source.slice(copied);
}
