/** Step 5: writes the results aside as they come, and puts them in place once all are there. */
import * as fs from "node:fs";
import { join } from "node:path";
import { requireWritable, StagedFiles } from "../../../notebook/files/write-files.js";
import { type Entered, ENTERED_FILE, serialiseEntered } from "../entries.js";
import type { Master } from "../master.js";
import type { Row } from "../score.js";
import { CellRenderer } from "./cells.js";
import { ClassPage } from "./class-page.js";
import { marksCsv } from "./csv.js";
import { feedbackPage, type Marked } from "./feedback.js";
import { fileNames } from "./page.js";

const MARKS_FILE = "marks.csv";
const CLASS_FILE = "class.html";
export const FEEDBACK = "feedback";
const EARLIER_MARKS = "marks-before.csv";
/** All that is written in `out`. */
export const RESULTS = [MARKS_FILE, CLASS_FILE, FEEDBACK, EARLIER_MARKS, ENTERED_FILE];

export class Reports {
  readonly rows: Row[] = [];
  private readonly files: string[];
  private readonly renderer: CellRenderer;
  private readonly classPage: ClassPage;
  private readonly staged: StagedFiles;

  constructor(
    private readonly master: Master,
    students: string[],
    private readonly options: { out: string; solutions?: boolean },
  ) {
    const { out } = options;
    this.files = fileNames(students);
    requireWritable(out, [...this.names(), ENTERED_FILE], [master.path]);
    this.renderer = new CellRenderer(master);
    this.staged = new StagedFiles(out);
    this.classPage = new ClassPage(master, this.renderer, this.staged);
  }

  /** `place` is the student's in the list of the class. */
  add(place: number, marked: Marked): void {
    const { master, renderer } = this;
    this.rows[place] = marked.row;
    const page = feedbackPage(marked, { master, renderer, solutions: this.options.solutions });
    this.staged.append(`${FEEDBACK}/${this.files[place]}`, page);
    for (const mark of marked.byHand) this.classPage.add(place, marked.row.student, mark);
  }

  /** Returns the feedback pages of an earlier run that this one has not replaced. */
  finish(entered: Entered): string[] {
    const { staged, rows, files } = this;
    const { out } = this.options;
    const csv = marksCsv(this.master, rows);
    const others = new Map<string, string | Buffer>();
    const old = join(out, MARKS_FILE);
    // The lecturer may have typed in it.
    if (fs.existsSync(old) && fs.readFileSync(old, "utf8") !== csv)
      others.set(EARLIER_MARKS, fs.readFileSync(old));
    if (entered.marks.length > 0) others.set(ENTERED_FILE, serialiseEntered(entered));
    for (const [name, content] of [...others, [MARKS_FILE, csv] as const])
      staged.append(name, content);
    this.classPage.write(CLASS_FILE, rows, files, entered);
    staged.commit([...others.keys(), ...this.names()]);
    return fs
      .readdirSync(join(out, FEEDBACK))
      .filter((name) => name.endsWith(".html") && !files.includes(name.normalize()));
  }

  clearUp(): void {
    this.staged.discard();
  }

  private names(): string[] {
    return [MARKS_FILE, CLASS_FILE, ...this.files.map((name) => `${FEEDBACK}/${name}`)];
  }
}
