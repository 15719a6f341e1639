/** The one rule of marking. SEEDS=100 tries more students than the usual 10. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { answerNames } from "../../../dist/publish/exercises/answer-names.js";
import { checkSheet } from "../../../dist/publish/exercises/check-sheet.js";
import { runChecks } from "../../../dist/publish/exercises/run-checks.js";
import { scoreCheck } from "../../../dist/publish/exercises/score.js";
import { studentNotebook } from "../../../dist/publish/handout/student.js";
import { readMaster } from "../../../dist/publish/marking/master.js";
import { restore } from "../../../dist/publish/marking/restore.js";
import { Runner } from "../../../dist/publish/marking/run/runner.js";
import { scoreChecks } from "../../../dist/publish/marking/score.js";
import { answer, checks, code, notebookOf, scratchFolder } from "../../support/cells.js";
import { generatedStudent, MASTER } from "../../support/generated-students.js";

function masterOf(notebook) {
  const path = join(scratchFolder(), "master.ipynb");
  writeFileSync(path, JSON.stringify(notebook));
  return readMaster(path);
}

test("grade, the plain way and the live sheet all give the marks that a person would", async () => {
  const master = masterOf(MASTER);
  const runner = new Runner(master, 60);
  onTestFinished(() => runner.stop());
  const issued = {
    cells: studentNotebook(master.notebook, master.sheet).cells,
    answers: answerNames(master.sheet, "student"),
  };
  const marksOf = (cells) =>
    Object.fromEntries(scoreChecks(master, cells).map(({ id, earned }) => [id, earned]));

  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 10); seed++) {
    const { notebook, marks, changesGiven } = generatedStudent(seed);
    const message = `seed ${seed}\n${notebook.cells.map(({ source }) => source).join("\n---\n")}`;
    const [reduced, plain] = [0, 1].map(() => restore(master, notebook));
    await runner.run(reduced);
    expect(marksOf(reduced), message).toEqual(marks);
    expect(await runner.changedCells(reduced), message).toEqual(changesGiven ? [2] : []);

    const code = await runner.code;
    await runner.withHost((host) => runChecks(code, plain, host, { isPlain: true }));
    expect(marksOf(plain), message).toEqual(marks);

    // A page runs one exercise's check at a time.
    const id = Object.keys(marks)[seed % 3];
    const ran = await runner.withHost((host) => checkSheet(issued, notebook.cells, [id], host));
    expect(scoreCheck(ran.get(id), 2).earned, message).toBe(marks[id]);
  }
});

test("checks see an answer's variables as they change, and an answer sees the given cells below it", async () => {
  const master = masterOf(
    notebookOf([
      code('import { equal } from "node:assert";\nlet calls = 0, theta = 0;\nconst rows = [1];'),
      answer("a", "let own = 0;\nfunction f() { calls++; own++; return theta + rows.length; }"),
      checks("counts", "calls = 5; f(); f(); equal(`${calls} ${own}`, '7 2');"),
      code("theta = 10; rows.push(2);"),
      checks("given", "equal(f(), 12);"),
      answer("b", "const g = () => calls;"),
      checks("shadows", "const calls = -1; equal(g(), 7 + 1);"),
    ]),
  );
  const runner = new Runner(master, 60);
  onTestFinished(() => runner.stop());
  const work = restore(master, master.notebook);
  await runner.run(work);
  expect(scoreChecks(master, work).map(({ earned, message }) => message ?? earned)).toEqual([
    2, 2, 2,
  ]);
});

test("a page learns nothing of a solution but the names that its visible checks use", () => {
  const solution =
    'import { mcs } from "mcs-stability";\nconst trick = 1, seen = 2, unseen = 3;\ntotal += trick;';
  const hidden = "// BEGIN HIDDEN TESTS\nmcs(unseen);\n// END HIDDEN TESTS";
  const { sheet } = masterOf(
    notebookOf([
      code("let total = 0;"),
      answer("a", solution),
      checks("b", `seen + total;\n${hidden}`),
    ]),
  );
  expect(answerNames(sheet, "student")).toEqual({ a: { names: ["seen", "total"], imports: "" } });
  expect(answerNames(sheet, "worked").a).toEqual({
    names: ["seen", "unseen", "total"],
    imports: 'import { mcs } from "mcs-stability";',
  });
});
