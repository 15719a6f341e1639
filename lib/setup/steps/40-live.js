// Bundles the live pages' own scripts as "#built/live".
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { sharedMathJax } from "../bundle/plugins.js";

/** @type {(name: string) => Promise<string>} */
async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [`dist/publish/live/${name}.js`],
    bundle: true,
    write: false,
    minify: true,
    globalName: "bundle",
    target: "es2022",
    plugins: [sharedMathJax],
  });
  return outputFiles[0].text;
}

const [boot, ...large] = await Promise.all(["boot", "app", "renderer"].map(bundle));
const [app, renderer] = large.map((script) => gzipSync(script).toString("base64"));
const scripts = JSON.stringify({ boot, app, renderer });
writeFileSync("dist/built/live.js", `export const scripts = ${scripts};\n`);
