/** Pictures made of pixels: Plot draws its rasters and its colour ramps on a canvas. */
import { convertIndexedToRgb, decode, encode } from "fast-png";
import { parseColour, type Rgba } from "./colour.js";

const PNG_URL = "data:image/png;base64,";
const MAX_PIXELS = 25e6;

type Pixels = Pick<ImageData, "width" | "height"> & { data: Uint8ClampedArray };

/** As much of a canvas and its 2D context as Plot uses. */
export class Canvas {
  width = 300;
  height = 150;
  fillStyle = "black";
  globalAlpha = 1;
  private pixels?: Uint8ClampedArray;

  private get data(): Uint8ClampedArray {
    return (this.pixels ??= this.createImageData(this.width, this.height).data);
  }

  getContext(): this {
    return this;
  }

  createImageData(width: number, height: number): Pixels {
    if (!(width * height >= 1 && width * height <= MAX_PIXELS)) {
      throw new RangeError(
        `a raster must have from 1 to ${MAX_PIXELS / 1e6} million pixels, got ${width} × ${height}`,
      );
    }
    return { width, height, data: new Uint8ClampedArray(4 * width * height) };
  }

  /** Plot only ever reads and writes the whole canvas. */
  getImageData(): Pixels {
    return { width: this.width, height: this.height, data: this.data.slice() };
  }

  putImageData({ data }: Pixels): void {
    this.data.set(data);
  }

  clearRect(): void {
    this.data.fill(0);
  }

  /** Plot only ever paints on empty pixels, so nothing is blended. */
  fillRect(left: number, top: number, width: number, height: number): void {
    const colour = parseColour(String(this.fillStyle));
    if (!colour) console.warn(`"${this.fillStyle}" is no colour that a raster can have`);
    const [r, g, b, opacity] = colour ?? [0, 0, 0, 1];
    const pixel = [r, g, b, 255 * opacity * this.globalAlpha];
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) this.data.set(pixel, 4 * (x + this.width * y));
    }
  }

  toDataURL(): string {
    return pngUrl(this.width, this.height, this.data);
  }
}

function pngUrl(width: number, height: number, data: Uint8ClampedArray): string {
  const bytes = encode({ width, height, data }, { zlib: { level: 6 } });
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return PNG_URL + btoa(text);
}

/** The image with each pixel changed, or undefined if it is no PNG of a usual kind. */
export function recolour(url: string, change: (pixel: Rgba) => Rgba): string | undefined {
  if (!url.startsWith(PNG_URL)) return undefined;
  const png = decode(Uint8Array.from(atob(url.slice(PNG_URL.length)), (c) => c.charCodeAt(0)));
  const given = png.palette ? convertIndexedToRgb(png) : png.data;
  const count = png.width * png.height;
  const step = given.length / count;
  if ((step !== 3 && step !== 4) || png.depth > 8) return undefined;
  const data = new Uint8ClampedArray(4 * count);
  for (let i = 0, at = 0; i < count; i++, at += step) {
    const opacity = step === 4 ? given[at + 3] / 255 : 1;
    const [r, g, b, a] = change([given[at], given[at + 1], given[at + 2], opacity]);
    data.set([r, g, b, 255 * a], 4 * i);
  }
  return pngUrl(png.width, png.height, data);
}
