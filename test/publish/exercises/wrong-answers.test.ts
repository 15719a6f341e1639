/**
 * The checks that a student sees must catch the stub and the likely wrong answers, and all checks,
 * the hidden ones too, must pass the model answer and right answers that are written another way.
 * wrong-answers/NOTEBOOK.js lists both kinds under the grade_id of each answer. An entry has
 *   mistake: "…" or right: "…"   what it is, and one of
 *   body                         code in place of the solution,
 *   edit: [a, b]                 the model answer with every text a replaced by b,
 *   source                       the whole cell.
 * A mistake may add `says`, a text or pattern that the check's message must hold.
 */
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { controlsIn } from "../../../lib/notebook/cells/controls.js";
import { readNotebook } from "../../../lib/notebook/files/file.js";
import { shippedNotebooks } from "../../../lib/notebook/files/paths.js";
import { exercisesOf } from "../../../lib/publish/exercises/exercises.js";
import { CODE_STUB, NOT_ANSWERED } from "../../../lib/publish/exercises/markers.js";
import { readSheet } from "../../../lib/publish/exercises/sheet.js";
import { afterGivenCell, errorOf, typeChecker, wholeCell } from "../../support/lazy-cells.js";

const STUB = "the stub";

function sourceOf({ student, worked }, { mistake, right, body, edit, source }) {
  if (source) return source;
  const [from, to] = edit ?? [CODE_STUB, body];
  const text = edit ? worked : student.replace(/^ +/gm, "");
  if (!text.includes(from)) throw new Error(`"${mistake ?? right}": the answer has no "${from}"`);
  return text.replaceAll(from, () => to);
}

function standardTrials({ student, worked }) {
  const untyped = worked.replace(/^(function .*)?\): .* \{$/m, "$1) {");
  return [
    { mistake: STUB, source: student },
    { right: "the model answer", source: worked },
    { right: "the model answer without its return type", source: untyped },
  ];
}

/** Each trial is an answer and its checks. Later exercises see the model answer. */
function trialsOf(sheet, listed) {
  const exercises = exercisesOf(sheet.map(({ cell }) => cell));
  let scope = new Map();
  return sheet.flatMap((entry, index) => {
    if (entry.cell.cell_type !== "code") return [];
    const { parts = [] } = exercises.find((e) => e.parts.some((p) => p.index === index)) ?? {};
    const { role, id } = parts.find((part) => part.index === index) ?? {};
    const before = scope;
    // A verdict must be the same wherever the reader has left the sliders.
    const controls = controlsIn(entry.worked).map(({ name }) => name);
    scope = afterGivenCell(entry.worked, before, { forbidden: controls });
    if (role !== "answer") return [];
    const later = parts.filter((part) => part.role === "checks" && part.index > index);
    return [...standardTrials(entry), ...(listed[id] ?? [])].map((trial) => {
      let cell = wholeCell(sourceOf(entry, trial), before);
      const answer = cell.module;
      const checks = later.map(({ index }) => {
        cell = wholeCell(sheet[index][trial.right ? "worked" : "student"], cell.scope);
        return cell.module;
      });
      return { ...trial, id, answer, checks };
    });
  });
}

const notebooks = await Promise.all(
  shippedNotebooks().map(async (path) => {
    const name = basename(path, ".ipynb");
    const listed = (await import(join(import.meta.dirname, "wrong-answers", `${name}.js`))).default;
    return { name, listed, trials: trialsOf(readSheet(readNotebook(path), name), listed) };
  }),
);

/** A wrong answer keeps the model's first line, so its checks need not be compiled again. */
const typedCells = ({ right, answer, checks }) => (right ? [answer, ...checks] : [answer]);

let typeErrorsOf;
beforeAll(() => {
  typeErrorsOf = typeChecker(notebooks.flatMap(({ trials }) => trials.flatMap(typedCells)));
});

describe.each(notebooks.map((entry) => [entry.name, entry]))("%s", (_, { listed, trials }) => {
  test("lists wrong answers for its computer exercises", () => {
    const ids = trials.filter(({ mistake }) => mistake === STUB).map(({ id }) => id);
    const covered = Object.keys(listed).filter(
      (id) => listed[id].filter(({ mistake }) => mistake).length >= 2,
    );
    expect(covered.sort()).toEqual(ids.sort());
  });

  const titled = trials.map((trial) => {
    const verdict = trial.right ? `passes ${trial.right}` : `catches ${trial.mistake}`;
    return [`${trial.id} ${verdict}`, trial];
  });
  test.each(titled)("%s", async (_, trial) => {
    expect(typedCells(trial).flatMap(typeErrorsOf), "it must compile").toEqual([]);
    expect(await errorOf(trial.answer), "the answer's own cell must run").toBeUndefined();
    const errors = [];
    for (const cell of trial.checks) errors.push(await errorOf(cell));
    const messages = errors.filter(Boolean);
    if (trial.right) return expect(messages).toEqual([]);
    expect(messages, "no visible check catches it").not.toEqual([]);
    if (trial.mistake === STUB) {
      return errors.forEach((message) => expect(message).toBe(`Error: ${NOT_ANSWERED}`));
    }
    expect(messages[0], "a check must catch it with advice, not crash").toMatch(/^CheckFailed/);
    if (trial.says) expect(messages[0]).toMatch(trial.says);
  });
});
