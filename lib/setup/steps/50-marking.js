// Bundles the script of the lecturer's page, and the program that runs a submission. That has the
// library in it, since it is the only file of ours that the confined process may read.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { replaceModules } from "../bundle/plugins.js";

const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const own = Object.keys(exports)
  .filter((path) => exports[path].types)
  .map((path) => name + path.slice(1));
const contents = `import { serve } from "./dist/publish/marking/run/confined/serve.js";
  ${own.map((module, i) => `import * as module${i} from "${module}";`).join("\n")}
  serve({ ${own.map((module, i) => `"${module}": module${i}`)} });`;

await build({
  stdin: { contents, resolveDir: "." },
  banner: { js: '"use strict";' },
  outfile: "dist/built/confined.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  // Names stay, as a cell may print them.
  minifyWhitespace: true,
  plugins: [
    // Its PNG library is native code, and the file would be thrown away with the folder.
    replaceModules("confined", [[/\/export\/index\.js$/, "export async function saveFigure() {}"]]),
  ],
  external: ["canvas"],
});

await build({
  entryPoints: ["dist/publish/marking/report/class-app.js"],
  outfile: "dist/built/class-page.js",
  bundle: true,
  format: "iife",
  target: "es2022",
});
