/** How the class did: a chart, and tables of the exercises and of the students. */
import * as Plot from "@observablehq/plot";
import { escapeHtml, link } from "../../../display/cell/escape.js";
import { COLOURS } from "../../../display/figures/colours.js";
import { plot } from "../../../display/figures/plot.js";
import { sumOf } from "../../exercises/exercises.js";
import { svgUrl } from "../../pages/images.js";
import { captionHtml } from "../../pages/node.js";
import { responsive } from "../../pages/outputs.js";
import type { Master } from "../master.js";
import type { Row } from "../score.js";
import { markAnchor } from "./class-entry.js";

const OUTCOMES = ["full marks", "some marks", "no marks", "to be marked"] as const;
const FILLS = [COLOURS.blue, COLOURS.sky, COLOURS.red, "#c4c9d0"];
const LONGEST_LABEL = 30;

export interface Standing {
  title: string;
  points: number;
  /** How many students have each of the outcomes. */
  counts: number[];
  /** Once all are marked. */
  mean?: number;
}

export function standingsOf({ exercises, items }: Master, rows: Row[]): Standing[] {
  const marked = rows.filter(({ total }) => total !== undefined);
  return exercises.flatMap((exercise) => {
    const columns = [...items.keys()].filter((i) => items[i].exercise === exercise);
    if (columns.length === 0) return [];
    const points = sumOf(columns.map((i) => items[i].points));
    const scores = marked
      .map(({ marks }) => sumOf(columns.map((i) => marks[i] ?? NaN)))
      .filter((score) => !Number.isNaN(score));
    const full = scores.filter((score) => score === points).length;
    const none = scores.filter((score) => score === 0 && points > 0).length;
    const counts = [full, scores.length - full - none, none, marked.length - scores.length];
    const mean =
      scores.length > 0 && scores.length === marked.length
        ? sumOf(scores) / scores.length
        : undefined;
    return { title: exercise.title, points, counts, mean };
  });
}

export function exercisesHtml(standings: Standing[]): string {
  const lines = standings.map(({ title, points, counts, mean }) => [
    captionHtml(title),
    ...counts,
    mean?.toFixed(2) ?? "",
    points,
  ]);
  const headings = [
    "Exercise",
    ...OUTCOMES.map((text) => text[0].toUpperCase() + text.slice(1)),
    "Mean",
    "Out of",
  ];
  return chartHtml(standings) + table(headings, lines, "figures");
}

/** Each mark leads to its box, and each name to the student's feedback in `pages`. */
export function studentsHtml(
  { items }: Master,
  rows: Row[],
  pages: string[],
  remarks: string[][],
): string {
  const lines = rows.map(({ student, marks, total, status }, place) => [
    link(pages[place], student),
    total ?? "",
    ...items.map(({ index }, i) =>
      total === undefined ? "" : `<a href="#${markAnchor(index, place)}">${marks[i] ?? "?"}</a>`,
    ),
    escapeHtml([...(status === "ok" ? [] : [status]), ...remarks[place]].join("; ") || status),
  ]);
  return table(["Student", "Total", ...items.map(({ id }) => id), "Status"], lines, "students");
}

function chartHtml(standings: Standing[]): string {
  const students = sumOf(standings[0].counts);
  if (students === 0) return "";
  const bars = standings.flatMap(({ counts }, exercise) =>
    counts.map((count, i) => ({ exercise, count, outcome: OUTCOMES[i] })),
  );
  const label = (i: number) => {
    const [name] = standings[i].title.split(":");
    return name.length <= LONGEST_LABEL ? name : `${name.split("$")[0].slice(0, LONGEST_LABEL)}…`;
  };
  const step = Math.ceil(students / 10);
  const chart = (width: number) =>
    plot({
      aspect: Math.max(0.1, Math.min(10, (60 + 34 * standings.length) / width)),
      x: {
        label: "students",
        domain: [0, students],
        ...(step === 1 && { ticks: students, tickFormat: "d" }),
      },
      y: { label: null, type: "band", tickFormat: label },
      color: { domain: OUTCOMES, range: FILLS },
      marks: [Plot.barX(bars, { x: "count", y: "exercise", fill: "outcome" })],
    });
  const alt = "A bar for each exercise, divided by how the students did, as in the table below";
  const [wide, narrow] = [720, 360].map((width) => plot(chart(width), { width }).svg);
  return `<figure>${responsive(`<img alt="${alt}" src="${svgUrl(wide)}">`, narrow)}</figure>`;
}

function table(headings: string[], lines: (string | number)[][], kind: string): string {
  const row = (cells: (string | number)[], tag: string) =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return `<div class="scroll" tabindex="0"><table class="${kind}"><thead>${row(headings, "th")}</thead>
<tbody>${lines.map((line) => row(line, "td")).join("\n")}</tbody></table></div>`;
}
