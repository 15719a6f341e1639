import {
  type Chart,
  complexPlane,
  fieldChart,
  type Figure,
  figure,
  figureNames,
  type FigureOptions,
  geomspace,
  lineChart,
  linspace,
  panels,
  plot,
  sampleGrid,
  saveFigure,
} from "mcs-stability/figures";
import { check, show, showTable, type TableOptions } from "mcs-stability/notebook";

const rows = geomspace(1, 100, 3).map((s) => ({ s, price: s / 2 }));
const label = "strike in $, spot in $";
const axes = { x: { field: "s", label }, y: { field: "price", label: "price" } };
const line: Chart = lineChart(rows, axes);
const drawn: Figure[] = [line, complexPlane(rows, axes)].map((chart) => plot(chart));
drawn.forEach(show);
check(
  drawn[0].svg.includes(label) && drawn[0].data.length === 3,
  "the label and the rows are kept",
);

const samples = sampleGrid(linspace(0, 1, 3), [0, 1], (s, price) => ({ s, price, u: s + price }));
const map = fieldChart(samples, { ...axes, value: { field: "u", label: "u" } });
const pair = panels([line, map], { aspect: 1 });
const [columns, aspect]: [number, number | undefined] = [pair.columns, pair.aspect];
check(pair.panels.length === 2 && columns === 2 && aspect === 1, "a chart tells its layout");
const [first, second] = pair.panels;
check(
  first.x.label === label && first.traces[0].points[2][1] === first.rows[2].price,
  "and its lines",
);
check(second.field?.values.join() === "0,0.5,1,1,1.5,2", "and its field");
const stacked: Chart = { ...pair, columns: 1 };
const column = panels([line, map], { aspect: 1, columns: 1 });
check(plot(stacked).svg === plot(column).svg, "a copy with other columns is drawn with them");

const size: FigureOptions = { width: 480, samples: 100, onProgress: (share) => share.toFixed(2) };
const height: number = (size.width ?? 720) / 2;
const words: Parameters<typeof plot>[1] = { name: "line", caption: "A line.", height };
const made: ReturnType<typeof plot> = plot(line, words);
check(
  made.caption === "A line." && figureNames().includes("max-amplification"),
  "names and captions",
);
show(figure("max-amplification", size));
const table: TableOptions = { digits: 3 };
showTable(rows, table);

// Every point lies far below the axis.
const empty = lineChart(rows, { ...axes, y: { ...axes.y, domain: [1000, 1001] } });
await saveFigure(plot(empty), "empty.png", { dpi: 50 });
