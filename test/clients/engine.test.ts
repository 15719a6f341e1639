import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { compareOutputs } from "../../lib/notebook/compare/compare.js";
import { readNotebook } from "../../lib/notebook/files/file.js";
import { shippedNotebooks } from "../../lib/notebook/files/paths.js";
import { findChromium } from "../../lib/publish/handout/browser.js";
import { runCells } from "../notebook/kernel/support.js";
import { code } from "../support/cells.js";
import { writeEnginePage } from "../support/engine-page.js";
import { AWKWARD } from "./engine-cells.js";

const folder = mkdtempSync(join(tmpdir(), "engine "));
let browser, page;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium() });
  page = await browser.newPage();
  await page.goto(writeEnginePage(folder));
});

beforeEach(() => page.evaluate(() => engine.restart()));

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

const call = (name, ...args) =>
  page.evaluate(([name, args]) => engine[name](...args), [name, args]);
const runAll = (sources) =>
  page.evaluate((sources) => Promise.all(sources.map((source) => engine.run(source))), sources);
const textOf = ({ outputs }) => outputs.map((o) => o.text ?? o.data?.["text/plain"]).join("");

describe("the browser and the kernel", () => {
  test("agree to the letter on awkward cells", async () => {
    const cells = Object.values(AWKWARD).flat();
    const sources = cells.map(({ source }) => source);
    const [kernel, results] = await Promise.all([runCells(sources), runAll(sources)]);
    for (const [i, { source, status }] of cells.entries()) {
      expect.soft(results[i].outputs, source).toEqual(kernel.outputs[i]);
      expect.soft(results[i].status, source).toBe(status);
    }
  });

  test.each(shippedNotebooks().map((path) => [basename(path), path]))(
    "agree on %s",
    async (_, path) => {
      const sources = readNotebook(path)
        .cells.filter((cell) => cell.cell_type === "code")
        .map((cell) => cell.source);
      const [kernel, results] = await Promise.all([runCells(sources), runAll(sources)]);
      const failed = results.flatMap(({ status }, i) => (status === "ok" ? [] : [i + 1]));
      expect(failed).toEqual(kernel.failures.map(({ cell }) => cell));
      expect(results.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
      // As `run --check` compares, since Chromium's sin and exp differ from Node's in the last bit.
      const cells = results.map(({ outputs }, i) => code(sources[i], { outputs }));
      expect(compareOutputs(kernel.notebook, { ...kernel.notebook, cells })).toEqual([]);
    },
  );
});

describe("running", () => {
  test("an error has its line, in this cell and in the one that it passed through", async () => {
    const [, result] = await runAll([
      'function f() {\n\n  throw new Error("no");\n}',
      "type T = 1;\nf();",
    ]);
    expect(result).toMatchObject({ status: "threw", ename: "Error", evalue: "no", line: 2 });
    expect(result.frames).toEqual([
      { executionCount: 1, line: 3 },
      { executionCount: 2, line: 2 },
    ]);
  });

  test.each([
    "for (;;);",
    "for (;;) console.log(1);",
    'for (;;) { console.log("a"); console.error("b"); }',
    'for (;;) console.log("x".repeat(1e5));',
    'import { showTable } from "mcs-stability/notebook"; for (;;) showTable([{ a: 1 }]);',
    "for (;;) await null;",
    "await new Promise(() => {});",
  ])("Stop ends %s", async (loop) => {
    const { results, pieces } = await page.evaluate(async (loop) => {
      await engine.run("const kept = 1;");
      let pieces = 0;
      const { promise: begun, resolve } = Promise.withResolvers();
      const onOutput = () => resolve(pieces++);
      const runs = [engine.run(`console.log("begun"); ${loop}`, { onOutput }), engine.run("1")];
      await begun;
      await new Promise((done) => setTimeout(done, 500));
      engine.restart();
      return { results: await Promise.all([...runs, engine.run("kept"), engine.run("1")]), pieces };
    }, loop);
    expect(results.map((r) => r.status)).toEqual(["stopped", "stopped", "did-not-compile", "ok"]);
    expect(results[0].outputs.at(-1).ename).toBe("KeyboardInterrupt");
    expect(pieces).toBeLessThan(700);
    expect(textOf(results[0]).length).toBeLessThan(1.01e6);
    // The compiler and one runner are left.
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(2);
  });

  test("output past the limit is left out, with a note, and the cell goes on", async () => {
    const [result, next] = await runAll([
      "let n = 0; while (n < 20000) console.log(n++);",
      "console.log(n)",
    ]);
    expect(result.status).toBe("ok");
    expect(result.outputs[0].text).toMatch(/^0\n1\n[^]*\n9999\n$/);
    expect(result.outputs[1].text).toMatch(/at most 10,000 lines/);
    expect(textOf(next)).toBe("20000\n");
  });

  test("an error in a timer is printed, and the variables stay", async () => {
    const [result, next] = await runAll([
      'const k = 1; setTimeout(() => { throw new Error("late"); });\nawait new Promise((done) => setTimeout(done, 50));',
      "k",
    ]);
    expect(textOf(result)).toMatch(/^Uncaught Error: late\n +at .*line 1/);
    expect(textOf(next)).toBe("1");
  });

  test("a figure comes with its data, and with a narrow drawing that is not stored", async () => {
    const { seen, outputs } = await page.evaluate(async () => {
      const seen = [];
      const { outputs } = await engine.run(
        `import * as Plot from "@observablehq/plot";
        import { plot } from "mcs-stability/figures";
        import { show } from "mcs-stability/notebook";
        const rows = [{ x: 1, y: 0.1 }, { x: 2, y: 0.2 }];
        const chart = plot({ marks: [Plot.line(rows, { x: "x", y: "y" })] });
        show(chart, { name: "rise", data: rows, caption: "Up." });
        chart`,
        { narrowWidth: 321, onOutput: (_, figure) => seen.push(figure) },
      );
      return { seen, outputs };
    });
    const [named, caption, value] = seen;
    expect(named).toMatchObject({ name: "rise", svg: outputs[0].data["image/svg+xml"] });
    expect(named.csv.trim().split(/\r?\n/)).toEqual(["x,y", "1,0.1", "2,0.2"]);
    expect(named.narrow).toMatch(/viewBox="0 0 321 /);
    expect(JSON.stringify(outputs)).not.toContain("0 0 321 ");
    expect([caption, value.csv]).toEqual([undefined, named.csv]);
  });

  test("certify proves θ = 1/2 stable, and refutes 1/3", async () => {
    const [holds, fails] = await runAll([
      'import { certify } from "mcs-stability/exact"; certify({ theta: "1/2" }).verdict',
      'certify({ theta: "1/3" }).verdict',
    ]);
    expect([holds, fails].map(textOf)).toEqual(["'holds'", "'fails'"]);
  });

  test("preparing runs nothing", async () => {
    await call("prepare", ["(globalThis as any).ran = true; const early = 1;"]);
    const results = await runAll(['"ran" in globalThis', "early"]);
    expect([textOf(results[0]), results[1].status]).toEqual(["false", "did-not-compile"]);
  });

  test.each([
    ['import { readFileSync } from "node:fs";', 'The module "node:fs"'],
    ['require("os")', 'The module "os"'],
    ["process.cwd()", "process.cwd"],
    ['Buffer.from("a")', "Buffer.from"],
    [
      'import { saveFigure } from "mcs-stability/figures"; await saveFigure(null, "a.pdf")',
      "saveFigure",
    ],
    ["/** @module helpers */\nexport const a = 1;", "A cell marked @module"],
  ])("%s says that it needs Node", async (source, what) => {
    const { outputs } = await call("run", source);
    expect(outputs.at(-1).evalue).toContain(`${what} needs Node`);
  });

  test("a cell cannot reach a server that the browser can", async () => {
    const heard = [];
    const server = createServer((request, response) => response.end(void heard.push(request.url)));
    server.on("upgrade", (request, socket) => socket.destroy(void heard.push(request.url)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}/cell`;
    const results = await runAll([
      `await fetch("${url}")`,
      `new (globalThis as any).WebSocket("${url.replace("http", "ws")}")`,
      // These pass by our stand-ins, and meet the page's policy.
      `await Object.getPrototypeOf(globalThis).fetch.call(globalThis, "${url}")`,
      `await eval('import("${url}")')`,
    ]);
    expect(results.map(({ evalue }) => evalue)).toEqual([
      expect.stringContaining("cannot reach the network"),
      expect.stringContaining("cannot reach the network"),
      expect.stringContaining("Failed to fetch"),
      expect.stringContaining("Failed to fetch"),
    ]);
    expect(heard).toEqual([]);
    const other = await browser.newPage();
    await other.goto(url);
    await other.close();
    expect(heard).toContain("/cell");
  });
});

describe("the language service", () => {
  const earlier = [
    'import { amplification, complex } from "mcs-stability";',
    "this does not compile",
    "/** The size of a step. */\nconst stepSize = 0.5; let z = complex(1, 1);",
  ];
  const diagnose = async (source) =>
    (await call("diagnose", earlier, source)).map(({ from, to, severity, message, hint }) => [
      source.slice(from, to),
      `${severity}: ${hint ?? message}`,
    ]);

  test.each([
    ["({ stepSize, a: stepSize ^ 0.5 })", "stepSize ^ 0.5", /^warning: \^ is not a power/],
    ["complex(1, 1) * 2", "complex(1, 1) * 2", /^error: .* mul\(complex\(1, 1\), 2\)/],
    ["1 + z", "1 + z", /^error: .* add\(1, z\)/],
    ["1 - z", "1 - z", /^error: .* sub\(1, z\)/],
    ["const r = { z, w: z / 2 }", "z / 2", /^error: .* div\(z, 2\)/],
    ["z ** 2", "z ** 2", /^error: .* mul\(z, z\)/],
    ["-z", "-z", /^warning: .* mul\(-1, z\)/],
    ["\nstepSise", "stepSise", /^error: .*Did you mean 'stepSize'/],
    ["mul(z, 2)", "mul", /^error: .* import \{ mul \} from "mcs-stability";$/],
    ["2 * pi", "pi", /^error: .* Math\.PI$/],
    ["cos(1)", "cos", /^error: .* Math\.cos$/],
    ['import _ from "lodash";', '"lodash"', /^error: A live page can import/],
  ])("marks %j", async (source, marked, message) => {
    expect(await diagnose(source)).toEqual([[marked, expect.stringMatching(message)]]);
  });

  test("has nothing to say of sound code", async () => {
    const source = 'const h = 7; [h ^ (h >>> 3), h ^ 0xff, -z.re * h ** 2, "z = " + z.re]';
    expect(await diagnose(source)).toEqual([]);
  });

  test("completes earlier variables, members and imports", async () => {
    const first = async (source, offset = source.length) => {
      const { from, to, options } = await call("complete", earlier, source, offset);
      return [source.slice(from, to), options[0]];
    };
    expect(await first("1 + stepS")).toEqual(["stepS", { label: "stepSize", kind: "const" }]);
    expect(await first("z.")).toEqual(["", { label: "im", kind: "property" }]);
    expect(await first('import { randomLc } from "d3-random"', 17)).toMatchObject([
      "randomLc",
      { label: "randomLcg" },
    ]);
  });

  test("shows doc comments on hover: the reader's, the library's and Plot's", async () => {
    expect(await call("hover", earlier, "1 + stepSize", 6)).toEqual({
      from: 4,
      to: 12,
      signature: "const stepSize: 0.5",
      documentation: "The size of a step.",
    });
    const ours = await call("hover", earlier, "amplification", 2);
    expect(ours.signature).toMatch(/^function amplification\(/);
    expect(ours.documentation).not.toBe("");
    const source = 'import * as Plot from "@observablehq/plot"; Plot.ruleY';
    expect((await call("hover", [], source, source.length - 1)).documentation).toMatch(
      /horizontal/,
    );
    expect(await call("hover", earlier, "1 +  2", 4)).toBeUndefined();
  });
});
