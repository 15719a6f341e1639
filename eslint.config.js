import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** Each may import only from those before it. */
const LAYERS = ["maths", "display", "notebook", "publish", "cli"];

function holdLayer(layer, index) {
  const later = LAYERS.slice(index + 1);
  const entries = "(index|exact|figures|notebook)\\.js$";
  const patterns = [
    {
      regex: `^(\\.\\./){2,}${entries}`,
      message: "Entry points are for users; import the source.",
    },
  ];
  if (later.length > 0) {
    const message = `${layer} may not import from ${later.join(", ")}.`;
    patterns.push({ regex: `^(\\.\\./)+(${later.join("|")})/`, message });
  }
  if (layer === "maths") {
    const message = "The mathematics runs in a browser, and loads no plotting.";
    patterns.push({ regex: "^(?!\\.|d3-random$)", message });
  }
  return {
    files: [`lib/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "build", "**/.*"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    // An inferred Float64Array<ArrayBuffer> becomes `any` in tslab's older TypeScript.
    files: ["lib/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  LAYERS.map(holdLayer),
);
