import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { randomInt, randomLcg } from "d3-random";
import { describe, expect, it, onTestFinished } from "vitest";
import { certify, formula } from "../../../dist/exact.js";
import { douglas, maxAmplification, mcs } from "../../../dist/index.js";
import { cli } from "../../support/cli.js";
import { MODIFIED_DOUGLAS } from "../../support/random-schemes.js";

const number = (text) => formula(text).toNumber();

/** Checks a witness against the paper's own formula for S, which certify does not use. */
function expectWitness({ scheme = "mcs", gamma = "1", bound = "1", z0 = "real" }, witness) {
  const z = ({ re, im }) => `(${re}) + (${im})i`;
  const scope = {
    ...{ θ: witness.theta, γ: gamma, B: bound },
    ...{ z0: z(witness.z0), z1: z(witness.z1), z2: z(witness.z2) },
    ...{ s: "z0 + z1 + z2", p: "(1 − θz1)(1 − θz2)" },
    S: scheme === "douglas" ? "1 + s/p" : "1 + s/p + θz0·s/p² + (1/2 − θ)s²/p²",
  };
  const sign = (text) => formula(text, scope).sign();
  for (const text of ["Re(z1)", "Re(z2)", "|z0|² − 4γ²Re(z1)Re(z2)"])
    expect(sign(text)).not.toBe(1);
  if (z0 === "real") expect(witness.z0.im).toBe("0");
  expect(sign("|S|² − B²")).toBe(1);
  expect(formula("|S|²", scope).equals(witness.modulusSquared)).toBe(true);
}

function verdictOf(question) {
  const { verdict, witness } = certify(question);
  if (verdict === "fails") expectWitness(question, witness);
  else expect(witness).toBeUndefined();
  return verdict;
}

it.each([
  [["1/3", "2/5"], "0.963", "1", 246],
  ["1/3", "0.9632", "1", 242],
  ["1/3", "1", "1.02274", 302],
  ["7/20", "0.98", "1", 238],
  ["3/8", "0.995", "1", 234],
])(
  "θ = %s, γ = %s, B = %s takes the boxes of a separate computation",
  (theta, gamma, bound, boxes) => {
    expect(certify({ theta, gamma, bound })).toMatchObject({ verdict: "holds", boxes });
  },
);

it.each([
  [{ theta: "1/3", gamma: "0.9633" }, "fails"],
  [{ theta: "1/3", bound: "1.0227" }, "fails"],
  [{ theta: ["0.333", "1"], gamma: "0.963" }, "fails"],
  [{ theta: ["2/5", Infinity] }, "holds"],
  [{ theta: "2/5 − 1/10^30" }, "fails"],
  [{ theta: "2/5", z0: "complex" }, "fails"],
  [{ theta: ["5/12", "∞"], z0: "complex" }, "holds"],
  [{ theta: "5/12 − 1/10^30", z0: "complex" }, "fails"],
  [{ theta: ["1/4", Infinity], gamma: 0 }, "holds"],
  [{ theta: "1/4 − 1/10^30", gamma: 0 }, "fails"],
  [{ theta: "1/3", bound: "5/4", z0: "complex" }, "holds"],
  [{ theta: "1/3", bound: "1.249999999", z0: "complex" }, "fails"],
  [{ theta: "3/10", gamma: "4/5" }, "holds"],
  [{ theta: "3/10", gamma: "4/5 + 1/10^30" }, "fails"],
  [{ theta: 1, bound: "0.999" }, "fails"],
  [{ theta: "1/10^80" }, "fails"],
  [{ scheme: "craig-sneyd", z0: "complex" }, "holds"],
  [{ scheme: "douglas", theta: ["1/2", Infinity], z0: "complex" }, "holds"],
  [{ scheme: "douglas", theta: "1/2 − 1/10^30", gamma: 0 }, "fails"],
  [{ scheme: "douglas", theta: ["2/5", 3], bound: "3/2" }, "holds"],
  [{ theta: "1/4", gamma: "1/2" }, "undecided"],
  [{ theta: "1/3", gamma: "0.963", budget: 50 }, "undecided"],
])("%j: %s", (question, verdict) => {
  expect(verdictOf(question)).toBe(verdict);
});

it("does not say that a statement holds when it is false by less than rounding error", () => {
  // The search cannot see this growth, and the families of witnesses are for γ = 1.
  const { modulus } = maxAmplification(mcs(0.39999), { gamma: 1 - 1e-15 });
  expect(modulus).toBe(1);
  expect(verdictOf({ theta: "0.39999", gamma: "1 − 1/10^30", budget: 500 })).not.toBe("holds");
});

