import { randomLcg } from "d3-random";
import { expect, it } from "vitest";
import { certify, formula } from "../../../dist/exact.js";
import { craigSneyd, defineScheme, douglas, maxAmplification } from "../../../dist/index.js";
import { prove } from "../../../dist/maths/certify/prove.js";
import { readQuestion } from "../../../dist/maths/certify/question.js";
import { STAGES } from "../../../dist/maths/schemes/stages.js";
import { factorOfTable, MODIFIED_DOUGLAS, randomScheme } from "../../support/random-schemes.js";

/** The verdict. A witness is checked against a formula for S that certify does not use. */
function verdictOf(S, question) {
  const { verdict, witness } = certify(question);
  if (verdict !== "fails") return verdict;
  const { gamma: γ = 1, bound: B = 1 } = question;
  const [z0, z1, z2] = [witness.z0, witness.z1, witness.z2].map((z) => `(${z.re}) + (${z.im})i`);
  const scope = { θ: witness.theta, γ, B, z0, z1, z2, S };
  const sign = (text) =>
    formula(text, { ...scope, s: "z0 + z1 + z2", p: "(1 − θz1)(1 − θz2)" }).sign();
  expect(["Re(z1)", "Re(z2)", "|z0|² − 4γ²Re(z1)Re(z2)"].map(sign)).not.toContain(1);
  expect(sign("|S|² − B²")).toBe(1);
  return verdict;
}

// 1/2 + √3/6 = 0.788675134594812882254574390250978…
it.each([
  ["1/2", "fails"],
  ["0.788", "fails"],
  ["0.78867513459481288225457439025", "fails"],
  ["0.78867513459481288225457439026", "undecided"],
  [["1/2", Infinity], "fails"],
  [[1, Infinity], "undecided"],
])("Hundsdorfer–Verwer with θ = %s: %s", (theta, verdict) => {
  const S = "1 + 2s/p − s/p² + s²/(2p²)";
  expect(verdictOf(S, { scheme: "hundsdorfer-verwer", theta })).toBe(verdict);
});

it("says why it cannot decide", () => {
  expect(certify({ scheme: "hundsdorfer-verwer", theta: 1 }).reason).toMatch(
    /polynomial in z0\/p .* this scheme's is not\. No witness was found/,
  );
});

it.each([
  [{}, "fails"],
  [{ bound: "10^60" }, "fails"],
  [{ bound: "10^9", gamma: "1/10^9" }, "fails"],
  [{ gamma: 0 }, "undecided"],
])("Modified Douglas, which is unbounded, with %j: %s", (change, verdict) => {
  const scheme = defineScheme("Modified Douglas", MODIFIED_DOUGLAS);
  expect(verdictOf("1 + (1 + z0/2)s/p", { scheme, theta: "1/2", ...change })).toBe(verdict);
});

it("knows a scheme by its factor, whatever it is called", () => {
  const answer = (scheme, theta) => certify({ scheme, theta });
  const range = ["2/5", Infinity];
  expect(answer(defineScheme("MCS", STAGES.mcs), range)).toEqual(answer("mcs", range));
  expect(answer(defineScheme("mcs", STAGES.douglas), range).verdict).toBe("fails");
  expect(answer(douglas, "1/2")).toEqual(answer("douglas", "1/2"));
  expect(answer(craigSneyd)).toEqual(answer("craig-sneyd"));
});

it("takes stages without θ, and implicit weights that are not θ itself", () => {
  const fixed = (weight) => defineScheme("Mine", STAGES.douglas.replaceAll("θ", weight));
  expect(certify({ scheme: fixed("(3/5)") }).statement).toMatch(/^Mine has \|S\| ≤ 1/);
  expect(certify({ scheme: fixed("(3/5)") }).verdict).toBe("holds");
  expect(certify({ scheme: fixed("(2/5)") }).witness.theta).toBe("any");
  const verdicts = ["1", "0.99"].map((theta) => certify({ scheme: fixed("(θ/2)"), theta }).verdict);
  expect(verdicts).toEqual(["holds", "fails"]);
});

/** Craig–Sneyd for any θ, with its correction and its solves done this many more times. */
function corrected(rounds) {
  const round = (k) => `
    A${k} = Y0 + (dt/2)(F0(${k === 1 ? "Y2" : `C${k - 1}`}) - F0(U))
    B${k} = A${k} + theta*dt*(F1(B${k}) - F1(U))
    C${k} = B${k} + theta*dt*(F2(C${k}) - F2(U))`;
  const more = Array.from({ length: rounds }, (_, k) => round(k + 1));
  return defineScheme("Corrected", STAGES.douglas + more.join(""));
}

it.each([
  [1, "1 + (1 + z0/(2p))s/p", ["2/5", "1/2"]],
  [2, "1 + (1 + z0/(2p) + z0²/(4p²))s/p", "2/5"],
])("encloses the supremum after %i corrections, by subdivision", (rounds, S, theta) => {
  const scheme = corrected(rounds);
  const { modulus } = maxAmplification(scheme(0.4));
  const verdicts = [1e-3, -1e-7].map((margin) =>
    verdictOf(S, { scheme, theta, bound: (modulus + margin).toFixed(12) }),
  );
  expect(verdicts).toEqual(["holds", "fails"]);
  const tooLow = readQuestion({ scheme, theta, bound: (modulus - 1e-3).toFixed(12) });
  expect(prove(tooLow).isProved).toBe(false);
});

it("says when the degree is too high for the subdivision", () => {
  const { verdict, reason } = certify({ scheme: corrected(3), theta: 1 });
  expect([verdict, reason]).toEqual(["undecided", expect.stringContaining("the degree 4")]);
});

it("looks for a witness over the whole range of θ", () => {
  const scheme = defineScheme("Upside down", STAGES.douglas.replaceAll("θ", "(1/θ)"));
  const { verdict, witness } = certify({ scheme, theta: [1, Infinity] });
  expect([verdict, formula(witness.theta).minus(2).sign()]).toEqual(["fails", 1]);
});

it("refutes every bound just below the supremum of a random scheme, and none above it", () => {
  const random = randomLcg(1);
  const number = (text) => formula(text).toNumber();
  for (let trial = 0; trial < 10; trial++) {
    const { text, table } = randomScheme(random, { careless: trial % 5 === 4 });
    const [scheme, theta] = [defineScheme("Random", text), (0.2 + random() / 2).toFixed(2)];
    const z0 = trial % 2 ? "real" : "complex";
    const { modulus } = maxAmplification(scheme(Number(theta)), { z0 });
    const bound = (Math.min(modulus, 100) * (1 - 1e-6)).toFixed(9);
    const { witness } = certify({ scheme, theta, z0, bound });
    const z = ["z0", "z1", "z2"].map((name) => witness[name]);
    const values = z.map(({ re, im }) => ({ re: number(re), im: number(im) }));
    const { re, im } = factorOfTable(table, Number(theta), values);
    expect(Math.hypot(re, im) / witness.modulus, text).toBeCloseTo(1, 4);
    if (modulus === Infinity) continue;
    const above = (modulus * 1.001).toFixed(9);
    expect(certify({ scheme, theta, z0, bound: above, budget: 1 }).verdict).not.toBe("fails");
  }
});
