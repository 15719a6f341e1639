/** The paper's random experiment behind Figure 1. Sampling gives lower bounds: evidence, not proof. */
import { randomLcg } from "d3-random";
import { complex } from "../core/complex.js";
import {
  reject,
  requireInteger,
  requireOptions,
  requirePositive,
  requireVector,
} from "../core/validate.js";
import {
  craigSneyd,
  isDefined,
  mcs,
  requireScheme,
  type AnyScheme,
  type Scheme,
} from "../schemes/scheme.js";
import { CLOSED_FORMS, MCS, type ClosedForm } from "./closed-forms.js";
import type { Triple } from "./condition.js";
import { factorOf, type Factor } from "./factor.js";
import { staysBelow } from "./screen.js";

export interface SampleOptions {
  /** The number of random triples. */
  samples: number;
  /** A whole number from 0 to 2³² − 1. */
  seed: number;
}

export interface SampleMaxOptions<S extends AnyScheme = Scheme> extends SampleOptions {
  thetas: ArrayLike<number>;
  /** `mcs` (the default), `douglas`, `hundsdorferVerwer`, `craigSneyd`, or a defined scheme. */
  scheme?: ((theta: number) => S) | typeof craigSneyd;
  /** Called now and then with the number of triples done so far. */
  onProgress?: (done: number, total: number) => void;
}

/** The generator has 32 bits of state, so more triples than this would repeat. */
const PERIOD = 2 ** 32;
/** Keeps |p|⁴, which grows like θ⁸, far from overflow. */
const MAX_THETA = 1e30;
const CHUNK = 16384;

/**
 * Random triples that satisfy the condition, with real z0. For independent uniform r in [0, 1]:
 * zj = −10^(1 − 5r) ± i·10^(1 − 5r) and z0 = (2r − 1)·2√(Re z1·Re z2).
 */
export function randomTriples(options: SampleOptions): Iterable<Triple> {
  requireOptions("options", options, ["samples", "seed"]);
  const { samples, seed } = requireSampling(options);
  return {
    *[Symbol.iterator]() {
      const random = randomLcg(seed);
      for (let k = 0; k < samples; k++) yield drawInto(emptyTriple(), random);
    },
  };
}

/**
 * For each θ, the largest |S| over `randomTriples`. All θ share the same triples. For MCS, a triple
 * is passed over when a bound shows that it beats no maximum, which changes no result.
 */
export function sampleMaxAmplification(
  options: SampleMaxOptions<AnyScheme>,
): { theta: number; modulus: number }[] {
  requireOptions("options", options, ["thetas", "scheme", "samples", "seed", "onProgress"]);
  const given = requireVector("thetas", options.thetas);
  given.forEach((theta, k) => {
    requirePositive(`thetas[${k}]`, theta);
    if (theta > MAX_THETA) reject(`thetas[${k}]`, `at most ${MAX_THETA}`, theta);
  });
  const schemes = requireFamily(options.scheme ?? mcs, given);
  const { samples, seed } = requireSampling(options);
  const { onProgress = (): void => {} } = options;
  if (typeof onProgress !== "function") reject("onProgress", "a function", onProgress);

  const [first = mcs(1)] = schemes;
  const closedForm = isDefined(first) ? undefined : CLOSED_FORMS[first.name];
  const factors = schemes.filter(isDefined).map(factorOf);
  const thetas = Float64Array.from(schemes, ({ theta }) => theta);
  const random = randomLcg(seed);
  const triple = emptyTriple();
  const thetaMin = thetas.reduce((a, b) => Math.min(a, b), MAX_THETA);
  const thetaMax = thetas.reduce((a, b) => Math.max(a, b), 0);
  const largestSquares = new Float64Array(thetas.length);
  for (let done = 0; done < samples;) {
    const count = Math.min(CHUNK, samples - done);
    const lowestRecord = largestSquares.reduce((a, b) => Math.min(a, b), 1);
    for (let k = 0; k < count; k++) {
      drawInto(triple, random);
      if (closedForm === MCS && staysBelow(triple, thetaMin, thetaMax, lowestRecord)) continue;
      if (closedForm) raiseMaxima(triple, closedForm, thetas, largestSquares);
      else raiseDefinedMaxima(triple, factors, largestSquares);
    }
    done += count;
    onProgress(done, samples);
  }
  const overflow = largestSquares.findIndex(Number.isNaN);
  if (overflow >= 0) throw new RangeError(`S overflows at θ = ${given[overflow]}`);
  return Array.from(given, (theta, k) => ({ theta, modulus: Math.sqrt(largestSquares[k]) }));
}

