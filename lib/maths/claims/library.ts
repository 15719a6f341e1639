/**
 * The floating-point code that does not run the text of the stages, because it was rewritten for
 * speed. Each is called as a user would call it, and compared with the exact S of that text.
 */
import { abs, mul, polar, sub, type Complex } from "../core/complex.js";
import { exactAmplification } from "../schemes/exact-step.js";
import { fourierSymbols } from "../fourier/symbols.js";
import { discretize } from "../grids/discretize.js";
import { integrate, stepStages } from "../schemes/integrate.js";
import { craigSneyd, defineScheme, douglas, hundsdorferVerwer, mcs } from "../schemes/scheme.js";
import type { AnyScheme, Scheme } from "../schemes/scheme.js";
import { STAGES } from "../schemes/stages.js";
import { amplification, uncheckedAmplification } from "../stability/amplification.js";
import type { Triple } from "../stability/condition.js";
import { maxAmplification } from "../stability/maximum.js";
import { randomTriples, sampleMaxAmplification, type SampleOptions } from "../stability/sample.js";
import { explainedIn, type Claim, type Finding } from "./claim.js";
import { PROBLEM } from "./finite-differences.js";

const SCHEMES = [mcs(1 / 3), mcs(0.7), craigSneyd(), douglas(0.4), hundsdorferVerwer(0.3)];
const TOLERANCE = 1e-11;

/** The scheme, and the same from `defineScheme`, which has code of its own for S. */
const withTwin = (scheme: Scheme): AnyScheme[] => [
  scheme,
  defineScheme(scheme.name, STAGES[scheme.name])(scheme.theta),
];

/** S from the stages in exact arithmetic, at arguments cut to 15 decimals. */
function exactFactor(scheme: AnyScheme, triple: Triple): Complex {
  const exact = ({ re, im }: Complex): string => `(${re.toFixed(15)}) + (${im.toFixed(15)})i`;
  const [z0, z1, z2] = [triple.z0, triple.z1, triple.z2].map(exact);
  const S = exactAmplification(scheme)
    .at({ θ: scheme.theta.toFixed(15), z0, z1, z2 })
    .expand();
  const [re, im = 0] = S.coefficients("i").map((part) => part.toNumber());
  return { re, im };
}

/** The exact |S| at the worst of the random triples. */
function largestOver(sampling: SampleOptions, scheme: AnyScheme): number {
  let worst = { modulus: -1, triple: {} as Triple };
  for (const triple of randomTriples(sampling)) {
    const modulus = abs(uncheckedAmplification(scheme, triple.z0, triple.z1, triple.z2));
    if (modulus > worst.modulus) worst = { modulus, triple };
  }
  return abs(exactFactor(scheme, worst.triple));
}

function agree(gaps: number[], what: string): Finding {
  const holds = gaps.every((gap) => gap < TOLERANCE);
  const outcome = holds ? `below ${TOLERANCE}` : `up to ${Math.max(...gaps).toPrecision(2)}`;
  return { holds, computed: `${what}: the difference is ${outcome}.` };
}

const distance = (u: Float64Array, v: Float64Array): number =>
  u.reduce((largest, value, k) => Math.max(largest, Math.abs(value - v[k])), 0);

/** One step on a Fourier mode, by each route that a step can take. */
function stepGaps(scheme: Scheme): number[] {
  const [[m1, m2], dt] = [[12, 10], 0.002]; // prettier-ignore
  const grid = { size: [m1, m2], beta: 0.3 };
  const phi = [(2 * Math.PI * 2) / m1, (2 * Math.PI * 3) / m2];
  const periodic = discretize(PROBLEM, grid);
  const mode = (factor: Complex): Float64Array =>
    Float64Array.from({ length: m1 * m2 }, (_, n) => {
      return mul(factor, polar(1, phi[0] * (n % m1) + phi[1] * Math.floor(n / m1))).re;
    });
  const u0 = mode({ re: 1, im: 0 });
  const expected = mode(exactFactor(scheme, fourierSymbols(periodic, { dt, phi })));

  // A coefficient that is a function takes the code for general grids; a copy runs the stages.
  const general = discretize({ ...PROBLEM, reaction: () => 0 }, grid);
  const gaps = [periodic, general, { ...periodic }].map((system) =>
    distance(integrate(system, u0, { scheme, dt, steps: 1 }), expected),
  );
  const data = (x: number, y: number, t: number): number => Math.cos(x + 2 * y + 50 * t);
  const boundary = {
    ...{ left: { neumann: data }, right: { dirichlet: data } },
    ...{ bottom: { robin: { alpha: 2, value: data } }, top: "outflow" as const },
  };
  const forced = discretize({ ...PROBLEM, source: data, boundary }, grid);
  const byStages = stepStages(forced, u0, { scheme, dt }).at(-1)!.values;
  return [...gaps, distance(integrate(forced, u0, { scheme, dt, steps: 1 }), byStages)];
}

export const LIBRARY_CLAIMS: Claim[] = [
  ...explainedIn("02-stability-function", [
    {
      id: "equation-1.7-library",
      method: "numerical",
      statement:
        "This library's floating-point S is the S of the text that defines each of its four schemes.",
      verify: () => {
        const triple = { z0: polar(1.1, 0.4), z1: polar(1.7, 2), z2: polar(0.9, -2.6) };
        const gaps = SCHEMES.flatMap((scheme) => {
          const exact = exactFactor(scheme, triple);
          return withTwin(scheme).map((each) => abs(sub(amplification(each, triple), exact)));
        });
        return agree(
          gaps,
          "amplification, of the scheme and of defineScheme with its text, against the exact S at a triple with no zero part",
        );
      },
    },
    {
      id: "equation-1.4-library",
      method: "numerical",
      statement: "A step of this library's solver multiplies a Fourier mode by that S.",
      verify: () =>
        agree(
          SCHEMES.flatMap(stepGaps),
          "integrate against the exact S, by the periodic code, the code for general grids and " +
            "the stages; and against the stages with a source and a side of each kind",
        ),
    },
  ]),
  ...explainedIn("06-maximum-amplification", [
    {
      id: "figure-1-library",
      method: "numerical",
      statement: "This library's sampler and search report values of that S, for each scheme.",
      verify: () => {
        // Enough samples that the sampler starts to pass over triples.
        const sampling = { samples: 20000, seed: 1 };
        const sampled = sampleMaxAmplification({ thetas: [0.25, 0.3, 0.45], ...sampling }).map(
          ({ theta, modulus }) => Math.abs(modulus - largestOver(sampling, mcs(theta))),
        );
        const few = { samples: 200, seed: 2 };
        const others = SCHEMES.flatMap((scheme) => {
          const exact = largestOver(few, scheme);
          return withTwin(scheme).map((each) => {
            const options = { scheme: () => each, thetas: [scheme.theta], ...few };
            return Math.abs(sampleMaxAmplification(options)[0].modulus - exact);
          });
        });
        const searched = SCHEMES.map((scheme) => {
          const { modulus, at } = maxAmplification(scheme, { z0: "complex" });
          return Math.abs(modulus - abs(exactFactor(scheme, at)));
        });
        return agree(
          [...sampled, ...others, ...searched],
          "sampleMaxAmplification and maxAmplification against the exact S at the worst triple",
        );
      },
    },
  ]),
];
