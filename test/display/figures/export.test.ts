import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { toCsv } from "../../../lib/display/figures/export/csv.js";
import { exportFigure } from "../../../lib/display/figures/export/index.js";
import { figure, lineChart, plot, saveFigure } from "../../../lib/figures.js";
import { manifest } from "../../../lib/notebook/files/paths.js";
import { rasterise } from "../../support/pictures.js";

const made = figure("max-amplification", { samples: 1000, seed: 7, width: 480, height: 288 });
const SOFTWARE = `mcs-stability ${manifest.version}`;
const COMMAND = /mcs-stability figure max-amplification --samples 1000 --seed 7 .*--height 288/;

function* pngChunks(png) {
  for (let at = 8; at < png.length;) {
    const end = at + 8 + png.readUInt32BE(at);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
    yield { type: png.toString("latin1", at + 4, at + 8), data: png.subarray(at + 8, end) };
    at = end + 4;
  }
}

it("writes a well-formed SVG with its provenance", async () => {
  const svg = (await exportFigure(made, "svg")).toString();
  expect(rasterise(svg)).toMatchObject({ width: 480, height: 288 });
  expect(svg).toMatch(COMMAND);
  expect(svg).toContain(`<seed>7</seed><software>${SOFTWARE}</software>`);
});

it("writes a PNG of 5 × 3 inches at the chosen resolution, with its provenance", async () => {
  const [header, density, ...rest] = pngChunks(await exportFigure(made, "png", { dpi: 254 }));
  expect([header.data.readUInt32BE(0), header.data.readUInt32BE(4)]).toEqual([5 * 254, 3 * 254]);
  expect([density.type, density.data.readUInt32BE(0)]).toEqual(["pHYs", 10_000]);
  const texts = rest
    .filter(({ type }) => type === "tEXt")
    .map(({ data }) => String(data).split("\0"));
  expect(Object.fromEntries(texts)).toEqual({
    Command: expect.stringMatching(COMMAND),
    Seed: "7",
    Software: SOFTWARE,
  });
});

it("writes a vector PDF of 5 × 3 inches, with its provenance", async () => {
  const pdf = (await exportFigure(made, "pdf")).toString("latin1");
  expect(pdf).toContain("/MediaBox [0 0 360 216]");
  expect(pdf).not.toMatch(/\/Subtype \/Image/);
  expect(pdf).toMatch(COMMAND);
  expect(pdf).toContain("(seed 7)");
  expect(pdf).toContain(`(${SOFTWARE})`);
});

it("writes CSV at full precision and free of what pgfplots cannot read", () => {
  const rows = [
    { x: 1 / 3, y: NaN, name: "MCS, θ = 1/3" },
    { x: -Infinity, name: "Ỹ₀ − 10⁻³\n5% #1" },
  ];
  expect(toCsv(rows)).toBe(
    "x,y,name\n0.3333333333333333,nan,MCS; theta = 1/3\n-inf,nan,Ytilde0 - 10^-3 5 percent no.1\n",
  );
});

it("saves a plot of one's own data, and claims no command for it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "figure "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const own = plot(
    lineChart(
      [
        { t: 0, u: 1 },
        { t: 1, u: 3 },
      ],
      { x: { field: "t", label: "t" }, y: { field: "u", label: "u" } },
    ),
  );
  const saved = async (name) => {
    await saveFigure(own, join(folder, "new", name));
    return readFileSync(join(folder, "new", name), "utf8");
  };
  expect(await saved("own.CSV")).toBe("t,u\n0,1\n1,3\n");
  expect(await saved("own.svg")).toContain(`"urn:mcs-stability"><software>${SOFTWARE}`);
  await expect(saved("own.jpg")).rejects.toThrow(/ending in .svg, .png, .pdf, .csv/);
});
