/** The samples follow Moodle's gradingtable.php and Canvas's gradebook_exporter.rb. */
import { join } from "node:path";
import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { originsOf } from "../../../lib/publish/marking/collect/origin.js";
import { Gradebook } from "../../../lib/publish/marking/gradebook/gradebook.js";
import { Table } from "../../../lib/publish/marking/gradebook/table.js";
import { noticeText } from "../../../lib/publish/marking/remarks.js";
import { scratchFolder } from "../../support/cells.js";
import { writeTree } from "./support.js";

/** `totals` has the name of each submission's file or folder, and its total or its whole row. */
function fill(csv, totals, column = undefined) {
  const folder = scratchFolder();
  writeTree(folder, { "in.csv": csv });
  const names = Object.keys(totals);
  const students = originsOf(names).map((origin, i) => {
    const name = origin?.name ?? names[i];
    return { name, student: name, origin };
  });
  const master = { path: "week.ipynb", outline: { title: "Week one" }, points: 5 };
  const gradebook = new Gradebook(join(folder, "in.csv"), master, students, column);
  const rows = Object.values(totals).map((total, i) => ({
    student: students[i].student,
    status: "ok",
    ...(typeof total === "number" ? { total } : total),
  }));
  const { content, feedback, notices } = gradebook.fill(rows);
  return {
    content,
    text: content.toString(),
    feedback: Object.fromEntries([...feedback].map(([path, i]) => [path, students[i].name])),
    said: notices.map((notice) => noticeText(notice)),
    late: names.map((_, i) => gradebook.lateness(i)),
  };
}

/** In a sample, «a|b» is a cell that holds a before and b after. */
const before = (sample) => sample.replace(/«(.*?)\|.*?»/g, "$1");
const after = (sample) => sample.replace(/«.*?\|(.*?)»/g, "$1");
const moodle = (name, id) => `${name}_${id}_assignsubmission_file`;

const MOODLE = `\uFEFFIdentifier,"Full name","ID number",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"
"Participant 12","Twin",007,"Submitted for grading - 2 days 1 hour late",«|4.5»,5.00,Yes,"Monday, 5 January 2026, 10:00 AM",-,"Said ""so"",
twice"
"Participant 1",Twin,008,"Submitted for grading - Graded",«1.00|0»,5.00,Yes,-,-,=1+1
"Participant 3","Café Three",009,"No submission - Assignment is overdue by: 3 days",,5.00,Yes,-,-,
`;
const TWINS = { [moodle("Twin", 1)]: 0, [moodle("Twin", 12)]: 4.5 };

test("Moodle's worksheet is filled in by id, and the rest is said", () => {
  const { text, said, late, feedback } = fill(before(MOODLE), { ...TWINS, [moodle("Gone", 4)]: 1 });
  expect(text).toBe(after(MOODLE));
  expect(late).toEqual([undefined, "2 days 1 hour late", undefined]);
  expect(Object.keys(feedback)).toEqual([1, 12].map((id) => `${moodle("Twin", id)}/feedback.html`));
  expect(said).toEqual([
    "no submission, so the row is left as it was: Café Three (3)",
    "no row in the gradebook: Gone",
    "the gradebook had another mark, which is replaced: Twin (1.00 → 0)",
    expect.stringMatching(/^not in feedback.zip.*: Gone$/),
  ]);
});

