import { randomLcg } from "d3-random";
import { describe, expect, it } from "vitest";
import * as lib from "../../../lib/index.js";
import { STAGES } from "../../../lib/maths/schemes/stages.js";
import {
  factorOfTable,
  MODIFIED_DOUGLAS,
  randomScheme,
  randomWalkMaximum,
} from "../../support/random-schemes.js";

const { abs, amplification, complex, defineScheme, largestStableGamma, maxAmplification, mcs } =
  lib;
const TRIALS = Number(process.env.SEARCH_TRIALS ?? 8);
const HV_THRESHOLD = 1 / 2 + Math.sqrt(3) / 6;
const asText = ({ name, theta }) => defineScheme(name, STAGES[name])(theta);

describe("a bounded factor", () => {
  it.each([
    [mcs(1e-3), "real"],
    [mcs(1 / 3), "real"],
    [mcs(0.3995), "real"],
    [mcs(2 / 5), "real"],
    [mcs(0.41666), "complex"],
    [mcs(5 / 12), "complex"],
    [lib.douglas(0.4999), "complex"],
    [lib.douglas(1 / 2), "real"],
    [lib.hundsdorferVerwer(0.3), "complex"],
    [lib.hundsdorferVerwer(HV_THRESHOLD - 1e-4), "real"],
    [lib.hundsdorferVerwer(HV_THRESHOLD), "real"],
  ])("has one supremum by both searches, for %j and %s z0", (scheme, z0) => {
    const [quick, wide] = [scheme, asText(scheme)].map((s) => maxAmplification(s, { z0 }).modulus);
    expect(wide / quick).toBeCloseTo(1, 12);
    expect(wide === 1).toBe(quick === 1);
  });

  it(
    "attains its supremum, which no random walk beats, on made-up schemes",
    { timeout: 1e4 * TRIALS },
    () => {
      const random = randomLcg(1);
      const seen = { all: 0, matched: 0, stable: 0, apart: 0 };
      for (let trial = 0; trial < TRIALS; trial++) {
        const { text, table } = randomScheme(random);
        const family = defineScheme("made up", text);
        const options = { z0: trial % 3 ? "real" : "complex", gamma: trial % 2 ? 1 : random() };
        const isStable = (theta) => maxAmplification(family(theta), options).modulus === 1;
        const thetas = [0.05 * 100 ** random()];
        // A missed peak is most likely where the search has only just stopped finding one.
        if (isStable(2)) {
          let [low, high] = [0.1, 2];
          while (high - low > 0.02) {
            const middle = (low + high) / 2;
            [low, high] = isStable(middle) ? [low, middle] : [middle, high];
          }
          thetas.push(high);
        }
        for (const theta of thetas) {
          const { modulus, at } = maxAmplification(family(theta), options);
          const where = `${text}\n${JSON.stringify({ theta, ...options })}`;
          expect(lib.satisfiesCondition(at, { gamma: options.gamma }), where).toBe(true);
          expect(abs(amplification(family(theta), at)) / modulus, where).toBeCloseTo(1, 11);
          const rival = randomWalkMaximum(
            (...z) => factorOfTable(table, theta, z),
            options,
            random,
          );
          expect(rival / modulus, where).toBeLessThan(1 + 1e-10);
          seen.all++;
          if (rival / modulus > 1 - 1e-3) seen.matched++;
          if (modulus === 1) seen.stable++;
          else if (abs(lib.sub(at.z1, at.z2)) > abs(at.z1) / 10) seen.apart++;
        }
      }
      // It is no test unless the rival usually finds the top, and both kinds of answer come up.
      expect(seen.matched / seen.all).toBeGreaterThan(3 / 4);
      expect(Math.min(seen.stable, seen.apart)).toBeGreaterThan(0);
    },
  );

  it("may peak far from z1 = z2, and at infinity", () => {
    // As z1 → ∞ with z2 = 0, S tends to 1 − 1/θ.
    const uneven = defineScheme("uneven", STAGES.douglas.replace("θΔt (F2", "4Δt (F2"));
    const { modulus, at } = maxAmplification(uneven(1 / 4), { gamma: 0 });
    expect(modulus).toBeGreaterThanOrEqual(3 - 1e-12);
    expect(abs(at.z1)).toBeGreaterThan(1e3 * abs(at.z2));
  });

  it("has the largest stable γ that is known for MCS", () => {
    expect(largestStableGamma(asText(mcs(0.3)))).toBeCloseTo(6 * 0.3 - 1, 9);
    expect(largestStableGamma(asText(mcs(1 / 3)))).toBeCloseTo(largestStableGamma(mcs(1 / 3)), 9);
    expect(largestStableGamma(asText(mcs(0.2499)))).toBeNull();
  });
});

describe("an unbounded factor", () => {
  const modifiedDouglas = defineScheme("Modified Douglas", MODIFIED_DOUGLAS);

  it.each([1, 1e-6])("of Modified Douglas is reported with a witness, at γ = %f", (gamma) => {
    for (const z0 of ["real", "complex"]) {
      const { modulus, at } = maxAmplification(modifiedDouglas(50), { z0, gamma });
      expect(modulus).toBe(Infinity);
      expect(lib.satisfiesCondition(at, { gamma })).toBe(true);
      expect(abs(amplification(modifiedDouglas(50), at))).toBeGreaterThan(1e6);
    }
  });

  it("may be stable without a mixed term, so that the largest γ is 0", () => {
    expect(maxAmplification(modifiedDouglas(1 / 2), { gamma: 0 }).modulus).toBe(1);
    expect([0.5, 0.4].map((theta) => largestStableGamma(modifiedDouglas(theta)))).toEqual([
      0,
      null,
    ]);
    const euler = defineScheme("Euler", "Y = U + dt F(U)")();
    expect([maxAmplification(euler, { gamma: 0 }).modulus, largestStableGamma(euler)]).toEqual([
      Infinity,
      null,
    ]);
  });

  it("is bounded at the one θ where its growing terms vanish", () => {
    const family = defineScheme(
      "nearly Douglas",
      MODIFIED_DOUGLAS.replace("dt/2", "(1 - 3theta)dt"),
    );
    expect(maxAmplification(family(1 / 3)).modulus).toBeCloseTo(2, 12);
    expect(maxAmplification(family(1 / 3 + 1e-14)).modulus).toBe(Infinity);
  });

  it("is reported just when the stages grow far out, on made-up schemes", () => {
    const random = randomLcg(2);
    const verdicts = Array.from({ length: 8 }, (_, k) => {
      const { text, table } = randomScheme(random, { careless: k > 1 });
      const largest = (x) =>
        Math.max(
          ...[
            [x, 1.3],
            [1.7, x],
          ].map(([a, b]) => {
            // prettier-ignore
            const z = [2 * Math.sqrt(a * b), -a, -b].map((re) => complex(re));
            return abs(factorOfTable(table, 0.77, z));
          }),
        );
      const isUnbounded =
        maxAmplification(defineScheme("careless", text)(0.77)).modulus === Infinity;
      expect(isUnbounded, text).toBe(largest(1e10) > 5 * largest(1e7));
      return isUnbounded;
    });
    expect(new Set(verdicts).size).toBe(2);
  });
});
