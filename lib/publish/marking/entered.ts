/** Reads the files that the lecturer's page saves. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { describe, reject, requireBetween } from "../../maths/core/validate.js";
import { systemReason } from "../../notebook/files/system-reason.js";
import { decodeJson } from "../../notebook/format/decode.js";
import { isRecord } from "../../notebook/format/normalise.js";
import {
  type Entered,
  ENTERED_FORMAT,
  ENTERED_VERSION,
  type Entry,
  type KnownStudent,
  newest,
} from "./entries.js";
import type { Master } from "./master.js";

export interface EnteredFile extends Pick<Entered, "students" | "marks"> {
  path: string;
}

export function readEntered(path: string, { outline }: Master): EnteredFile {
  try {
    return { path, ...contentOf(decodeJson(readFileSync(path)), outline.title) };
  } catch (cause) {
    throw new Error(`${path}: ${systemReason(cause)}`, { cause });
  }
}

/** The files must call each student by the same name: see `nameStudents`. */
export function mergeEntered(
  files: EnteredFile[],
  students: KnownStudent[],
  master: Master,
): Entered {
  const entries = files.flatMap(({ marks, path }) => marks.map((entry) => ({ ...entry, path })));
  // Only the newest must fit, so that a mark can be corrected after the points are lowered.
  const marks = [...newest(entries).values()].map(({ path, ...entry }) => {
    const most = master.items.find(({ id }) => id === entry.grade_id)?.points;
    if (entry.points === null || entry.points <= (most ?? Infinity)) return entry;
    throw new Error(
      `${path}: ${describe(entry.student)} has ${entry.points} points for ${entry.grade_id}, which carries ${most}`,
    );
  });
  const sheet = master.outline.title;
  return { format: ENTERED_FORMAT, version: ENTERED_VERSION, sheet, students, marks };
}

/** A browser saves a second "a.json" as "a (1).json". These are such copies that were not given. */
export function laterDownloads(given: string[], master: Master): string[] {
  const plain = (path: string) => basename(path).replace(/( ?\(\d+\)|-\d+)(?=\.json$)/, "");
  const isLater = (path: string) => {
    try {
      const isNewest = given.every((other) => statSync(path).mtimeMs > statSync(other).mtimeMs);
      return isNewest && readEntered(path, master).marks.length > 0;
    } catch {
      return false; // Another sheet's.
    }
  };
  const copies = given.flatMap((path) =>
    readdirSync(dirname(path))
      .filter((name) => plain(name) === plain(path))
      .map((name) => join(dirname(path), name)),
  );
  return [...new Set(copies.map((path) => resolve(path)))].filter(isLater);
}

function contentOf(file: unknown, title: string): Omit<EnteredFile, "path"> {
  if (!isRecord(file) || file.format !== ENTERED_FORMAT) {
    throw new Error(`it is not a file of marks: its "format" must be "${ENTERED_FORMAT}"`);
  }
  if (file.version !== 1 && file.version !== ENTERED_VERSION) {
    throw new Error(
      `its version is ${describe(file.version)}, and this release reads 1 and ${ENTERED_VERSION}`,
    );
  }
  const marks = recordsIn("marks", file.marks).map(entryOf);
  // Version 1 has no list of students.
  const students = recordsIn("students", file.students ?? []).map(studentOf);
  if (file.sheet === title) return { students, marks };
  if (marks.length === 0) return { students: [], marks };
  throw new Error(
    `these marks are for the sheet ${JSON.stringify(file.sheet)}, not "${title}"; ` +
      'if only the title has changed, correct "sheet" in the file',
  );
}

type Placed = [place: string, record: Record<string, unknown>];

function recordsIn(name: string, list: unknown): Placed[] {
  if (!Array.isArray(list)) reject(name, "a list", list);
  return list.map((item: unknown, i) =>
    isRecord(item) ? [`${name}[${i}]`, item] : reject(`${name}[${i}]`, "an object", item),
  );
}

function textOf(place: string, value: unknown): string {
  return typeof value === "string" ? value : reject(place, "a string", value);
}

function nameOf(place: string, value: unknown): string {
  return textOf(place, value).normalize().trim();
}

function entryOf([place, entry]: Placed): Entry {
  const { points = null } = entry;
  const time = new Date(textOf(`${place}.time`, entry.time ?? "1970-01-01"));
  if (Number.isNaN(time.getTime())) reject(`${place}.time`, "an ISO date", entry.time);
  return {
    student: nameOf(`${place}.student`, entry.student),
    grade_id: nameOf(`${place}.grade_id`, entry.grade_id),
    points: points === null ? null : requireBetween(`${place}.points`, points, 0, Infinity),
    comment: textOf(`${place}.comment`, entry.comment ?? ""),
    answer: nameOf(`${place}.answer`, entry.answer ?? ""),
    time: time.toISOString(),
  };
}

function studentOf([place, { student, id, formerly, attachment }]: Placed): KnownStudent {
  const names = formerly ?? [];
  if (!Array.isArray(names)) reject(`${place}.formerly`, "a list", names);
  return {
    student: nameOf(`${place}.student`, student),
    id: nameOf(`${place}.id`, id),
    formerly: names.map((name, i) => nameOf(`${place}.formerly[${i}]`, name)),
    attachment: nameOf(`${place}.attachment`, attachment ?? "") || undefined,
  };
}
