/** The package as it reaches a user: a fresh clone, a tarball and a git URL. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compareOutputs } from "../../lib/notebook/compare/compare.js";
import { readNotebook } from "../../lib/notebook/files/file.js";
import { packageRoot, shippedNotebooks } from "../../lib/notebook/files/paths.js";
import { runNotebook } from "../../lib/notebook/run/run.js";
import { stockTslab } from "../notebook/kernel/support.js";
import { start, succeed } from "../support/cli.js";

const names = shippedNotebooks().map((path) => basename(path));
const scratch = mkdtempSync(join(tmpdir(), "mcs install "));
const clone = join(scratch, "fresh clone");
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const git = (cwd, ...args) => succeed("git", args, { cwd });
const npm = (cwd, ...args) =>
  succeed(process.execPath, [process.env.npm_execpath, ...args], {
    cwd,
    env: { npm_config_prefer_offline: "true", npm_config_audit: "false" },
  });
const npx = (cwd, ...args) => npm(cwd, "exec", "--no", "--", "mcs-stability", ...args);

function expectSite(folder) {
  const pages = names.map((name) => name.replace(".ipynb", ".html"));
  const files = [
    "index.html",
    "explorer.html",
    "figures/max-amplification.svg",
    "handouts/student",
  ];
  expect([...pages, ...files].filter((file) => !existsSync(join(folder, file)))).toEqual([]);
}

// A repository of the files as they are now, so that uncommitted work is tested too.
beforeAll(async () => {
  expect(process.env.npm_execpath, "start these tests with npm run test:clients").toBeDefined();
  const listed = await git(packageRoot, "ls-files", "-z", "-co", "--exclude-standard");
  for (const file of listed.stdout.split("\0")) {
    const source = join(packageRoot, file);
    if (file && existsSync(source)) cpSync(source, join(clone, file));
  }
  await git(clone, "init");
  await git(clone, "add", ".");
  const identity = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await git(clone, ...identity.flatMap((setting) => ["-c", setting]), "commit", "-m", "Test");
});

describe("a fresh clone", () => {
  test("npm start installs, compiles and builds, whatever editors have left behind", async () => {
    const third = readFileSync(join(clone, "notebooks", names[2]), "utf8");
    const python = JSON.stringify({
      nbformat: 4,
      cells: [],
      metadata: { kernelspec: { name: "python3" } },
    });
    const strays = {
      "notebooks/Untitled.ipynb": python,
      "notebooks/plots.ipynb": python,
      "notebooks/._01-scheme.ipynb": "\0",
      "notebooks/03-real-z0-Copy1.ipynb": third.replace("below = 0.24", "below = 0.2"),
      "lib/setup/steps/.DS_Store": "\0",
      "lib/setup/steps/10-mathjax.js~": "\0",
      "lib/publish/pages/._text.css": "\0",
    };
    for (const [file, text] of Object.entries(strays)) writeFileSync(join(clone, file), text);
    const { stderr } = await npm(clone, "start");
    expect(stderr).toMatch(/warning: passed over .*plots.ipynb: .*python3/);
    expect(readdirSync(join(clone, "build")).filter((name) => /Copy|Untitled/.test(name))).toEqual(
      [],
    );
    const { figure } = await import(pathToFileURL(join(clone, "dist", "figures.js")));
    expect(figure("imaginary-axes").options.below).toBe(0.24);
    for (const file of Object.keys(strays)) rmSync(join(clone, file));
    expect(stderr).not.toContain("EBADENGINE");
    expectSite(join(clone, "build"));
    expect((await git(clone, "status", "--porcelain")).stdout).toBe("");
  });

  test("compiles again only when a source changes, and drops what is deleted", async () => {
    const compile = async () => (await npm(clone, "run", "compile")).stderr;
    await compile();
    expect(await compile()).not.toMatch(/Compiling|Installing/);
    writeFileSync(join(clone, "lib", "extra.ts"), "export const extra = 1;\n");
    await compile();
    expect(existsSync(join(clone, "dist", "extra.js"))).toBe(true);
    rmSync(join(clone, "lib", "extra.ts"));
    await compile();
    expect(existsSync(join(clone, "dist", "extra.js"))).toBe(false);
  });
});

async function tarball() {
  await npm(clone, "run", "compile");
  const { stdout } = await npm(clone, "pack", "--json", "--pack-destination", scratch);
  return join(scratch, Object.values(JSON.parse(stdout))[0].filename);
}

describe.each([
  ["tarball", tarball],
  ["git URL", () => `git+${pathToFileURL(clone)}`],
])("installed from a %s", (kind, source) => {
  const project = join(scratch, `course from ${kind}`);

  beforeAll(async () => {
    mkdirSync(project);
    const { stderr } = await npm(project, "install", await source());
    expect(stderr).not.toContain("EBADENGINE");
  });

  test("takes under 200 MB with its dependencies", () => {
    const folder = join(project, "node_modules");
    const files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
    const bytes = files.reduce((sum, file) => sum + lstatSync(file).size, 0);
    expect(bytes / 1e6).toBeLessThan(200);
  });

  test("build writes the site into the user's folder", async () => {
    await npx(project, "build");
    expectSite(join(project, "build"));
  });

  test("init gives notebooks that run", async () => {
    await npx(project, "init", "week 1");
    expect(readdirSync(join(project, "week 1")).sort()).toEqual(names);
    await npx(project, "run", "--check", join("week 1", names[1]));
  });

  test("every entry point imports, with strict types", async () => {
    const program = `
      import { amplification, mcs, type Complex } from "mcs-stability";
      import * as exact from "mcs-stability/exact";
      import { figure } from "mcs-stability/figures";
      import { showTable } from "mcs-stability/notebook";
      const S: Complex = amplification(mcs(0.5), { z0: 0, z1: -1, z2: 0 });
      showTable([{ S: S.re, exact: Object.keys(exact).length > 0, figure: typeof figure }]);
      // @ts-expect-error θ is a number
      export const wrong = () => mcs("half");`;
    writeFileSync(join(project, "use.mts"), program);
    const tsc = join(packageRoot, "node_modules", "typescript", "bin", "tsc");
    const flags = ["--strict", "--module", "nodenext", "use.mts"];
    const checked = await start(process.execPath, [tsc, ...flags], { cwd: project }).ended;
    // Observable Plot's declarations want @types/d3, which it does not depend on.
    const errors = checked.stdout.split("\n").filter((line) => line.includes("error TS"));
    expect(errors.filter((line) => !line.includes("@observablehq/plot/"))).toEqual([]);
    const { stdout } = await succeed(process.execPath, ["use.mjs"], { cwd: project });
    expect(stdout).toMatch(/0\.33333 +yes +function/);
  });

  if (kind !== "tarball") return;
  test.each(shippedNotebooks().map((path) => [basename(path), path]))(
    "%s gives its stored outputs on stock tslab",
    async (name, path) => {
      const stored = readNotebook(path);
      const command = stockTslab(join(project, "node_modules", "tslab"));
      const options = { name, cwd: project, command, timeout: 120 };
      const { notebook } = await runNotebook(stored, options);
      expect(compareOutputs(stored, notebook)).toEqual([]);
    },
  );
});
