import { build } from "esbuild";

await build({
  entryPoints: ["lib/publish/explorer/app.ts"],
  outfile: "dist/publish/explorer/app.bundle.js",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
});
