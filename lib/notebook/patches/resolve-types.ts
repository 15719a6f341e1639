/**
 * Upstream fault: tslab's compiler looks only in node_modules, so it is shown our packages there.
 * It is shown its own types for Node too: the folder may have none, or some too new for it to read.
 */
import { basename, join, resolve, sep } from "node:path";
import { manifest, packageFolder, packageRoot } from "../files/paths.js";
import { BUNDLED_PACKAGES } from "./resolve-code.js";
import { nodeTypesFolder, ts } from "./tslab.js";

export function resolveTypes(): void {
  const modules = join(process.cwd(), "node_modules");
  const aliases = [
    [join(modules, manifest.name), packageRoot],
    [join(modules, "@types", "node"), nodeTypesFolder],
    ...[...BUNDLED_PACKAGES, "@types/d3-random"].map((name) => [
      join(modules, name),
      packageFolder(name),
    ]),
  ];
  const redirect = (path: string): string => {
    const full = resolve(path);
    const alias = aliases.find(([from]) => full === from || full.startsWith(from + sep));
    return alias ? alias[1] + full.slice(alias[0].length) : path;
  };
  const { readFile, fileExists, directoryExists, getDirectories, realpath } = ts.sys;
  ts.sys.readFile = (path, encoding) => readFile(redirect(path), encoding);
  ts.sys.fileExists = (path) => fileExists(redirect(path));
  ts.sys.realpath = (path) => realpath?.(redirect(path)) ?? path;
  ts.sys.directoryExists = (path) =>
    resolve(path) === join(modules, "@types") || directoryExists(redirect(path));
  // Other types load when a cell imports them, rather than slowing every start.
  ts.sys.getDirectories = (path) => (basename(path) === "@types" ? ["node"] : getDirectories(path));
}
