/** A student's page: their answers and outputs, and what each check and the lecturer said. */
import { escapeHtml } from "../../../display/cell/escape.js";
import { sumOf } from "../../exercises/exercises.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import type { CheckScore } from "../../exercises/score.js";
import { captionHtml } from "../../pages/node.js";
import type { Master } from "../master.js";
import type { Restored } from "../restore.js";
import type { Mark, Row } from "../score.js";
import { counted } from "../words.js";
import { type CellRenderer, panel } from "./cells.js";
import { markingPage } from "./page.js";

export const VERDICTS = {
  pass: "Passed",
  partial: "Partly passed",
  fail: "Failed",
  "not run": "Not run",
};

export interface Marked {
  row: Row;
  /** None, if nothing could be marked. */
  cells: Restored[];
  marks: Mark[];
}

interface Options {
  master: Master;
  renderer: CellRenderer;
  /** Show the solutions, hidden tests and mark schemes. */
  solutions?: boolean;
}

export function feedbackPage(marked: Marked, options: Options): string {
  const { master, renderer } = options;
  const { student, total, status } = marked.row;
  const { title } = master.outline;
  const content =
    total === undefined
      ? `<p class="note">This could not be marked: ${escapeHtml(status)}</p>`
      : summary(marked, master) +
        "<h2>Your work</h2>" +
        renderer.background +
        marked.cells.map((cell) => cellHtml(cell, marked, options)).join("\n");
  return markingPage(
    `${student}: ${title}`,
    `<main><p class="masthead"><span>Feedback for ${escapeHtml(student)}</span></p>
<h1>${escapeHtml(title)}</h1>\n${content}</main>`,
  );
}

function summary({ row }: Marked, { exercises, items, points }: Master): string {
  const lines = exercises.flatMap((exercise) => {
    const own = items.flatMap((item, i) =>
      item.exercise === exercise ? { ...item, earned: row.marks[i] } : [],
    );
    if (own.length === 0) return [];
    const given = own.flatMap(({ earned }) => earned ?? []);
    const mark =
      given.length === 0
        ? "not marked yet"
        : `${sumOf(given)}${given.length < own.length ? " so far" : ""}`;
    const most = sumOf(own.map((item) => item.points));
    return `<tr><td>${captionHtml(exercise.title)}</td><td>${mark}</td><td>${most}</td></tr>`;
  });
  const waiting = sumOf(items.map((item, i) => (row.marks[i] === undefined ? item.points : 0)));
  const rest = waiting > 0 ? ` so far, with ${counted(waiting, "point")} still to be marked` : "";
  return `<p class="total"><b>${row.total} of ${points}</b>${rest}</p>
<table class="figures"><thead><tr><th>Exercise</th><th>Points</th><th>Out of</th></tr></thead>
<tbody>${lines.join("")}</tbody></table>`;
}

function cellHtml(restored: Restored, marked: Marked, options: Options): string {
  const { cell, index, isExtra, author } = restored;
  // An earlier issue of the sheet had it.
  if (isExtra && author === "master") return "";
  const { master, renderer, solutions } = options;
  const count =
    cell.cell_type === "code" && cell.execution_count ? `, In [${cell.execution_count}]` : "";
  if (isExtra) return panel("answer", `Your own cell${count}`, renderer.students(cell));
  const versions = renderer.exercises[index];
  const shown = (solutions ? versions?.worked : versions?.student) ?? "";
  const mark = marked.marks.find(({ item }) => item.index === index);
  if (mark?.check) return checkHtml(mark, mark.check, shown, renderer);
  const verdict = mark ? handHtml(mark, renderer) : "";
  if (!master.sheet[index].grading.solution) return shown + verdict;
  const answer = cell.source.trim()
    ? renderer.students(cell)
    : "<p>The cell is empty or missing.</p>";
  return (
    panel("answer", `Your answer${count}`, answer) +
    verdict +
    (solutions ? panel("solution", "Solution", shown) : "")
  );
}

/** What a check prints is left out, since it may give the hidden tests away. */
export function checkMessage({ message = "" }: CheckScore): string {
  return message === `Error: ${NOT_ANSWERED}` ? "Not answered." : message;
}

function checkHtml(mark: Mark, check: CheckScore, source: string, renderer: CellRenderer): string {
  const automatic = `${VERDICTS[check.verdict]}: ${check.earned} of ${counted(check.points, "point")}`;
  const reason = said(escapeHtml(checkMessage(check)));
  const code = source && `<details class="input"><summary>The checks</summary>${source}</details>`;
  const comment = said(renderer.comment(mark.comment).html);
  const kind = check.verdict === "pass" ? "good" : "bad";
  if (mark.earned === check.earned) {
    return panel(kind, automatic, reason + code) + (comment && panel("", "Comment", comment));
  }
  const label = `Changed by the marker to ${mark.earned} of ${counted(check.points, "point")}`;
  return (
    panel("", `Automatic mark. ${automatic}`, reason + code) + panel(kindOf(mark), label, comment)
  );
}

function handHtml(mark: Mark, renderer: CellRenderer): string {
  const { item, earned, comment, isUnanswered } = mark;
  const points = counted(item.points, "point");
  const text =
    renderer.comment(comment).html || (isUnanswered && earned === 0 ? "Not answered." : "");
  const label =
    earned === undefined ? `Not marked yet: ${points}` : `Marked: ${earned} of ${points}`;
  return panel(kindOf(mark), label, said(text));
}

function kindOf({ item, earned }: Mark): string {
  return earned === item.points ? "good" : earned === 0 ? "bad" : "";
}

function said(html: string): string {
  return html && `<p class="said">${html}</p>`;
}
