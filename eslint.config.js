import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const numerics = "core,solvers,schemes,grids,fourier,stability,exact,claims,heston";

function forbidImports(files, group, message) {
  return {
    files,
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "build"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    // An inferred Float64Array<ArrayBuffer> becomes `any` in tslab's older TypeScript.
    files: ["lib/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  forbidImports(
    [`lib/{${numerics}}/**`],
    ["node:*", "**/figures/**", "**/notebook/**", "**/cli/**"],
    "The numerics run in a browser and load no plotting.",
  ),
  forbidImports(["lib/figures/**"], ["**/notebook/**", "**/cli/**"], "Layers import downwards."),
  forbidImports(["lib/notebook/**"], ["**/cli/**"], "Layers import downwards."),
);
