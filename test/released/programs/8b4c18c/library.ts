import {
  abs,
  add,
  amplification,
  type BoundaryCondition,
  type Complex,
  complex,
  type ComplexLike,
  type ConvectionStencil,
  craigSneyd,
  discretize,
  div,
  douglas,
  exactSolution,
  fourierSymbols,
  gradedNodes,
  type GridSystem,
  gridValues,
  hestonFourierPrice,
  type HestonOption,
  hestonPrice,
  type HestonSettings,
  hundsdorferVerwer,
  integrate,
  type IntegrateOptions,
  interpolate,
  largestStableGamma,
  maxAmplification,
  mcs,
  mul,
  polar,
  type Problem,
  randomTriples,
  rms,
  sampleMaxAmplification,
  satisfiesCondition,
  type Scheme,
  type SchemeName,
  type SplitSystem,
  type Stage,
  stepStages,
  sub,
  type Triple,
  unstableExample,
  worstMode,
} from "mcs-stability";
import { check, checkClose } from "mcs-stability/notebook";

const two: ComplexLike = 2;
const z: Complex = div(mul(add(complex(1, 1), two), polar(1, 0)), sub(two, 1));
checkClose(abs(z), Math.sqrt(10));

// A table with a row for every scheme, indexed by its name.
const schemes: Scheme[] = [mcs(1 / 3), craigSneyd(), douglas(1 / 2), hundsdorferVerwer(3 / 4)];
const counts = {} as Record<SchemeName, number>;
for (const { name, theta } of schemes) counts[name] = theta;
const stages: Record<Scheme["name"], number> = {
  mcs: 7,
  "craig-sneyd": 6,
  douglas: 3,
  "hundsdorfer-verwer": 6,
};
check(stages[schemes[0].name] === 7 && counts.douglas === 1 / 2, "schemes have their names");
const copied: Scheme = { ...schemes[0], theta: 1 / 2 };
checkClose(amplification(copied, { z0: 0, z1: -2, z2: 0 }), 0);

const decay: SplitSystem = {
  length: 1,
  apply: (part, _t, v, out) => void (out[0] = -part * v[0]),
  solve: (part, _t, weight, rhs, out) => void (out[0] = rhs[0] / (1 + weight * part)),
};
const times: number[] = [];
const run: IntegrateOptions = {
  scheme: mcs(1 / 3),
  dt: 0.01,
  steps: 100,
  onStep: ({ t }) => times.push(t),
};
const end: Float64Array = integrate(decay, [1], run);
checkClose(end[0], Math.exp(-3), { tolerance: 1e-3 });
checkClose(times[times.length - 1], 1);
const step: Stage[] = stepStages(decay, [1], { scheme: run.scheme, dt: run.dt });
checkClose(step[step.length - 1].values[0], Math.exp(-0.03), { tolerance: 1e-4 });
const again: Scheme = run.scheme;
check(stages[run.scheme.name] === 7 && again.theta === 1 / 3, "options give their scheme back");

const periodic: GridSystem = discretize(
  {
    diffusion: [
      [0.02, 0.01],
      [0.01, 0.03],
    ],
    convection: [0.5, -0.2],
  },
  { size: [12, 10] },
);
const u0 = gridValues(periodic, (x, y) => Math.sin(2 * Math.PI * (x + y)));
check(
  rms(integrate(periodic, u0, run), exactSolution(periodic, u0, { t: 1 })) < 1e-4,
  "second order",
);
const triple: Triple = fourierSymbols(periodic, { dt: 0.1, phi: [1, 2] });
check(satisfiesCondition(triple), "a diffusion matrix satisfies the condition");
checkClose(worstMode(periodic, { scheme: mcs(1 / 2), dt: 0.1 }).modulus, 1);

const wall: BoundaryCondition = { dirichlet: (x, y) => x + y };
const stencil: ConvectionStencil = "central";
const problem: Problem = {
  diffusion: [
    [1, 0],
    [0, (x) => 1 + x],
  ],
  source: 0,
  boundary: wall,
};
const nodes = gradedNodes({ range: [0, 1], size: 9, centre: 0.5, width: 0.2 });
const walled = discretize(problem, { nodes: [nodes, nodes], stencil });
const plane = integrate(
  walled,
  gridValues(walled, (x, y) => x + y),
  { ...run, steps: 3 },
);
checkClose(interpolate(walled, plane)(0.3, 0.4), 0.7);

check([...randomTriples({ samples: 5, seed: 1 })].length === 5, "five triples");
const [{ modulus }] = sampleMaxAmplification({ thetas: [1 / 2], samples: 100, seed: 1 });
check(modulus <= 1 + 1e-12, "θ = 1/2 is stable");
const example = unstableExample(0.2);
check(example.visible && example.growth > 1 && stages[example.scheme.name] === 7, "θ = 0.2 is not");

const option: HestonOption = {
  type: "call",
  spot: 100,
  strike: 100,
  maturity: 1,
  rate: 0.03,
  v0: 0.04,
  kappa: 2,
  eta: 0.04,
  sigma: 0.3,
  rho: -0.5,
};
const settings: HestonSettings = { size: [40, 20], steps: 10, scheme: mcs(1 / 3) };
checkClose(hestonPrice(option, settings).price, hestonFourierPrice(option), { tolerance: 0.05 });

/** Slow, so only its types are checked. */
export function search(): [number | null, Triple] {
  return [
    largestStableGamma(douglas(1 / 2), { z0: "real" }),
    maxAmplification(mcs(0.3), { gamma: 1 }).at,
  ];
}
