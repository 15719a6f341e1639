/** What is pointed out to the lecturer, and changes no mark. */
import type { Master } from "./master.js";
import type { Restored } from "./restore.js";
import type { Mark } from "./score.js";
import { listed } from "./words.js";

const LONGEST_QUOTE = 60;

/** Something that the lecturer should know, and whom it is about. */
export interface Notice {
  text: string;
  names?: string[];
}

/** What is kept of each student until the whole class is marked. */
export interface Particulars {
  student: string;
  /** Moodle's or Canvas's. */
  id?: string;
  /** Their words for it, if the work was late. */
  late?: string;
  /** The given cells that a check relies on, and that the student has changed. */
  changedCells: string[];
  /** For each automatic mark that the marker has replaced, what it was. */
  replaced: string[];
  fileDigest?: string;
  /** Absent if nothing was answered. */
  answersDigest?: string;
}

export function particularsIn(marks: Mark[]): Pick<Particulars, "replaced" | "answersDigest"> {
  const isAnswered = marks.some(({ cells }) => cells.length > 0);
  return {
    replaced: marks.flatMap(({ item, check, earned }) =>
      check && check.earned !== earned ? `${item.id} was ${check.earned}, and is changed` : [],
    ),
    answersDigest: isAnswered ? marks.map(({ digest }) => digest).join() : undefined,
  };
}

/** A given cell that the student has changed, with the first new line if there is one. */
export function describeChange({ sheet }: Master, cells: Restored[], index: number): string {
  const linesOf = (source = "") => source.split("\n").map((line) => line.trim());
  const given = new Set(["", ...linesOf(sheet[index].student)]);
  const own = cells.find((one) => one.index === index && one.submitted)?.submitted;
  const line = linesOf(own?.source).find((one) => !given.has(one));
  if (line === undefined) return `cell ${index + 1}`;
  const quote = line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
  return `cell ${index + 1}: “${quote}”`;
}

/** Those that need no knowledge of the rest of the class. */
export function ownRemarks({ late, changedCells }: Particulars): string[] {
  const cells = `changed what a check relies on (${listed(changedCells)})`;
  return [...(late ? [lateness(late)] : []), ...(changedCells.length > 0 ? [cells] : [])];
}

/** For each student. */
export function remarksOn(everyone: Particulars[]): string[][] {
  const remarks = new Map(everyone.map((one) => [one, [...ownRemarks(one), ...one.replaced]]));
  for (const { what, group } of identical(everyone)) {
    for (const one of group) {
      const others = group.filter((other) => other !== one).map(({ student }) => student);
      remarks.get(one)!.push(`the same ${what === "files" ? "file" : what} as ${listed(others)}`);
    }
  }
  return [...remarks.values()];
}

export function noticesOn(everyone: Particulars[]): Notice[] {
  const late = everyone.filter(({ late }) => late);
  const changed = everyone.filter(({ changedCells }) => changedCells.length > 0);
  return [
    {
      text: "late, with nothing taken off",
      names: late.map(({ student, late }) => (late === "LATE" ? student : `${student} (${late})`)),
    },
    ...identical(everyone).map(({ what, group }) => ({
      text: `identical ${what}`,
      names: group.map(({ student }) => student),
    })),
    {
      text: "changed a given cell that a check relies on; the checks used the master's",
      names: changed.map(({ student, changedCells }) => `${student} (${listed(changedCells)})`),
    },
  ].filter(({ names }) => names.length > 0);
}

export function noticeText({ text, names }: Notice, most = Infinity): string {
  return names ? `${text}: ${listed(names, most, "; ")}` : text;
}

function lateness(words: string): string {
  return /\blate$/i.test(words) ? words.toLowerCase() : `late: ${words}`;
}

/** Running and saving a copy changes the file, but not the answers in it. */
function identical(everyone: Particulars[]): { what: string; group: Particulars[] }[] {
  const sharing = (key: "fileDigest" | "answersDigest") => {
    const groups = new Map<string | undefined, Particulars[]>();
    for (const one of everyone.filter(({ answersDigest }) => answersDigest)) {
      groups.set(one[key], [...(groups.get(one[key]) ?? []), one]);
    }
    return [...groups.values()].filter((group) => group.length > 1);
  };
  const differ = (group: Particulars[]) =>
    group.some((one) => one.fileDigest !== group[0].fileDigest);
  return [
    ...sharing("fileDigest").map((group) => ({ what: "files", group })),
    ...sharing("answersDigest")
      .filter(differ)
      .map((group) => ({ what: "answers", group })),
  ];
}
