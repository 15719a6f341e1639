/** A student works on a one-file sheet. */

import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { beforeAll, describe, expect, test } from "vitest";
import { markdown } from "../support/cells.js";
import { checks } from "../support/cells.js";
import { master, root, twice } from "../support/live-sheet.js";
import { issue, newProfile, open, soon } from "./live-support.js";

let sheet;
beforeAll(async () => void (sheet = await issue(master())));

const isGrey = (cell) =>
  cell.locator(".outputs").evaluate((node) => getComputedStyle(node).filter !== "none");

describe("reading", () => {
  test("with scripts off there are the instructions, the text and the stored outputs", async () => {
    const page = await (await newProfile({ javaScriptEnabled: false })).newPage();
    await page.goto(pathToFileURL(sheet).href);
    expect(await page.innerText("main")).toMatch(
      /How to work[^]*What to hand in[^]*Roots[^]*console\.log\(base \+ 1\);\s+21/,
    );
    expect(await page.getByRole("button").count()).toBe(0);
  });

  test("the primer unfolds, and the contents lead to an exercise, without scripts", async () => {
    const profile = await newProfile({ javaScriptEnabled: false });
    const page = await profile.newPage();
    await page.goto(pathToFileURL(sheet).href);
    expect(await page.innerText("main")).not.toContain("len(v)");
    await page.getByText("New to TypeScript?").click();
    expect(await page.innerText("main")).toContain("len(v)");
    await page.getByRole("link", { name: "Exercise 2" }).click();
    expect(await page.innerText(":target")).toBe("Exercise 2 (2 points): Twice");
  });

  test("axe finds no fault on a sheet in use, light or dark", async () => {
    const title = markdown(
      "# Roots\n\n$$x = 1 \\tag{1}$$\n\nAll rests on (1) here.\n\n## Exercises",
    );
    const reader = await open(await issue(master({ title }), { week: "axe" }));
    await reader.page.getByText("New to TypeScript?").click();
    await reader.run(await reader.cell("function root"), root("return x ** 0.5 + (x ^ x);"));
    await reader.run(await reader.cell("function tw"), twice("return z * 2; // wrong"));
    await reader.write(await reader.cell("YOUR ANSWER HERE"), "So $\\frac1$.");
    await reader.page.locator(".bad-maths").waitFor();
    await reader.page.evaluate(axe.source);
    for (const colorScheme of ["light", "dark"]) {
      await reader.page.emulateMedia({ colorScheme });
      const { violations } = await reader.page.evaluate(() => window.axe.run());
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [id, html]))).toEqual(
        [],
      );
    }
  });

  test("paper gets the reader's code and no controls", async () => {
    const reader = await open(sheet);
    await reader.write(await reader.cell("function root"), root("return 12345;"));
    await reader.page.emulateMedia({ media: "print" });
    await soon(() => reader.text("body")).toContain("return 12345;");
    expect(await reader.page.getByRole("button").count()).toBe(0);
    expect(await reader.page.getByRole("textbox").count()).toBe(0);
  });
});

