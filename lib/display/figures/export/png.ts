import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { buffer, text } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import type { ResvgRenderOptions } from "@resvg/resvg-js";
import { PIXELS_PER_INCH } from "../look.js";
import type { Font } from "../svg/font.js";
import { FONT_FILES } from "./fonts.js";
import type { Provenance } from "./provenance.js";
import { svgSize, withoutLinkedImages } from "./svg.js";

const MAX_PIXELS = 1e8;
/** The signature and the IHDR chunk, which must come first. */
const HEADER_LENGTH = 33;

/** Takes the path of resvg and its options as arguments, reads the SVG, and writes the PNG. */
const RENDER = `
  const { Resvg } = require(process.argv[1]);
  require("node:stream/consumers").text(process.stdin).then((svg) => {
    process.stdout.write(new Resvg(svg, JSON.parse(process.argv[2])).render().asPng());
  });`;

/** In a process of its own: resvg aborts where it should throw, as on a group far off the page. */
async function render(svg: string, options: ResvgRenderOptions): Promise<Buffer> {
  const resvg = createRequire(import.meta.url).resolve("@resvg/resvg-js");
  const words = ["--input-type=commonjs", "-e", RENDER, resvg, JSON.stringify(options)];
  const child = spawn(process.execPath, words, { windowsHide: true });
  // A child that has failed no longer reads; its status says why.
  child.stdin.on("error", () => {}).end(svg);
  const [png, errors, [status]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  if (status === 0) return png;
  const reason = /^Error: (.*)|panicked at .*\n(.*)/m.exec(errors)?.slice(1).join("");
  throw new Error(
    `resvg cannot draw this figure as PNG (${reason ?? "it was stopped"}); try SVG or PDF`,
  );
}

export async function toPng(
  svg: string,
  dpi: number,
  provenance: Provenance,
  font?: Font,
): Promise<Uint8Array> {
  const size = svgSize(svg);
  const [width, height] = [size.width, size.height].map((px) =>
    Math.round((px * dpi) / PIXELS_PER_INCH),
  );
  if (width * height > MAX_PIXELS) {
    throw new RangeError(
      `at ${dpi} dpi the PNG would have ${width} × ${height} pixels, past the limit of ` +
        `${MAX_PIXELS / 1e6} million; lower the dpi or the size`,
    );
  }
  // resvg knows only SVG 1.1's name for unsmoothed pixels.
  const plain = svg.replace(/(?<= image-rendering=")(pixelated|crisp-edges)/g, "optimizeSpeed");
  // Reading the fonts takes longer than drawing, and most figures hold no text.
  const fontFiles = svg.includes("<text")
    ? [...Object.values(FONT_FILES), ...(font ? [font.path] : [])]
    : [];
  const png = await render(withoutLinkedImages(plain), {
    fitTo: { mode: "width", value: width },
    background: "white",
    font: { loadSystemFonts: false, fontFiles },
  });

  const perMetre = uint32(Math.round(dpi / 0.0254));
  const texts = Object.entries(provenance).map(([key, value]) => {
    const keyword = key[0].toUpperCase() + key.slice(1);
    // tEXt holds only Latin-1, and a notebook's name may not fit in it.
    return /^[ -~]*$/.test(value)
      ? chunk("tEXt", Buffer.from(`${keyword}\0${value}`))
      : chunk("iTXt", Buffer.from(`${keyword}\0\0\0\0\0${value}`));
  });
  return Buffer.concat([
    png.subarray(0, HEADER_LENGTH),
    chunk("pHYs", Buffer.concat([perMetre, perMetre, Buffer.of(1)])),
    ...texts,
    png.subarray(HEADER_LENGTH),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
