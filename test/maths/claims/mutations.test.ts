/** Edits the source as a slip would, bundles the result, and asks the claim that guards it. */
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { ROOT } from "../../support/cli.js";

const MATHS = join(ROOT, "lib", "maths");
const ENTRY = `
  import { examine } from "./claims/claim.js";
  import { CLAIMS } from "./claims/index.js";
  export const ask = (id) => examine(CLAIMS.find((claim) => claim.id === id), CLAIMS);`;
const BUNDLE = {
  stdin: { contents: ENTRY, resolveDir: MATHS },
  absWorkingDir: MATHS,
  bundle: true,
  write: false,
  globalName: "edited",
};
const { inputs } = (await build({ ...BUNDLE, metafile: true })).metafile;

/** The file, and all that import it, directly or not. */
function reachedBy(file) {
  const reached = new Set([file]);
  for (const found of reached) {
    for (const [other, { imports }] of Object.entries(inputs)) {
      if (imports.some(({ path }) => path === found)) reached.add(other);
    }
  }
  return reached;
}

async function withEdit(file, from, to) {
  const source = readFileSync(join(MATHS, file), "utf8");
  const contents = source.replace(from, to);
  expect(contents, `${file} has no ${from}: bring this test up to date`).not.toBe(source);
  // What the edit cannot reach comes from the compiled package, which is loaded and warm.
  const [reached, compiled] = [reachedBy(file), {}];
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^\./ }, async ({ resolveDir, path }) => {
      const name = relative(MATHS, join(resolveDir, path)).replaceAll("\\", "/");
      if (reached.has(name.replace(/js$/, "ts"))) return undefined;
      compiled[name] ??= await import(join(ROOT, "dist", "maths", name));
      return { path: name, external: true };
    });
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      path === join(MATHS, file) ? { contents, loader: "ts" } : undefined,
    );
  };
  const { outputFiles } = await build({ ...BUNDLE, plugins: [{ name: "edit", setup }] });
  const run = new Function("require", `${outputFiles[0].text}; return edited.ask;`);
  return run((name) => compiled[name]);
}

// prettier-ignore
it.each([
  // A wrong polynomial.
  ["sum-of-squares", "certify/certificates.ts", "+ E(D·F − B·E)", "− E(D·F − B·E)"],
  ["circle-constraint", "certify/certificates.ts", /const C = ".*"/, 'const C = "−1"'],
  ["quadratic-form", "certify/certificates.ts", "|S|² − k(1 − r)C", "|S|² + k(1 − r)"],
  ["edge-polynomial", "certify/certificates.ts", "4(${ε})X·q", "4X·q"],
  ["charts", "certify/charts.ts", "− k²(1 − r)²)", "− (1 − r)²)"],
  ["charts", "certify/charts.ts", '"γk(1 − r)u"', '"γ²k(1 − r)u"'],
  // A part of the domain left out of the sign checks.
  ["sum-of-squares", "certify/certificates.ts", "c: [-1, 1]", "c: [0, 1]"],
  ["edge-polynomial", "certify/certificates.ts", "[1, -1].flatMap", "[1].flatMap"],
  ["edge-polynomial", "certify/certificates.ts", "[1, Infinity]", "[2, Infinity]"],
  ["sharp-complex", "certify/certificates.ts", "...checkPieces(pieces, [0, 1]), ", ""],
  ["sharp-complex", "certify/certificates.ts", "[1, limit]", '["1.01", limit]'],
  ["sharp-real", "certify/certificates.ts", "(WEIGHT), ...edgePieces()]", "(WEIGHT)]"],
  // Or out of the subdivision.
  ["one-third", "certify/charts.ts", "of [1, -1]", "of [1]"],
  ["one-third", "certify/charts.ts", "[[0, 1], [-1, 0]]", "[[0, 1], [0, 1]]"],
  ["one-third", "exact/subdivision.ts", "half(0) ?? half(1)", "half(1)"],
  ["one-third", "certify/prove.ts", "[sharp, largest]", "[largest, largest]"],
  // A box cleared with the coefficients of another.
  ["one-third", "certify/charts.ts", 'm: isPoint ? m[0] : "m"', "m: m[0]"],
  ["one-third", "certify/charts.ts", "chartPolynomials(S, sign,", "chartPolynomials(S, 1,"],
  ["one-third", "exact/subdivision.ts", "fs[side]", "fs[axis === 4 ? 0 : side]"],
  // A proof that accepts too much.
  ["one-third-control", "exact/subdivision.ts", "return clears ?", "return true ?"],
  ["certify-control", "certify/charts.ts", 'z0 === "real" ? g : formula(0)', "g"],
  ["certify-control", "certify/prove.ts", "SHARP[question.z0]", "SHARP.real"],
  ["certify-control", "certify/prove.ts", "atMost(1, question.bound) &&", ""],
  ["certify-control", "certify/prove.ts", "difference(reducedS()).equals(0) &&", ""],
  ["certify-control", "certify/prove.ts", "byTriangle(largest,", "byTriangle(least,"],
  ["douglas-bound", "certify/prove.ts", '["1", "2m − 1"]', '["1", "m"]'],
  // A fast path and the text of its stages that part ways.
  ["equation-1.4-library", "schemes/linear-step.ts", /mixedWeight = /, "mixedWeight = 10 * "],
  ["equation-1.4-library", "schemes/stages.ts", "F2(Ỹ2) − F2(Y2)", "F2(Ỹ2) − F2(U)"],
  ["equation-1.7-library", "schemes/stages.ts", "(1/2)Δt (F0(Y2)", "(1/3)Δt (F0(Y2)"],
  ["equation-1.7-library", "stability/amplification.ts", "1 / 2 - theta", "0.6 - theta"],
  ["figure-1-library", "stability/closed-forms.ts", '"craig-sneyd": MCS', '"craig-sneyd": { ...MCS, c: 0 }'],
])("%s fails when %s has %s as %s", async (id, file, from, to) => {
  const { holds, computed } = (await withEdit(file, from, to))(id);
  expect(holds).toBe(false);
  expect(computed).not.toContain("The check stopped");
});

it("an edit that changes no value leaves the claim standing", async () => {
  const ask = await withEdit("certify/certificates.ts", "+ E(D·F − B·E)", "− E(B·E − D·F)");
  expect(ask("sum-of-squares").holds).toBe(true);
});
