import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { readNotebook, writeNotebook } from "../../lib/notebook/files/file.js";
import { answer, checks, code, markdown, notebookOf, printed } from "../support/cells.js";
import { scratchFolder, written } from "../support/cells.js";
import { isRunning } from "../notebook/kernel/support.js";
import { cli, startCli } from "../support/cli.js";

const NAME = "résumé 1.ipynb";

function folderWith(cells) {
  const cwd = scratchFolder();
  const file = join(cwd, NAME);
  writeNotebook(file, notebookOf(cells));
  return { cwd, file, original: readFileSync(file, "utf8") };
}

test("--out runs a folder's notebooks where they lie, and leaves them as they are", async () => {
  const { cwd, file, original } = folderWith([code("require('fs').readFileSync('x', 'utf8')")]);
  writeFileSync(join(cwd, "x"), "beside");
  const elsewhere = scratchFolder();
  const { status, stderr } = await cli(["run", cwd, "--out", "new dir"], { cwd: elsewhere });
  expect(status, stderr).toBe(0);
  expect(stderr).toContain(`ran ${file}`);
  const { cells } = readNotebook(join(elsewhere, "new dir", NAME));
  expect(cells[0].outputs).toMatchObject([{ data: { "text/plain": "'beside'" } }]);
  expect(readFileSync(file, "utf8")).toBe(original);
});

test("--check says what moved, and passes once --in-place has stored it", async () => {
  const { cwd, file, original } = folderWith([code("1 / 4", { outputs: [printed("0.2\n")] })]);
  const stale = await cli(["run", NAME, "--check"], { cwd });
  expect(stale.status).toBe(1);
  expect(stale.stderr).toContain(`${NAME}, cell 1 (1 / 4):\n  printed text: 0.2 became 0.25`);
  expect(readFileSync(file, "utf8")).toBe(original);
  const bare = await cli(["run", NAME], { cwd });
  expect([bare.status, readFileSync(file, "utf8")]).toEqual([0, original]);
  expect(bare.stderr).toContain("nothing written");
  expect((await cli(["run", NAME, "--in-place"], { cwd })).status).toBe(0);
  expect((await cli(["run", NAME, "--check"], { cwd })).status).toBe(0);
});

test("a failing cell is named, and nothing is written", async () => {
  const { cwd, file, original } = folderWith([markdown("a"), code("throw new Error('no')")]);
  const { status, stderr } = await cli(["run", NAME, "--in-place"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toBe(
    `error: ${NAME}, cell 2 (throw new Error('no')):\n  Error: no\n      at In [1], line 1\n`,
  );
  expect(readFileSync(file, "utf8")).toBe(original);
});

test("--in-place does not overwrite an edit made during the run", async () => {
  const edited = JSON.stringify(notebookOf([markdown("newer")]));
  const save = `require("fs").writeFileSync("${NAME}", ${JSON.stringify(edited)})`;
  const { cwd, file } = folderWith([code(save)]);
  const { stderr } = await cli(["run", NAME, "--in-place"], { cwd });
  expect(stderr).toContain("edited while it ran");
  expect(readFileSync(file, "utf8")).toBe(edited);
});

test("--keep-going lists the checks of a half-finished sheet", async () => {
  const { cwd } = folderWith([
    markdown("### Exercise 1.1 (computer, 2 points): Undone"),
    answer("a", "function f(): number { throw new Error('to do'); }"),
    checks("a-test", "f()"),
    markdown("### Exercise 1.2 (computer, 2 points): Done"),
    checks("b-test", "const g = 1;"),
    written("c", "My proof."),
  ]);
  const { status, stdout, stderr } = await cli(["run", NAME, "--keep-going"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain("Error: to do");
  expect(stdout.trim().split(/\n */)).toEqual([
    "FAIL      0/2  Exercise 1.1: Undone, cell 3",
    "pass      2/2  Exercise 1.2: Done, cell 5",
    "1 of 2 checks pass: 2 of 4 points; written answers carry 1 more",
  ]);
});

describe.skipIf(process.platform === "win32")("stopped in a busy cell", () => {
  test.each([
    ["SIGINT", 130],
    ["SIGKILL", null],
  ])("by %s, it leaves no process and no file", async (signal, status) => {
    const spin = "require('fs').writeFileSync('pid', `${process.pid}`); await 0; while (true) {}";
    const { cwd, file, original } = folderWith([code(spin)]);
    const TMPDIR = scratchFolder();
    const { child, ended } = startCli(["run", NAME, "--in-place"], { cwd, env: { TMPDIR } });
    const kernelPid = () => Number(readFileSync(join(cwd, "pid"), "utf8"));
    await vi.waitFor(() => expect(kernelPid()).toBeGreaterThan(0), 120_000);
    child.kill(signal);
    expect((await ended).status).toBe(status);
    await vi.waitFor(() => expect(isRunning(kernelPid())).toBe(false), 10_000);
    expect(readFileSync(file, "utf8")).toBe(original);
    expect([...readdirSync(cwd), ...readdirSync(TMPDIR)].sort()).toEqual(["pid", NAME]);
  });
});

test.each([
  [[NAME, "--check", "--in-place"], "cannot be used with"],
  [[NAME, "--check", "--timeout", "soon"], "a number of seconds"],
  [[NAME, "gone.ipynb", "--check"], "gone.ipynb: "],
  [[NAME, "--out", NAME], "cannot make the folder"],
  [[NAME, join("b", NAME), "--out", "c"], "would both be written"],
  [["empty", "--check"], "holds no .ipynb file"],
])("%j is refused before anything runs", async (args, message) => {
  const { cwd, file } = folderWith([code("require('fs').writeFileSync('ran', '')")]);
  writeNotebook(join(cwd, "b", NAME), readNotebook(file));
  mkdirSync(join(cwd, "empty"));
  const { status, stderr } = await cli(["run", ...args], { cwd });
  expect([status, existsSync(join(cwd, "ran"))]).toEqual([1, false]);
  expect(stderr).toContain(message);
});
