/** Finds the panels of a figure in its SVG: their axes, and the lines, dots and areas in them. */

export type Point = [x: number, y: number];

/** A scale as the SVG records it. Dates are in milliseconds. */
export interface Scale<Result> {
  type: string;
  domain?: unknown[];
  range?: Result[];
  label?: string;
  exponent?: number;
  constant?: number;
}

export type Axis = Required<Pick<Scale<number>, "domain" | "range">> & Scale<number>;

export interface Shape {
  kind: "line" | "dot" | "area";
  colour: string;
  /** A line's pieces, an area's rings, or the centre of a dot. */
  paths: Point[][];
  /** In a field: the value above which the area is filled. */
  level?: number;
}

/** All positions, and the ranges of the axes, are in the units of the SVG's viewBox. */
export interface Panel {
  x: Axis;
  y: Axis;
  color?: Scale<string>;
  /** In the order of painting. */
  shapes: Shape[];
}

const KINDS: Record<string, Shape["kind"]> = {
  line: "line",
  dot: "dot",
  geo: "area",
  rect: "area",
  cell: "area",
  bar: "area",
};

export function panelsIn(svg: Element): Panel[] {
  return [...svg.querySelectorAll("[data-frame]")].flatMap((frame) => {
    const { x, y, color } = JSON.parse(frame.getAttribute("data-frame")!) as Partial<Panel>;
    if (!x || !y) return [];
    const place = placeOf(frame);
    return {
      x: { ...x, range: x.range.map((at) => place([at, 0])[0]) },
      y: { ...y, range: y.range.map((at) => place([0, at])[1]) },
      color,
      shapes: shapesIn(frame.parentElement!),
    };
  });
}

function shapesIn(panel: Element): Shape[] {
  return [...panel.querySelectorAll("g[aria-label]")].flatMap((mark) => {
    const label = mark.getAttribute("aria-label")!;
    if (!Object.hasOwn(KINDS, label)) return [];
    const kind = KINDS[label];
    return [...mark.querySelectorAll("path, circle, rect")].flatMap((node) => {
      const paints = kind === "area" ? ["fill"] : ["stroke", "fill"];
      const colour = paints.map((name) => paintOf(node, name)).find((one) => one !== "none");
      if (!colour) return [];
      const place = placeOf(node);
      const paths = outlineOf(node, kind).map((path) => path.map(place));
      const level = node.getAttribute("data-level");
      return { kind, colour, paths, level: level === null ? undefined : Number(level) };
    });
  });
}

function paintOf(node: Element, name: string): string {
  return node.closest(`[${name}]`)?.getAttribute(name) ?? "none";
}

// prettier-ignore
function outlineOf(node: Element, kind: Shape["kind"]): Point[][] {
  const numbers = (...names: string[]) => names.map((name) => Number(node.getAttribute(name)));
  if (kind === "dot") return [[numbers("cx", "cy") as Point]];
  if (node.localName === "rect") {
    const [x, y, width, height] = numbers("x", "y", "width", "height");
    return [[[x, y], [x + width, y], [x + width, y + height], [x, y + height]]];
  }
  const data = node.getAttribute("d") ?? "";
  // Between the vertices of a spline or an arc, a straight line would give wrong values.
  if (/[^MLZ\d\s.,e+-]/.test(data)) return [];
  return data.split("M").slice(1).map((piece) => {
    const points = [...piece.matchAll(/([\d.e+-]+),([\d.e+-]+)/g)].map(([, x, y]): Point => [+x, +y]);
    return piece.includes("Z") ? [...points, ...points.slice(0, 1)] : points;
  });
}

/** From an element's own coordinates to the picture's. Our figures only move and scale marks. */
function placeOf(node: Element): (point: Point) => Point {
  let [x, y, scale] = [0, 0, 1];
  for (let at: Element | null = node; at; at = at.parentElement) {
    const steps = at.getAttribute("transform")?.matchAll(/(translate|scale)\((.*?)\)/g) ?? [];
    for (const [, name, values] of [...steps].reverse()) {
      const [a, b = 0] = values.split(/[\s,]+/).map(Number);
      [x, y, scale] = name === "scale" ? [a * x, a * y, a * scale] : [x + a, y + b, scale];
    }
  }
  return (point) => [x + scale * point[0], y + scale * point[1]];
}
