/** Which cells make up each exercise, going by the headings. */

import type { Cell } from "../../notebook/format/format.js";
import { gradingOrNone, type Role, roleOf } from "./grading.js";

export interface Heading {
  /** The heading less its "(computer, 3 points)". */
  title: string;
  /** The points that it states, if any. */
  points?: number;
  /** The index of its cell. */
  index: number;
}

export interface Part {
  /** The index of its cell. */
  index: number;
  role: Role;
  id: string;
  points: number;
}

export interface Exercise {
  /** Its heading's title, or else the `grade_id` of the cell that carries its points. */
  title: string;
  heading?: Heading;
  parts: Part[];
}

const EXERCISE = /^Exercise\b|^(Question|Problem|Task) +\w?\d/;
const STATED_POINTS = /\s*[([][^()[\]]*?(\d+(?:\.\d+)?) *(?:points?|marks?|pts?)\b[^()[\]]*[)\]]/i;

interface Place {
  /** The heading of the exercise in which the cell ends. */
  heading?: Heading;
  /** Its lines that lie within exercises. */
  lines: string[];
}

/** It is the heading of an exercise, or of a part of one. */
export function isExerciseHeading(text: string): boolean {
  return EXERCISE.test(text) || STATED_POINTS.test(text);
}

/** An exercise runs from its heading to the next one of the same or a higher rank. */
export function placesOf(cells: Cell[]): Place[] {
  let open: { heading: Heading; level: number } | undefined;
  return cells.map((cell, index) => {
    const isAnswer = gradingOrNone(cell).solution || cell.source.includes("BEGIN SOLUTION");
    let inProse = cell.cell_type === "markdown" && !isAnswer;
    const hasHeadings = inProse;
    const lines = cell.source.split("\n").filter((line) => {
      if (hasHeadings && /^(```|~~~)/.test(line)) inProse = !inProse;
      const [, hashes, text] = (inProse && /^(#{1,6}) +(.{0,500})/.exec(line.trimEnd())) || [];
      if (!hashes) return open;
      const stated = STATED_POINTS.exec(text);
      if (EXERCISE.test(text) || (stated && !(open && hashes.length > open.level))) {
        const points = stated ? Number(stated[1]) : undefined;
        const title = text.replace(STATED_POINTS, "");
        open = { heading: { title, points, index }, level: hashes.length };
      } else if (open && hashes.length <= open.level) open = undefined;
      return open;
    });
    return { heading: open?.heading, lines };
  });
}

/**
 * The part of each cell that belongs to an exercise, if any. Where there is no heading, the
 * question is the text just before the answer.
 */
export function exerciseText(cells: Cell[]): (string | undefined)[] {
  const roles = cells.map((cell) => roleOf(cell, gradingOrNone(cell)));
  return placesOf(cells).map(({ lines }, index) => {
    const { source, cell_type } = cells[index];
    if (roles[index]) return source;
    if (lines.length > 0) return lines.join("\n");
    return cell_type === "markdown" && roles[index + 1] ? source : undefined;
  });
}

/** Away from any heading, an exercise is a cell with points and the answers just before it. */
export function exercisesOf(cells: Cell[]): Exercise[] {
  const places = placesOf(cells);
  const exercises: Exercise[] = [];
  for (const [index, cell] of cells.entries()) {
    const grading = gradingOrNone(cell);
    const role = roleOf(cell, grading);
    if (!role) continue;
    const { heading } = places[index];
    const part = { index, role, id: grading.id ?? `cell-${index + 1}`, points: grading.points };
    const last = exercises.at(-1);
    const goesOn = last?.heading === heading && (heading || last?.parts.at(-1)?.role === "answer");
    if (last && goesOn) last.parts.push(part);
    else exercises.push({ title: "", heading, parts: [part] });
    exercises.at(-1)!.title = heading?.title ?? part.id;
  }
  return exercises;
}

/** Sums without the dust of binary fractions: 0.1 + 0.2 points are 0.3. */
export function sumOf(points: number[]): number {
  return Number(points.reduce((sum, value) => sum + value, 0).toPrecision(12));
}
