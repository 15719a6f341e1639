/** The shipped exercises. That the solutions pass is shown where every notebook is rerun. */

import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { readNotebook } from "../../../lib/notebook/files/file.js";
import { readSheet } from "../../../lib/publish/exercises/sheet.js";
import { exercisesAlone } from "../../../lib/publish/handout/alone.js";
import { outlineOf } from "../../../lib/publish/pages/outline.js";
import { shippedNotebooks } from "../../../lib/notebook/files/paths.js";

const HEADING = /^### Exercise (\d+\.\d+) \((pencil|computer), (\d+) points?\): \S/m;
const FLAGS = {
  written: { grade: true, solution: true, locked: false },
  answer: { grade: false, solution: true, locked: false },
  checks: { grade: true, solution: false, locked: true },
};

function roleOf({ cell, grading }) {
  if (grading.id === undefined) return undefined;
  return cell.cell_type !== "code" ? "written" : grading.solution ? "answer" : "checks";
}

function exercisesOf(sheet) {
  const exercises = [];
  for (const entry of sheet) {
    const [, number, kind, points] = HEADING.exec(entry.student) ?? [];
    if (number) exercises.push({ number, kind, points: Number(points), parts: [] });
    if (roleOf(entry)) exercises.at(-1).parts.push(entry);
  }
  return exercises;
}

describe.each(shippedNotebooks().map((path) => [basename(path), path]))("%s", (name, path) => {
  const notebook = readNotebook(path);
  const sheet = readSheet(notebook, name);

  test("has three to five exercises, worth what their headings say", () => {
    const exercises = exercisesOf(sheet);
    expect([3, 4, 5]).toContain(exercises.length);
    expect(new Set(exercises.map(({ kind }) => kind))).toEqual(new Set(["pencil", "computer"]));
    exercises.forEach(({ number, kind, points, parts }, i) => {
      expect(number).toBe(`${outlineOf(notebook, path).number}.${i + 1}`);
      expect(
        parts.reduce((sum, { grading }) => sum + grading.points, 0),
        number,
      ).toBe(points);
      expect(parts.map(roleOf).join(), number).toMatch(
        kind === "pencil" ? /^written$/ : /^answer,checks/,
      );
      for (const { secrets } of parts) expect(secrets, number).not.toEqual([]);
    });
  });

  test("states every numbered formula that its questions cite, on a sheet of them alone", () => {
    const text = exercisesAlone(notebook, name)
      .cells.filter(({ cell_type, metadata }) => cell_type === "markdown" && !metadata.nbgrader)
      .map(({ source }) => source)
      .join("\n\n");
    const stated = [...text.matchAll(/\\tag\{(.+?)\}/g)].map(([, tag]) => tag);
    const words = text.replace(/\$\$[^]+?\$\$|\$[^$]+\$|`[^`]+`/g, "");
    const cited = [...words.matchAll(/\((\d+\.\d+[a-z]?|\d+[a-z])\)/g)].map(([, label]) => label);
    // (3.1) stands for its parts, such as (3.1e).
    expect(cited.filter((label) => !stated.some((tag) => tag.startsWith(label)))).toEqual([]);
  });

  test("has metadata that nbgrader accepts", () => {
    for (const entry of sheet.filter(roleOf)) {
      expect(entry.cell.metadata.nbgrader).toEqual({
        ...FLAGS[roleOf(entry)],
        schema_version: 3,
        grade_id: entry.grading.id,
        points: entry.grading.grade ? expect.any(Number) : undefined,
      });
    }
  });
});
