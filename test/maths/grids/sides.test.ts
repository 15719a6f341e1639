/** Every kind of side, with the flow entering and leaving, from no diffusion to much. */
import { describe, expect, test } from "vitest";
import { discretize, gridValues, integrate, mcs, worstGrowth } from "../../../lib/index.js";
import { maxDifference } from "../../support/dense.js";

const DIFFUSIONS = [0, 1e-5, 1e-3, 0.0125, 0.1, 1]; // on 41 nodes, 0.0125 has a cell Péclet number of 2
const STENCILS = ["central", "upwind1", "upwind3"];
const scheme = mcs(1 / 2);
const correlated = (rho, d) => [
  [d, rho * d],
  [rho * d, d],
];

/** The four ways to lay a channel on the square; s runs from its inlet to its outlet. */
const CHANNELS = [
  { ends: ["left", "right"], convection: [-1, 0], s: (x) => x },
  { ends: ["right", "left"], convection: [1, 0], s: (x) => 1 - x },
  { ends: ["bottom", "top"], convection: [0, -1], s: (x, y) => y },
  { ends: ["top", "bottom"], convection: [0, 1], s: (x, y) => 1 - y },
];
let turn = 0;

/** u_t = d·u_ss − u_s + source between walls, laid each time in the next of the four ways. */
function channel({ inlet, outlet, d, source, stencil, nodes = 41 }) {
  const { ends, convection, s } = CHANNELS[turn++ % 4];
  const wall = { neumann: 0 };
  const boundary = { left: wall, right: wall, bottom: wall, top: wall };
  [boundary[ends[0]], boundary[ends[1]]] = [inlet, outlet];
  const size = convection.map((c) => (c === 0 ? 3 : nodes));
  const problem = { diffusion: correlated(0, d), convection, source, boundary };
  const system = discretize(problem, { size, stencil });
  return { system, values: (f) => gridValues(system, (x, y) => f(s(x, y))) };
}

describe("a travelling wave, with its own data on the sides", () => {
  const pairs = ["dirichlet", "neumann", "robin"].flatMap((inlet) =>
    ["dirichlet", "neumann", "robin", "outflow"].map((outlet) => [inlet, outlet]),
  );
  test.each(pairs)("enters through a %s side and leaves through a %s side", (first, last) => {
    // An outflow side drops d·u_ss, so it is right only where that is negligible.
    for (const d of DIFFUSIONS.filter((d) => last !== "outflow" || d < 1e-4)) {
      const wave = (s, t, phase = 0) => Math.exp(-4 * d * t) * Math.sin(2 * (s - t) + 1 + phase);
      const side = (kind, s) => {
        const normal = (x, y, t) => (2 * s - 1) * 2 * wave(s, t, Math.PI / 2);
        const robin = { alpha: 3, value: (x, y, t) => normal(x, y, t) + 3 * wave(s, t) };
        const data = { dirichlet: (x, y, t) => wave(s, t), neumann: normal, robin };
        return kind === "outflow" ? kind : { [kind]: data[kind] };
      };
      for (const stencil of STENCILS) {
        const sides = { inlet: side(first, 0), outlet: side(last, 1) };
        const { system, values } = channel({ ...sides, d, stencil });
        const [u0, expected] = [0, 0.5].map((t) => values((s) => wave(s, t)));
        const u = integrate(system, u0, { scheme, dt: 1 / 80, steps: 40 });
        // In units of h or h², the error is at most about |u_ss|·t = 2.
        const limit = 2 * (1 / 40) ** (stencil === "upwind1" ? 1 : 2);
        expect(maxDifference(u, expected), `${d} ${stencil}`).toBeLessThan(limit);
      }
    }
  });
});

