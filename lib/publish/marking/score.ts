/** Step 4: a student's marks, from the shared scorer and from what the lecturer has entered. */
import { createHash } from "node:crypto";
import { type Exercise, sumOf } from "../exercises/exercises.js";
import { TEXT_STUB } from "../exercises/markers.js";
import { type CheckScore, scoreSheet } from "../exercises/score.js";
import { type Entry, keyOf } from "./entries.js";
import { type Item, type Master, spanOf } from "./master.js";
import type { Restored } from "./restore.js";

/** A student's mark for one of the master's items. */
export interface Mark {
  item: Item;
  /** What the student wrote for it: answers, and cells added to its exercise. */
  cells: Restored[];
  digest: string;
  isUnanswered: boolean;
  /** Absent for what is marked by hand. */
  check?: CheckScore;
  /** Absent while it waits to be marked. */
  earned?: number;
  comment: string;
  /** The mark was entered for another version of the answer. */
  hasChanged: boolean;
}

export interface Row {
  student: string;
  /** For each of the master's items; none at all if nothing could be marked. */
  marks: (number | undefined)[];
  total?: number;
  status: string;
  /** Why the total is not final, if it is not. */
  unfinished?: string;
}

/** Only the outputs are the student's, so that no line in an answer can change the points. */
export function scoreChecks({ notebook }: Master, cells: Restored[]): CheckScore[] {
  const run = cells.filter(({ isExtra }) => !isExtra);
  return scoreSheet({
    cells: notebook.cells.map((cell, i) => ({ ...run[i].cell, source: cell.source })),
  }).checks;
}

/** An entered mark has the last word. */
export function marksOf(
  master: Master,
  student: string,
  cells: Restored[],
  checks: CheckScore[],
  entries: Map<string, Entry>,
): Mark[] {
  return master.items.map((item) => {
    const work = workOn(item, cells, master);
    const digest = digestOf(work);
    // As in nbgrader, an untouched answer earns 0, but a task may have been done elsewhere.
    const isUnanswered = item.role !== "task" && work.length === 0;
    const check = checks.find(({ index }) => index === item.index);
    const {
      points = null,
      comment = "",
      answer = "",
    } = entries.get(keyOf({ student, grade_id: item.id })) ?? {};
    return {
      item,
      cells: work,
      digest,
      isUnanswered,
      check,
      earned: points ?? check?.earned ?? (isUnanswered ? 0 : undefined),
      comment,
      hasChanged: points !== null && ![digest, ""].includes(answer),
    };
  });
}

export function rowOf(student: string, marks: Mark[], notes: string[]): Row {
  const changed = marks
    .filter(({ hasChanged }) => hasChanged)
    .map(({ item }) => `${item.id} has changed since it was marked`);
  const waiting = marks.filter(({ earned }) => earned === undefined).map(({ item }) => item.id);
  const unmarked = waiting.length > 0 ? [`${waiting.join(", ")} still unmarked`] : [];
  return {
    student,
    marks: marks.map(({ earned }) => earned),
    total: sumOf(marks.map(({ earned }) => earned ?? 0)),
    status: [...notes, ...changed].join("; ") || "ok",
    unfinished: [...unmarked, ...changed].join(", ") || undefined,
  };
}

/** Entered marks store it, so it must stay as it is from one release to the next. */
function digestOf(work: Restored[]): string {
  const content = work.map(({ cell }) => [
    cell.source.trim(),
    "attachments" in cell ? Object.values(cell.attachments ?? {}) : [],
  ]);
  return createHash("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 16);
}

function workOn({ exercise, index, role }: Item, cells: Restored[], master: Master): Restored[] {
  const { sheet, exercises } = master;
  // A check with no code of its own to test is about the last code before it.
  const hasCode = ({ parts }: Exercise) =>
    parts.some(
      (part) =>
        part.index < index &&
        sheet[part.index].grading.solution &&
        sheet[part.index].cell.cell_type === "code",
    );
  const [first] = spanOf((role === "checks" && exercises.findLast(hasCode)) || exercise);
  const [, last] = spanOf(exercise);
  const parts = exercise.parts.map((part) => part.index);
  // An extra cell belongs to the part above it, or to the first if it comes before them all.
  const from = index === parts[0] ? first : index;
  const to = (parts.find((other) => other > index) ?? last + 1) - 1;
  return cells.filter(({ cell, author, isExtra, index: at }) => {
    const stub = sheet[role === "checks" && !isExtra ? at : index].student;
    if (author !== "student" || [stub.trim(), TEXT_STUB, ""].includes(cell.source.trim())) {
      return false;
    }
    if (role === "written") return isExtra ? at >= from && at <= to : at === index;
    // A task is about the answers of its whole exercise, and a check about all its code.
    return at >= first && at <= last && (role === "task" || cell.cell_type === "code");
  });
}
