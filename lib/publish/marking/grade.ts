/** Marks a class: collect, and for each student restore, run, score and report. */
import { existsSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Report } from "../../notebook/run/report.js";
import { notebookName } from "../pages/outline.js";
import { choose } from "./collect/choose.js";
import { collect } from "./collect/collect.js";
import { Reader } from "./collect/files.js";
import { laterDownloads, mergeEntered, readEntered } from "./entered.js";
import { ENTERED_FILE, type Entry, keyOf, newest } from "./entries.js";
import { Gradebook } from "./gradebook/gradebook.js";
import { type Master, readMaster } from "./master.js";
import {
  describeChange,
  type Notice,
  noticeText,
  type Particulars,
  particularsIn,
} from "./remarks.js";
import type { Marked } from "./report/feedback.js";
import { Reports } from "./report/report.js";
import { resultsIn } from "./report/results.js";
import { Runner } from "./run/runner.js";
import { marksOf, type Row, rowOf, scoreChecks } from "./score.js";
import { nameStudents, type Student } from "./students.js";
import { tryMaster } from "./trial.js";

/** As nbgrader allows. */
const DEFAULT_TIMEOUT = 30;
/** One compiler cannot keep more submissions busy. */
const MAX_AT_ONCE = 4;
/** In a warning on the terminal. The class page has them all. */
const MAX_NAMES = 10;

export interface GradeOptions {
  out: string;
  /** Seconds allowed for each cell. */
  timeout?: number;
  /** Files that the lecturer's page has saved. */
  marks?: string[];
  /** The file that Moodle or Canvas exported, and the heading of its column to fill in. */
  gradebook?: string;
  column?: string;
  solutions?: boolean;
  /** Mark the class even if the master fails its trial. */
  force?: boolean;
  signal?: AbortSignal;
  progress: Report;
}

export async function gradeClass(
  masterPath: string,
  paths: string[],
  options: GradeOptions,
): Promise<Row[]> {
  const { out, timeout = DEFAULT_TIMEOUT, marks = [], signal, progress } = options;
  const master = readMaster(masterPath);
  const saved = [...[join(out, ENTERED_FILE)].filter(existsSync), ...marks];
  const files = saved.map((path) => readEntered(path, master));
  const inputs = [masterPath, options.gradebook ?? []].flat();
  const ours = [out, ...resultsIn(out).map((name) => join(out, name))];
  const reader = new Reader(
    [...inputs, ...ours, ...marks].filter(existsSync).map((path) => realpathSync(path)),
  );
  const runner = new Runner(master, timeout, signal);
  let reports: Reports | undefined;
  try {
    const submissions = await collect(paths, notebookName(masterPath), reader);
    const named = await nameStudents(submissions, files, master);
    const { students } = named;
    const entered = mergeEntered(named.files, named.known, master);
    const entries = newest(entered.marks);
    const gradebook =
      options.gradebook === undefined
        ? undefined
        : new Gradebook(options.gradebook, master, students, options.column);
    reports = new Reports(
      master,
      students.map(({ student }) => student),
      { ...options, gradebook, inputs },
    );

    progress.update("trying the master");
    objectTo(master, await tryMaster(master, runner), options);

    let done = 0;
    await inLanes(students, async (submission, place) => {
      signal?.throwIfAborted();
      const { student, origin } = submission;
      const position = () => `${done} of ${students.length}`;
      progress.update(`${position()} done; marking ${student}`);
      const marked = await mark(submission, master, runner, entries).catch((error: Error) => {
        signal?.throwIfAborted();
        return unmarked(submission, `it could not be run: ${error.message}`);
      });
      reports!.add(place, marked, {
        student,
        id: origin?.id,
        late: origin?.isLate ? "LATE" : gradebook?.lateness(place),
        changedCells: marked.changedCells,
        fileDigest: marked.fileDigest,
        ...particularsIn(marked.marks),
      });
      done++;
      progress.done(printable(`[${position()}] ${describeRow(marked.row, master)}`));
    });

    signal?.throwIfAborted();
    const { notices, summary, faults } = await reports.finish(entered, [
      uncounted(master, reports.rows, entries),
      { text: "saved later, but not given with --marks", names: laterDownloads(marks, master) },
    ]);
    for (const notice of notices)
      progress.done(printable(`warning: ${noticeText(notice, MAX_NAMES)}`));
    if (summary) progress.done(printable(summary));
    if (faults.length === 0) return reports.rows;
    throw new Error(
      `${faults.join("\n")}\nClose it if it is open, as in Excel, and run again. All else is written.`,
    );
  } finally {
    reader.close();
    reports?.clearUp();
    await runner.stop();
  }
}

type Result = Marked & Pick<Particulars, "changedCells" | "fileDigest">;

async function mark(
  submission: Student,
  master: Master,
  runner: Runner,
  entries: Map<string, Entry>,
): Promise<Result> {
  const { student } = submission;
  const { cells, notes, fileDigest } = await choose(submission, master);
  if (!cells) return unmarked(submission, notes.join("; "));
  const stops = (await runner.run(cells)).map(({ restored: { isExtra, index }, reason }) => {
    const name = isExtra
      ? "an extra cell"
      : (master.sheet[index].grading.id ?? `cell ${index + 1}`);
    return `${name} ${reason}`;
  });
  const marks = marksOf(master, student, cells, scoreChecks(master, cells), entries);
  const row = rowOf(student, marks, [...notes, ...new Set(stops)]);
  const changedCells = (await runner.changedCells(cells)).map((index) =>
    describeChange(master, cells, index),
  );
  return { row, cells, marks, fileDigest, changedCells };
}

function unmarked({ student }: Student, status: string): Result {
  return { row: { student, marks: [], status }, cells: [], marks: [], changedCells: [] };
}

function objectTo({ path }: Master, faults: string[], { force, progress }: GradeOptions): void {
  if (faults.length === 0) return;
  const rule = `${path}: the master must earn full marks, and its untouched sheet none`;
  const text = `${rule}:\n${faults.join("\n").replace(/^/gm, "  ")}`;
  if (!force) throw new Error(`${text}\nNothing was marked. Mend the master, or add --force.`);
  progress.done(`warning: ${text}`);
}

/** A failure ends the work, but only once the other lanes have cleared up. */
async function inLanes<T>(
  jobs: T[],
  work: (job: T, place: number) => Promise<void>,
): Promise<void> {
  const waiting = [...jobs.entries()].reverse();
  const lane = async () => {
    try {
      for (let next; (next = waiting.pop());) await work(next[1], next[0]);
    } finally {
      waiting.length = 0;
    }
  };
  const lanes = Array.from({ length: Math.min(MAX_AT_ONCE, availableParallelism()) }, lane);
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}

function describeRow({ student, total, status }: Row, { points }: Master): string {
  if (total === undefined) return `${student}: not marked: ${status}`;
  return `${student}: ${total} of ${points}${status === "ok" ? "" : ` (${status})`}`;
}

/** A file's name or a sheet's title could hold a terminal's control codes. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function uncounted({ items }: Master, rows: Row[], entries: Map<string, Entry>): Notice {
  const unused = new Map(
    [...entries].filter(([, entry]) => entry.points !== null || entry.comment),
  );
  for (const { student } of rows.filter(({ total }) => total !== undefined)) {
    for (const { id } of items) unused.delete(keyOf({ student, grade_id: id }));
  }
  return {
    text: "kept but not counted: entered marks with no answer in this run",
    names: [...unused.values()].map(({ student, grade_id }) => `${student} (${grade_id})`),
  };
}
