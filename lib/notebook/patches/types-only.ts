/**
 * Upstream fault: tslab's compiler reads any file that a cell imports, and quotes it in errors. So
 * a student's cell could show a file of the lecturer's.
 */
import { ts } from "./tslab.js";

export function readTypesOnly(): void {
  const { readFile, fileExists } = ts.sys;
  const isTypes = (path: string) => /\.d\.[cm]?ts$|[\\/]package\.json$/.test(path);
  ts.sys.readFile = (path, encoding) => (isTypes(path) ? readFile(path, encoding) : undefined);
  ts.sys.fileExists = (path) => isTypes(path) && fileExists(path);
  ts.sys.watchFile = ts.sys.watchDirectory = () => ({ close() {} });
}
