/**
 * Upstream fault: tslab finds packages only in the node_modules above a notebook. This lets a cell
 * in any folder import this package, Plot and d3-random; resolve-types.ts adds their types.
 */
import Module from "node:module";
import { join } from "node:path";
import { manifest, packageRoot } from "../files/paths.js";

/** Always our copies: a mark from another copy of Plot would not be a mark to ours. */
export const BUNDLED_PACKAGES = ["@observablehq/plot", "d3-random"];
const manifestFile = join(packageRoot, "package.json");
const DOCUMENT = "./dist/display/figures/document.js";

export function resolveCode(): void {
  const loader = Module as unknown as {
    _resolveFilename(id: string, ...rest: unknown[]): string;
    _nodeModulePaths(folder: string): string[];
  };
  const resolveFilename = loader._resolveFilename;
  // Node lets a module inside a package import that package by name.
  const inside = Object.assign(new Module(manifestFile), {
    filename: manifestFile,
    paths: loader._nodeModulePaths(packageRoot),
  });
  loader._resolveFilename = function (id, parent, ...rest) {
    // Only now, as it is slow to load and sets `window`, by which some packages detect a browser.
    if (id === BUNDLED_PACKAGES[0]) inside.require(DOCUMENT).lendDocument();
    const ours =
      id === manifest.name || id.startsWith(`${manifest.name}/`) || BUNDLED_PACKAGES.includes(id);
    return resolveFilename.call(this, id, ours ? inside : parent, ...rest);
  };
}
