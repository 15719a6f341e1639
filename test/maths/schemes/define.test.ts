import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { exactAmplification, formula } from "../../../lib/exact.js";
import * as lib from "../../../lib/index.js";
import { STAGES } from "../../../lib/maths/schemes/stages.js";
import { axpy, denseParts, matvec, maxDifference, solveShifted } from "../../support/dense.js";
import { randomCases } from "../../support/random-cases.js";
import { factorOfTable, MODIFIED_DOUGLAS, randomScheme } from "../../support/random-schemes.js";

const { abs, amplification, classicalOrder, complex, defineScheme, discretize, integrate, sub } =
  lib;
const modifiedDouglas = defineScheme("Modified Douglas", MODIFIED_DOUGLAS);
const heun = defineScheme("Heun", "Y = U + dt F(U)\nZ = Y + (dt/2)(F(Y) - F(U))");
const asText = ({ name, theta }) => defineScheme(name, STAGES[name])(theta);
const random = randomLcg(5);
const madeUp = Array.from({ length: 12 }, (_, k) => {
  const { text, table } = randomScheme(random, { careless: k % 3 === 0 });
  return { table, family: defineScheme(`scheme ${k}`, text) };
});

describe("the factor", () => {
  test("of Modified Douglas is the known one, however its stages are spelt", () => {
    const printed = `
      Y\u0302 = U + ∆t F(U),  // an accent typed after its letter\r
      Y₀ = Y\u0302 + ½Δt [F₀(Ŷ) − F₀(U)],\r

      rhs = Y₀ − θΔtF₁(U)
      Y_1 = rhs + θ·Δt·F₁(Y_1)
      Y2 = Y_1 + theta^2/theta*dt*(F2(Y2) - F2(U));
      Uₙ = Y2.`;
    const S = formula("1 + (1 + z0/2)(z0 + z1 + z2)/((1 − θz1)(1 − θz2))");
    for (const source of [
      modifiedDouglas,
      modifiedDouglas(0.3),
      defineScheme("printed", printed),
    ]) {
      expect(exactAmplification(source).equals(S)).toBe(true);
    }
    expect(exactAmplification(lib.mcs)).toBe(exactAmplification("mcs"));
    expect(amplification(modifiedDouglas(1 / 2), { z0: 2, z1: -2, z2: -6 })).toEqual(complex(-0.5));
  });

  test("of a made-up scheme is that of its stages, in floating point and exactly", () => {
    for (const { table, family } of madeUp) {
      for (let trial = 0; trial < 20; trial++) {
        const [theta, size] = [0.1 + random(), () => 10 ** (3 * random() - 2)];
        const [z0, z1, z2] = [1, -1, -1].map((s) => complex(s * size(), size() - size()));
        const expected = factorOfTable(table, theta, [z0, z1, z2]);
        const gap = abs(sub(amplification(family(theta), { z0, z1, z2 }), expected));
        expect(gap, family.stages).toBeLessThan(1e-12 * (1 + abs(expected)));
      }
      const exact = exactAmplification(family).at({ θ: "3/4", z0: 1, z1: -2, z2: -5 }).toNumber();
      expect(exact).toBeCloseTo(
        factorOfTable(
          table,
          0.75,
          [1, -2, -5].map((x) => complex(x)),
        ).re,
        10,
      );
    }
  });

  test("keeps its digits up to |z| = 1e100, and knows its poles", () => {
    for (const scheme of [lib.mcs(0.3), lib.hundsdorferVerwer(0.8), lib.douglas(2)]) {
      for (let trial = 0; trial < 100; trial++) {
        const size = () => 10 ** (110 * random() - 10);
        const [z1, z2] = [complex(-size(), size()), complex(-size(), -size())];
        const triple = { z0: 2 * Math.sqrt(z1.re * z2.re), z1, z2 };
        const gap = sub(amplification(asText(scheme), triple), amplification(scheme, triple));
        expect(abs(gap)).toBeLessThan(1e-13);
      }
    }
    expect(() => amplification(modifiedDouglas(0.5), { z0: 0, z1: 2, z2: 0 })).toThrow(
      /z1 .* pole/,
    );
    expect(() => amplification(heun(), { z0: 0, z1: -1e200, z2: 0 })).toThrow(/overflows/);
  });

  test("allows θ in a denominator", () => {
    const text = `Y = U + dt F(U)
      Y1 = Y + dt (F1(Y1) - F1(U))/(1 + theta)
      Z = Y1/(2theta) + (1 - 1/(2theta))Y`;
    const S = formula("1 + s + s·z1/(2θ(1 + θ − z1))", { s: "z0 + z1 + z2" });
    const family = defineScheme("odd", text);
    expect(exactAmplification(family).equals(S)).toBe(true);
    const expected = S.at({ θ: 3, z0: 1, z1: -7, z2: 2 }).toNumber();
    expect(amplification(family(3), { z0: 1, z1: -7, z2: 2 }).re).toBeCloseTo(expected, 14);
  });

  test("gives the worst mode and the sampled maximum, even under a name of ours", () => {
    const impostor = defineScheme("mcs", MODIFIED_DOUGLAS);
    const sampling = { samples: 20000, seed: 3 };
    const rows = lib.sampleMaxAmplification({ thetas: [0.3, 0.6], scheme: impostor, ...sampling });
    const S = "1 + (1 + z0/2)(z0 + z1 + z2)/((1 - θz1)(1 - θz2))";
    const triples = [...lib.randomTriples(sampling)];
    for (const { theta, modulus } of rows) {
      const moduli = triples.map(({ z0, z1, z2 }) => abs(lib.evaluate(S, { z0, z1, z2, theta })));
      expect(modulus).toBeCloseTo(Math.max(...moduli), 12);
    }
    for (const { problem, grid, scheme, dt } of randomCases(20, 2)) {
      const worst = (scheme) => lib.worstMode(discretize(problem, grid), { scheme, dt }).modulus;
      expect(worst(asText(scheme)) / worst(scheme)).toBeCloseTo(1, 12);
    }
    const changing = (theta) => (theta < 1 ? impostor : lib.mcs)(theta);
    expect(() =>
      lib.sampleMaxAmplification({ thetas: [0.5, 1], scheme: changing, ...sampling }),
    ).toThrow(/same stages/);
  });
});

