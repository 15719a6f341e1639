/** A photograph of written work, from the clipboard, a drop or a file, as a cell's attachment. */

import type { MimeBundle } from "../../../notebook/format/format.js";
import { fingerprint } from "../../exercises/fingerprint.js";
import { element } from "./dom.js";

/** A page of A4 at 175 dots an inch, in which a pencilled subscript can still be read. */
const MOST_PIXELS = 3e6;
const QUALITY = 0.8;
const TYPE = "image/jpeg";

export interface Photo {
  name: string;
  data: MimeBundle;
}

/** Upright, scaled down, and without what the camera recorded, such as the place. */
export async function photoOf(file: Blob): Promise<Photo> {
  const whole = await createImageBitmap(file);
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (whole.width * whole.height)));
  const [width, height] = [whole.width, whole.height].map((side) => Math.ceil(side * scale));
  // Scaling by drawImage alone skips pixels in some browsers, which breaks up thin strokes.
  const size = { resizeWidth: width, resizeHeight: height, resizeQuality: "high" } as const;
  const scaled = await createImageBitmap(whole, size);
  const canvas = Object.assign(element("canvas"), { width, height });
  const paper = canvas.getContext("2d")!;
  // JPEG would make a clear background black.
  paper.fillStyle = "white";
  paper.fillRect(0, 0, width, height);
  paper.drawImage(scaled, 0, 0);
  for (const bitmap of [whole, scaled]) bitmap.close();
  const [head, base64] = canvas.toDataURL(TYPE, QUALITY).split(",");
  if (!head.includes(TYPE)) throw new Error("the canvas gave no picture");
  return { name: `photo-${fingerprint(base64)}.jpg`, data: { [TYPE]: base64 } };
}

/** Asks for pictures. A phone offers its camera too. */
export function chooseFiles(take: (files: File[]) => void): void {
  const picker = element("input", { type: "file", accept: "image/*", multiple: "", hidden: "" });
  picker.addEventListener("change", () => (take([...picker.files!]), picker.remove()));
  picker.addEventListener("cancel", () => picker.remove());
  document.body.append(picker);
  picker.click();
}

/** Hands over the files that are pasted or dropped anywhere on the page, and where they came. */
export function listenForFiles(take: (files: File[], target: Node) => void): void {
  function intercept(event: Event, data: DataTransfer | null): void {
    if (!data?.files.length) return;
    // Or an editor would read the file as text, and elsewhere the browser would leave the page.
    event.preventDefault();
    event.stopPropagation();
    take([...data.files], event.target as Node);
  }
  document.addEventListener("drop", (event) => intercept(event, event.dataTransfer), true);
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  document.addEventListener(
    "paste",
    (event) => {
      const data = event.clipboardData;
      // A word processor copies its text with a picture of it.
      if (!(data?.getData("text/plain") && data.getData("text/html"))) intercept(event, data);
    },
    true,
  );
}
