/** Arranges panels in rows and columns. Text keeps its size, so a narrow page takes more rows. */
import type { Scale } from "@observablehq/plot";
import type { ChartOptions } from "../drawable.js";
import { grown } from "../svg/geometry.js";
import type { Pen } from "../svg/pen.js";
import { serialise } from "../svg/serialise.js";
import { type Block, moved, stack } from "../svg/xml.js";
import { addFrames } from "./frames.js";
import { viewportOf } from "./legend.js";
import { drawPanel, type Panel } from "./panel.js";
import { styleSeries } from "./series.js";

const GAP = 10;
const [MIN_FRAME, MAX_FRAME] = [30, 3000];
const LINE = 13;
/** 195 mm, which leaves a printed page room for the legend and the caption. */
const MAX_HEIGHT = 737;

/** `own` draws what stands above a panel besides its title. */
export function drawGrid(
  panels: Panel[],
  options: ChartOptions,
  { width, height }: { width: number; height?: number },
  pen: Pen,
  own: (panel: Panel, width: number) => Block[],
): Block {
  const { rows, wrapped } = arrange(panels, options.columns, width);
  const columns = rows[0].map((_, j) => rows.flatMap((row) => row[j] ?? []));
  hideRepeats(rows, wrapped);
  const most = (group: Panel[], read: (panel: Panel) => number): number =>
    Math.max(...group.map(read));
  const sum = (lengths: number[]): number => lengths.reduce((a, b) => a + b, 0);
  const frames = new Map<Panel, [number, number]>();
  const headings = new Map<Panel, Block>();
  const edges = () => ({
    left: columns.map((column) => most(column, ({ reach }) => reach.left)),
    right: columns.map(
      (column, j) => most(column, ({ reach }) => reach.right) + (columns[j + 1] ? GAP : 0),
    ),
    top: rows.map((row) => most(row, ({ reach }) => reach.top)),
    heading: rows.map((row) => most(row, (panel) => headings.get(panel)?.height ?? 0)),
    bottom: rows.map((row, i) => most(row, ({ reach }) => reach.bottom) + (rows[i + 1] ? GAP : 0)),
  });

  // Margins depend on the ticks and ticks on the frame. A few rounds settle both.
  let room = edges();
  for (let round = 0; round < 8; round++) {
    const across = (width - sum([...room.left, ...room.right])) / columns.length;
    const down =
      ((height ?? MAX_HEIGHT) - sum([...room.top, ...room.heading, ...room.bottom])) / rows.length;
    const usual = columns.length > 1 ? 0.85 : across > 400 ? 0.5 : wrapped ? 0.55 : 0.7;
    const aspect = wrapped && columns.length === 1 ? usual : (options.aspect ?? usual);
    const free =
      height || (rows.length > 1 && down > 70 && down < across * aspect) ? down : across * aspect;
    for (const panel of panels) {
      const ratio = frameRatio(panel);
      const limit = height || options.aspect ? free : Math.max(100, Math.min(down, 360));
      const least = height || options.aspect ? 0 : leastHeight(panel);
      const tall = ratio ? Math.min(across * ratio, Math.max(limit, least)) : Math.max(free, least);
      const frame = [ratio ? tall / ratio : across, tall].map((length) =>
        Math.floor(length + 1e-6),
      );
      const isStrip = ratio || !panel.svg.scale("y");
      if (!(Math.min(...frame) >= (isStrip ? 1 : MIN_FRAME))) {
        throw new RangeError(
          `this size leaves no room for the ${panels.length} panel(s) of the figure; make it larger`,
        );
      }
      const settled =
        String([frames.get(panel), Object.values(panel.given)]) ===
        String([frame, Object.values(panel.margins)]);
      frames.set(panel, [frame[0], frame[1]]);
      if (!settled) {
        drawPanel(panel, frame[0], frame[1], pen);
        styleSeries(panel.svg, panel.svg.scale("color"), pen);
      }
      const span = frame[0] + 2 * Math.min(panel.reach.left, panel.reach.right + GAP / 2);
      const heading = stack([...own(panel, span), pen.paragraph(panel.title, span)], frame[0]);
      headings.set(panel, { ...heading, height: heading.height && heading.height + 2 });
    }
    const before = JSON.stringify(room);
    const [last, next] = [room, edges()];
    // From the second round on the room only grows, so that two sets of ticks cannot alternate.
    for (const side of round > 0 ? (["left", "right", "top", "heading", "bottom"] as const) : []) {
      next[side] = next[side].map((length, i) => Math.max(length, last[side][i]));
    }
    room = next;
    if (JSON.stringify(room) === before) break;
  }

  const widths = columns.map(
    (column, j) => room.left[j] + most(column, (panel) => frames.get(panel)![0]) + room.right[j],
  );
  const blocks = rows.map((row, i) => {
    const y = room.heading[i] + room.top[i];
    const drawn = row.map((panel, j) => {
      const spare = widths[j] - room.left[j] - room.right[j] - frames.get(panel)![0];
      const x = sum(widths.slice(0, j)) + room.left[j] + Math.round(spare / 2);
      const heading = headings.get(panel)!;
      addFrames(panel.svg, panel.svg, pen, panel.labels);
      const visible = grown(viewportOf(panel.svg), GAP);
      const picture = moved(
        serialise(panel.svg, pen, visible),
        x - panel.given.left,
        y - panel.given.top,
      );
      return moved(heading.svg, x, room.heading[i] - heading.height) + picture;
    });
    const tallest = most(row, (panel) => frames.get(panel)![1]);
    return { svg: drawn.join("\n"), width: sum(widths), height: y + tallest + room.bottom[i] };
  });
  if (pen.outside > 0) {
    pen.warn(`${pen.outside} shapes lie outside their panel and are left out; make it larger`);
  }
  return stack(blocks, sum(widths));
}

