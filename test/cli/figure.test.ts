import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { runFigureCommand } from "../../lib/cli/write-figure.js";
import { FONT_FILES } from "../../lib/display/figures/export/fonts.js";
import { parseLength } from "../../lib/display/figures/look.js";
import { figureNames } from "../../lib/figures.js";
import { cli } from "../support/cli.js";

const folder = mkdtempSync(join(tmpdir(), "figure command "));
afterAll(() => rmSync(folder, { recursive: true }));

const read = (...path) => readFileSync(join(folder, ...path));

it("gives the same bytes again, also from the command that a file records", async () => {
  const formats = ["--format", "svg,png,pdf,csv", "--dpi", "72"];
  const words =
    "--samples 2e3 max-amplification --theta-min=1/3 --width 12cm --font sans --grey".split(" ");
  const first = await cli(["figure", ...words, ...formats, "--out", "first"], { cwd: folder });
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(String(read("first", "max-amplification.csv"))).toMatch(
    /^theta,modulus\n0\.3333333333333333,/,
  );

  const [, recorded] = /<command>mcs-stability (.*)<\/command>/.exec(
    read("first", "max-amplification.svg"),
  );
  const elsewhere = { cwd: folder, env: { TZ: "Asia/Tokyo", LC_ALL: "de_DE.UTF-8" } };
  await cli([...recorded.split(" "), ...formats, "--out", "second"], elsewhere);
  const files = readdirSync(join(folder, "first"));
  expect(files).toHaveLength(4);
  for (const file of files)
    expect(read("second", file).equals(read("first", file)), file).toBe(true);
});

it("takes several names, and gives an option to those that have it", async () => {
  const out = join(folder, "several");
  await runFigureCommand(["cubic-term", "real-diagonal", "--theta", "0.27"], {
    out,
    format: "csv",
  });
  expect(readdirSync(out)).toEqual(["cubic-term.csv", "real-diagonal.csv"]);
  expect(String(read("several", "real-diagonal.csv"))).toMatch(/^theta,x,S\n0\.27,/);
});

it("passes a font to a notebook in another folder, and prints what its cells warn of", async () => {
  const source = `import * as Plot from "@observablehq/plot";
    import { show } from "mcs-stability/notebook";
    show(Plot.lineY([1, 2]).plot({ x: { label: "время 时" } }), { name: "own" });`;
  const cell = {
    cell_type: "code",
    id: "a",
    metadata: {},
    execution_count: null,
    outputs: [],
    source,
  };
  mkdirSync(join(folder, "mine"));
  const notebook = { nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [cell] };
  writeFileSync(join(folder, "mine", "own.ipynb"), JSON.stringify(notebook));
  copyFileSync(FONT_FILES.bold, join(folder, "own.ttf"));
  const words = "figure mine/own.ipynb --font own.ttf --font-size 8pt --format svg,pdf".split(" ");
  const { status, stderr } = await cli(words, { cwd: folder });
  expect(stderr).toMatch(
    /^warning: mine.own.ipynb: figure "own": .* no glyph for 时 \(U\+65F6\)\./,
  );
  expect(status).toBe(0);
  expect(String(read("own.svg"))).toMatch(/--font own.ttf --font-size 8 [^]*>время<\/text>/);
});

it("lists every figure, and one figure's options in its help", async () => {
  const { stdout } = await cli(["figure", "--list"]);
  expect(stdout.match(/(?<=^ {2})\S+/gm)).toEqual(figureNames());
  expect((await cli(["figure", "max-amplification", "--help"])).stdout).toMatch(
    /--format[^]*--seed 1 /,
  );
});

it("fails with the valid names for an unknown one", async () => {
  const { status, stderr } = await cli(["figure", "figure-1"]);
  expect(status).toBe(1);
  expect(stderr).toContain(figureNames().join(", "));
});

it.each([
  [
    "--sample 5",
    {},
    /unknown option --sample .*valid options: --samples, --seed, --theta-min.*--format/,
  ],
  ["--samples many", {}, /--samples must be a number such as 0.25, 1\/3 or 2e6, got "many"/],
  ["--samples 2.5", {}, /--samples must be a whole number/],
  ["--seed -1", {}, /--seed must be a whole number, from 0/],
  ["--seed --samples 5", {}, /--seed needs a value/],
  ["--theta-min 1/0", {}, /--theta-min must be a number/],
  ["--theta-min=", {}, /--theta-min must be a number/],
  ["another", {}, /unknown figure "another"/],
  ["missing.ipynb", {}, /missing.ipynb/],
  ["--seed 1", { font: "comic" }, /font must be serif, sans, or a .ttf.* got "comic"/],
  [
    "--seed 1",
    { format: "svg,jpg" },
    /--format must be one of "svg", "png", "pdf", "csv", got "jpg"/,
  ],
  ["--seed 1", { out: join(folder, "refused", "one.pdf") }, /--out must be a folder .*--format/],
  ["--seed 1", { width: "60mm" }, /63.5 to 1058 mm/],
  ["--seed 1", { width: "wide" }, /--width must be a length/],
  ["--seed 1", { dpi: "0" }, /--dpi must be from 24 to 2400/],
  ["--samples 1", { format: "svg,png", dpi: "2400" }, /lower the dpi/],
])("refuses %s %j and writes nothing", async (words, flags, message) => {
  const out = join(folder, "refused");
  const run = runFigureCommand(["max-amplification", ...words.split(" ")], {
    format: "svg",
    out,
    ...flags,
  });
  await expect(run).rejects.toThrow(message);
  expect(existsSync(out)).toBe(false);
});

it("reads lengths in every unit", () => {
  const inch = ["96", "96px", "25.4mm", "2.54 cm", "1in", "72pt"];
  expect(inch.map((text) => parseLength("--width", text))).toEqual(inch.map(() => 96));
});
