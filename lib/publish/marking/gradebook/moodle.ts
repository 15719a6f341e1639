/**
 * Moodle's grading worksheet, as its mod/assign/gradingtable.php writes it. The headings are
 * translated, but the order is fixed: identifier, name and other ids unless marking is anonymous,
 * status, perhaps dates, group and marker, then grade, maximum, and at least two more.
 */
import { columnOf, type Layout, quoted, type Wanted } from "./layout.js";
import { type Line, numberIn } from "./table.js";

/** "Participant 123". Some languages have no space. */
const IDENTIFIER = /^\D+(\d+)$/;
const STATUS = /^(stat|esta[dt])/i;

/** Nothing, if the file is not Moodle's. */
export function moodleLayout(lines: Line[], wanted: Wanted): Layout | undefined {
  const english = lines.find((line) => columnOf(line, "Identifier") >= 0 && line.cells.length > 1);
  const idColumn = english ? columnOf(english, "Identifier") : 0;
  const idOf = ({ cells }: Line) => cells.length > 2 && IDENTIFIER.exec(cells[idColumn] ?? "")?.[1];
  const header =
    english ??
    lines.find(
      (line, i) =>
        !idOf(line) && lines[i + 1] && idOf(lines[i + 1]) && line.cells.filter(Boolean).length > 5,
    );
  // The last is the heading of a marks.csv.
  if (!header || columnOf(header, "out_of") >= 0) return undefined;
  const below = lines.slice(lines.indexOf(header) + 1).filter(idOf);
  if (below.length === 0) return undefined;

  const column = gradeColumn(header, below, wanted.column);
  const named = columnOf(header, "Maximum grade");
  const maximum = below[0].cells[named >= 0 ? named : column + 1];
  if (columnOf(header, "Scale") >= 0) {
    throw new Error("the assignment is graded on a scale; set its type of grade to Point");
  }

  if (below.every(({ cells }) => cells[column] && numberIn(cells[column]) === undefined)) {
    throw new Error(`the column "${header.cells[column]}" does not hold marks`);
  }

  const before = [...header.cells.keys()].filter((i) => i < column && i !== idColumn);
  const groups = new Set(wanted.moodleNames.map(groupKey));
  const holdsGroups = (i: number) =>
    below.some(({ cells }) => groups.has(groupKey(cells[i] ?? "")));
  // The second column is never the group, and may have a student's name.
  const group = english ? columnOf(header, "Group") : (before.slice(1).find(holdsGroups) ?? -1);
  const status = before.find((i) => STATUS.test(header.cells[i]));
  const statuses = status === undefined ? before.filter((i) => i !== group) : [status];
  const isAnonymous = before.length < 2 || [status, group - 1].includes(before[0]);
  const name = english ? columnOf(header, "Full name") : isAnonymous ? -1 : before[0];
  const others = before.filter((i) => i !== name && i !== group && i < (status ?? column - 1));
  const rows = below.map((line) => ({
    line,
    id: idOf(line) as string,
    name: line.cells[name],
    otherIds: [idColumn, ...others].flatMap((i) => line.cells[i] || []),
    group: line.cells[group],
    late: statuses.map((i) => latenessIn(line.cells[i])).find(Boolean),
  }));
  return { site: "Moodle", header, rows, column, maximum };
}

/** A group's name as far as it survives in the name of a folder. */
export function groupKey(name: string): string {
  return name
    .replace(/&?amp;|[&<>"`|':\\/*?]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim();
}

function gradeColumn(header: Line, rows: Line[], wanted: string | undefined): number {
  const named = columnOf(header, wanted ?? "Grade");
  if (named >= 0) return named;
  const numbers = (i: number) => rows.map(({ cells }) => numberIn(cells[i]));
  const fitting = [...header.cells.keys()].filter(
    (i) =>
      i + 3 < header.cells.length &&
      rows.every(({ cells }) => !cells[i] || numberIn(cells[i]) !== undefined) &&
      numbers(i + 1).every((most, _, [first]) => most !== undefined && most === first) &&
      numbers(i + 2).every((value) => value === undefined),
  );
  if (wanted === undefined && fitting.length === 1) return fitting[0];
  const fault =
    wanted === undefined
      ? "cannot tell which column has the grade, which must be in points and not on a scale"
      : `no column is called "${wanted}"`;
  throw new Error(`${fault}; give --column one of ${quoted(header.cells.filter(Boolean))}`);
}

/**
 * As in "Submitted for grading - 2 days late". In any language it is the second part, and has a
 * number. So has the date of an extension, but that has a year.
 */
function latenessIn(status = ""): string | undefined {
  const [, second = ""] = status.split(" - ");
  return /\d/.test(second) && !/\d{4}/.test(second) ? second.trim() : undefined;
}
