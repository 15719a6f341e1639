/** The marks and comments that the lecturer enters. It needs nothing of Node's. */

export const ENTERED_FILE = "entered-marks.json";
export const ENTERED_FORMAT = "mcs-stability entered marks";
export const ENTERED_VERSION = 2;

export interface Entry {
  student: string;
  grade_id: string;
  /** null until the answer is marked, and while an automatic mark stands. */
  points: number | null;
  comment: string;
  /** A digest of the answer that was marked, by which a later upload is noticed. */
  answer: string;
  /** When it was entered, as an ISO date. */
  time: string;
}

/** Whom a name in the entries stands for, in a class from Moodle or Canvas. */
export interface KnownStudent {
  student: string;
  id: string;
  /** The names that earlier runs gave to this student. */
  formerly?: string[];
  /** Canvas's number for the file, which stays when an anonymous student is named. */
  attachment?: string;
}

export interface Entered {
  format: typeof ENTERED_FORMAT;
  version: number;
  /** The master's title. */
  sheet: string;
  students: KnownStudent[];
  marks: Entry[];
}

export function keyOf({ student, grade_id }: Pick<Entry, "student" | "grade_id">): string {
  return `${grade_id} ${student}`;
}

/** The newest entry for each answer, so that files from several sittings or people add up. */
export function newest<T extends Entry>(entries: T[]): Map<string, T> {
  const kept = new Map<string, T>();
  for (const entry of entries) {
    if (entry.time >= (kept.get(keyOf(entry))?.time ?? "")) kept.set(keyOf(entry), entry);
  }
  return kept;
}

export function namesOf({ student, formerly = [] }: KnownStudent): string[] {
  return [student, ...formerly];
}

export function serialiseEntered(entered: Entered): string {
  return `${JSON.stringify(entered, null, 2)}\n`;
}