function requireFamily(
  family: NonNullable<SampleMaxOptions<AnyScheme>["scheme"]>,
  given: Float64Array,
): AnyScheme[] {
  const wanted =
    "mcs, craigSneyd, douglas, hundsdorferVerwer or a defined scheme, without an argument";
  if (typeof family !== "function") reject("scheme", wanted, family);
  const schemes = Array.from(given, (theta) =>
    requireScheme(family === craigSneyd ? craigSneyd() : family(theta as never)),
  );
  const kindOf = (scheme: AnyScheme): string => (isDefined(scheme) ? scheme.stages : scheme.name);
  const other = schemes.find((scheme) => kindOf(scheme) !== kindOf(schemes[0]));
  if (other) reject("scheme", `${schemes[0].name} at every θ, with the same stages`, other.name);
  return schemes;
}

function requireSampling({ samples, seed }: SampleOptions): SampleOptions {
  return {
    samples: requireInteger("samples", samples, 1, PERIOD),
    seed: requireInteger("seed", seed, 0, PERIOD - 1),
  };
}

const emptyTriple = (): Triple => ({ z0: complex(0), z1: complex(0), z2: complex(0) });

function drawInto(triple: Triple, random: () => number): Triple {
  const { z0, z1, z2 } = triple;
  z1.re = -drawSize(random);
  z1.im = drawSign(random) * drawSize(random);
  z2.re = -drawSize(random);
  z2.im = drawSign(random) * drawSize(random);
  z0.re = (2 * random() - 1) * 2 * Math.sqrt(z1.re * z2.re);
  return triple;
}

const drawSize = (random: () => number): number => Math.exp(Math.LN10 * (1 - 5 * random()));
// Arithmetic, because a branch on a coin toss is mispredicted half the time.
const drawSign = (random: () => number): number => 2 * Math.floor(2 * random()) - 1;

/** The factors have the same stages, and so share their monomials. */
function raiseDefinedMaxima(
  { z0, z1, z2 }: Triple,
  factors: Factor[],
  squares: Float64Array,
): void {
  factors[0].monomials.moveTo(z0, z1, z2);
  for (let k = 0; k < factors.length; k++) {
    const { re, im } = factors[k].change();
    squares[k] = Math.max(squares[k], (1 + re) * (1 + re) + im * im);
  }
}

/** Whatever is free of θ is computed once, and the division waits until a maximum is beaten. */
function raiseMaxima(
  { z0, z1, z2 }: Triple,
  { a, b, c, d }: ClosedForm,
  thetas: Float64Array,
  squares: Float64Array,
): void {
  const zRe = z1.re + z2.re;
  const zIm = z1.im + z2.im;
  const sRe = z0.re + zRe;
  const asRe = a * sRe;
  const asIm = a * zIm;
  const productRe = z1.re * z2.re - z1.im * z2.im;
  const productIm = z1.re * z2.im + z1.im * z2.re;
  const constantRe = (b * (sRe * sRe - zIm * zIm)) / 2 - d * sRe;
  const constantIm = b * sRe * zIm - d * zIm;
  const zsRe = c * (zRe * sRe - zIm * zIm);
  const zsIm = c * (zRe + sRe) * zIm;
  for (let k = 0; k < thetas.length; k++) {
    const theta = thetas[k];
    const pRe = 1 + theta * (theta * productRe - zRe);
    const pIm = theta * (theta * productIm - zIm);
    const re = pRe * (pRe + asRe) - pIm * (pIm + asIm) + (constantRe - theta * zsRe);
    const im = pRe * (pIm + asIm) + pIm * (pRe + asRe) + (constantIm - theta * zsIm);
    const numerator = re * re + im * im;
    const pSquared = pRe * pRe + pIm * pIm;
    if (numerator > squares[k] * pSquared * pSquared) squares[k] = numerator / pSquared ** 2;
  }
}
