import { expect, it } from "vitest";
import { optionText, parseNumber } from "../../../lib/display/figures/options.js";
import { withItalics } from "../../../lib/display/figures/svg/label.js";
import { Pen } from "../../../lib/display/figures/svg/pen.js";
import { splitLabel } from "../../../lib/display/tex/outline.js";
import { formatFraction, formatNumber, plot } from "../../../lib/figures.js";
import { labelsOf } from "../../support/pictures.js";

it.each([
  ["Re z₁", "Re $z$₁"],
  ["θΔt", "θΔ$t$"],
  ["max |S_θ|", "max |$S$${}_θ$|"],
  ["u_{xy}", "$u$${}_{xy}$"],
  ["(a) on a grid, see (b)", "(a) on a grid, see (b)"],
  ["z₀ = −2a, f(a)", "$z$₀ = −2$a$, $f$($a$)"],
  ["Péclet’s number", "Péclet’s number"],
  ["body_mass", "body_mass"],
  ["$x$ and y", "$x$ and y"],
])("sets the variables of %s as mathematics", (label, expected) => {
  expect(withItalics(label)).toBe(expected);
});

it.each([
  ["strike in $, spot in $", []],
  ["cost ($) and gain ($)", []],
  ["x ($) y ($)", []],
  ["from $5 to $10", []],
  ["US$/AU$", []],
  ["in $ and in $", []],
  ["in $, against $x_1$", ["x_1"]],
  ["$ x $ and $n = $ 5", [" x ", "n = "]],
  ["$\\sin x $ and $ab$", ["\\sin x ", "ab"]],
])("finds in %s the formulas %j", (label, formulas) => {
  expect(splitLabel(label).filter((_, i) => i % 2)).toEqual(formulas);
});

it("lowers a subscript and raises a superscript", () => {
  const [plain, lowered, raised] = ["z0", "z₀", "z⁰"].map((label) => new Pen({}).measure(label));
  expect(lowered.depth).toBeGreaterThan(plain.depth + 0.1);
  expect(raised.ascent).toBeGreaterThan(plain.ascent + 0.1);
});

it("breaks no line inside a relation, a bracket or a formula", () => {
  const { svg } = new Pen({}).paragraph("at θ = 1/3 S(z₀, z₁) $a + b$", 1);
  expect(labelsOf(`<svg>${svg}</svg>`)).toEqual(["at", "θ = 1/3", "S(z₀, z₁)", "a + b"]);
});

it("prints numbers and fractions", () => {
  expect([2e6, -1e-7, 0.1 + 0.2, -12.5, 0].map((v) => formatNumber(v))).toEqual([
    "2×10⁶",
    "−10⁻⁷",
    "0.3",
    "−12.5",
    "0",
  ]);
  expect([5 / 12, -1 / 3, 2, 0.3325].map(formatFraction)).toEqual(["5/12", "−1/3", "2", "0.3325"]);
});

it("reads back every number that it writes into a command", () => {
  for (const value of [1 / 3, 5 / 12, 0.25, 0.333333333333, 2e6, 1e-7, -2 / 3, 1e21]) {
    expect(parseNumber("value", optionText(value))).toBe(value);
  }
});

it.each([
  [[0.999999, 1.000001], "linear", "0.9999990 0.9999995 1.0000000 1.0000005 1.0000010"],
  [[1e-3, 10], "log", "10⁻³ 10⁻² 10⁻¹ 10⁰ 10¹"],
  [[8, 64], "log", "10 20 50"],
])("chooses distinct, round ticks for %j", (domain, type, expected) => {
  const chart = plot({ x: { axis: null }, y: { type, domain, ticks: 4 }, marks: [] });
  expect(labelsOf(plot(chart).svg).join(" ")).toBe(expected);
});
