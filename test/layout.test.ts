/** What ESLint's rule on layers cannot see: cycles, and imports made at run time. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

/** The scripts that compile the package may import from any layer. */
const LAYERS = ["maths", "display", "notebook", "publish", "cli", "setup"];
const lib = join(ROOT, "lib");

const imports = readdirSync(lib, { recursive: true })
  .filter((file) => /(^|[\\/])[\w-]+(\.d)?\.ts$/.test(file) && file.includes(sep))
  .flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(lib, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => [file, normalize(join(dirname(file), fileName)).replace(/js$/, "ts")]),
  );

function firstCycle(edges) {
  const cleared = new Set();
  function visit(path) {
    const node = path.at(-1);
    if (path.indexOf(node) < path.length - 1) return path.slice(path.indexOf(node));
    if (cleared.has(node)) return;
    for (const [from, to] of edges) {
      const cycle = from === node && to !== node && visit([...path, to]);
      if (cycle) return cycle;
    }
    cleared.add(node);
  }
  return edges.map(([from]) => visit([from])).find(Boolean);
}

test("a cycle is found where there is one", () => {
  expect(firstCycle([..."ab bc cb".split(" ").map((pair) => [...pair])])).toEqual(["b", "c", "b"]);
});

test("no layer imports from a later one", () => {
  const layer = (file) => LAYERS.indexOf(file.split(sep)[0]);
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([from, to]) => layer(to) > layer(from))).toEqual([]);
});

test("no files import each other in a circle", () => {
  expect(firstCycle(imports)).toBeUndefined();
});

test("no folders import each other in a circle", () => {
  const folder = (file) => dirname(file).split(sep).slice(0, 2).join("/");
  const inFolders = imports.filter(([from]) => !from.startsWith("cli"));
  expect(firstCycle(inFolders.map((edge) => edge.map(folder)))).toBeUndefined();
});
