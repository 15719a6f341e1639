/** A student's work is never lost. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { answer, code, markdown, notebookOf } from "../support/cells.js";
import { succeed } from "../support/cli.js";
import { master, root, twice } from "../support/live-sheet.js";
import { python } from "./jupyter-python.js";
import { folder, issue, mcs, newProfile, open, soon, writeFile } from "./live-support.js";

const [ROOT, TWICE] = [root("return Math.sqrt(x);"), twice("return mul(z, 2);")];
let sheet;
beforeAll(async () => void (sheet = await issue(master())));

const answerOn = async (reader) => reader.source(await reader.cell("function root"));

async function answered(path, profile = undefined) {
  const reader = await open(path, profile);
  await reader.write(await reader.cell("function root"), ROOT);
  return reader;
}

async function addCell(reader, above, kind, text) {
  await reader.press(`Add ${kind} cell below`, await reader.cell(above));
  await reader.page.keyboard.insertText(text);
}

describe("the browser's storage", () => {
  test("edited, added and deleted cells survive a reload", async () => {
    const reader = await answered(sheet);
    await addCell(reader, "const base", "code", "const mine = 1;");
    await reader.press("Delete cell", await reader.cell("base + 1"));
    await reader.reload();
    expect(await answerOn(reader)).toBe(ROOT);
    expect(await reader.text("article")).toMatch(/const base = 20;[^]*const mine = 1;/);
    expect(await reader.text("article")).not.toContain("base + 1");
  });

  test("two tabs keep each other's answers", async () => {
    const profile = await newProfile();
    const [one, two] = [await open(sheet, profile), await open(sheet, profile)];
    await one.write(await one.cell("function root"), ROOT);
    await two.write(await two.cell("function twice"), TWICE);
    await soon(() => answerOn(two)).toBe(ROOT);
    await one.reload();
    expect(await answerOn(one)).toBe(ROOT);
    expect(await one.source(await one.cell("function twice"))).toBe(TWICE);
  });

  test("a reissue keeps the answers and shows its corrections; another sheet starts empty", async () => {
    const profile = await newProfile();
    const before = await answered(sheet, profile);
    await before.write(await before.cell("const base"), "const base = 7;");
    await before.page.close();

    const corrected = master({ base: code("const base = 30;") });
    const reader = await open(await issue(corrected, { week: "again" }), profile);
    expect(await answerOn(reader)).toBe(ROOT);
    expect(await reader.source(await reader.cell("const base"))).toBe("const base = 30;");
    expect(await reader.text(".live-notices")).toContain("This sheet has changed");
    await reader.press("Earlier work");
    expect(await reader.text("dialog")).toContain("const base = 7;");

    const next = notebookOf([markdown("# Cubes"), answer("root", root("return 0;"))]);
    const other = await open(await issue(next, { name: "cubes" }), profile);
    expect(await other.text("article")).not.toContain("Math.sqrt");
  });

  test("without storage the page says so, and still runs and saves", async () => {
    const profile = await newProfile();
    await profile.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      }),
    );
    const reader = await answered(sheet, profile);
    expect(await reader.page.getByRole("alert").innerText()).toContain("storage is unavailable");
    await reader.runAll();
    expect(await reader.text(".live-total")).toMatch(/^2 of 4/);
    expect(String((await reader.download("Save notebook")).bytes)).toContain("Math.sqrt(x)");
  });

  test("when storage is full the page says so, and catches up once there is room", async () => {
    const reader = await open(sheet);
    await reader.page.evaluate(() => {
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(`filler ${key}`, "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await reader.write(await reader.cell("function root"), ROOT);
    expect(await reader.page.getByRole("alert").innerText()).toContain("or full");
    await reader.page.evaluate(() => localStorage.removeItem("filler 0"));
    await reader.write(await reader.cell("function twice"), TWICE);
    expect(await reader.page.getByRole("alert").count()).toBe(0);
    await reader.reload();
    expect(await answerOn(reader)).toBe(ROOT);
  });
});

describe("slips of the hand", () => {
  const PROOF = "The root is concave, so it lies below its tangent.";

  test("an overtyped answer comes back with Ctrl+Z, and after a reload from Earlier work", async () => {
    const reader = await open(sheet);
    const cell = await reader.cell("YOUR ANSWER HERE");
    await reader.run(cell, PROOF);
    await reader.press("Edit", cell);
    await reader.run(cell, "x");
    await reader.page.keyboard.press("ControlOrMeta+z");
    expect(await reader.source(cell)).toBe(PROOF);
    await reader.run(cell, "x");
    await reader.reload();
    await reader.press("Earlier work");
    await reader.press("Put back");
    await soon(() => cell.innerText()).toContain(PROOF);
  });

  test("words typed after Shift+Enter change nothing, and a question cannot be deleted", async () => {
    const reader = await open(sheet);
    const { keyboard } = reader.page;
    const cells = () => reader.page.locator(".cell:visible").count();
    const [before, base] = [await cells(), await reader.cell("const base")];
    for (const words of ["odd", "dd", "middle of a hidden bay"]) {
      await base.getByRole("textbox").press("Shift+Enter");
      await keyboard.type(words);
      expect([words, await cells()]).toEqual([words, before]);
    }
    expect(await reader.text(".live-notices")).toContain("Press Enter to edit");
    for (const key of ["Escape", "ArrowDown", "d", "d"]) await keyboard.press(key);
    expect(await reader.text(".live-notices")).toContain("part of an exercise");
    expect(await cells()).toBe(before);
  });
});

test("a photograph is scaled down, outlasts a reload, and reaches the marker with the text", async () => {
  const reader = await open(sheet);
  const cell = await reader.cell("YOUR ANSWER HERE");
  await reader.write(cell, String.raw`If a<b and c>d, 2*x*y is \(z\).`);
  await cell.getByRole("textbox").evaluate(async (editor) => {
    const canvas = new OffscreenCanvas(4000, 3000);
    canvas.getContext("2d").fillRect(0, 0, 9, 9);
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([await canvas.convertToBlob()], "image.png"));
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  const shown = async (within) => {
    const text = within.locator("p", { hasText: "If a" });
    const image = within.getByAltText("photograph");
    return [
      await text.innerHTML(),
      await image.evaluate((node) => node.decode().then(() => node.naturalWidth)),
    ];
  };
  const seen = await shown(cell.locator(".source"));
  expect(seen).toEqual([
    expect.stringMatching(/^If a&lt;b and c&gt;d, 2\*x\*y is <.*alttext="z"/),
    2000,
  ]);
  await reader.reload();
  expect(await shown(cell.locator(".source"))).toEqual(seen);

  expect(await reader.text(".live-saved")).toBe("Unsaved edits");
  const { path } = await reader.download("Save notebook");
  expect(await reader.text(".live-saved")).toBe("Saved");
  await mcs("grade", join(folder, "week/roots.ipynb"), path, "--out", join(folder, "marks"));
  await reader.page.goto(pathToFileURL(join(folder, "marks/class.html")).href);
  expect(await shown(reader.page)).toEqual(seen);
});

describe("files", () => {
  test("a saved notebook satisfies nbformat and run, and opens again without running", async () => {
    const reader = await answered(sheet);
    await reader.write(await reader.cell("function twice"), TWICE);
    await addCell(reader, "const base", "code", "[base, 2]");
    await addCell(reader, "A sheet about", "text", "My note on $θ$.");
    await reader.runAll();
    const { path, bytes } = await reader.download("Save notebook");

    const script = "import json,sys,nbformat; nbformat.validate(json.load(open(sys.argv[1],'rb')))";
    await succeed(python, ["-W", "error::FutureWarning", "-c", script, path]);
    const { stdout, stderr } = await mcs("run", path, "--check", "--keep-going");
    expect(stderr).toContain("outputs match");
    expect(stdout).toContain("4 of 4 points");
    const issued = JSON.parse(readFileSync(sheet.replace(/html$/, "ipynb"), "utf8"));
    const saved = JSON.parse(bytes);
    const gradings = ({ cells }) => cells.flatMap(({ metadata }) => metadata.nbgrader ?? []);
    expect(saved.metadata).toEqual(issued.metadata);
    expect(gradings(saved)).toEqual(gradings(issued));

    const other = await open(sheet);
    await other.openNotebook(path);
    await soon(() => other.text("article")).toMatch(/My note on[^]*\[ 20, 2 \]/);
    expect(await other.text(".live-total")).toMatch(/^0 of 4/);
    expect(String((await other.download("Save notebook")).bytes)).toBe(String(bytes));
    await other.reload();
    expect(await answerOn(other)).toBe(ROOT);
  });

  test.each([
    ["cut.ipynb", JSON.stringify(master()).slice(0, 200), /JSON|ends/],
    ["python.ipynb", notebookOf([], { kernelspec: { language: "python" } }), /"python"/],
  ])("%s is refused with the reason, and the work stays", async (name, content, reason) => {
    const reader = await answered(sheet);
    await reader.openNotebook(writeFile(name, content));
    expect(await reader.page.getByRole("alert").innerText()).toMatch(reason);
    expect(await answerOn(reader)).toBe(ROOT);
  });

  test("another notebook is opened only after a question, with a lasting warning", async () => {
    const reader = await answered(sheet);
    const other = writeFile(
      "other.ipynb",
      notebookOf([markdown("# Cubes"), code("const other = 1;")]),
    );
    const questions = [];
    reader.page.once("dialog", (dialog) => (questions.push(dialog.message()), dialog.dismiss()));
    await reader.openNotebook(other);
    expect(questions).toEqual([
      expect.stringMatching(/“Roots”: it is "Cubes"[^]*cannot be marked/),
    ]);
    expect(await answerOn(reader)).toBe(ROOT);

    reader.page.once("dialog", (dialog) => dialog.accept());
    await reader.openNotebook(other);
    await soon(() => reader.text("article")).not.toMatch(/Roots|root|Checks/);
    expect(await reader.page.getByRole("alert").innerText()).toContain("cannot be marked");
    await reader.press("Undo");
    expect(await answerOn(reader)).toBe(ROOT);
    expect(await reader.text("article")).not.toContain("const other");
    expect(await reader.page.getByRole("alert").count()).toBe(0);
  });

  test("Reset asks first", async () => {
    const reader = await answered(sheet);
    reader.page.once("dialog", (dialog) => dialog.dismiss());
    await reader.press("Reset");
    expect(await answerOn(reader)).toBe(ROOT);
    reader.page.once("dialog", (dialog) => dialog.accept());
    await reader.press("Reset");
    await reader.reload();
    const { bytes } = await reader.download("Save notebook");
    expect(String(bytes)).toBe(readFileSync(join(folder, "week/student/roots.ipynb"), "utf8"));
  });
});
