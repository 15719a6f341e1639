/** Canvas's gradebook, as its lib/gradebook_exporter.rb writes it. The headings are always English. */
import { columnOf, isHeading, type Layout, quoted, type Wanted } from "./layout.js";
import { type Line, numberIn } from "./table.js";

const ASSIGNMENT = /^([^]*?)\s*\((\d+)\)$/;

/** Nothing, if the file is not Canvas's. */
export function canvasLayout(lines: Line[], wanted: Wanted): Layout | undefined {
  const header = lines.find(
    (line) => columnOf(line, "ID") >= 0 && columnOf(line, "Student", "LastName") >= 0,
  );
  if (!header) return undefined;
  const valuesOf = ({ cells }: Line, ...headings: string[]) =>
    headings.flatMap((heading) => cells[columnOf(header, heading)] || []);
  const below = lines.slice(lines.indexOf(header) + 1);
  const possible = below.find(
    ({ cells }) => columnOf({ ...header, cells }, "Points Possible") >= 0,
  );
  const rows = below.flatMap((line) => {
    const [id = ""] = valuesOf(line, "ID");
    const name = valuesOf(line, "Student", "LastName", "FirstName").join(", ");
    if (numberIn(id) === undefined) return [];
    const otherIds = valuesOf(line, "SIS User ID", "SIS Login ID", "Integration ID");
    return { line, id: id.replace(/[.,]0+$/, ""), name, otherIds };
  });
  const column = assignmentColumn(header, possible, wanted);
  return { site: "Canvas", header, rows, column, maximum: possible?.cells[column] };
}

function assignmentColumn(header: Line, possible: Line | undefined, wanted: Wanted): number {
  const assignments = header.cells.flatMap((heading, column) => {
    const [, title, id] = ASSIGNMENT.exec(heading) ?? [];
    // A total for the grading period "2026" has such a heading too, and "(read only)" below it.
    const isTotal = possible?.cells[column]?.startsWith("(");
    return id === undefined || isTotal ? [] : { column, heading, title, id };
  });
  if (assignments.length === 0) {
    throw new Error('it has no assignment, whose heading would be like "Week 3 (1234)"');
  }
  const { column, titles } = wanted;
  const fitting = assignments.filter(({ heading, title, id }) =>
    column === undefined
      ? assignments.length === 1 || isHeading(title, ...titles)
      : isHeading(column, heading, title, id),
  );
  if (fitting.length === 1) return fitting[0].column;
  const fault =
    column === undefined
      ? "it has several assignments"
      : `${fitting.length > 0 ? "several assignments are" : "no assignment is"} called "${column}"`;
  const choices = (fitting.length > 0 ? fitting : assignments).map(({ heading }) => heading);
  throw new Error(`${fault}; give --column one of ${quoted(choices)}`);
}
