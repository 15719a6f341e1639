/**
 * What each student is called in the results. A name that was given to an id stays with that id,
 * so that no later submission can take over an entered mark.
 */
import { choose } from "./collect/choose.js";
import type { Submission } from "./collect/collect.js";
import { isAnonymousId } from "./collect/origin.js";
import type { EnteredFile } from "./entered.js";
import { type Entry, type KnownStudent, namesOf } from "./entries.js";
import type { Master } from "./master.js";
import { type Mark, marksOf } from "./score.js";

export interface Student extends Submission {
  /** Unlike the name, it is nobody else's. */
  student: string;
}

export interface Named {
  students: Student[];
  /** Everyone with an id, in this run or an earlier one. */
  known: KnownStudent[];
  /** With today's names in their entries. */
  files: EnteredFile[];
}

/** Where the files disagree about a name, the first decides. */
export async function nameStudents(
  submissions: Submission[],
  files: EnteredFile[],
  master: Master,
): Promise<Named> {
  const ids = submissions.map((submission) => idOf(submission, submissions));
  const earlier = files.flatMap(({ students }) => students);
  const idToday = ({ id, attachment }: KnownStudent): string => {
    const isSameFile = ({ origin }: Submission) =>
      origin?.attachment === attachment && isAnonymousId(origin?.id) !== isAnonymousId(id);
    return (attachment && ids[submissions.findIndex(isSameFile)]) || id;
  };

  /** Every name that has been given → the id that it was given to. */
  const owners = new Map<string, string>();
  const claim = (name: string, id: string) => owners.has(name) || owners.set(name, id);
  for (const one of earlier) for (const name of namesOf(one)) claim(name, idToday(one));

  /** For a name with no id on record, the place of the submission that it meant. */
  const meant = new Map<string, number>();
  const entries = files.flatMap(({ marks }) => marks);
  for (const name of new Set(entries.map(({ student }) => student))) {
    if (owners.has(name)) continue;
    const theirs = entries.filter(({ student }) => student === name);
    const place = await whoWasCalled(name, theirs, submissions, master);
    if (place === undefined) continue;
    meant.set(name, place);
    if (ids[place]) claim(name, ids[place]);
  }

  const students = submissions.map((submission, place): Student => {
    const [{ name, origin }, id] = [submission, ids[place]];
    const numbered = `${name} (${origin?.id ?? "no id"})`;
    const isAlone = submissions.every((other) => other === submission || other.name !== name);
    const isFree = !owners.has(name) && (isAlone || !origin?.id);
    const given = id && [numbered, name].find((form) => owners.get(form) === id);
    return { ...submission, student: given || (isFree ? name : numbered) };
  });

  const known = new Map<string, KnownStudent>();
  const record = (id: string, student: string, attachment?: string) => {
    if (known.has(id)) return;
    const formerly = [...owners.keys()].filter((old) => owners.get(old) === id && old !== student);
    known.set(id, { student, id, ...(formerly.length > 0 && { formerly }), attachment });
  };
  for (const [place, { student, origin }] of students.entries()) {
    if (ids[place]) record(ids[place], student, origin?.attachment);
  }
  for (const one of earlier) {
    const [{ student, attachment }, id] = [one, idToday(one)];
    record(id, owners.get(student) === id ? student : `${student} (${id})`, attachment);
  }

  const renamed = files.map((file) => {
    const ownIds = new Map(
      file.students.flatMap((one) => namesOf(one).map((name) => [name, idToday(one)])),
    );
    const today = (name: string) =>
      known.get(ownIds.get(name) ?? owners.get(name) ?? "")?.student ??
      students[meant.get(name) ?? -1]?.student ??
      name;
    const marks = file.marks.map((entry) => ({ ...entry, student: today(entry.student) }));
    return { ...file, marks };
  });
  return { students, known: [...known.values()], files: renamed };
}

/** A number that two names share is something else, such as the year in a file's name. */
function idOf({ name, origin }: Submission, all: Submission[]): string | undefined {
  const id = origin?.id;
  return all.some((other) => other.origin?.id === id && other.name !== name) ? undefined : id;
}

/** Version 1 of the entered marks has names alone. Between namesakes, the marked answers decide. */
async function whoWasCalled(
  called: string,
  entries: Entry[],
  submissions: Submission[],
  master: Master,
): Promise<number | undefined> {
  const places = submissions.flatMap(({ name, origin, stems }, place) =>
    [name, `${name} (${origin?.id})`, ...stems].includes(called) ? place : [],
  );
  if (places.length < 2) return places[0];
  const counts: number[] = [];
  for (const place of places) {
    const { cells } = await choose(submissions[place], master);
    const marks = cells ? marksOf(master, called, cells, [], new Map()) : [];
    const isMarked = ({ item, digest }: Mark) =>
      entries.some(({ grade_id, answer }) => grade_id === item.id && answer === digest);
    counts.push(marks.filter(isMarked).length);
  }
  const best = places.filter((_, i) => counts[i] === Math.max(...counts));
  return best.length === 1 ? best[0] : undefined;
}