it("agrees with maxAmplification on either side of the supremum, in random cases", () => {
  const draw = (from, to) => randomInt.source(source)(from, to + 1)();
  const source = randomLcg(1);
  for (let trial = 0; trial < 24; trial++) {
    const [scheme, make] = trial % 4 === 3 ? ["douglas", douglas] : ["mcs", mcs];
    const z0 = ["real", "complex"][draw(0, 1)];
    const [theta, gamma] = [`${draw(200, 440)}/1000`, `${100 - draw(0, 9) ** 2}/100`];
    const { modulus } = maxAmplification(make(number(theta)), { z0, gamma: number(gamma) });
    const verdicts = [1e-4, -1e-7].map((margin) =>
      verdictOf({ scheme, theta, gamma, z0, bound: (modulus + margin).toFixed(12) }),
    );
    expect(verdicts, `${scheme} ${theta} ${gamma} ${z0}`).toEqual(["holds", "fails"]);
  }
});

it("reports boxes on which 1 − |S|² ≥ λg at a point inside", () => {
  const boxes = [];
  certify({ theta: "1/3", gamma: "0.963", onBox: (box) => boxes.push(box) });
  expect(boxes.filter(({ multiplier }) => multiplier > 0).length).toBeGreaterThan(10);
  for (const { sign, multiplier, ...sides } of boxes.filter((_, k) => k % 4 === 0)) {
    const middle = Object.entries(sides).map(([name, [a, b]]) => [name, ((a + b) / 2).toFixed(9)]);
    const margin = formula("1 − |S|² − λ(Re((1 − R)/u)² − k²(1 − r)²)", {
      ...Object.fromEntries(middle),
      ...{ λ: multiplier.toFixed(12), R: `(${sign})r(1 + it)/(1 − it)`, u: "(1 + ix)/(1 − ix)" },
      ...{ a: "0.963k(1 − r)u", σ: "a + R − 1", S: "1 + mσ + (m/2)aσ + (m(m − 1)/2)σ²" },
    });
    expect(margin.sign()).toBe(1);
  }
});

it.each([
  [{ scheme: mcs(1 / 3) }, /scheme must be a name .* not yet called with θ/],
  [{ scheme: "hundsdorfer-verwer" }, /theta must be an exact fraction/],
  [{ scheme: "adi", theta: 1 }, /scheme must be one of .*, got "adi"/],
  [{ scheme: "craig-sneyd", theta: "1/3" }, /theta must be 1\/2 for Craig–Sneyd, got "1\/3"/],
  [{}, /theta must be an exact fraction or decimal, .* got undefined/],
  [{ theta: 1 / 3 }, /got 0.3333333333333333 \(a floating-point number is already rounded/],
  [{ theta: "1/0" }, /theta must be an exact .* got "1\/0"/],
  [{ theta: "x" }, /theta must be an exact .* got "x"/],
  [{ theta: "i" }, /theta must be an exact .* got "i"/],
  [{ theta: "-1/3" }, /theta must be greater than 0, got "-1\/3"/],
  [{ theta: ["1/2", "1/3"] }, /lower end first, got \["1\/2", "1\/3"\]/],
  [{ theta: ["1/3"] }, /theta must be an array of length 2/],
  [{ theta: 1, gamma: "1.1" }, /gamma must be from 0 to 1, got "1.1"/],
  [{ theta: 1, bound: "-1" }, /bound must be greater than 0/],
  [{ theta: 1, z0: "imaginary" }, /z0 must be one of "real", "complex"/],
  [{ theta: 1, budget: 0 }, /budget must be a whole number/],
  [{ theta: 1, gama: "1" }, /unknown key "gama"/],
])("refuses %j", (question, message) => {
  expect(() => certify(question)).toThrow(message);
});

describe("the command", () => {
  it("answers in words, for a range", async () => {
    const { status, stdout } = await cli(["certify", "--theta", "0.39..inf", "--gamma", "0.9"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Statement: MCS with θ ≥ 0.39 .* γ = 0.9\.\nVerdict: +holds\./);
  });

  it("gives the function's answer as JSON", async () => {
    const flags = "--theta 1/3 --bound 1.2 --z0 complex --json".split(" ");
    const { status, stdout } = await cli(["certify", ...flags]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual(certify({ theta: "1/3", bound: "1.2", z0: "complex" }));
  });

  it("reads a scheme from a file as Windows saves it, and names a bad line", async () => {
    const folder = mkdtempSync(join(tmpdir(), "certify-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const ask = (stages) => {
      const text = `\uFEFF${stages.trim().replaceAll("\n", "\r\n")}`;
      writeFileSync(join(folder, "mine.txt"), text, "utf16le");
      return cli(["certify", "--stages", join(folder, "mine.txt"), "--theta", "1/2"]);
    };
    expect((await ask(MODIFIED_DOUGLAS)).stdout).toMatch(
      /^Statement: mine with .*\nVerdict: +fails/,
    );
    const { status, stderr } = await ask(MODIFIED_DOUGLAS.replace("F1(U)", "F1(V)"));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/mine.txt: line 3/)]);
  });

  it("says what is missing", async () => {
    const { status, stderr } = await cli(["certify"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("--theta is missing")]);
  });
});
