import { join } from "node:path";
import { packageRoot } from "../paths.js";

/** The command that starts the kernel, in Jupyter's form. */
export const LAUNCHER: readonly string[] = [
  process.execPath,
  // Node 22.12 warns when a cell imports an ES module, and nbgrader fails a cell that warns.
  "--disable-warning=ExperimentalWarning",
  join(packageRoot, "dist", "notebook", "kernel", "launch.js"),
  "{connection_file}",
];
