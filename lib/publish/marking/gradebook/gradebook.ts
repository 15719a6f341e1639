/** The file that Moodle or Canvas exported: whose row is whose, and the totals filled in. */
import { readFileSync } from "node:fs";
import { systemReason } from "../../../notebook/files/system-reason.js";
import { notebookName } from "../../pages/outline.js";
import { isAnonymousId } from "../collect/origin.js";
import type { Master } from "../master.js";
import type { Notice } from "../remarks.js";
import type { Row } from "../score.js";
import type { Student } from "../students.js";
import { counted } from "../words.js";
import { canvasLayout } from "./canvas.js";
import { columnOf, type GradebookRow, type Layout, type Wanted } from "./layout.js";
import { matchRows, rowsOf } from "./match.js";
import { moodleLayout } from "./moodle.js";
import { type Line, numberIn, SEPARATORS, Table } from "./table.js";

/** Canvas's words for a student who is excused, and for one who cannot be given a mark. */
const NO_MARK = /^(EX|N\/A)$/i;

export interface Filled {
  content: Buffer;
  /** A path in feedback.zip → the place of the student whose page it is. */
  feedback: Map<string, number>;
  summary: string;
  notices: Notice[];
}

export class Gradebook {
  private readonly table: Table;
  private readonly layout: Layout;

  /** `column` is the heading of the column to fill in, where that is not plain. */
  constructor(
    path: string,
    private readonly master: Pick<Master, "path" | "outline" | "points">,
    private readonly students: Student[],
    column?: string,
  ) {
    const titles = [master.outline.title, notebookName(master.path)];
    const moodleNames = students.flatMap(({ name, origin }) =>
      origin?.site === "Moodle" ? name : [],
    );
    try {
      [this.table, this.layout] = read(readFileSync(path), { column, titles, moodleNames });
      const { site } = this.layout;
      const sites = new Set(students.flatMap(({ origin }) => origin?.site ?? []));
      if (students.every(({ origin }) => origin) && !sites.has(site)) {
        throw new Error(`it is from ${site}, and the submissions are from ${[...sites]}`);
      }
    } catch (cause) {
      throw new Error(`${path}: ${systemReason(cause)}`, { cause });
    }
  }

  /** `place` is the student's in the list of the class. */
  lateness(place: number): string | undefined {
    return rowsOf(this.students[place], this.layout).find(({ late }) => late)?.late;
  }

  /** A total that is not final is left out, and so is its feedback. */
  fill(results: Row[]): Filled {
    const { layout, table } = this;
    const { column } = layout;
    const matched = matchRows(layout, this.students, (i) => results[i].total !== undefined);
    const values: [Line, string][] = [];
    const feedback = new Map<string, number>();
    const [unfinished, closed, replaced, unsent]: string[][] = [[], [], [], []];
    const decimal = decimalSign(layout, table);
    for (const [place, { student, total, status, unfinished: why }] of results.entries()) {
      if (total === undefined || why) {
        unfinished.push(`${student} (${why ?? status})`);
        continue;
      }
      const rows = matched.rows[place];
      for (const { line } of rows) {
        const old = line.cells[column] ?? "";
        if (layout.site === "Canvas" && NO_MARK.test(old)) closed.push(`${student} (${old})`);
        else if (numberIn(old) !== total) {
          values.push([line, String(total).replace(".", decimal)]);
          if (old) replaced.push(`${student} (${old} → ${total})`);
        } else values.push([line, old]);
      }
      const paths = feedbackPaths(this.students[place], rows, layout);
      for (const path of paths) feedback.set(path, place);
      if (paths.length === 0) unsent.push(student);
    }
    values.sort(([a], [b]) => a.number - b.number);
    const notices: Notice[] = [
      ...this.aboutFile(),
      ...matched.notices,
      { text: "not final, so left out of the gradebook and of feedback.zip", names: unfinished },
      { text: "excused or not open to marking in Canvas, so left as it was", names: closed },
      { text: "the gradebook had another mark, which is replaced", names: replaced },
      { text: `not in feedback.zip, as ${layout.site} could not tell whose it is`, names: unsent },
    ].filter(({ names }) => names?.length !== 0);
    const heading = layout.header.cells[column];
    return {
      content: table.withColumn(column, new Map(values)),
      feedback,
      summary:
        `Filled in ${values.length} of ${counted(layout.rows.length, "row")} under "${heading}" ` +
        `for ${layout.site}, with ${counted(feedback.size, "page")} of feedback.` +
        (notices.length > 0 ? " Read the warnings before you upload." : ""),
      notices,
    };
  }

