/** What it costs to type a scheme or a formula, beside the code that was written for MCS. */
import process from "node:process";
import * as lib from "../../dist/index.js";
import { STAGES } from "../../dist/maths/schemes/stages.js";
import { duration, rounded } from "./table.js";

/** The median of five runs, in seconds of CPU. */
function seconds(work) {
  const times = Array.from({ length: 5 }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return times.sort((a, b) => a - b)[2];
}

function definedScheme() {
  const diffusion = [[0.02, 0.01], [0.01, 0.03]]; // prettier-ignore
  const system = lib.discretize({ diffusion, convection: [1, 1] }, { size: [256, 256] });
  const u0 = lib.gridValues(system, (x, y) => Math.sin(2 * Math.PI * (x + y)));
  const thetas = Array.from({ length: 101 }, (_, k) => 1 / 4 + k / 400);
  const jobs = {
    "100 periodic steps, 256²": (family) =>
      lib.integrate(system, u0, { scheme: family(0.4), dt: 0.01, steps: 100 }),
    "Figure 1, 10⁵ triples": (scheme) =>
      lib.sampleMaxAmplification({ scheme, thetas, samples: 1e5, seed: 1 }),
    "the supremum at θ = 1/3": (family) => lib.maxAmplification(family(1 / 3)),
  };
  return Object.entries(jobs).map(([work, job]) => {
    const [typed, own] = [lib.defineScheme("MCS", STAGES.mcs), lib.mcs].map((family) =>
      seconds(() => job(family)),
    );
    return {
      work: `MCS from \`defineScheme\`: ${work}`,
      ours: duration(typed),
      beside: `\`mcs\`: ${duration(own)}`,
      result: `${rounded(typed / own)}× as long`,
    };
  });
}

function formula() {
  const S = "1 + (z0 + z)/p + θz0(z0 + z)/p² + (1/2 − θ)(z0 + z)²/p²";
  const calls = 2e5;
  const time = seconds(() => {
    for (let k = 0; k < calls; k++) {
      const [z1, z2] = [lib.complex(-1, k), lib.complex(-2, 1)];
      lib.evaluate(S, { theta: 0.3, z0: 1, z1, z2, z: "z1 + z2", p: "(1 − θz1)(1 − θz2)" });
    }
  });
  return [{ work: "`evaluate` of (1.7), per call", ours: `${rounded((1e6 * time) / calls)} µs` }];
}

export const ROWS = { "defined-scheme": definedScheme, evaluate: formula };
