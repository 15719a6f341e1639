/** Which rows of a gradebook each submission belongs to. A student's name never decides. */
import { isAnonymousId } from "../collect/origin.js";
import type { Notice } from "../remarks.js";
import type { Student } from "../students.js";
import type { GradebookRow, Layout } from "./layout.js";
import { groupKey } from "./moodle.js";

interface Matched {
  /** For each student: one row, those of a group's members, or none. */
  rows: GradebookRow[][];
  notices: Notice[];
}

/** `isMarked` says whether there was anything to mark at this place in the class. */
export function matchRows(
  layout: Layout,
  students: Student[],
  isMarked: (place: number) => boolean,
): Matched {
  const claimed = students.map((student) => rowsOf(student, layout));
  const claims = new Map<GradebookRow, number>();
  for (const [place, own] of claimed.entries()) {
    // An upload that cannot be marked gives way to a notebook that came by e-mail.
    for (const row of own) claims.set(row, (claims.get(row) ?? 0) + Number(isMarked(place)));
  }
  const rows = claimed.map((own) => own.filter((row) => claims.get(row)! < 2));
  const those = (test: (student: Student, place: number) => boolean) =>
    students.filter(test).map(({ student }) => student);
  const isAnonymous = ({ origin }: Student) => isAnonymousId(origin?.id);
  const misnamed = students.flatMap((student, place) =>
    rows[place]
      .filter(
        (row) =>
          (student.origin?.id ?? student.name) === row.id &&
          !row.group &&
          !isAlike(student.name, row),
      )
      .map((row) => `${student.student} → ${row.name}`),
  );
  const notices = [
    {
      text: "no submission, so the row is left as it was",
      names: layout.rows
        .filter((row) => !claims.has(row) && !students.some(isAnonymous))
        .map(({ name, id }) => `${name || "Participant"} (${id})`),
    },
    {
      text: "no row in the gradebook",
      names: those((student, place) => claimed[place].length === 0 && !isAnonymous(student)),
    },
    {
      text:
        "anonymous, and Canvas imports no marks until the names are shown: post the grades, " +
        "download the submissions and the gradebook again, and mark into the same folder",
      names: those(isAnonymous),
    },
    {
      text: "two submissions for one row, which is left as it was",
      names: those((_, place) => rows[place].length < claimed[place].length),
    },
    {
      text:
        "filled in by id, though the row has another name" +
        (layout.site === "Canvas" ? " (Canvas names only one member of a group)" : ""),
      names: misnamed,
    },
  ];
  return { rows, notices };
}

export function rowsOf({ name, origin }: Student, { site, rows }: Layout): GradebookRow[] {
  if (origin?.site !== site) {
    // Work that came another way may be named by a student number or a login.
    const isNamed = (id: string) => id.toLowerCase() === name.toLowerCase();
    const found = rows.filter(({ id, otherIds }) => [id, ...otherIds].some(isNamed));
    return found.length === 1 ? found : [];
  }
  const members = rows.filter(({ group }) => group && groupKey(group) === groupKey(name));
  if (members.length > 0) return members;
  // Where there are groups, the number may be a group's, and a participant's only by chance.
  return rows.filter((row) => row.id === origin.id && (!row.group || hasName(name, row)));
}

/** Before Moodle 4.1, each member had a copy of a group's work, named "GROUP-NAME". */
function hasName(name: string, row: GradebookRow): boolean {
  const folder = groupKey(name);
  return folder.startsWith(`${groupKey(row.group!)}-`) || folder === groupKey(row.name ?? "");
}

/** Canvas runs a name's words together, and an anonymous download from Moodle says "Participant". */
function isAlike(name: string, row: GradebookRow): boolean {
  const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const letters = wordsOf(name).join("");
  const words = wordsOf([row.name, ...row.otherIds].join(" "));
  return !row.name || words.some((word) => letters.includes(word));
}