test.each([
  ["Windows's line ends", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["mixed line ends", (text) => Buffer.from(text.replace("\n", "\r\n"))],
  ["no last line end", (text) => Buffer.from(text.trimEnd())],
  ["Latin-1", (text) => Buffer.from(text.slice(1), "latin1")],
  ["UTF-16", (text) => Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(text, "utf16le").swap16()],
  ["a title and empty rows", (text) => Buffer.from(`Week one\n\n${text.slice(1)},,,\n\n`)],
])("with %s, every other byte stays", (_, saved) => {
  expect(fill(saved(before(MOODLE)), TWINS).content).toEqual(saved(after(MOODLE)));
});

test.each([
  [",", '"5,00"', '"4,5"'],
  [";", "5,00", "4,5"],
  [";", "5", "4,5"],
  ["\t", "5.00", "4.5"],
])("translated headings, with %j and a maximum of %s", (separator, most, mark) => {
  const sample = [
    "ID#Vollständiger Name#Matrikelnummer#Status#Bewertung#Bestwertung#Bewertung kann geändert werden#Zuletzt geändert (Abgabe)#Zuletzt geändert (Bewertung)",
    `Teilnehmer/in12#Twin#20260012#Zur Bewertung abgegeben - 2 Tage später#«|${mark}»#${most}#Ja#-#-`,
    `Teilnehmer/in1#Twin#20260001#Zur Bewertung abgegeben - Verlängert bis: 5. Januar 2026#«|0»#${most}#Ja#-#-`,
  ]
    .join("\r\n")
    .replaceAll("#", separator);
  const { text, said, late } = fill(before(sample), TWINS);
  expect([text, said, late]).toEqual([after(sample), [], [undefined, "2 Tage später"]]);
});

test.each([
  "Identifier,Status,Group,Grade,Maximum grade,Grade can be changed,Modified,Marked",
  "Identifiant,Statut,Groupe,Note,Note maximale,La note peut être modifiée,Remis,Noté",
])("a group's mark goes to its members, and not to the participant of its number: %s", (head) => {
  const sample = `${head}
Participant 7,Remis,Other,,5.00,Oui,-,-
Participant 8,Remis,Other,,5.00,Oui,-,-
Participant 21,Remis,R&D: A_1,«|3»,5.00,Oui,-,-
Participant 22,Remis,R&D: A_1,«|3»,5.00,Oui,-,-
Participant 23,Remis,Default group,«|2»,5.00,Oui,-,-`;
  const { text, feedback, said } = fill(before(sample), {
    [moodle("Ramp;D A 1", 7)]: 3,
    [moodle("Renamed", 8)]: 1,
    "Default group_assignsubmission_file_": 2,
  });
  expect(text).toBe(after(sample));
  expect(Object.keys(feedback)).toEqual([
    "Ramp;D A 1_21_assignsubmission_file/feedback.html",
    "Ramp;D A 1_22_assignsubmission_file/feedback.html",
    "Default group_23_assignsubmission_file_/feedback.html",
  ]);
  expect(said).toContain("no row in the gradebook: Renamed");
});

test("anonymous marking in Moodle", () => {
  const sample = `ID,Status,Bewertung,Bestwertung,Änderbar,Abgabe,Bewertet
Teilnehmer/in1,Abgegeben,«|2»,5,Ja,-,-`;
  const { text, said } = fill(before(sample), { [moodle("Teilnehmerin", 1)]: 2 });
  expect([text, said]).toEqual([after(sample), []]);
});

test("a total that is not final is never sent", () => {
  const { text, said, feedback } = fill(before(MOODLE), {
    [moodle("Twin", 1)]: { total: 4, unfinished: "why is still unmarked" },
    [moodle("Café Three", 3)]: { status: "no notebook" },
  });
  expect([text, feedback]).toEqual([before(MOODLE), {}]);
  expect(said.join()).toMatch(
    /not final.*: Twin \(why is still unmarked\); Café Three \(no notebook/,
  );
});

test("work that came another way is matched by a student number, and never by name", () => {
  const { text, said } = fill(before(MOODLE), { "007": 4.5, "008": 0, "Café Three": 1 });
  expect(text).toBe(after(MOODLE));
  expect(said).toContain("no row in the gradebook: Café Three");
  // A number may be a participant's by chance.
  expect(fill(before(MOODLE), { 12: 1 }).said.join()).toContain("another name: 12 → Twin");
  const instead = { "007": 4.5, "008": 0, [moodle("Twin", 12)]: { status: "no notebook" } };
  expect(fill(before(MOODLE), instead).text).toBe(after(MOODLE));
  const twice = fill(before(MOODLE), { "007": 1, [moodle("Twin", 12)]: 2 });
  expect(twice.text).toBe(before(MOODLE));
  expect(twice.said).toContain("two submissions for one row, which is left as it was: 007; Twin");
});

const CANVAS = `Student,ID,SIS Login ID,Section,Quiz (7),Week one (8),Current Score (2026)
,,,,,Manual Posting,
    Points Possible,,,,10.00,5.00,(read only)
"One, Student",1001,one,A,9.00,«|4.5»,90.00
"Low, Id",42,low,A,,«|3»,
"Three, Student",1003,three,A,,EX,
"Student, Test",1004,test,A,,,
`;
const THREE = {
  "onestudent_1001_5001_w.ipynb": 4.5,
  "team_a_LATE_42_5002_w.ipynb": 3,
  "threestudent_1003_5003_w.ipynb": 1,
};

test.each([undefined, "week ONE", "Week one (8)", "8"])("Canvas's column %s", (column) => {
  const { text, said, feedback } = fill(before(CANVAS), THREE, column);
  expect(text).toBe(after(CANVAS));
  expect(said).toEqual([
    "no submission, so the row is left as it was: Student, Test (1004)",
    expect.stringMatching(/another name .*group.*: team_a → Low, Id$/),
    expect.stringMatching(/^excused.*: threestudent \(EX\)$/),
  ]);
  // Canvas takes the first two numbers for the user and the file that was handed in.
  expect(Object.keys(feedback)).toEqual([
    "onestudent_1001_5001_feedback.html",
    "team_a_LATE_42_5002_feedback.html",
    "threestudent_1003_5003_feedback.html",
  ]);
});

test("Canvas with semicolons, decimal commas, split names and another maximum", () => {
  const sample = `LastName;FirstName;ID;Section;Sheet (8)\r\n    Points Possible;;;;100,00\r\nOne;Student;1001;A;«|4,5»\r\nLow;Id;42;A«|;3»\r\n`;
  const { text, said } = fill(before(sample), THREE);
  expect(text).toBe(after(sample));
  expect(said[0]).toContain("maximum is 100, and the sheet's is 5");
});

test("anonymous work in Canvas gets feedback, but has no row", () => {
  const { text, said, feedback } = fill(before(CANVAS), { "LATE_anon_aB3xZ_5001_w.ipynb": 1 });
  expect([text, Object.keys(feedback)]).toEqual([
    before(CANVAS),
    ["LATE_anon_aB3xZ_5001_feedback.html"],
  ]);
  expect(said).toEqual([expect.stringMatching(/^anonymous.*: anon_aB3xZ$/)]);
});

test.each([
  [CANVAS.replace("Week one", "Other"), THREE, 'give --column one of "Quiz (7)", "Other (8)"'],
  [CANVAS, THREE, 'no assignment is called "2026"', "2026"],
  [CANVAS, TWINS, "it is from Canvas, and the submissions are from Moodle"],
  [CANVAS.replace('"Low, Id"', "Low, Id").replace("3»,", "3»,1"), THREE, "row 5 has more cells"],
  [MOODLE.replace('twice"', "twice"), TWINS, "row 2 has a quote with no partner"],
  [MOODLE.replace("Maximum Grade", "Scale"), TWINS, "graded on a scale"],
  [MOODLE, TWINS, 'no column is called "Mark"', "Mark"],
  [MOODLE, TWINS, '"Status" does not hold marks', "Status"],
  ["First name,Last name,ID number,Assignment: Week one (Real)\nA,B,1,-", TWINS, "neither"],
  ["", TWINS, "the file is empty"],
])("a wrong gradebook is refused: %#", (csv, totals, message, column = undefined) => {
  expect(() => fill(before(csv), totals, column)).toThrow(message);
});

test("in any table, the cells that are replaced are all that changes", () => {
  const random = randomLcg(1);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const cell = () =>
    pick(["", "a", " é ", 'a"b', "😀", '""', '"a,;b"', '"a""b"""', '"a\nb"', '"\r\n"', '"1"']);
  for (let trial = 0; trial < 300; trial++) {
    const [separator, column] = [pick([",", ";", "\t"]), pick([1, 2, 3])];
    const rows = Array.from({ length: 4 }, () => ["x", cell(), cell(), cell()]);
    const ends = rows.map((_, i) => pick(i < 3 ? ["\n", "\r\n", "\n\n"] : ["", "\n", "\r\n"]));
    const written = () => rows.map((row, i) => row.join(separator) + ends[i]).join("");
    const table = new Table(Buffer.from(written()), separator);
    const chosen = [0, 1, 2, 3].filter(() => random() < 0.6);
    for (const i of chosen) rows[i][column] = rows[i][column].startsWith('"') ? '"7"' : "7";
    const values = new Map(chosen.map((i) => [table.lines[i], "7"]));
    expect(table.withColumn(column, values).toString()).toBe(written());
  }
});