describe("editing and running", () => {
  test("an edit makes later outputs stale, and a run first runs the cells above", async () => {
    const reader = await open(sheet);
    const [base, sum] = [await reader.cell("const base"), await reader.cell("base + 1")];
    expect(await isGrey(sum)).toBe(false);
    await reader.write(base, "const base = 41;");
    await soon(() => isGrey(sum)).toBe(true);
    expect(await sum.innerText()).toContain("Out of date");
    await reader.run(sum);
    await soon(() => reader.output(sum)).toBe("42");
    expect(await isGrey(sum)).toBe(false);
  });

  test("the editor underlines a type error, completes a name and explains it", async () => {
    const reader = await open(sheet);
    const { page } = reader;
    const cell = await reader.cell("base + 1");
    await reader.write(cell, "const text: string = base;\n");
    await soon(() => cell.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["text"]);
    await page.keyboard.type("Math.hyp");
    await page.getByRole("option", { name: "hypot" }).waitFor();
    await soon(async () => {
      if (!(await reader.source(cell)).endsWith("hypot")) await page.keyboard.press("Tab");
      return reader.source(cell);
    }).toMatch(/Math\.hypot$/);
    await page.keyboard.type("(3, 4)");
    await cell.getByRole("textbox").getByText("hypot", { exact: true }).hover();
    await soon(() => reader.text(".live-hover")).toContain("square root of the sum of squares");
  });

  test("Shift+Tab shows documentation, though the compiler has yet to start", async () => {
    const reader = await open(sheet);
    await reader.write(await reader.cell("base + 1"), "mul(");
    await reader.page.keyboard.press("Shift+Tab");
    expect(await reader.text(".live-hover")).toContain("mul(");
  });

  test("Esc leaves the editor while completions are still on their way", async () => {
    const reader = await open(sheet);
    await reader.write(await reader.cell("base + 1"), "1 + ");
    for (const key of ["M", "Escape"]) await reader.page.keyboard.press(key);
    expect(await reader.page.locator(".cell:focus").count()).toBe(1);
  });

  test.each([
    ["a printing loop", 'for (;;) console.log("again");'],
    ["a silent loop", 'console.log("again"); for (;;);'],
    ["a wait without end", 'console.log("again"); await new Promise(() => {});'],
  ])("Stop ends %s, and the next run has its variables again", async (_, loop) => {
    const reader = await open(sheet);
    const cell = await reader.cell("base + 1");
    await reader.write(cell, loop);
    await reader.page.keyboard.press("Shift+Enter");
    await soon(() => reader.output(cell)).toContain("again");
    expect(await reader.text(".live-dock")).toContain("Running");
    await reader.press("Stop");
    expect(await reader.text(".live-dock")).not.toContain("Running");
    await soon(() => reader.output(cell)).toContain("the cell was stopped");
    await reader.run(cell, "base * 2");
    await soon(() => reader.output(cell)).toBe("40");
  });

  test("a written answer is typeset, and its markup stays text", async () => {
    const reader = await open(sheet);
    const cell = await reader.cell("YOUR ANSWER HERE");
    await reader.run(cell, "Since $x^2 < 1$, `<b>` holds.");
    await soon(() => cell.locator("math").getAttribute("alttext")).toBe("x^2 < 1");
    expect(await cell.locator("code").innerText()).toBe("<b>");
    expect((await reader.verdicts())[2]).toMatch(/^Answered/);
  });

  test("the keyboard alone answers an exercise, adds and deletes a cell, and saves", async () => {
    const reader = await open(sheet);
    const { keyboard } = reader.page;
    const focused = () =>
      reader.page.evaluate(
        () => document.activeElement.ariaLabel ?? document.activeElement.innerText,
      );
    const press = async (...keys) => {
      for (const key of keys) await keyboard.press(key);
    };
    const tabTo = async (name, most) => {
      for (let tabs = 0; (await focused()) !== name; tabs++) {
        expect(tabs).toBeLessThan(most);
        await press("Tab");
      }
    };
    await tabTo("Exercise 1 (2 points): A root", 15);
    await press("Enter");
    await tabTo("Answer code", 4);
    await press("Escape", "Enter");
    await keyboard.type("return Math.sqrt(x);");
    await press("Shift+Enter");
    await soon(reader.verdicts).toContain("Passed · 2 of 2 points");

    await press("b", "Enter");
    await keyboard.type("root(49) * 111");
    await press("Control+Enter");
    await soon(() => reader.text("article")).toContain("777");
    await press("Escape", "d", "d");
    expect(await reader.text("article")).not.toContain("777");
    await press("z");
    await soon(() => reader.text("article")).toContain("root(49) * 111");
    const [file] = await Promise.all([reader.page.waitForEvent("download"), press("Control+s")]);
    expect(file.suggestedFilename()).toBe("roots.ipynb");
  });
});

