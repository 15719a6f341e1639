import { randomInt, randomLcg } from "d3-random";
import { expect, it } from "vitest";
import {
  checkPieces,
  circlePieces,
  edgePolynomial,
  quartic,
} from "../../../dist/maths/certify/certificates.js";
import { checkCertificate } from "../../../dist/exact.js";
import { abs, add, amplification, complex, mcs, mul, polar, sub } from "../../../dist/index.js";

const passes = (name, m) => checkCertificate(name, { m }).every((check) => check.passes);
const percent = randomInt.source(randomLcg(1))(1, 100);
const exactly = (point) =>
  Object.fromEntries(Object.entries(point).map(([name, x]) => [name, x.toFixed(20)]));

it("passes up to each threshold and fails any distance past it", () => {
  expect(passes("complex", [1, "6/5"])).toBe(true);
  expect(passes("complex", [1, "6/5 + 1/10^20"])).toBe(false);
  expect(passes("real-edge", ["6/5", "5/4"])).toBe(true);
  expect(passes("real-edge", ["6/5", "5/4 + 1/10^20"])).toBe(false);
});

it("counts the coefficients of det Q as a separate computation did", () => {
  const det = (m) => checkCertificate("complex", { m })[2];
  expect(det([1, "6/5"])).toMatchObject({ degrees: [12, 12, 6], positive: 785, zero: 398 });
  expect(det([1, "1201/1000"]).negative).toBe(6);
});

it("needs the constraint of real z0, with the right sign", () => {
  const withWeight = (k) =>
    checkPieces(circlePieces(k), ["6/5", "5/4"]).every((check) => check.passes);
  expect(["1/8", 0, "−1/8", 8].map(withWeight)).toEqual([true, false, false, false]);
});

it("has N = (1 + x²)²(1 − |S|²) of the floating-point scheme on the circle", () => {
  const N = quartic(0);
  for (let trial = 0; trial < 10; trial++) {
    const [m, r, angle, x] = [percent() / 60, percent() / 100, percent() / 16, percent() / 25 - 2];
    const theta = 1 / (2 * m);
    const rho = polar(Math.sqrt(r), angle / 2);
    const z = mul(complex(r - 1, 2 * rho.im), 1 / (theta * abs(add(rho, 1)) ** 2));
    const factor = sub(1, mul(theta, z));
    const z0 = mul(m, polar(1 - r, 2 * Math.atan(x)), factor, factor);
    const expected =
      (1 + x * x) ** 2 * (1 - abs(amplification(mcs(theta), { z0, z1: z, z2: z })) ** 2);
    const point = exactly({ m, r, x, c: Math.cos(angle), s: Math.sin(angle) });
    expect(N.at(point).toNumber()).toBeCloseTo(expected, 10);
  }
});

it.each([1, -1])("has G = |p|⁴(1 − |S|²) of the floating-point scheme for ε = %i", (ε) => {
  const G = edgePolynomial(ε);
  for (let trial = 0; trial < 10; trial++) {
    const [m, X, V, E] = [0, 0, 0, 0].map(() => percent() / 50);
    const [w1, w2] = [1, -1].map((sign) => complex(-X, V / 2 + sign * Math.sqrt(E)));
    const triple = { z0: 4 * m * ε * X, z1: mul(2 * m, w1), z2: mul(2 * m, w2) };
    const S = amplification(mcs(1 / (2 * m)), triple);
    const expected = abs(mul(sub(1, w1), sub(1, w2))) ** 4 * (1 - abs(S) ** 2);
    expect(G.at(exactly({ m, X, E, W: V * V })).toNumber()).toBeCloseTo(expected, 8);
  }
});

it("names a bad argument", () => {
  expect(() => checkCertificate("real", { m: [0, 1] })).toThrow(/one of "complex", "real-circle"/);
  expect(() => checkCertificate("complex", { theta: [0, 1] })).toThrow(/unknown key "theta"/);
  expect(() => checkCertificate("complex", {})).toThrow(/m must be an array of length 2/);
});
