/** How the reader stands on each exercise, by marking done here on the present answer. */

import type { Cell } from "../../../notebook/format/format.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import { type ExerciseScore, scoreSheet } from "../../exercises/score.js";
import { type Entry, isAnswer, isAttempt, roleIn, withoutOutputs } from "./entry.js";
import type { Session } from "./session.js";
import type { Worksheet } from "./worksheet.js";

export interface Standing {
  /** The cell under which it is shown: the answer, since long checks would push it out of sight. */
  entry: Entry;
  status: ExerciseScore["status"];
  summary: string;
  hint?: string;
}

export interface Standings {
  exercises: Standing[];
  total?: string;
}

const pointsText = (points: number) => `${points} point${points === 1 ? "" : "s"}`;

export function standingsOf(sheet: Worksheet, session: Session): Standings {
  const { active } = sheet;
  const marked = new Map(active.flatMap((entry) => [...(session.checker.resultOf(entry) ?? [])]));
  const score = scoreSheet({ cells: active.map((entry) => asScored(entry, marked, session)) });
  const isSheet = sheet.issue.view === "student";
  const shown = score.exercises
    .map((exercise) => ({ exercise, parts: exercise.parts.map(({ index }) => active[index]) }))
    // Where the solutions are on the page, only the reader's own attempts are scored.
    .filter(({ exercise, parts }) => isSheet || (exercise.checks[0] && parts.some(isAttempt)));
  const exercises = shown.map(({ exercise, parts }) => ({
    entry: parts.findLast((part) => roleIn(part) === "answer") ?? parts.at(-1)!,
    status: exercise.status,
    summary: summaryOf(exercise, parts, session),
    hint: exercise.message,
  }));
  if (!isSheet || score.checks.length === 0) return { exercises };
  const rest = score.byHand > 0 ? ` · ${score.byHand} more by hand` : "";
  return { exercises, total: `${score.earned} of ${pointsText(score.points)}${rest}` };
}

/** The cell with the outputs that count, if it is an answer or a check. */
function asScored(entry: Entry, marked: Map<Entry, Cell>, session: Session): Cell {
  const { cell } = entry;
  if (cell.cell_type !== "code" || !roleIn(entry)) return cell;
  if (entry.issued) return marked.get(entry) ?? withoutOutputs(cell);
  // The cells of another notebook, which the reader has opened here, run as in Jupyter.
  const hasRun = session.runs.has(entry) && !session.analysis.isStale(entry);
  return hasRun ? cell : withoutOutputs(cell);
}

function summaryOf(exercise: ExerciseScore, parts: Entry[], session: Session): string {
  const { status, earned, points, byHand } = exercise;
  const isWritten = parts.some(isAttempt);
  if (status === "by hand") {
    const state = isWritten ? "Answered · " : parts.some(isAnswer) ? "Not tried · " : "";
    return `${state}${pointsText(byHand)}, marked by hand`;
  }
  const rest = byHand > 0 ? ` · ${byHand} more marked by hand` : "";
  const marks = `${earned} of ${pointsText(points)}${rest}`;
  if (status !== "not tried") return `${status === "passed" ? "Passed" : "Failed"} · ${marks}`;
  if (!isWritten) return `Not tried · ${pointsText(points)}${rest}`;
  const keepsStub = (entry: Entry) =>
    session.runs.get(entry)?.source === entry.cell.source &&
    isAnswer(entry) &&
    entry.cell.source.includes(NOT_ANSWERED);
  return parts.some(keepsStub)
    ? "Not tried · delete the line that throws, and run your answer again"
    : "Not tried as it stands · run your answer to check it";
}
