import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { compileAhead } from "../../../lib/notebook/run/compile-ahead.js";
import { code, notebookOf, scratchFolder } from "../../support/cells.js";
import { runCells } from "./support.js";

const CELLS = [
  'import { mcs } from "mcs-stability"; const scheme = mcs(0.5); let n = 1;',
  "n++; function fail() {\n  throw new Error(`at ${n}`);\n}\n({ n, theta: scheme.theta })",
  "const wrong: string = scheme;",
  "await null;\nfail();",
];

function useCache(folder) {
  vi.stubEnv("MCS_STABILITY_CACHE", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  return () => readdirSync(folder).map((name) => join(folder, name));
}

test("a full, a damaged and an unwritable cache give the same outputs", async () => {
  const [cwd, cache] = [scratchFolder(), scratchFolder()];
  const entries = useCache(cache);
  const other = ["interface Scheme { other: true } const n = 'text';", "n.length"];
  const sources = [other, CELLS].map((cells, i) => ({
    path: join(cwd, `${i}.ipynb`),
    notebook: notebookOf(cells.map((source) => code(source))),
  }));
  await Promise.all(compileAhead(sources, new AbortController().signal));
  const times = () => entries().map((file) => statSync(file).mtimeMs);
  const written = times();
  expect(written).toHaveLength(other.length + CELLS.length);
  const { outputs } = await runCells(CELLS, { cwd });
  expect(times()).toEqual(written);
  expect(outputs[1][0].data["text/plain"]).toBe("{ n: 2, theta: 0.5 }");
  expect(outputs[3][0].traceback[1]).toBe("    at fail (In [2], line 2)");

  for (const [i, file] of entries().entries()) {
    const text = readFileSync(file, "utf8");
    writeFileSync(file, text.includes("n++") ? text.replace("n++", "n--") : text.slice(0, 20 * i));
  }
  const damaged = await runCells(CELLS, { cwd });
  useCache(join(entries()[0], "a file is in the way"));
  const unwritable = await runCells(CELLS, { cwd });
  expect([damaged.outputs, unwritable.outputs]).toEqual([outputs, outputs]);
});

test("a change to an imported file, or to its types, is seen", async () => {
  const cwd = scratchFolder();
  useCache(scratchFolder());
  const cells = ['import { value } from "./mine";', "console.log(value.toFixed(1))"];
  writeFileSync(join(cwd, "mine.ts"), "export const value = 2;");
  expect((await runCells(cells, { cwd })).texts[1]).toBe("2.0\n");
  writeFileSync(join(cwd, "mine.ts"), "export const value = {};");
  expect((await runCells(cells, { cwd })).failures[0].message).toContain(
    "'toFixed' does not exist",
  );
});

test("a file that appears after its import has failed is found", async () => {
  const use = 'import { value } from "./late"; console.log(value);';
  const write = `require("fs").writeFileSync("late.ts", "export const value = 3;");
    await new Promise((resolve) => setTimeout(resolve, 1500));`;
  const { texts, failures } = await runCells([use, write, use]);
  expect([failures.map(({ cell }) => cell), texts[2]]).toEqual([[1], "3\n"]);
});
