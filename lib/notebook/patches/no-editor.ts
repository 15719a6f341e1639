/**
 * Upstream fault: tslab always prepares for an editor. It parses the documentation that makes up most
 * of the packages' types, and watches thousands of their folders for changes.
 */
import { relative } from "node:path";
import { adjustCompiler } from "./compiler-host.js";

/** The shipped notebooks may lie in node_modules themselves, and tslab must watch the cell. */
const isInstalled = (path: string): boolean => /\bnode_modules\b/.test(relative(".", path));
const UNWATCHED = { close(): void {} };

export function skipEditorWork(): void {
  adjustCompiler((host) => {
    const { readFile, watchFile, watchDirectory } = host;
    host.readFile = (path, encoding) => {
      const text = readFile(path, encoding);
      const isTypes = path.includes("/node_modules/") && path.endsWith(".d.ts");
      return isTypes ? text?.replace(/^[ \t]*\/\*\*[^]*?\*\//gm, "") : text;
    };
    host.watchFile = (path, ...rest) => (isInstalled(path) ? UNWATCHED : watchFile(path, ...rest));
    host.watchDirectory = (path, ...rest) =>
      isInstalled(path) ? UNWATCHED : watchDirectory(path, ...rest);
  });
}
