/** Charts with every kind of Plot's marks and legends. The same code runs in Node and in Chromium. */
export function gallery(Plot) {
  const range = (count, row) => Array.from({ length: count }, (_, i) => row(i));
  const wave = range(24, (i) => ({
    x: i,
    y: 3 + 2 * Math.sin(i / 3) + (i % 3),
    z: ((7 * i) % 11) + 1,
    kind: "abc"[i % 3],
    half: i < 12 ? "early" : "late",
  }));
  const few = wave.filter((_, i) => i % 4 === 0);
  const xy = { x: "x", y: "y" };
  const span = { x1: "x", y1: "y", x2: (d) => d.x + 3, y2: "z" };
  const bump = (x, y) => Math.sin(x) * Math.cos(y);
  const square = { x1: 0, x2: 6, y1: 0, y2: 4 };
  const patch = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [0, 50],
        [60, 40],
        [70, -20],
        [0, 0],
      ],
    ],
  };
  // Two by two pixels: red, green, blue and black.
  const picture =
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAFklEQVQI12P4z8DAsICBgYHhPwMDAwAWnQKfiFhc7QAAAABJRU5ErkJggg==";
  /** A mark that draws the given elements, each as [name, attributes, ...children]. */
  const custom =
    (...nodes) =>
    (_index, _scales, _values, _size, { document }) => {
      const make = ([name, attributes, ...children]) => {
        const element = document.createElementNS("http://www.w3.org/2000/svg", name);
        for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
        element.append(...children.map(make));
        return element;
      };
      return make(["g", {}, ...nodes]);
    };
  const colours = [
    "rgb(255 0 0 / 50%)",
    "hsl(120 60% 40%)",
    "oklch(0.6 0.2 260)",
    "#f808",
    "light-dark(teal, pink)",
    "color-mix(in oklab, currentColor 40%, yellow)",
    "var(--own, purple)",
    "color(display-p3 0.8 0.3 0.5)",
    "Tomato",
    "transparent",
  ];
  const markers = ["arrow", "arrow-reverse", "dot", "circle", "circle-stroke", "tick", "tick-x"];

  return {
    "areas and lines": {
      color: { legend: true },
      marks: [
        Plot.areaY(wave, { ...xy, fill: "kind", fillOpacity: 0.5 }),
        Plot.lineY(wave, { ...xy, curve: "catmull-rom", strokeWidth: 3 }),
        Plot.lineY(wave, { x: "x", y: "z", curve: "step", stroke: "red" }),
      ],
    },
    "bars, ticks and rules": {
      marks: [
        Plot.barY(few, { ...xy, fill: "kind", r: 6 }),
        Plot.tickY(few, { x: "x", y: "z", strokeWidth: 4 }),
        Plot.ruleY([2], { strokeWidth: 3 }),
      ],
    },
    "bins in facets": {
      marks: [
        Plot.rectY(wave, Plot.binX({ y: "count" }, { x: "y", fx: "half", fill: "kind" })),
        Plot.frame(),
      ],
    },
    cells: {
      color: { legend: true, type: "threshold", domain: [3, 6, 9], scheme: "blues" },
      marks: [Plot.cell(wave, { x: "kind", y: (d) => d.x % 8, fill: "z" })],
    },
    symbols: {
      symbol: { legend: true },
      marks: [Plot.dot(wave, { ...xy, symbol: "kind", stroke: "kind", r: 7, rotate: "z" })],
    },
    "a ramp": {
      color: { legend: true, scheme: "turbo" },
      marks: [Plot.dot(wave, { ...xy, fill: "z", r: "z" })],
    },
    opacity: {
      opacity: { legend: true, color: "red" },
      marks: [Plot.dot(wave, { ...xy, fill: "red", r: 9, fillOpacity: "z" })],
    },
    "faint dots": {
      marks: [
        Plot.dotX(
          range(400, (i) => i),
          { fill: "black", r: 20, fillOpacity: 0.004 },
        ),
      ],
    },
    "faint rules": {
      marks: [
        Plot.ruleX(
          range(300, (i) => i),
          { strokeOpacity: (i) => i % 50 },
        ),
      ],
    },
    boxes: { marks: [Plot.boxY(wave, { x: "kind", y: "z" })] },
    waffles: {
      marks: [
        Plot.waffleY([30, 17], { fill: ["red", "blue"], gap: 4 }),
        Plot.waffleY([4], { fill: "green", gap: 4 }),
      ],
    },
    markers: {
      marks: markers.map((marker, k) =>
        Plot.line(
          [
            [0, k],
            [1, k + 0.2],
            [2, k + 0.4],
            [3, k],
          ],
          { marker, strokeWidth: 3, stroke: k % 2 ? "blue" : undefined },
        ),
      ),
    },
    "arrows and links": {
      marks: [
        Plot.arrow(few, { ...span, bend: true, strokeWidth: 3 }),
        Plot.link(few, {
          ...span,
          curve: "bump-x",
          stroke: "kind",
          markerEnd: "arrow",
          strokeWidth: 3,
        }),
      ],
    },
    "vectors and spikes": {
      marks: [
        Plot.vector(wave, { ...xy, rotate: (d) => 30 * d.z, length: 25, strokeWidth: 2.5 }),
        Plot.spike(few, { x: "x", y: "z", length: 30, stroke: "red" }),
      ],
    },
    dashes: {
      marks: ["0 8", "9 4", "5 0", "0"].map((strokeDasharray, k) =>
        Plot.line(
          [
            [0, k],
            [1, k + 0.5],
          ],
          { strokeDasharray, strokeWidth: 4 },
        ),
      ),
    },
    "far away": {
      x: { domain: [-1, 1] },
      y: { domain: [-1, 1] },
      marks: [
        Plot.areaY(
          [
            [-900, 700],
            [900, -701],
          ],
          { x: "0", y: "1", y1: -800, fill: "gold" },
        ),
        Plot.line(
          [
            [-1000, -500],
            [1000, 500],
          ],
          { strokeWidth: 3 },
        ),
        Plot.line(
          [
            [-90, 80],
            [0, -0.5],
            [90, 70],
          ],
          { curve: "natural", stroke: "red", strokeWidth: 3 },
        ),
        Plot.line(
          [
            [0, -20],
            [1, -21],
          ],
          { clip: true, opacity: 0.5, marker: true },
        ),
      ],
    },
    clips: {
      x: { domain: [5, 15] },
      marks: [
        Plot.areaY(wave, { ...xy, clip: true, fill: "teal" }),
        Plot.dot(wave, {
          ...xy,
          r: 9,
          stroke: "red",
          strokeWidth: 8,
          fill: "gold",
          paintOrder: "stroke",
        }),
      ],
    },
    colours: {
      style: "color: navy; background: #eee",
      marks: colours.map((fill, k) => Plot.barY([1], { x: [k], fill })),
    },
    "a raster": {
      color: { legend: true },
      marks: [Plot.raster({ ...square, fill: bump, pixelSize: 3 })],
    },
    "coarse rasters": {
      marks: [
        Plot.raster([1, 5, 3, 4, 2, 6], { width: 3, height: 2, imageRendering: "pixelated" }),
      ],
    },
    contours: {
      marks: [
        Plot.contour({ ...square, fill: bump, stroke: "black", pixelSize: 6, thresholds: 6 }),
      ],
    },
    density: { marks: [Plot.density(wave, { ...xy, fill: "density", thresholds: 5 })] },
    hexagons: {
      marks: [
        Plot.hexgrid({ binWidth: 30, strokeOpacity: 0.5 }),
        Plot.hexagon(wave, Plot.hexbin({ fill: "count" }, { ...xy, binWidth: 30 })),
      ],
    },
    triangulations: {
      marks: [
        Plot.voronoi(wave, { ...xy, fill: "kind" }),
        Plot.voronoiMesh(wave, xy),
        Plot.delaunayLink(wave, xy),
        Plot.delaunayMesh(few, xy),
        Plot.hull(wave, { ...xy, stroke: "red" }),
      ],
    },
    statistics: {
      marks: [
        Plot.linearRegressionY(wave, { ...xy, stroke: "red" }),
        Plot.bollingerY(wave, { x: "x", y: "z", n: 4, k: 1 }),
      ],
    },
    differences: { marks: [Plot.differenceY(wave, { x: "x", y1: "y", y2: "z" })] },
    "a map": {
      projection: "orthographic",
      marks: [Plot.graticule(), Plot.sphere(), Plot.geo(patch, { fill: "green", clip: "sphere" })],
    },
    "a tree": {
      axis: null,
      margin: 30,
      marks: [Plot.tree(["r/a/b", "r/a/c", "r/d"], { strokeWidth: 3 })],
    },
    images: {
      inset: 20,
      round: true,
      marks: [
        Plot.image(few, { ...xy, src: picture, width: 24, imageRendering: "pixelated" }),
        Plot.image(few, { x: "x", y: "z", src: picture, r: 12, imageRendering: "pixelated" }),
      ],
    },
    "text and axes": {
      title: "Title",
      subtitle: "Subtitle",
      caption: "Caption",
      grid: true,
      marks: [
        Plot.axisX({ tickRotate: -40, anchor: "top" }),
        Plot.text(few, {
          ...xy,
          text: (d) => `one\n${d.half}`,
          rotate: "x",
          fill: "kind",
          fontSize: 13,
          fontWeight: "bold",
        }),
      ],
    },
    "a tip": {
      marks: [
        Plot.dot(few, xy),
        Plot.tip([few[2]], {
          ...xy,
          pathFilter: null,
          fill: "none",
          stroke: "none",
          anchor: "left",
          channels: { kind: "kind" },
        }),
      ],
    },
    "SVG of one's own": {
      marks: [
        custom(
          [
            "linearGradient",
            { id: "fade" },
            ["stop", { offset: 0, "stop-color": "hsl(0 90% 50%)" }],
            ["stop", { offset: 1, "stop-color": "blue" }],
          ],
          ["ellipse", { id: "egg", cx: 60, cy: 50, rx: 40, ry: 25, fill: "url(#fade)" }],
          ["use", { href: "#egg", x: 30, y: 70 }],
          [
            "polygon",
            {
              points: "150,20 220,40 170,90",
              style: "fill: green; opacity: .5",
              transform: "skewX(10)",
            },
          ],
          [
            "svg",
            { x: 200, y: 100, width: 60, height: 60, viewBox: "0 0 1 1" },
            ["circle", { cx: 0.3, cy: 0.3, r: 0.555, fill: "currentColor", color: "orange" }],
          ],
          ["rect", { width: "50%", height: "50%", display: "none" }],
        ),
      ],
    },
  };
}
