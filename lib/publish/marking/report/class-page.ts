/** The lecturer's page. Students' work waits on disk, so that a large class takes no more memory. */
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { escapeHtml } from "../../../display/cell/escape.js";
import { packageRoot } from "../../../notebook/files/paths.js";
import type { StagedFiles } from "../../../notebook/files/write-files.js";
import { sumOf } from "../../exercises/exercises.js";
import { captionHtml } from "../../pages/node.js";
import { type Entered, ENTERED_FILE } from "../entries.js";
import { isByHand, type Item, type Master, spanOf } from "../master.js";
import { type Notice, noticeText } from "../remarks.js";
import type { Mark, Row } from "../score.js";
import { counted } from "../words.js";
import { type CellRenderer, panel } from "./cells.js";
import { type Author, entryHtml } from "./class-entry.js";
import { exercisesHtml, standingsOf, studentsHtml } from "./overview.js";
import { markingPage } from "./page.js";

const SCRIPT = join(packageRoot, "dist", "built", "class-page.js");
const GLYPH = /<use href="#\w+/g;
/** Stands for a section's entries until the page is written. A comment is never a cell's. */
const ENTRIES = /<!--entries (\d+)[^]*?-->/;
/** A staged file that is never put in place. */
const WAITING = "entries";

/** The items that are marked side by side: a written answer, a task, or an exercise's checks. */
interface Section {
  items: Item[];
  /** Where each student's entry is in the waiting file. They are shown by rank, lowest first. */
  entries: { rank: number; place: number; start: number; length: number }[];
}

export interface ClassResults {
  rows: Row[];
  /** The address of each student's feedback. */
  pages: string[];
  remarks: string[][];
  notices: Notice[];
  entered: Entered;
}

export class ClassPage {
  private readonly glyphs = new Set<string>();
  private readonly sections: Section[];
  private waitingBytes = 0;

  constructor(
    private readonly master: Master,
    private readonly renderer: CellRenderer,
    private readonly staged: StagedFiles,
  ) {
    const checks = master.exercises.map((exercise) =>
      master.items.filter((item) => item.exercise === exercise && !isByHand(item)),
    );
    this.sections = [...master.items.filter(isByHand).map((item) => [item]), ...checks]
      .filter((items) => items.length > 0)
      .map((items) => ({ items, entries: [] }));
    staged.append(WAITING, "");
  }

  add(marks: Mark[], author: Author): void {
    for (const { items, entries } of this.sections) {
      const own = marks.filter(({ item }) => items.includes(item));
      if (own.length === 0) continue;
      const html = entryHtml(own, author, this.renderer);
      // A copy, since a slice of a string would keep the whole of it in memory.
      for (const [glyph] of html.matchAll(GLYPH)) this.glyphs.add(Buffer.from(glyph).toString());
      const length = Buffer.byteLength(html);
      const earned = sumOf(own.map(({ check }) => check?.earned ?? 0));
      const rank = own[0].isUnanswered ? Number.MAX_VALUE : earned;
      entries.push({ rank, place: author.place, start: this.waitingBytes, length });
      this.staged.append(WAITING, html);
      this.waitingBytes += length;
    }
  }

  write(name: string, results: ClassResults): void {
    const pieces = this.outline(results).split(ENTRIES);
    const waiting = openSync(this.staged.temporaryPath(WAITING), "r");
    try {
      this.staged.append(name, pieces[0]);
      for (let i = 1; i < pieces.length; i += 2) {
        const { entries } = this.sections[Number(pieces[i])];
        for (const { start, length } of entries.sort(
          (a, b) => a.rank - b.rank || a.place - b.place,
        )) {
          const html = Buffer.alloc(length);
          readSync(waiting, html, 0, length, start);
          this.staged.append(name, html);
        }
        this.staged.append(name, pieces[i + 1]);
      }
    } finally {
      closeSync(waiting);
    }
  }

  private outline({ rows, pages, remarks, notices, entered }: ClassResults): string {
    const { master } = this;
    const { title } = master.outline;
    const data = JSON.stringify(entered).replaceAll("<", "\\u003c");
    const [written, automatic] = [true, false].map((byHand) =>
      this.sections
        .flatMap(({ items }, i) =>
          isByHand(items[0]) === byHand ? this.sectionHtml(items, i) : [],
        )
        .join("\n"),
    );
    const statuses = rows
      .filter(({ status }) => status !== "ok")
      .map(({ student, total, status }) => ({
        text: `${student}${total === undefined ? " could not be marked" : ""}: ${status}`,
      }));
    const points = [...notices.map(capitalised), ...statuses].map(
      (notice) => `<li>${escapeHtml(noticeText(notice))}.</li>`,
    );
    // The script finds the data first in the page, whatever ids a student's headings have.
    const body = `<script type="application/json">${data}</script>
<main class="wide"><p class="masthead"><span>For the lecturer: it shows the solutions</span>
<span>${counted(master.points, "point")} in all</span></p>
<h1>${escapeHtml(title)}</h1><p>${counted(rows.length, "submission")}.
Enter marks and comments below, choose “Save marks”, and run <code>grade</code> again with
<code>--marks ${ENTERED_FILE}</code>. That puts them into the totals, the chart and the feedback.
In a comment, put mathematics between dollar signs.</p>
${points.length > 0 ? `<h2>To look at</h2><ul class="notices">${points.join("")}</ul>` : ""}
<h2>Exercises</h2>${exercisesHtml(standingsOf(master, rows))}
${this.renderer.background}
${written && `<h2>Written answers</h2>\n${written}`}
${
  automatic &&
  `<h2>Automatic marks</h2>
<p>A mark that you type replaces the automatic one, until you empty its box. The lowest come first.</p>
${automatic}`
}
<h2 id="students">Students</h2>${studentsHtml(master, rows, pages, remarks)}</main>
<div class="save"><span id="progress" role="status"></span>
<button id="save" type="button">Save marks</button></div>`;
    return markingPage(`Marking: ${title}`, body, readFileSync(SCRIPT, "utf8"));
  }

  private sectionHtml(items: Item[], section: number): string {
    const [{ exercise, index, id, role }] = items;
    const worked = (i: number) => this.renderer.exercises[i]?.worked ?? "";
    const [first] = spanOf(exercise);
    // With no heading, the question is the text just above.
    const from = exercise.heading ? first : first - 1;
    const question = this.master.sheet
      .map(({ grading }, i) => (i >= from && i < index && !grading.id ? worked(i) : ""))
      .join("");
    const points = counted(sumOf(items.map((item) => item.points)), "point");
    const beside = (label: string, model: string) =>
      // The comment names the entries' glyphs, so that the page defines those too.
      `${question}<div class="beside"><div class="model">${panel("solution", label, model)}</div>
<div><!--entries ${section} ${[...this.glyphs].join("")}--></div></div>`;
    if (role !== "checks") {
      const label = `${role === "task" ? "Task and mark scheme" : "Model answer"}: ${id}, ${points}`;
      return `<section class="question">${beside(label, worked(index))}</section>`;
    }
    const model = exercise.parts.map((part) => {
      if (part.role !== "checks") return part.role === "answer" ? worked(part.index) : "";
      return `<details class="input"><summary>${part.id}</summary>${worked(part.index)}</details>`;
    });
    return `<details class="question"><summary>${captionHtml(exercise.title)}, ${points}</summary>
${beside("Solution and checks", model.join(""))}</details>`;
  }
}

function capitalised({ text, names }: Notice): Notice {
  return { text: text[0].toUpperCase() + text.slice(1), names };
}
