/** What Moodle's grading worksheet and Canvas's gradebook have in common. */
import type { Origin } from "../collect/origin.js";
import type { Line } from "./table.js";

export interface GradebookRow {
  line: Line;
  /** The number that the site also puts in the name of a submission. */
  id: string;
  /** Absent while Moodle's marking is anonymous. */
  name?: string;
  /** Whatever else tells who it is, such as a student number or a login. */
  otherIds: string[];
  group?: string;
  /** Moodle's words for how late the work was. */
  late?: string;
}

export interface Layout {
  site: Origin["site"];
  header: Line;
  rows: GradebookRow[];
  /** The index of the column to fill in. */
  column: number;
  /** The cell that states the most that can be earned. */
  maximum?: string;
}

export interface Wanted {
  /** The heading that the lecturer has named. */
  column?: string;
  /** The sheet's title and the name of its file. */
  titles: string[];
  /** The names of the submissions from Moodle, which may be those of groups. */
  moodleNames: string[];
}

/** Headings are compared without regard to case or spacing. */
export function isHeading(cell: string, ...headings: string[]): boolean {
  const plain = (text: string) =>
    text
      .normalize()
      .toLowerCase()
      .replace(/[\s_]+/g, "");
  return headings.some((heading) => plain(heading) === plain(cell));
}

export function columnOf({ cells }: Line, ...headings: string[]): number {
  return cells.findIndex((cell) => isHeading(cell, ...headings));
}

export function quoted(headings: string[]): string {
  return headings.map((heading) => `"${heading}"`).join(", ");
}
