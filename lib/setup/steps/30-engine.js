// Bundles the browser's engine as "#built/engine": its scripts, gzipped and in base64.
import { readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { build } from "esbuild";
import { declarationFiles } from "../bundle/declarations.js";
import { replaceModules, sharedMathJax } from "../bundle/plugins.js";
import { minifiedTypeScript } from "../bundle/typescript.js";

const ENGINE = "./dist/notebook/engine";

/** @type {(contents: string, options: import("esbuild").BuildOptions) => Promise<string>} */
async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    write: false,
    format: "iife",
    target: "es2022",
    charset: "utf8",
    ...options,
  });
  return outputFiles[0].text;
}

function mathjax() {
  const entry = 'import parts from "./dist/built/mathjax.js"; globalThis.mcsMathJax = parts;';
  return bundle(entry, { minify: true });
}

/** tslab's converter and TypeScript, with what they ask of Node made up from memory. */
async function compiler() {
  const replaced = replaceModules("compiler", [
    [
      /^@tslab\/typescript-for-tslab$/,
      `const { ts } = globalThis;
      const files = JSON.parse(${JSON.stringify(JSON.stringify(declarationFiles()))});
      ts.setSys(require("${ENGINE}/compiler/system.js").systemOf(files));
      module.exports = { ...ts, __esModule: true };`,
    ],
    [
      /\/tslab\.js$/,
      `export const ts = require("@tslab/typescript-for-tslab");
      export const internals = ts;
      export const converters = require("tslab/dist/converter.js");
      export const tagsOf = require("tslab/dist/metadata.js").getCodeMetadata;`,
    ],
    [
      /^path$/,
      `const ts = require("@tslab/typescript-for-tslab");
      exports.join = (...parts) => ts.normalizePath(parts.join("/"));
      exports.dirname = ts.getDirectoryPath;
      exports.relative = (from, to) => ts.getRelativePathFromDirectory(from, to, false);`,
    ],
    [/^semver$/, "exports.major = () => 20;"],
  ]);
  const entry = `import { serve } from "${ENGINE}/channel.js";
    import { createCompiler } from "${ENGINE}/compiler/service.js";
    serve(createCompiler());`;
  const script = await bundle(entry, {
    minify: true,
    plugins: [replaced],
    define: { "process.version": '""', __dirname: '"/notebook/node_modules/tslab/dist"' },
  });
  return (await minifiedTypeScript()) + script;
}

async function runner() {
  const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const own = Object.keys(exports).filter((path) => exports[path].types);
  const modules = [...own.map((path) => name + path.slice(1)), "@observablehq/plot", "d3-random"];
  const entry = `import { serve } from "${ENGINE}/channel.js";
    import { createRunner } from "${ENGINE}/runner/service.js";
    ${modules.map((module, i) => `import * as module${i} from "${module}";`).join("\n")}
    serve(createRunner({ ${modules.map((module, i) => `"${module}": module${i}`)} }));`;
  const replaced = replaceModules("runner", [
    [/\/export\/index\.js$/, `export { saveFigure } from "${ENGINE}/runner/needs-node.js";`],
  ]);
  // Names stay, as a cell may print them. esbuild's keepNames would slow every closure.
  const options = { minifyWhitespace: true, minifySyntax: true };
  const script = await bundle(entry, { ...options, plugins: [replaced, sharedMathJax] });
  // A class X that mentions itself has become "X = class _X".
  const classes = Array.from(script.matchAll(/\b([A-Z]\w*)=class _\1\b/g), ([, name]) => name);
  return classes.reduce(
    (text, name) => text.replace(new RegExp(`\\b_${name}\\b`, "g"), name),
    script,
  );
}

const packed = [compiler, runner, mathjax].map(async (make) => {
  const bytes = await promisify(gzip)(await make());
  return [make.name, bytes.toString("base64")];
});
const parts = Object.fromEntries(await Promise.all(packed));
writeFileSync("dist/built/engine.js", `export const parts = ${JSON.stringify(parts)};\n`);
