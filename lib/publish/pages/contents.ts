/** A sheet's list of contents: its sections, and beside them its exercises. */

import { escapeHtml } from "../../display/cell/escape.js";
import { exercisesOf, isExerciseHeading } from "../exercises/exercises.js";
import type { SheetCell } from "../exercises/sheet.js";
import type { Heading } from "./context.js";

/** The anchor of the cell with this grade_id. */
export function partId(gradeId: string): string {
  return `part-${gradeId}`;
}

export function contentsOf(sheet: SheetCell[], headings: Heading[]): string {
  const exercises = headings.filter(({ text }) => isExerciseHeading(text));
  const sections = headings.filter(
    (heading) =>
      heading.level === 2 && !exercises.includes(heading) && heading.text !== "Exercises",
  );
  const unheaded = exercisesOf(sheet.map(({ cell }) => cell))
    .filter(({ heading }) => !heading)
    .map(({ title, parts }) => ({ id: partId(parts[0].id), html: escapeHtml(title) }));
  if (exercises.length + unheaded.length === 0) return "";
  const columns = column("Contents", sections) + column("Exercises", [...exercises, ...unheaded]);
  return `<nav class="contents" aria-label="Contents">${columns}</nav>`;
}

function column(title: string, links: Pick<Heading, "id" | "html">[]): string {
  const items = links.map(({ id, html }) => {
    const unlinked = html.replace(/<\/?a\b(?:\s[^>]*)?>/g, "");
    return `<li><a href="#${escapeHtml(encodeURI(id))}">${unlinked}</a></li>`;
  });
  return items.length > 0 ? `<div><b>${title}</b><ul>${items.join("")}</ul></div>` : "";
}
