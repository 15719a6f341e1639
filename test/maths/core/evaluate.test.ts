import { randomLcg } from "d3-random";
import { expect, it } from "vitest";
import { formula } from "../../../lib/exact.js";
import { abs, amplification, complex, evaluate, mcs, sub } from "../../../lib/index.js";

it("gives (1.7) in either spelling", () => {
  const triple = { z0: complex(0.5, -1), z1: complex(-2, 3), z2: -0.25 };
  const expected = amplification(mcs(0.3), triple);
  for (const [S, p] of [
    ["1 + s/p + theta*z0*s/p^2 + (1/2 - theta)*s^2/p^2", "(1 - theta*z1)(1 - theta*z2)"],
    ["1 + s/p + θz0s/p² + (½ − θ)s²p⁻²", "[1 − θz₁][1 − θz₂]"],
  ]) {
    const values = { ...triple, theta: 0.3, s: "z0 + z", z: "z1 + z2", p };
    expect(abs(sub(evaluate(S, values), expected))).toBeLessThan(1e-15);
  }
});

it.each([
  ["-2^2", -4, 0],
  ["2^3^2", 512, 0],
  ["2^-1 + 2**2", 4.5, 0],
  ["1/2/4", 0.125, 0],
  ["3*-2 - -1", -5, 0],
  ["1e-3 + .5 + 2e2i", 0.501, 200],
  ["(1 + i)^8", 16, 0],
  ["(2i)^-3", 0, 0.125],
  ["i^i", Math.exp(-Math.PI / 2), 0],
  ["(-8)^(1/3)", 1, Math.sqrt(3)],
  ["0^0 + 0^0.5", 1, 0],
  ["sqrt(-4)", 0, 2],
  ["sqrt(-3 - 4i)", 1, -2],
  ["sqrt(3 + 4i) + sqrt(0)", 2, 1],
  ["exp(i pi/2) + exp(iπ)", -1, 1],
  ["conj(1 + 2i)^2", -3, -4],
  ["abs(3 + 4i) + 2|3 - 4i|", 15, 0],
  ["Re(1 + 2i) - Im(3 + 4i)i", 1, -4],
])("reads %s", (text, re, im) => {
  expect(abs(sub(evaluate(text), { re, im }))).toBeLessThan(1e-15);
});

it("agrees with exact arithmetic on random formulas", () => {
  const random = randomLcg(20);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const shapes = "A + B,A − B,(A)(B),(A)/(7 + |B|²),−(A)²,Re(A),Im(A)·B,A·B^3".split(",");
  const draw = (depth) =>
    depth === 0
      ? pick(["x", "z1", "2θ", "iθz1", "0.5", "ix"])
      : pick(shapes).replace(/A|B/g, () => `(${draw(depth - 1)})`);
  const exact = { x: "−3/4", θ: "1/4", z1: "1/2 − i" };
  for (let trial = 0; trial < 100; trial++) {
    const text = draw(3);
    const [re, im] = ["Re", "Im"].map((part) => formula(`${part}(${text})`, exact).toNumber());
    const value = evaluate(text, { x: -0.75, theta: 0.25, z1: complex(0.5, -1) });
    expect(abs(sub(value, { re, im })), text).toBeLessThan(1e-13 * (1 + Math.hypot(re, im)));
  }
});

it("reads one text anew when its names change their meaning", () => {
  const cases = [
    [{ a: 2, b: 3 }, 6],
    [{ a: 2, b: 3, ab: 7 }, 7],
    [{ a: "b + 1", b: 3 }, 12],
    [{ a: "b + 2", b: 3 }, 15],
    [{ a: 5, b: "a" }, 25],
  ];
  for (const [values, re] of [...cases, ...cases]) {
    expect(evaluate("ab", values)).toEqual({ re, im: 0 });
  }
  expect(() => evaluate("ab", { a: 2 })).toThrow('unknown name "ab"');
  expect([{ theta: 1 }, { theta: 1, θ: 2 }].map((v) => evaluate("θ", v).re)).toEqual([1, 2]);
  for (let n = 0; n < 1100; n++) expect(evaluate(`x + ${n}`, { x: 1 }).re).toBe(n + 1);
});

it("returns a value of the caller's own, and takes long names", () => {
  const first = evaluate("overP + z_1", { overP: 1, z_1: 2 });
  evaluate("overP + z_1", { overP: 5, z_1: 5 });
  evaluate("i").im = 7;
  expect([first, evaluate("i")]).toEqual([complex(3), complex(0, 1)]);
});

it.each([
  ["1 + thetta", { theta: 1 }, /unknown name "thetta" in "1 \+ thetta"; given: theta/],
  ["p", { p: "1 - θz3", θ: 1 }, /unknown name "z3" in "1 - θz3"/],
  ["sin(1)", {}, /unknown name "sin".*built in: i, pi, exp/],
  ["constructor", {}, /unknown name "constructor"/],
  ["a", { a: "b", b: "c + 1", c: "2b" }, /b is defined in terms of itself: b → c → b/],
  ["(1 + z", { z: 1 }, /at character 7: expected "\)", found the end/],
  ["1 + * z", { z: 1 }, /at character 5: expected a number/],
  ["1/2z", { z: 1 }, /could mean/],
  ["exp 1", {}, /expected "\(" after exp/],
  ["0,5", {}, /at character 2: expected an operator/],
  ["2i", { i: 3 }, /i has a fixed meaning/],
  ["z", { z: NaN }, /z must be a finite number, got NaN/],
  ["z", { z: undefined }, /z must be a number or \{ re, im \}, got undefined/],
  ["z", { z: { re: 1 } }, /z.im must be a finite number/],
  [3, {}, /the formula must be text/],
  ["1", null, /values must be an object/],
])("refuses %s with %j", (text, values, message) => {
  expect(() => evaluate(text, values)).toThrow(message);
});
