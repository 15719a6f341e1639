import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { liftFigures } from "../../../dist/setup/lift.js";
import { readNotebook } from "../../../dist/notebook/files/file.js";
import { shippedNotebooks } from "../../../dist/notebook/files/paths.js";

const notebooks = shippedNotebooks().map((path) => [basename(path, ".ipynb"), readNotebook(path)]);
mkdirSync("dist/built", { recursive: true });
writeFileSync("dist/built/figures.js", liftFigures(new Map(notebooks)));