describe("where the outlet's condition disagrees with what arrives", () => {
  test.each([
    { alpha: 0, value: 0 },
    { alpha: 0, value: 3 },
    { alpha: 1, value: 0 },
    { alpha: -0.3, value: 1 },
  ])("the steady state has the layer of the closed form: %o", ({ alpha, value }) => {
    for (const [d, stencil] of DIFFUSIONS.flatMap((d) => STENCILS.map((name) => [d, name]))) {
      const outlet = alpha === 0 ? { neumann: value } : { robin: { alpha, value } };
      const { system, values } = channel({
        inlet: { dirichlet: 0 },
        outlet,
        d,
        stencil,
        source: 1,
      });
      const height = (d * (value - 1 - alpha)) / (1 + alpha * d * -Math.expm1(-1 / d));
      const exact = (s) => s + (d && height * (Math.exp((s - 1) / d) - Math.exp(-1 / d)));
      const u = integrate(system, values(Math.sin), { scheme, dt: 0.02, steps: 400 });
      // A layer of slope 2 that the grid cannot hold is 2d high, which at the Péclet number 2 is h.
      expect(maxDifference(u, values(exact)), `${d} ${stencil}`).toBeLessThan(1 / 40 + 1e-12);
    }
  });

  test.each([{ neumann: 0 }, "outflow"])("a front passes out through %j", (outlet) => {
    for (const [d, stencil] of [0, 1e-5, 1e-4].flatMap((d) => STENCILS.map((name) => [d, name]))) {
      const { system, values } = channel({
        inlet: { dirichlet: 1 },
        outlet,
        d,
        stencil,
        nodes: 101,
      });
      const [empty, full] = [0, 1].map((level) => values(() => level));
      const u = integrate(system, empty, { scheme, dt: 0.01, steps: 400, dampingSteps: 1 });
      expect(maxDifference(u, full), `${d} ${stencil}`).toBeLessThan(0.02);
    }
  });

  test("a Dirichlet outlet sends wiggles upstream, except with upwind1", () => {
    const errors = STENCILS.map((stencil) => {
      const sides = { inlet: { dirichlet: 1 }, outlet: { dirichlet: 0 } };
      const { system, values } = channel({ ...sides, d: 1e-3, stencil });
      const outer = values((s) => +(s < 1));
      const u = integrate(system, outer, { scheme, dt: 0.02, steps: 400 });
      return Math.max(...u) - 1;
    });
    expect(errors.map((overshoot) => overshoot > 1e-12)).toEqual([true, false, true]);
  });
});

describe("an outflow side where the flow enters", () => {
  test("continues the solution as a straight line", () => {
    for (const [d, stencil] of DIFFUSIONS.flatMap((d) => STENCILS.map((name) => [d, name]))) {
      const { system, values } = channel({ inlet: "outflow", outlet: "outflow", d, stencil });
      const [u0, expected] = [0, 0.5].map((t) => values((s) => s - t));
      const u = integrate(system, u0, { scheme, dt: 1 / 80, steps: 40 });
      expect(maxDifference(u, expected)).toBeLessThan(1e-9);
    }
  });

  test("grows with a mixed term, worstGrowth points at the corner, and data there cure it", () => {
    const growth = (inlet) => {
      const boundary = { left: "outflow", bottom: "outflow", right: inlet, top: inlet };
      const problem = { diffusion: correlated(0.9, 0.01), convection: [1, 0.5], boundary };
      return worstGrowth(discretize(problem, { size: [33, 33] }), { scheme, dt: 0.01 });
    };
    const { modulus, mode } = growth("outflow");
    expect([modulus.toFixed(2), mode.at(-1)]).toEqual(["1.13", 1]);
    expect(growth({ dirichlet: 0 }).modulus).toBeLessThan(1);
  });
});

test("no side makes a step grow when a slanting flow leaves through it", () => {
  const outlets = [{ dirichlet: 0 }, { neumann: 0 }, { robin: { alpha: 3, value: 0 } }, "outflow"];
  for (const outlet of outlets) {
    for (const [k, d] of DIFFUSIONS.entries()) {
      const inlet = outlets[2 * (k % 2)];
      const boundary = { left: inlet, top: inlet, right: outlet, bottom: outlet };
      const problem = { diffusion: correlated(k < 3 ? 0.9 : -0.9, d), convection: [-1, 0.5] };
      const system = discretize({ ...problem, boundary }, { size: [7, 6] });
      const { modulus, converged } = worstGrowth(system, { scheme, dt: 0.05 });
      expect([converged, modulus < 1 + 1e-8], JSON.stringify([outlet, d])).toEqual([true, true]);
    }
  }
});

test("Neumann sides keep the mean only without a mixed term, and large steps then shift it", () => {
  const level = (rho, dt, dampingSteps = 0) => {
    const problem = { diffusion: correlated(rho, 1), boundary: { neumann: 0 } };
    const system = discretize(problem, { size: [33, 33] });
    const u0 = gridValues(system, (x, y) => Math.exp(-30 * ((x - 0.3) ** 2 + (y - 0.6) ** 2)));
    const steps = Math.max(500, 1 / dt);
    return integrate(system, u0, { scheme, dt, steps, dampingSteps })[544].toFixed(3);
  };
  expect([0.001, 0.1].map((dt) => level(0, dt))).toEqual(["0.104", "0.104"]);
  expect([0.001, 0.1, 1].map((dt) => level(0.9, dt))).toEqual(["0.087", "-0.067", "-14.977"]);
  expect([0.1, 1].map((dt) => level(0.9, dt, 1))).toEqual(["0.105", "0.268"]);
});
