/** Step 5: stages the results as they come, and puts them in place once all are there. */
import type { Readable } from "node:stream";
import yazl from "yazl";
import { requireWritable, StagedFiles } from "../../../notebook/files/write-files.js";
import { type Entered, ENTERED_FILE, serialiseEntered } from "../entries.js";
import type { Gradebook } from "../gradebook/gradebook.js";
import type { Master } from "../master.js";
import { type Notice, noticesOn, type Particulars, remarksOn } from "../remarks.js";
import type { Row } from "../score.js";
import { CellRenderer } from "./cells.js";
import { ClassPage } from "./class-page.js";
import { marksCsv } from "./csv.js";
import { feedbackPage, type Marked } from "./feedback.js";
import { fileNames } from "./page.js";
import {
  CLASS_FILE,
  FEEDBACK,
  FEEDBACK_ZIP,
  GRADEBOOK_FILE,
  MARKS_FILE,
  outdatedIn,
  putInPlace,
} from "./results.js";

interface Options {
  out: string;
  solutions?: boolean;
  gradebook?: Gradebook;
  /** The files that must not be overwritten. */
  inputs: string[];
}

export interface Finished {
  notices: Notice[];
  /** What was filled in, if there is a gradebook. */
  summary?: string;
  /** A line for each file that could not be replaced. */
  faults: string[];
}

export class Reports {
  readonly rows: Row[] = [];
  private readonly particulars: Particulars[] = [];
  /** The path of each student's feedback, within `out`. */
  private readonly pages: string[];
  private readonly names: string[];
  private readonly renderer: CellRenderer;
  private readonly classPage: ClassPage;
  private readonly staged: StagedFiles;
  private readonly badComments: string[] = [];

  constructor(
    private readonly master: Master,
    students: string[],
    private readonly options: Options,
  ) {
    const { out, gradebook, inputs } = options;
    this.pages = fileNames(students).map((name) => `${FEEDBACK}/${name}`);
    const uploads = gradebook ? [GRADEBOOK_FILE, FEEDBACK_ZIP] : [];
    this.names = [CLASS_FILE, ...this.pages, ...uploads, MARKS_FILE];
    requireWritable(out, [...this.names, ENTERED_FILE], inputs);
    this.renderer = new CellRenderer(master);
    this.staged = new StagedFiles(out);
    // A folder that cannot be written should show before the class is marked.
    this.staged.append(MARKS_FILE, "");
    this.classPage = new ClassPage(master, this.renderer, this.staged);
  }

  /** `place` is the student's in the list of the class. */
  add(place: number, marked: Marked, particulars: Particulars): void {
    const { master, renderer } = this;
    this.rows[place] = marked.row;
    this.particulars[place] = particulars;
    const page = feedbackPage(marked, { master, renderer, solutions: this.options.solutions });
    this.staged.append(this.pages[place], page);
    this.classPage.add(marked.marks, { particulars, place, page: this.pages[place] });
    for (const { item, comment } of marked.marks) {
      const [fault] = renderer.comment(comment).faults;
      if (fault) this.badComments.push(`${marked.row.student}, ${item.id} (${fault})`);
    }
  }

  /** `about` are the notices that the caller has. */
  async finish(entered: Entered, about: Notice[]): Promise<Finished> {
    const { master, staged, rows, pages, particulars } = this;
    const { out, gradebook } = this.options;
    const filled = gradebook?.fill(rows);
    const notices = [
      ...noticesOn(particulars),
      ...about,
      { text: "a comment's mathematics is faulty", names: this.badComments.sort() },
      { text: "left from an earlier run, and not up to date", names: outdatedIn(out, this.names) },
      ...(filled?.notices ?? []),
    ].filter(({ names }) => names?.length !== 0);

    staged.append(MARKS_FILE, marksCsv(master, rows, particulars));
    const remarks = remarksOn(particulars);
    this.classPage.write(CLASS_FILE, { rows, pages, remarks, notices, entered });
    if (filled) {
      staged.append(GRADEBOOK_FILE, filled.content);
      await this.stageZip(filled.feedback);
    }
    const hasEntered = entered.marks.length + entered.students.length > 0;
    if (hasEntered) staged.append(ENTERED_FILE, serialiseEntered(entered));
    const faults = putInPlace(out, staged, [...(hasEntered ? [ENTERED_FILE] : []), ...this.names]);
    return { notices, summary: filled?.summary, faults };
  }

  clearUp(): void {
    this.staged.discard();
  }

  private async stageZip(places: Map<string, number>): Promise<void> {
    const zip = new yazl.ZipFile();
    const stream = zip.outputStream as Readable;
    zip.on("error", (error) => stream.destroy(error));
    for (const [name, place] of places) {
      zip.addFile(this.staged.temporaryPath(this.pages[place]), name);
    }
    zip.end();
    for await (const piece of stream) this.staged.append(FEEDBACK_ZIP, piece);
  }
}
