/**
 * Upstream fault: tslab always prepares for an editor. It parses the documentation that makes up most
 * of the packages' types, and watches thousands of their folders for changes.
 */
import { adjustCompiler } from "./compiler-host.js";

const isInstalled = (path: string): boolean => /\/node_modules(\/|$)/.test(path);
const UNWATCHED = { close(): void {} };

export function skipEditorWork(): void {
  adjustCompiler((host) => {
    const { readFile, watchFile, watchDirectory } = host;
    host.readFile = (path, encoding) => {
      const text = readFile(path, encoding);
      const isTypes = isInstalled(path) && path.endsWith(".d.ts");
      return isTypes ? text?.replace(/^[ \t]*\/\*\*[^]*?\*\//gm, "") : text;
    };
    host.watchFile = (path, ...rest) => (isInstalled(path) ? UNWATCHED : watchFile(path, ...rest));
    host.watchDirectory = (path, ...rest) =>
      isInstalled(path) ? UNWATCHED : watchDirectory(path, ...rest);
  });
}
