/**
 * Moodle's grading worksheet, as its mod/assign/gradingtable.php writes it. The headings are
 * translated, but the order is fixed: identifier, name and other ids unless marking is anonymous,
 * status, perhaps dates, group and marker, then grade, maximum, and at least two more.
 */
import { columnOf, type Layout, quoted, type Wanted } from "./layout.js";
import { type Line, numberIn } from "./table.js";

/** "Participant 123". Some languages have no space. */
const IDENTIFIER = /^\D+(\d+)$/;
/** Status, Statut, Stato, Estado and Estat. */
const STATUS = /^(stat|esta[dt])/i;

/** The fewest columns that a worksheet has. */
const NARROWEST = 6;

/** Nothing, if the file is not Moodle's. */
export function moodleLayout(lines: Line[], wanted: Wanted): Layout | undefined {
  const english = lines.find((line) => columnOf(line, "Identifier") >= 0 && line.cells.length > 1);
  const idColumn = english ? columnOf(english, "Identifier") : 0;
  const idOf = (line?: Line) => IDENTIFIER.exec(line?.cells[idColumn] ?? "")?.[1];
  const isHeader = (line: Line, i: number) =>
    line.cells.filter(Boolean).length >= NARROWEST && !idOf(line) && idOf(lines[i + 1]);
  const header = english ?? lines.find(isHeader);
  // A marks.csv, with its "student-01", would pass for one.
  if (!header || columnOf(header, "out_of") >= 0) return undefined;
  const below = lines.slice(lines.indexOf(header) + 1).filter(idOf);
  if (below.length === 0) return undefined;

  const column = gradeColumn(header, below, wanted.column);
  const named = columnOf(header, "Maximum grade");
  const maxima = below.map(({ cells }) => cells[named >= 0 ? named : column + 1]);
  const before = [...header.cells.keys()].filter((i) => i < column && i !== idColumn);
  const groups = new Set(wanted.moodleNames.map(groupKey));
  const holdsGroups = (i: number) =>
    below.some(({ cells }) => groups.has(groupKey(cells[i] ?? "")));
  // The second column is never the group, and may have a student's name.
  const group = english ? columnOf(header, "Group") : (before.slice(1).find(holdsGroups) ?? -1);
  const status = english
    ? columnOf(header, "Status")
    : (before.findLast((i) => STATUS.test(header.cells[i])) ?? -1);
  const statuses = status >= 0 ? [status] : before.filter((i) => i !== group);
  const isAnonymous = before.length < 2 || [status, group - 1].includes(before[0]);
  const name = english ? columnOf(header, "Full name") : isAnonymous ? -1 : before[0];
  const others = before.filter((i) => ![name, group, status].includes(i));
  const rows = below.map((line) => ({
    line,
    id: idOf(line)!,
    name: line.cells[name],
    otherIds: [idColumn, ...others].flatMap((i) => line.cells[i] || []),
    group: line.cells[group],
    late: statuses.map((i) => latenessIn(line.cells[i])).find(Boolean),
  }));
  return { site: "Moodle", header, rows, column, maximum: maxima.find((cell) => numberIn(cell)) };
}

/** A group's name as far as it survives in the name of a folder. */
export function groupKey(name: string): string {
  return name
    .replace(/&?amp;|[&<>"`|':\\/*?]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim();
}

function gradeColumn(header: Line, rows: Line[], wanted: string | undefined): number {
  if (columnOf(header, "Scale") >= 0) {
    throw new Error("the assignment is graded on a scale; set its type of grade to Point");
  }
  const isMark = (cell?: string) => !cell || numberIn(cell) !== undefined;
  const named = columnOf(header, wanted ?? "Grade");
  if (named >= 0) {
    if (rows.some(({ cells }) => isMark(cells[named]))) return named;
    throw new Error(`the column "${header.cells[named]}" does not hold marks`);
  }
  // In any language: marks, then one number all the way down, then words.
  const numbers = (i: number) => rows.map(({ cells }) => numberIn(cells[i]));
  const fitting = [...header.cells.keys()].filter(
    (i) =>
      i + 3 < header.cells.length &&
      rows.every(({ cells }) => isMark(cells[i])) &&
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
  const [, second = ""] = status.split(/\s[-–]\s/);
  return /\d/.test(second) && !/\d{4}/.test(second) ? second.trim() : undefined;
}
