// The files that the browser's compiler reads, at the paths where it looks for them.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fromTslab, TYPESCRIPT } from "./typescript.js";

const fromNodeTypes = createRequire(fromTslab.resolve("@types/node/package.json"));
const MODULES = "/notebook/node_modules";
const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\/\s*\n/gm;

/** @returns {Record<string, string>} */
export function declarationFiles() {
  const all = /\.d\.ts$/;
  const nodeTypes = [
    ...packageFiles("@types/node", dirname(fromTslab.resolve("@types/node/package.json")), all),
    ...packageFiles(
      "undici-types",
      dirname(fromNodeTypes.resolve("undici-types/package.json")),
      all,
    ),
  ];
  return Object.fromEntries([
    ...filesIn(dirname(TYPESCRIPT), /^lib\.(es5|es20\d\d|decorators)\b(?!\.full)/, "/typescript"),
    // Node's manual is three quarters of its types, and describes what a page cannot run.
    ...nodeTypes.map(([path, text]) => [path, text.replace(DOC_COMMENT, "")]),
    ...packageFiles("mcs-stability", ".", /^(\w+|(maths|display)\/.*)\.d\.ts$/, "dist"),
    ...packageFiles("@observablehq/plot", "node_modules/@observablehq/plot", all, "src"),
    ...packageFiles("@types/d3-random", "node_modules/@types/d3-random", all),
    ...packageFiles("tslab", "node_modules/tslab", /^public\.d\.ts$/, "dist"),
  ]);
}

/** @type {(name: string, folder: string, pattern: RegExp, inner?: string) => string[][]} */
function packageFiles(name, folder, pattern, inner) {
  const { version, types, typesVersions } = JSON.parse(read(join(folder, "package.json")));
  const root = `${MODULES}/${name}`;
  return [
    [`${root}/package.json`, JSON.stringify({ name, version, types, typesVersions })],
    ...filesIn(join(folder, inner ?? ""), pattern, inner ? `${root}/${inner}` : root),
  ];
}

/** @type {(folder: string, pattern: RegExp, root: string) => string[][]} */
function filesIn(folder, pattern, root) {
  return readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => pattern.test(name) && !/(^|\/)\./.test(name))
    .sort()
    .map((name) => [`${root}/${name}`, read(join(folder, name))]);
}

/** @type {(path: string) => string} */
function read(path) {
  return readFileSync(path, "utf8");
}
