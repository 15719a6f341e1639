/** The files in version-1/ were written by the two releases, and answered/ holds the sheets of 95df411. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { toCsv } from "../../lib/display/figures/export/csv.js";
import { readNotebook } from "../../lib/notebook/files/file.js";
import { runNotebook } from "../../lib/notebook/run/run.js";
import { publish } from "../../lib/publish/site/publish.js";
import { scratchFolder } from "../support/cells.js";
import { cli, ROOT } from "../support/cli.js";
import { sharedFigure } from "../support/figures.js";

const sample = (name) => join(import.meta.dirname, "version-1", name);

test("a notebook still passes `run --check`", async () => {
  const { status, stderr } = await cli(["run", "--check", sample("03-real-z0.ipynb")]);
  expect(status, stderr).toBe(0);
  expect(stderr).toContain("pictures were not compared");
});

test("so does one with the later release's figures", async () => {
  const { status, stderr } = await cli(["run", "--check", sample("09-one-third.95df411.ipynb")]);
  expect(status, stderr).toBe(0);
});

test("right answers on a released sheet earn their marks, in the columns of that release", async () => {
  const folder = scratchFolder();
  const answered = join(import.meta.dirname, "answered", "03-real-z0.ipynb");
  copyFileSync(answered, join(folder, "student-01.ipynb"));
  writeFileSync(join(folder, "=1+1.ipynb"), "{\n");
  const master = join(ROOT, "notebooks", "03-real-z0.ipynb");
  await cli(["grade", master, "student-01.ipynb", "=1+1.ipynb", "--out", "out"], { cwd: folder });
  const [now, then] = [join(folder, "out", "marks.csv"), sample("marks.csv")].map((file) =>
    readFileSync(file, "utf8")
      .split("\r\n")
      .map((row) => row.split(",").slice(0, 7)),
  );
  expect(now).toEqual(then);
});

test("a student's sheet runs, and only its unanswered checks fail", async () => {
  const sheet = readNotebook(sample("03-real-z0.student.ipynb"));
  const options = { name: "sheet", cwd: scratchFolder(), keepGoing: true };
  const { failures } = await runNotebook(sheet, options);
  expect(failures.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining("Not answered yet")),
  );
});

test("a figure's CSV is written as it was", () => {
  const cells = (csv) => csv.trim().split(/[,\n]/);
  expect(cells(toCsv(sharedFigure("cubic-term").data)).map((cell) => +cell || cell)).toEqual(
    cells(readFileSync(sample("cubic-term.csv"), "utf8")).map((cell) =>
      +cell ? expect.closeTo(+cell, 9) : cell,
    ),
  );
});

test("a rebuild knows the files that .built.json lists, and removes the stale ones", () => {
  const out = scratchFolder();
  mkdirSync(join(out, "figures"));
  copyFileSync(sample("built.json"), join(out, ".built.json"));
  copyFileSync(sample("cubic-term.csv"), join(out, "figures", "cubic-term.csv"));
  copyFileSync(sample("cubic-term.csv"), join(out, "figures", "mine.csv"));
  publish(out, new Map([["index.html", "new"]]), []);
  expect(readdirSync(join(out, "figures"))).toEqual(["mine.csv"]);
});