  private aboutFile(): Notice[] {
    const { site, header, maximum } = this.layout;
    const { points } = this.master;
    const stated = numberIn(maximum);
    return [
      stated === undefined && `the gradebook states no maximum; the sheet's is ${points}`,
      stated !== undefined &&
        Math.abs(stated - points) > 0.005 &&
        `the gradebook's maximum is ${stated}, and the sheet's is ${points}. The marks are not ` +
          `scaled: set the maximum to ${points} in ${site}, and export the gradebook again`,
      header !== this.table.lines[0] &&
        `${site} needs the headings in the first row, and the gradebook has them in row ${header.number}`,
      this.table.encoding !== "utf8" &&
        `the gradebook is not in UTF-8, as ${site} wrote it and expects it; export it again`,
    ].flatMap((text) => (text ? { text } : []));
  }
}

function read(bytes: Buffer, wanted: Wanted): [Table, Layout] {
  if (bytes.length === 0) throw new Error("the file is empty");
  if (bytes.toString("latin1", 0, 4) === "PK\x03\x04") {
    throw new Error("it is a workbook or a zip; give the CSV file as it was exported");
  }
  for (const separator of SEPARATORS) {
    const table = new Table(bytes, separator);
    const layout = canvasLayout(table.lines, wanted) ?? moodleLayout(table.lines, wanted);
    if (!layout) continue;
    if (table.brokenRow) throw new Error(`row ${table.brokenRow} has a quote with no partner`);
    const width = layout.header.cells.length;
    const long = table.lines.find(({ cells }) => cells.slice(width).some(Boolean));
    if (long) throw new Error(`row ${long.number} has more cells than the ${width} headings`);
    return [table, layout];
  }
  throw new Error(
    "it is neither Moodle's grading worksheet, which is downloaded from the assignment's " +
      "submissions, nor Canvas's gradebook, which has the columns Student and ID. " +
      "Give the file as it was exported, with a row for each student",
  );
}

/** As the file's own marks have it. A spreadsheet drops ",00", and then the separator tells. */
function decimalSign({ site, header, rows, column, maximum }: Layout, table: Table): string {
  const others = site === "Canvas" ? rows.flatMap(({ line }) => line.cells) : [];
  const marks = [maximum, ...rows.map(({ line }) => line.cells[column]), ...others];
  const sign = marks.map((mark) => /^[\d.,]+([.,])\d\d?$/.exec(mark ?? "")?.[1]).find(Boolean);
  const isEnglishMoodle = site === "Moodle" && columnOf(header, "Identifier") >= 0;
  return sign ?? (table.separator === ";" && !isEnglishMoodle ? "," : ".");
}

/**
 * As Moodle's feedback/file/importziplib.php and Canvas's infer_comment_context_from_filename
 * read them. Moodle wants a copy for each member of a group; Canvas, the number of a file.
 */
function feedbackPaths(
  { name, origin }: Student,
  rows: GradebookRow[],
  { site }: Layout,
): string[] {
  if (site === "Moodle") {
    const end = origin?.site === site && !origin.hasUnderscore ? "" : "_";
    const safe = name.replace(/[_<>:"/\\|?*]|^[.~]/g, " ").trim();
    return rows.map(({ id }) => `${safe}_${id}_assignsubmission_file${end}/feedback.html`);
  }
  if (origin?.site !== site || !origin.attachment) return [];
  const { id, isLate, attachment } = origin;
  const parts = [
    !isAnonymousId(id) && name.replace(/[\\:]/g, ""),
    isLate && "LATE",
    id,
    attachment,
  ];
  return [`${parts.filter(Boolean).join("_")}_feedback.html`];
}
