/** The lecturer's page. Answers wait on disk, so that a large class takes no more memory. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { escapeHtml } from "../../../display/cell/escape.js";
import { packageRoot } from "../../../notebook/files/paths.js";
import type { StagedFiles } from "../../../notebook/files/write-files.js";
import { type Entered, ENTERED_FILE } from "../entries.js";
import { isByHand, type Item, type Master, spanOf } from "../master.js";
import type { HandMark, Row } from "../score.js";
import { type CellRenderer, panel } from "./cells.js";
import { exercisesHtml, standingsOf, studentsHtml } from "./overview.js";
import { counted, markingPage } from "./page.js";

const SCRIPT = join(packageRoot, "dist", "built", "class-page.js");
const GLYPH = /<use href="#\w+/g;
/** Stands for a question's answers until the page is written. A comment is never a cell's. */
const ANSWERS = /<!--answers (\d+)[^]*?-->/;

export class ClassPage {
  private readonly glyphs = new Set<string>();
  /** By the index of the question, the students who have a file of their answer. */
  private readonly waiting = new Map<number, { place: number; isUnanswered: boolean }[]>();

  constructor(
    private readonly master: Master,
    private readonly renderer: CellRenderer,
    private readonly staged: StagedFiles,
  ) {}

  /** `place` is the student's in the list of the class. */
  add(place: number, student: string, mark: HandMark): void {
    const { item, isUnanswered } = mark;
    const html = this.answerHtml(student, mark);
    for (const [glyph] of html.matchAll(GLYPH)) this.glyphs.add(Buffer.from(glyph).toString());
    this.staged.append(this.fileOf(item.index, place), html);
    this.waiting.set(item.index, [
      ...(this.waiting.get(item.index) ?? []),
      { place, isUnanswered },
    ]);
  }

  write(name: string, rows: Row[], files: string[], entered: Entered): void {
    const pieces = this.outline(rows, files, entered).split(ANSWERS);
    this.staged.append(name, pieces[0]);
    for (let i = 1; i < pieces.length; i += 2) {
      const index = Number(pieces[i]);
      const answers = (this.waiting.get(index) ?? []).toSorted(
        (a, b) => Number(a.isUnanswered) - Number(b.isUnanswered) || a.place - b.place,
      );
      for (const { place } of answers) {
        this.staged.append(
          name,
          readFileSync(this.staged.temporaryPath(this.fileOf(index, place))),
        );
      }
      this.staged.append(name, pieces[i + 1]);
    }
  }

  private fileOf(index: number, place: number): string {
    return `answer-${index}-${place}`;
  }

  private outline(rows: Row[], files: string[], entered: Entered): string {
    const { master } = this;
    const { title } = master.outline;
    const questions = master.items.filter(isByHand);
    const unmarked = rows.filter(({ total }) => total === undefined).length;
    const others =
      unmarked > 0 ? ` ${unmarked} could not be marked: see <a href="#students">Students</a>.` : "";
    const data = JSON.stringify(entered).replaceAll("<", "\\u003c");
    const written = `<h2>Written answers</h2>
<p>Enter marks and comments, choose “Save marks”, and run <code>grade</code> again with
<code>--marks ${ENTERED_FILE}</code>. That puts them into the totals, the chart and the feedback.</p>
${this.renderer.background}
${questions.map((item) => this.questionHtml(item)).join("\n")}`;
    const bar = `<div class="save"><span id="progress" role="status"></span>
<button id="save" type="button">Save marks</button></div>`;
    // The script finds the data first in the page, whatever ids a student's headings have.
    const body = `<script type="application/json">${data}</script>
<main class="wide"><p class="masthead"><span>For the lecturer: it shows the solutions</span>
<span>${counted(master.points, "point")} in all</span></p>
<h1>${escapeHtml(title)}</h1><p>${counted(rows.length, "submission")}.${others}</p>
<h2>Exercises</h2>${exercisesHtml(standingsOf(master, rows))}
${questions.length > 0 ? written : ""}
<h2 id="students">Students</h2>${studentsHtml(rows, files)}</main>${questions.length > 0 ? bar : ""}`;
    const script = questions.length > 0 ? readFileSync(SCRIPT, "utf8") : undefined;
    return markingPage(`Marking: ${title}`, body, script);
  }

  private questionHtml({ exercise, index, id, role, points }: Item): string {
    const { exercises } = this.renderer;
    const [first] = spanOf(exercise);
    const parts = exercise.parts.map((part) => part.index);
    // With no heading, the question is the text just above.
    const from = exercise.heading ? first : first - 1;
    const question = exercises.flatMap((versions, i) =>
      versions && i >= from && i < index && !parts.includes(i) && !this.master.sheet[i].grading.id
        ? versions.worked
        : [],
    );
    const label = `${role === "task" ? "Task and mark scheme" : "Model answer"}: ${id}, ${counted(points, "point")}`;
    // The comment names the answers' glyphs, so that the page defines those too.
    return `<section class="question">${question.join("")}<div class="beside">
<div class="model">${panel("solution", label, exercises[index]?.worked ?? "")}</div>
<div><!--answers ${index} ${[...this.glyphs].join("")}--></div></div></section>`;
  }

  private answerHtml(
    student: string,
    { item, cells, digest, isUnanswered, hasChanged }: HandMark,
  ): string {
    const name = escapeHtml(student);
    const none = item.role === "task" ? "Nothing in the notebook." : "Not answered.";
    const work = cells.map(({ cell }) => this.renderer.students(cell)).join("");
    const changed = hasChanged
      ? '<p class="note">This answer has changed since it was marked.</p>'
      : "";
    const about = `${name}, ${item.id}`;
    return `<div class="entry" data-student="${name}" data-id="${item.id}" data-answer="${digest}">
<p class="panel-label">${name}</p>${changed}<div class="work">${work || `<p class="none">${none}</p>`}</div>
<div class="boxes"><label><input inputmode="decimal" autocomplete="off" data-most="${item.points}"${isUnanswered ? ' placeholder="0"' : ""} aria-label="Marks for ${about}"> of ${item.points}</label>
<textarea rows="1" autocomplete="off" placeholder="Comment" aria-label="Comment for ${about}"></textarea></div></div>\n`;
  }
}
