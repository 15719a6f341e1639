/** marks.csv, for a spreadsheet. */
import type { Master } from "../master.js";
import type { Particulars } from "../remarks.js";
import type { Row } from "../score.js";

/** A formula; or what a spreadsheet would turn into a number, date or truth value and so change. */
const NOT_TEXT = [
  /^\s*[=+\-@＝＋－＠]/,
  /^(0\d+|\d{12,}|\d+e[+-]?\d+|\d+([-/.,:]\d+)+|true|false)$/i,
  /^(jan|feb|mar|march|apr|april|may|jun|june|jul|july|aug|sep|sept|oct|nov|dec)[ -]?\d{1,4}$/i,
];

/** A class from Moodle or Canvas gets two more columns, at the end. */
export function marksCsv({ items, points }: Master, rows: Row[], about: Particulars[]): string {
  const hasIds = about.some(({ id, late }) => id || late);
  const more = (...cells: (string | undefined)[]) => (hasIds ? cells : []);
  const ids = items.map(({ id }) => id);
  const lines = [
    ["student", ...ids, "total", "out_of", "status", ...more("student_id", "late")],
    ...rows.map(({ student, marks, total, status }, place) => [
      student,
      ...items.map((_, i) => marks[i]),
      total,
      points,
      status,
      ...more(about[place].id, about[place].late),
    ]),
  ];
  // Without the byte-order mark, Excel misreads accents.
  return `\uFEFF${lines.map((line) => `${line.map(field).join(",")}\r\n`).join("")}`;
}

function field(value: string | number | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  // Where lists are separated by semicolons, a spreadsheet starts a cell after each.
  const line = value.replace(/\s+/g, " ").replace(/;(?=[ "]*[=+\-@])/g, ";'");
  const text = NOT_TEXT.some((form) => form.test(line)) ? `'${line}` : line;
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
