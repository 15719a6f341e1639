/** Each folder of programs/ compiled and ran against the release of its name, and must still. */
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, succeed } from "../support/cli.js";

const folder = join(import.meta.dirname, "programs");
const programs = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join(folder, name));

test("programs of the releases pass the type checker", () => {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram(programs, { ...options, types: [], skipLibCheck: true });
  const faults = programs.flatMap((path) =>
    program.getSemanticDiagnostics(program.getSourceFile(path)),
  );
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe("");
  expect(programs).toHaveLength(5);
});

test("programs of the releases run, and their own checks hold", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "programs "));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  // One process runs them all. It starts in the package, to find that by its name, and Plot.
  const { outputFiles } = await build({
    stdin: {
      contents: programs.map((path) => `import ${JSON.stringify(path)};`).join("\n"),
      resolveDir: ROOT,
    },
    ...{ bundle: true, packages: "external", format: "esm", write: false },
  });
  const script = `process.chdir(${JSON.stringify(cwd)});\n${outputFiles[0].text}`;
  const { stderr } = await succeed(process.execPath, ["--input-type=module", "-e", script], {
    cwd: ROOT,
  });
  expect(stderr).toBe("");
  expect(readdirSync(cwd).sort()).toEqual(["empty.png", "first.svg", "order.csv"]);
});
