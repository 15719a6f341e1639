/** The JavaScript that tslab makes of a cell, without the time that it takes to check the types. */
import { statementsOf } from "../notebook/cells/parse.js";
import { isInType, isReference, localOf, parse, walk } from "../notebook/cells/syntax.js";
import { ts } from "../notebook/patches/tslab.js";

/** `earlier` holds the names that the cells above have declared, which live in `exports`. */
export function transpile(source: string, earlier: ReadonlySet<string>): string {
  const file = parse(source);
  const own = new Set(statementsOf(source).flatMap(({ declares }) => declares));
  let [text, copied] = ["", 0];
  walk(file, (node) => {
    if (!isReference(node) || isInType(node) || localOf(node)) return;
    if (own.has(node.text) || !earlier.has(node.text)) return;
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ` : "";
    text += `${source.slice(copied, node.getStart())}${key}exports.`;
    copied = node.getStart();
  });
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    removeComments: true,
  };
  const whole = `${text}${source.slice(copied)}\nexport { ${[...own]} };`;
  return ts.transpileModule(whole, { compilerOptions }).outputText;
}
