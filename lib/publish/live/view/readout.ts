/** Shows the values of a figure under the pointer, a finger, or a point moved by the arrow keys. */

import { clamp } from "../../../maths/core/nearest.js";
import { type Panel, panelsIn, type Point } from "../readout/panels.js";
import { type Reading, readingAt } from "../readout/reading.js";
import type { Context } from "./context.js";
import { element } from "./dom.js";
import { label } from "./label.js";

const FIGURE = '.outputs > figure img[src^="data:image/svg"]';
/** In pixels: between the point and the box of values. */
const GAP = 14;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Picture {
  address: string;
  /** That of the viewBox. */
  width: number;
  panels: Panel[];
}

export class Readout {
  private readonly box = element("div", { class: "live-values", role: "status" });
  private readonly points = element("div");
  private readonly node = element("div", { class: "live-readout" }, this.points, this.box);
  private readonly pictures = new WeakMap<Element, Picture>();
  private at?: { image: HTMLImageElement; point: Point };

  constructor(
    article: HTMLElement,
    private readonly context: Context,
  ) {
    article.after(this.node);
    const follow = ({ target, clientX, clientY }: PointerEvent) => {
      if (!isFigure(target)) return this.hide();
      const { left, top, width } = target.getBoundingClientRect();
      const scale = this.pictureOf(target).width / width;
      this.show(target, [(clientX - left) * scale, (clientY - top) * scale]);
    };
    for (const type of ["pointermove", "pointerdown"] as const) addEventListener(type, follow);
    // The values of a touch stay after the finger has left, because it was covering the point.
    article.addEventListener(
      "pointerleave",
      (event) => event.pointerType === "touch" || this.hide(),
    );
    for (const type of ["pointercancel", "rendered"]) addEventListener(type, () => this.hide());
    addEventListener("resize", () => this.hide());
    article.addEventListener("focusout", ({ target }) => target === this.at?.image && this.hide());
    article.addEventListener("keydown", (event) => this.move(event));
    const offerKeys = () =>
      article.querySelectorAll<HTMLElement>(FIGURE).forEach((image) => {
        image.tabIndex = 0;
        image.setAttribute("aria-description", "The arrow keys read out its values.");
      });
    article.addEventListener("rendered", offerKeys);
    offerKeys();
  }

  /** Ten pixels a press, or one with Shift. The point starts in the middle of the first panel. */
  private move(event: KeyboardEvent): void {
    const { target: image, key, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (key === "Escape") return this.hide();
    // After a click on a figure, the arrow keys still scroll the page.
    if (!isFigure(image) || !image.matches(":focus-visible") || altKey || ctrlKey || metaKey)
      return;
    const { panels } = this.pictureOf(image);
    if (!ARROWS[key] || panels.length === 0) return;
    event.preventDefault();
    const point = (["x", "y"] as const).map((axis, index) => {
      const ends = panels.flatMap((panel) => panel[axis].range);
      if (this.at?.image !== image) return (ends[0] + panels[0][axis].range.at(-1)!) / 2;
      const next = this.at.point[index] + ARROWS[key][index] * (shiftKey ? 1 : 10);
      return clamp(next, Math.min(...ends), Math.max(...ends));
    });
    this.show(image, point as Point);
  }

  private show(image: HTMLImageElement, point: Point): void {
    const { panels, width } = this.pictureOf(image);
    const reading = readingAt(panels, point);
    this.hide();
    this.at = { image, point };
    if (!reading) return;
    const origin = this.node.getBoundingClientRect();
    const frame = image.getBoundingClientRect();
    const inWindow = ([x, y]: Point): Point => [
      frame.left + (x * frame.width) / width,
      frame.top + (y * frame.width) / width,
    ];
    const put = (node: HTMLElement, [x, y]: Point) => {
      Object.assign(node.style, { left: `${x - origin.left}px`, top: `${y - origin.top}px` });
      return node;
    };
    this.points.append(...reading.points.map((one) => put(element("i"), inWindow(one))));
    this.box.append(...this.rowsOf(reading));
    // Above the point, where a finger does not hide it, and within the window.
    const [x, y] = inWindow(point);
    const { offsetWidth: across, offsetHeight: down } = this.box;
    const room = document.documentElement.clientWidth;
    const left = x + GAP + across < room ? x + GAP : Math.max(0, x - GAP - across);
    put(this.box, [left, y - GAP - down > 0 ? y - GAP - down : y + GAP]);
  }

  private rowsOf({ rows }: Reading): HTMLElement[] {
    return rows.map((row) => {
      const swatch = element("i");
      swatch.style.backgroundColor = row.colour ?? "";
      const value = element("b", {}, label(row.value, this.context));
      return element("div", {}, swatch, label(row.label, this.context), " ", value);
    });
  }

  private hide(): void {
    if (!this.at) return;
    this.at = undefined;
    this.points.replaceChildren();
    this.box.replaceChildren();
  }

  /** A phone shows another drawing of the figure, so this goes by the one on the screen. */
  private pictureOf(image: HTMLImageElement): Picture {
    const address = image.currentSrc || image.src;
    if (this.pictures.get(image)?.address !== address) this.pictures.set(image, read(address));
    return this.pictures.get(image)!;
  }
}

function isFigure(target: EventTarget | null): target is HTMLImageElement {
  return target instanceof HTMLImageElement && target.matches(FIGURE);
}

function read(address: string): Picture {
  try {
    const bytes = Uint8Array.from(atob(address.split(",")[1]), (byte) => byte.charCodeAt(0));
    // A parsed document runs no script and fetches nothing.
    const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml");
    const width = Number(svg.documentElement.getAttribute("viewBox")?.split(" ")[2]);
    return { address, width, panels: panelsIn(svg.documentElement) };
  } catch {
    // A picture from elsewhere has no values to read.
    return { address, width: 1, panels: [] };
  }
}
