import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/** The notebooks that these files and folders stand for, each once, in the order given. */
export function notebooksAt(paths: string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
    const inside = readdirSync(path)
      .filter((name) => name.endsWith(".ipynb") && !name.startsWith("."))
      .sort(new Intl.Collator("en", { numeric: true }).compare);
    if (inside.length > 0) return inside.map((name) => join(path, name));
    throw new Error(`${path}: the folder holds no .ipynb file`);
  });
  return files.filter(
    (file, i) => files.findIndex((other) => resolve(other) === resolve(file)) === i,
  );
}
