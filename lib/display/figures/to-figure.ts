/** From a chart to one standalone SVG, on a white page that keeps it readable in a dark theme. */
import { reject } from "../../maths/core/validate.js";
import { upToDate } from "./charts/translate.js";
import { COLOURS } from "./colours.js";
import { drawChart } from "./draw/chart.js";
import { drawElement, textOf } from "./draw/element.js";
import { type Chart, type Figure, isChart, isPlotElement, type PlotElement } from "./drawable.js";
import { type CheckedLook, type Look, overrideLook, PIXELS_PER_INCH } from "./look.js";
import type { Row } from "./row.js";
import { FONT_SIZE, PLOTS_FONT_SIZE } from "./style.js";
import { Pen } from "./svg/pen.js";
import { type Block, escapeXml, moved, round, tag } from "./svg/xml.js";

export interface FigureInfo {
  name?: string;
  caption?: string;
  /** The rows of the figure's CSV. By default, those that a chart of `plot` draws. */
  data?: readonly object[];
}

/** What a pen drew, and by how much the page enlarges it. */
interface Drawing {
  block: Block;
  pen: Pen;
  scale: number;
}

export const UNNAMED = "plot";
const DEFAULT_WIDTH = 720;
const PADDING = 6;
const sources = new WeakMap<Figure, (look: Look) => Figure>();

/** The figure at another look. One that `toFigure` did not make stays as it is. */
export function redraw(figure: Figure, look: Look): Figure {
  return (Object.keys(look).length > 0 && sources.get(figure)?.(look)) || figure;
}

export function toFigure(
  given: Chart | PlotElement,
  info: FigureInfo = {},
  wanted: Look = {},
): Figure {
  if (!isChart(given) && !isPlotElement(given)) {
    reject("chart", "the result of lineChart, plot or Plot.plot", given);
  }
  const chart = isChart(given) ? upToDate(given) : given;
  const { name = UNNAMED, caption = "", data = isChart(chart) ? chart.rows : [] } = info;
  if (typeof name !== "string") reject("name", "a string", name);
  if (typeof caption !== "string") reject("caption", "a string", caption);
  if (!Array.isArray(data) || data.some((row) => Object(row) !== row)) {
    reject("data", "an array of objects", data);
  }
  const look = overrideLook(isChart(chart) ? chart.options : {}, wanted);
  const size = isChart(chart) ? { width: DEFAULT_WIDTH, ...look } : look;
  const drawing = isChart(chart) ? layOut(chart, size) : scaleToFit(chart, size);
  const title =
    caption || textOf(isChart(chart) ? chart.options.title : chart.querySelector("h2")) || name;
  const svg = page(drawing, title, size);
  for (const warning of listWarnings(drawing.pen))
    console.warn(`Warning: figure "${name}": ${warning}`);
  // Another process, in another folder, may write the files.
  if (drawing.pen.font) look.fontFile = drawing.pen.font.path;
  const figure = { name, caption, svg, data: data.map((row) => ({ ...row }) as Row), look };
  sources.set(figure, (other) =>
    Object.assign(toFigure(chart, info, overrideLook(wanted, other)), {
      options: (figure as Figure).options,
    }),
  );
  return figure;
}

const textPixels = ({ fontSize }: Look): number | undefined =>
  fontSize && (fontSize * PIXELS_PER_INCH) / 72;

/** The most by which a block can be enlarged within the size asked for, if one was. */
function fit({ width, height }: Block, look: CheckedLook): number {
  const room = (length = Infinity): number => length - 2 * PADDING;
  return Math.min(room(look.width) / width, room(look.height) / height);
}

/** Another size of text is a drawing of another size, scaled: lines and gaps keep in proportion. */
function layOut({ options }: Chart, look: CheckedLook): Drawing {
  const zoom = (textPixels(look) ?? FONT_SIZE) / FONT_SIZE;
  const pen = new Pen(look, FONT_SIZE, zoom);
  const inner = (length: number): number => (length - 2 * PADDING) / zoom;
  // Plot draws each panel several times, and would warn each time.
  const { warn } = console;
  console.warn = (message) => pen.warn(String(message).replace(/^Warning: /, ""));
  try {
    const block = drawChart(options, inner(look.width!), look.height && inner(look.height), pen);
    const most = fit(block, look);
    if (most < 0.98 * zoom) {
      pen.warn(
        `it is too large for this size, and is shrunk to ${Math.round((100 * most) / zoom)}%`,
      );
    }
    return { block, pen, scale: most < zoom * (1 - 1e-4) ? most : zoom };
  } finally {
    console.warn = warn;
  }
}

/** Plot has laid this out already, so it can only be scaled. A size of text is set beforehand. */
function scaleToFit(element: PlotElement, look: CheckedLook): Drawing {
  const wanted = textPixels(look);
  let scale = 1;
  // Larger text takes more room, which changes the scale. A few rounds settle both.
  for (let round = 0; ; round++) {
    const pen = new Pen(look, wanted ? wanted / scale : PLOTS_FONT_SIZE, scale);
    const block = drawElement(element, pen);
    const [before, most] = [scale, fit(block, look)];
    scale = most === Infinity ? 1 : most;
    const isSettled = wanted ? Math.abs(scale / before - 1) < 1e-3 : scale < 1.5 * before;
    if (isSettled || round > 5) return { block, pen, scale };
  }
}

function listWarnings({ warnings, missing, font }: Pen): string[] {
  const code = (letter: string): string =>
    letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const names = [...missing].map((letter) => `${letter} (U+${code(letter)})`).join(", ");
  const glyphs =
    `${font ? `${font.face.familyName} and ` : ""}TeX's fonts have no glyph for ${names}. ` +
    "Another font stands in; PNG and PDF use DejaVu Sans, or a box where that has none either. " +
    "Give a font that has them, with --font FILE or fontFile.";
  return [...warnings, ...(names ? [glyphs] : [])];
}

function page({ block, pen, scale }: Drawing, title: string, look: CheckedLook): string {
  const width = round(look.width ?? Math.ceil(scale * block.width + 2 * PADDING));
  const height = round(look.height ?? Math.ceil(scale * block.height + 2 * PADDING));
  const scaled =
    scale === 1 ? block.svg : tag("g", { transform: `scale(${round(scale, 5)})` }, block.svg);
  const content = [
    tag("title", {}, escapeXml(title)),
    `<defs>${[...pen.definitions.values()].join("")}</defs>`,
    tag("rect", { width, height, fill: COLOURS.paper }),
    moved(scaled, (width - scale * block.width) / 2, (height - scale * block.height) / 2),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
  };
  return `${tag("svg", root, `\n${content.join("\n")}\n`)}\n`;
}