describe("exercises", () => {
  test("each is not tried, failed with its hint, or passed, and the total follows", async () => {
    const reader = await open(sheet);
    const [first, second] = [await reader.cell("function root"), await reader.cell("function tw")];
    const total = () => reader.text(".live-total");
    await reader.runAll();
    expect(await reader.verdicts()).toEqual(Array(3).fill(expect.stringMatching(/^Not tried/)));
    expect(await total()).toBe("0 of 4 points · 1 more by hand");

    await reader.run(first, root("return x / 2;"));
    expect((await reader.verdicts())[0]).toBe("Failed · 0 of 2 points\nWhat is √9?");
    await reader.run(first, root("return x ** 0.5;"));
    expect(await total()).toMatch(/^2 of 4/);
    await reader.run(second, twice("return mul(z, 2);"));
    expect(await total()).toMatch(/^4 of 4/);

    await reader.write(first, root("return 0;"));
    expect((await reader.verdicts())[0]).toMatch(/^Not tried as it stands/);
    expect(await total()).toMatch(/^2 of 4/);
  });

  test("a check does not pass on a name that the page no longer has", async () => {
    const reader = await open(sheet);
    const cell = await reader.cell("function root");
    const verdictOn = async (text) => (await reader.run(cell, text), (await reader.verdicts())[0]);
    const [helper, user] = ["const half = 0.5;\n", root("return x ** half;")];
    expect(await verdictOn(helper + user)).toMatch(/^Passed/);
    expect(await verdictOn(user)).toMatch(/^Failed/);
    expect(await cell.locator(".live-problems mark").innerText()).toBe("half");
    expect(await verdictOn("const myRoot = Math.sqrt;")).toMatch(/^Failed[^]*find name 'root'/);
    expect(await verdictOn(helper + user)).toMatch(/^Passed/);
  });

  test("the total is grade's mark, whatever the reader's own cells do to the check's names", async () => {
    const tolerant = checks(
      "root-check",
      'check(Math.abs(root(9) - 3) < 1 / base, "What is √9?");',
    );
    const reader = await open(await issue(master({ rootCheck: tolerant }), { week: "names" }));
    const [scratch, cell] = [await reader.cell("base + 1"), await reader.cell("function root")];
    const total = () => reader.text(".live-total");
    await reader.run(scratch, "const base = 0.1;");
    await reader.run(cell, root("return x / 2;"));
    expect(await total()).toMatch(/^0 of 4/);
    await reader.run(cell, root("return x ** (5 * base);"));
    expect(await total()).toMatch(/^2 of 4/);
    // The answer rests on the scratch cell, so running that marks it again.
    await reader.run(scratch, "const base = 0.2;");
    expect((await reader.verdicts())[0]).toMatch(/^Failed/);
  });

  test("the usual mistakes are explained", async () => {
    const reader = await open(sheet);
    const [first, second] = [await reader.cell("function root"), await reader.cell("function tw")];
    await reader.run(first, root("return x ^ 0.5;"));
    expect(await first.innerText()).toMatch(/return x \^ 0\.5;\s+\^ is not a power/);

    await reader.run(first, root("const rows: number[][] = [];\n  return rows[0][x];"));
    expect(await first.locator(".live-fault").innerText()).toContain("return rows[0][x];");
    expect((await reader.verdicts())[0]).toMatch(/^Failed.*\nTypeError/);

    expect((await reader.text("article")).match(/TypeError|line \d/gi)).toEqual(["TypeError"]);

    await reader.run(second, twice('console.log("z is", z);\n  return z;'));
    expect(await second.innerText()).toContain("z is { re: 1, im: 2 }");
    expect((await reader.text("article")).match(/re: 1/g)).toHaveLength(1);

    await reader.runAll();
    await reader.run(second, twice("return complex(1, 1) * 2;"));
    expect(await second.innerText()).toContain("write mul(complex(1, 1), 2)");
    expect(await reader.text("article")).not.toMatch(/CompileError|NotRun|\d:\d|left-hand side/);
    expect((await reader.verdicts())[1]).toMatch(/^Failed.*\nMend what is marked above/);
    await soon(() => reader.text("article")).not.toContain("Not answered yet");
  });
});
