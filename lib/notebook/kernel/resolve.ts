import Module from "node:module";
import { join, resolve, sep } from "node:path";
import { manifest, packageRoot } from "../paths.js";
import { ts } from "./tslab.js";

/** Lets a notebook in any folder import this copy of the package by name, with its types. */
export function resolvePackageByName(): void {
  resolveCode();
  resolveTypes();
}

function resolveCode(): void {
  const loader = Module as unknown as { _resolveFilename(id: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename;
  const inside = selfReference();
  loader._resolveFilename = function (id, parent, ...rest) {
    const ours = id === manifest.name || id.startsWith(`${manifest.name}/`);
    return resolveFilename.call(this, id, ours ? inside : parent, ...rest);
  };
}

/** Node lets a module inside a package import that package by name. */
function selfReference(): Module {
  const filename = join(packageRoot, "package.json");
  return Object.assign(new Module(filename), { filename, paths: [] });
}

/** tslab's compiler looks only in node_modules, so it is shown the package there. */
function resolveTypes(): void {
  const alias = join(process.cwd(), "node_modules", manifest.name);
  const redirect = (path: string): string => {
    const full = resolve(path);
    const inside = full === alias || full.startsWith(alias + sep);
    return inside ? packageRoot + full.slice(alias.length) : path;
  };
  const { readFile, fileExists, directoryExists, realpath } = ts.sys;
  ts.sys.readFile = (path, encoding) => readFile(redirect(path), encoding);
  ts.sys.fileExists = (path) => fileExists(redirect(path));
  ts.sys.directoryExists = (path) => directoryExists(redirect(path));
  ts.sys.realpath = (path) => realpath?.(redirect(path)) ?? path;
}