describe("the step", () => {
  test("has the stages that dense matrices give", () => {
    randomCases(24, 3).forEach(({ problem, grid, dt, u }, n) => {
      const [{ table, family }, A, theta] = [madeUp[n % 12], denseParts(problem, grid), 0.7];
      const Y = [u];
      for (const { from, terms } of table.slice(1)) {
        let sum = Y[from];
        for (const { j, at, about, c, d } of terms) {
          const weight = (c + d * theta) * dt;
          if (about !== undefined) sum = axpy(sum, -weight, matvec(A[j], Y[about]));
          sum = Y[at] ? axpy(sum, weight, matvec(A[j], Y[at])) : solveShifted(A[j], weight, sum);
        }
        Y.push(sum);
      }
      const [system, run] = [discretize(problem, grid), { scheme: family(theta), dt }];
      const stages = lib.stepStages(system, u, run);
      expect(stages.map(({ name }) => name)).toEqual(Y.slice(1).map((_, k) => `Y${k + 1}`));
      const size = Math.hypot(...Y.flat());
      stages.forEach(({ values }, k) =>
        expect(maxDifference(values, Y[k + 1])).toBeLessThan(1e-11 * size),
      );
      expect(integrate(system, u, { ...run, steps: 1 })).toEqual(stages.at(-1).values);
    });
  });

  const data = (x, y, t) => x * x + y + 3 * t;
  const walled = discretize(
    { diffusion: [[0.1, 0.05], [0.05, 0.1]], source: 2.8, boundary: { dirichlet: data } }, // prettier-ignore
    { size: [7, 6] },
  );
  const u0 = lib.gridValues(walled, (x, y) => data(x, y, 0));

  test.each([lib.mcs(0.4), lib.craigSneyd(), lib.douglas(0.6), lib.hundsdorferVerwer(0.8)])(
    "of $name from its text is the fast one, with walls, damping and a lower bound",
    (scheme) => {
      const run = {
        dt: 0.05,
        steps: 6,
        dampingSteps: 1,
        lowerBound: (x, y, t) => 1.2 * x * (1 - x) + y + 5 * t * x * (1 - x) * y * (1 - y) * 16,
      };
      const [fast, byText] = [scheme, asText(scheme)].map((scheme) =>
        integrate(walled, u0, { scheme, ...run }),
      );
      expect(maxDifference(fast, byText)).toBeLessThan(1e-13);
    },
  );

  test("moves the Dirichlet data even if the last stage is explicit", () => {
    const u = integrate(walled, u0, { scheme: heun(), dt: 0.01, steps: 10 });
    expect(
      maxDifference(
        u,
        lib.gridValues(walled, (x, y) => data(x, y, 0.1)),
      ),
    ).toBeLessThan(1e-13);
  });

  test("takes a scheme that has been through JSON", () => {
    for (const scheme of [heun(), modifiedDouglas(0.5)]) {
      const run = (scheme) => integrate(walled, u0, { scheme, dt: 0.01, steps: 1 });
      expect(run(JSON.parse(JSON.stringify(scheme)))).toEqual(run(scheme));
    }
    expect([lib.mcs(1), heun()].map(lib.schemeTitle)).toEqual(["MCS", "Heun"]);
  });
});

