/** Which notebooks a folder stands for. */
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { OtherLanguage } from "../format/normalise.js";
import { readNotebook } from "./file.js";
import { notebooksFolder, shippedNotebooks } from "./paths.js";

/** How Jupyter, nbconvert, VS Code, macOS, Windows and browsers name a second copy of a file. */
const COPY =
  /(-Copy\d+|-checkpoint|\.nbconvert| copy( \d+)?|( - Copy)? \(\d+\)| - Copy)+(?=\.ipynb$)/;

/** The notebooks that these files and folders stand for, each once, in the order given. */
export function notebooksAt(paths: string[], warn: (text: string) => void): string[] {
  const files = paths.flatMap((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
    const inside = notebooksIn(path, warn);
    if (inside.length > 0) return inside;
    throw new Error(`${path}: the folder holds no .ipynb file in TypeScript`);
  });
  return files.filter(
    (file, i) => files.findIndex((other) => resolve(other) === resolve(file)) === i,
  );
}

/** The package's own come first, so that no other notebook can take the name of one of their figures. */
function notebooksIn(folder: string, warn: (text: string) => void): string[] {
  const names = readdirSync(folder)
    .filter((name) => name.endsWith(".ipynb") && !/^[.~]/.test(name))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  const files = names.flatMap((name) => {
    const path = join(folder, name);
    const reason = whyPassedOver(folder, name, names);
    if (reason) warn(`passed over ${path}: ${reason}`);
    return reason ? [] : path;
  });
  const isShipped = (path: string) => Number(shippedNotebooks().includes(resolve(path)));
  return files.sort((a, b) => isShipped(b) - isShipped(a));
}

function whyPassedOver(folder: string, name: string, names: string[]): string | undefined {
  const original = name.replace(COPY, "");
  if (original !== name && names.includes(original)) {
    return `it is a copy of ${original}; rename it to include it`;
  }
  if (/^Untitled-?\d*\.ipynb$/.test(original) && resolve(folder) === notebooksFolder) {
    return "it has no name yet; rename it to include it";
  }
  try {
    readNotebook(join(folder, name));
  } catch (error) {
    // Any other fault is reported by whoever reads it next.
    const { cause } = error as Error;
    if (cause instanceof OtherLanguage) return cause.message;
  }
  return undefined;
}
