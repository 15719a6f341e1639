import { build } from "esbuild";

await build({
  stdin: {
    contents: 'import * as parts from "./lib/display/tex/parts.ts"; export default parts;',
    resolveDir: ".",
  },
  outfile: "dist/built/mathjax.js",
  // The default font fetches its glyphs on demand; this one has them all.
  plugins: [
    {
      name: "font",
      setup: (bundler) =>
        bundler.onResolve({ filter: /^#default-font\// }, ({ path, kind }) =>
          bundler.resolve(path.replace("#default-font", "@mathjax/mathjax-tex-font/js"), {
            kind,
            resolveDir: ".",
          }),
        ),
    },
  ],
  banner: { js: "/*! MathJax and mhchemParser: Apache License 2.0, https://www.mathjax.org */" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
});
