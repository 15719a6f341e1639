/** @import { Plugin } from "esbuild" */
import process from "node:process";

/**
 * Replaces modules by the given source, whose own imports start from the package's root.
 * @type {(namespace: string, modules: [RegExp, string][]) => Plugin}
 */
export function replaceModules(namespace, modules) {
  return {
    name: namespace,
    setup(bundler) {
      for (const [index, [filter]] of modules.entries()) {
        bundler.onResolve({ filter }, () => ({ path: `${index}`, namespace }));
      }
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: modules[Number(path)][1],
        resolveDir: process.cwd(),
      }));
    },
  };
}

/** For a script that runs after the engine's `mathjax` part, which sets this global. */
export const sharedMathJax = replaceModules("shared-mathjax", [
  [/^#built\/mathjax$/, "export default globalThis.mcsMathJax;"],
]);