function arrange(panels: Panel[], wanted: number | undefined, width: number) {
  const count = panels.length;
  const perRow = Math.min(count, wanted ?? (count === 4 ? 2 : 3));
  const compact = count > 3 || panels.every(({ options }) => options.aspectRatio);
  const fitting = Math.max(1, Math.floor(width / (compact ? 135 : 175)));
  const indices = (length: number): number[] => [...Array(length).keys()];
  const depth = count / perRow;
  // A full table that is too wide is turned, so that what shared a row shares a column.
  if (perRow > fitting && Number.isInteger(depth) && depth > 1 && depth <= fitting) {
    const rows = indices(perRow).map((j) => indices(depth).map((i) => panels[i * perRow + j]));
    return { rows, wrapped: true };
  }
  // Four columns that do not fit become two and two, not three and one.
  const columns = Math.ceil(perRow / Math.ceil(perRow / fitting));
  const rows = indices(Math.ceil(count / columns)).map((i) =>
    panels.slice(i * columns, (i + 1) * columns),
  );
  return { rows, wrapped: columns < perRow };
}

/** An axis's label is printed once for neighbours that share it, and on a narrow page its numbers too. */
function hideRepeats(rows: Panel[][], narrow: boolean): void {
  const axis = (panel: Panel | undefined, key: "x" | "y") => ({
    label: panel?.svg.querySelector(`[aria-label='${key}-axis label']`)?.textContent,
    domain: String(panel?.svg.scale(key)?.domain),
  });
  rows.forEach((row, i) =>
    row.forEach((panel, j) => {
      for (const [key, other] of [
        ["y", row[j - 1]],
        ["x", rows[i + 1]?.[j]],
      ] as const) {
        const [own, next] = [axis(panel, key), axis(other, key)];
        if (!other || own.label !== next.label) continue;
        const bare = narrow &&
          key === "y" &&
          own.domain === next.domain && { tickFormat: () => "" };
        panel.options = {
          ...panel.options,
          [key]: { ...panel.options[key], label: null, ...bare },
        };
      }
    }),
  );
}

/** What a frame needs for a line of text in each of its categories, and for each row of facets. */
function leastHeight({ svg }: Panel): number {
  const count = (scale?: Scale): number =>
    /band|point/.test(scale?.type ?? "") ? [...scale!.domain!].length : 0;
  const labelled = svg.querySelector("[aria-label='y-axis tick label']");
  const each = count(svg.scale("y"))
    ? (labelled ? LINE : 2) * count(svg.scale("y"))
    : labelled
      ? 4 * LINE
      : LINE;
  return Math.min(MAX_FRAME, 1.1 * each * Math.max(1, count(svg.scale("fy"))));
}

/** The height over the width that Plot's `aspectRatio` asks for. */
function frameRatio({ options, svg }: Panel): number | undefined {
  if (!options.aspectRatio) return undefined;
  const length = (key: "x" | "y"): number => {
    const { type, domain, exponent = 1 } = svg.scale(key) as Scale & { domain: number[] };
    const facets = [...(svg.scale(`f${key}`)?.domain ?? [0])].length;
    if (type === "band" || type === "point") return facets * domain.length;
    const [from, to] = [domain[0], domain.at(-1)!].map((at) =>
      type === "log" ? Math.log(at) : Math.sign(at) * Math.abs(at) ** exponent,
    );
    return (1.1 * facets - 0.1) * Math.abs(to - from);
  };
  return length("y") / length("x") / Number(options.aspectRatio);
}