describe("classicalOrder", () => {
  test("is the order measured on a nonlinear problem that depends on time", () => {
    // u′ = (1 + t − 2 − 3t)·u² has the solution 1/(1 + t + t²).
    const rate = (part, t) => [1 + t, -2, -3 * t][part];
    const system = {
      length: 1,
      apply: (part, t, v, out) => out.set([rate(part, t) * v[0] ** 2]),
      solve: (part, t, w, [r], out) =>
        out.set([(2 * r) / (1 + Math.sqrt(1 - 4 * w * rate(part, t) * r))]),
    };
    const schemes = [
      heun(),
      ...[0.5, 0.7].map(modifiedDouglas),
      ...madeUp.map(({ family }) => family(0.63)),
    ];
    for (const scheme of schemes) {
      const error = (steps) => integrate(system, [1], { scheme, dt: 1 / steps, steps })[0] - 1 / 3;
      expect(Math.round(Math.log2(error(1000) / error(2000))), scheme.stages).toBe(
        classicalOrder(scheme),
      );
    }
    expect(new Set(schemes.slice(3).map((scheme) => classicalOrder(scheme))).size).toBe(2);
  });

  test("of our schemes, with and without a mixed term", () => {
    const schemes = [
      lib.mcs(1e-3),
      lib.craigSneyd(),
      lib.hundsdorferVerwer(Math.PI),
      lib.douglas(0.5),
      lib.douglas(0.5001),
    ];
    expect(schemes.map((scheme) => classicalOrder(scheme))).toEqual([2, 2, 2, 1, 1]);
    expect(schemes.map((scheme) => classicalOrder(scheme, { mixed: false }))).toEqual([
      2, 2, 2, 2, 1,
    ]);
  });
});

describe("refusals", () => {
  test.each([
    ["Z = Y + dt*Y*F(U)", /nonlinear: it multiplies Y by F0\(U\)/],
    ["Z = Y + dt*F1(Y)^2", /nonlinear: it takes a power of F1\(Y\)/],
    ["Z = 1/Y", /nonlinear: it divides by Y/],
    ["Z = Y + dt*F1(Y - U)", /F1\(…\) takes just U or a stage/],
    ["Z = Y + dt*(F0(Z) - F0(U))", /implicit in F0/],
    ["Z = Y + dt*(F(Z) - F(U))", /implicit in F0/],
    ["Z = Y + dt*(F1(Z) + F2(Z) - F1(U) - F2(U))", /implicit in two directions/],
    ["Z = 2Y - Z", /Z may stand on the right only in F1\(Z\)/],
    ["Z = Y + theta*dt*F1(Z)", /inconsistent: in Z the weights of Δt·F1 add up to θ \+ 1, not 1/],
    ["Z = U + (dt/2)(F0(U) + F1(Z) + F2(U))", /inconsistent.*new time.*F is taken there/],
    ["Z = Y + U", /inconsistent: in Z the weights of U add up to 2.*the last stage/],
    ["Z = U + 2dt*F(U)\nW = Z + dt*(F1(W) - F1(U))", /inconsistent: in Z.*W, which inherits/],
    ["Z = Y + 1", /inconsistent: the term 1 multiplies no stage/],
    [
      "Z = Y + theta*(F1(Z) - F1(U))",
      /inconsistent: the weight of F1\(Z\) must have exactly one factor Δt/,
    ],
    ["Z = Y + dt*(Y - U)", /inconsistent: the weight of Y must be free of Δt/],
    ["Z = Y3", /unknown name "Y3"; this line can use U, Y, Z, F/],
    ["Z = Y + thetta*dt*(F1(Z) - F1(U))", /unknown name "thetta"/],
    ["Z = Y + dt*F3(U)", /unknown name "F3"/],
    ["Z = W\nW = Y", /unknown name "W"/],
    ["Z = Y + dt*(F1(t, Z) - F1(U))", /U implies the old time/],
    ["Z = Y + dt*(F1(Z) - F1(U)", /expected "\)", found the end/],
    ["Z = Y/0", /division by zero/],
    ["Y = Y", /the name Y is taken/],
    ["U = Y", /the name U is taken/],
    ["Z - dt*F1(Z) = Y", /a line holds one stage/],
  ])("%s", (line, message) => {
    const define = () => defineScheme("faulty", `\n  Y = U + dt*F(U)\n  ${line}\n`);
    expect(define).toThrow(`line 2, "${line.split("\n")[0]}": `);
    expect(define).toThrow(message);
  });

  test("of a θ that makes no sense of a stage, and of other arguments", () => {
    const family = defineScheme(
      "odd",
      "Y = U + dt F(U)\nZ = Y + dt (F1(Z) - F1(U))(1 - 3θ)/(4θ - 1)",
    );
    expect(() => family(0.5)).toThrow(/line 2.*negative weight at θ = 0.5/);
    expect(() => family(0.25)).toThrow(/line 2.*not finite at θ = 0.25/);
    expect(amplification(family(1 / 3), { z0: 0, z1: -1e9, z2: 0 }).re).toBe(1 - 1e9);
    expect(() => family()).toThrow(/theta must be a finite number, got undefined/);
    expect(() => amplification(family, { z0: 0, z1: 0, z2: 0 })).toThrow(
      /calling a defined scheme with θ/,
    );
    expect(() => defineScheme("empty", " \n")).toThrow(/needs a stage/);
    expect(() => defineScheme(MODIFIED_DOUGLAS)).toThrow(/stages must be text/);
  });
});
