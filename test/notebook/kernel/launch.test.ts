import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { createConnection } from "../../../lib/notebook/kernel/connection.js";
import { decode, encode } from "../../../lib/notebook/kernel/wire.js";
import { packageRoot } from "../../../lib/notebook/files/paths.js";
import { scratchFolder } from "../../support/cells.js";
import { runCells, stockTslab, TSLAB } from "./support.js";

/** A project with the package and a second copy of tslab, which is not the one it depends on. */
function projectWithOwnTslab() {
  const cwd = scratchFolder();
  const copy = join(cwd, "node_modules", "tslab");
  mkdirSync(copy, { recursive: true });
  for (const part of ["bin", "dist", "package.json"]) {
    cpSync(join(TSLAB, part), join(copy, part), { recursive: true });
  }
  // One by one, because npm may place each beside tslab or under it.
  const fromTslab = createRequire(join(TSLAB, "package.json"));
  for (const name of Object.keys(fromTslab("./package.json").dependencies)) {
    const places = fromTslab.resolve.paths(name).map((folder) => join(folder, name));
    const link = join(copy, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(places.find(existsSync), link, "junction");
  }
  symlinkSync(packageRoot, join(cwd, "node_modules", "mcs-stability"), "junction");
  return { cwd, command: stockTslab(copy) };
}

function folderInNodeModules() {
  const folder = join(scratchFolder(), "node_modules", "course", "notebooks");
  mkdirSync(folder, { recursive: true });
  return folder;
}

describe("a burst of output", () => {
  const lines = (count) => Array.from({ length: count }, (_, i) => `${i}\n`).join("");
  const burst = (count) => `for (let i = 0; i < ${count}; i++) console.log(String(i));`;

  test("is cut short by stock tslab", async () => {
    // The pause lets the idle status through, which stock tslab would lose as well.
    const pause = "await new Promise((resolve) => setTimeout(resolve, 500));";
    const { outputs } = await runCells([burst(600) + pause], { command: stockTslab() });
    const { text } = outputs[0].find((output) => output.name === "stdout");
    expect(text).toContain(lines(400));
    expect(text).not.toContain("599");
  });

  test("arrives whole, and so does the reply to every one of many cells", async () => {
    const { texts } = await runCells([burst(20_000), ...Array(530).fill("/** @browser */")], {
      timeout: 60,
    });
    expect(texts[0]).toBe(lines(20_000));
    expect(texts.slice(1).join("")).toBe("");
  });
});

describe("names from an earlier cell", () => {
  const cells = [
    "const theta = 0.5; let dt = 1; const z = { re: 3, im: 4 };",
    "console.log({ theta, inner: { dt } }, '{ theta }', `${JSON.stringify({ theta })}`)",
    "const { re: x } = z; console.log(x)",
    "({ dt = 7 } = {} as { dt?: number }); console.log(dt)",
  ];

  test("break shorthand properties and renamed keys on stock tslab", async () => {
    const stock = (cell) => runCells([cells[0], cell], { command: stockTslab() });
    const [shorthand, renamed] = await Promise.all([cells[1], cells[2]].map(stock));
    expect(shorthand.texts[1]).toContain("ReferenceError: theta is not defined");
    expect(renamed.texts[1]).toContain("SyntaxError");
    expect(renamed.failures).toEqual([
      { cell: 2, message: 'the kernel answered "error", and gave no reason', fatal: true },
    ]);
  });

  test("work in both, and errors still point at the typed column", async () => {
    const { texts, failures } = await runCells([...cells, "const p = { theta, q: nothing };"]);
    expect(texts.slice(1, 4)).toEqual([
      `{ theta: 0.5, inner: { dt: 1 } } { theta } {"theta":0.5}\n`,
      "3\n",
      "7\n",
    ]);
    expect(failures).toEqual([
      { cell: 5, message: "CompileError: 1:23 - Cannot find name 'nothing'.", fatal: false },
    ]);
  });
});

describe("the package", () => {
  const cells = [
    `import { amplification, mcs } from "mcs-stability";
     import { show, showTable } from "mcs-stability/notebook";
     console.log(amplification(mcs(0.5), { z0: 0, z1: -1, z2: 0 }).re.toFixed(6))`,
    'show({ name: "dot", caption: "x < y", svg: "<svg/>" }); showTable([{ a: 1 }])',
    'mcs("half"); showTable(3)',
  ];

  test.each([
    ["from an empty folder", () => ({})],
    ["in node_modules, as the shipped notebooks are", () => ({ cwd: folderInNodeModules() })],
    ["inside the clone", () => ({ cwd: join(packageRoot, "test") })],
    ["on another copy of stock tslab", projectWithOwnTslab],
  ])("imports with its types, and displays, %s", async (_, options) => {
    const { texts, outputs, failures } = await runCells(cells, options());
    expect(texts[0]).toBe("0.333333\n");
    expect(failures.map((failure) => failure.cell)).toEqual([3]);
    // Stock tslab only prints its errors.
    const faults = texts[2] + failures[0].message;
    expect(faults).toContain("'string' is not assignable to parameter of type 'number'");
    expect(faults).toContain("'number' is not assignable to parameter of type 'readonly object");
    const [figure, caption, table] = outputs[1];
    expect(figure).toEqual({
      output_type: "display_data",
      data: { "image/svg+xml": "<svg/>", "text/plain": "[Figure dot: run the cell to see it]" },
      metadata: { "mcs-stability": { version: 3, figure: "dot", caption: "x < y" } },
    });
    expect(caption.data["text/html"]).toContain("x &lt; y");
    expect(table.data["text/plain"]).toBe("a\n1");
  });
});

describe("the connection", () => {
  test("is on loopback, with five ports and a new key each time", async () => {
    const [a, b] = [await createConnection(), await createConnection()];
    expect(a.ip).toBe("127.0.0.1");
    expect(new Set(Object.values(a).filter(Number.isInteger)).size).toBe(5);
    expect(a.key).toMatch(/^[\da-f]{64}$/);
    expect(a.key).not.toBe(b.key);
  });

  test("ignores a message signed with another key", () => {
    const [right, wrong] = ["a", "b"].map((key) => ({ key, signature_scheme: "hmac-sha256" }));
    const frames = encode(right, "stream", { text: "θ" }).map((part) => Buffer.from(part));
    expect(decode(right, frames).content).toEqual({ text: "θ" });
    expect(decode(wrong, frames)).toBeUndefined();
  });
});
