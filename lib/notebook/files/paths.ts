import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder with package.json, in a clone and in an installed package alike. */
export const packageRoot: string = resolve(fileURLToPath(new URL("../../..", import.meta.url)));

export const manifest: { name: string; version: string; description: string; files: string[] } =
  JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));

/** The folder of a package that `from` depends on. Node cannot be asked, as many hide their package.json. */
export function packageFolder(name: string, from: string = packageRoot): string {
  const places = createRequire(join(from, "package.json")).resolve.paths(name) ?? [];
  const folder = places.map((place) => join(place, name)).find(existsSync);
  if (!folder) throw new Error(`${name} is missing: install ${manifest.name} again`);
  return realpathSync(folder);
}

export const notebooksFolder: string = join(packageRoot, "notebooks");

/** The full paths of the notebooks that package.json lists, in reading order. */
export function shippedNotebooks(): string[] {
  return manifest.files
    .filter((file) => file.endsWith(".ipynb"))
    .map((file) => join(packageRoot, file))
    .filter(existsSync);
}
