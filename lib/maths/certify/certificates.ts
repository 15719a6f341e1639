/**
 * The sign checks that show θ ≥ 5/12 and θ ≥ 2/5 to be sufficient. Notebook 7 has the argument.
 * Everything is in m = 1/(2θ), a = 2θz0/p and R = 1 + 2θz/p, where |a| + |R| ≤ 1.
 */
import { requireChoice, requireOptions } from "../core/validate.js";
import { checkSign, type Box, type SignCheck } from "../exact/bernstein.js";
import { formula, type Formula, type FormulaLike } from "../exact/formula.js";
import { reducedS } from "./reduced.js";

/** The circle |a| = 1 − r, |R| = r, with c² + s² = 1 and x real. */
export const CIRCLE = { u: "(1 + ix)/(1 − ix)", a: "(1 − r)u", R: "r(c + is)" };

/** For real z0, C ≥ 0 on the circle. The conjugate of u is 1/u. */
export const C = "Re((1 − R)/u)² − (1 − r)²";

/** p where θz0 = 2εX and θz = −2X + iV, with E ≥ 0. */
export const EDGE_P = "(1 + X)² − V²/4 + E − iV(1 + X)";

export interface CertificateCheck extends SignCheck {
  /** The polynomial, and the part of its domain if that is split. */
  polynomial: string;
}

/** The multiplier of (1 − r)C for real z0. Any weight ≥ 0 that passes the checks would do. */
export const WEIGHT = "1/8";

/** A polynomial that must not be negative on a box. */
export interface Piece {
  name: string;
  f: Formula;
  box: Box;
}

/** N = (1 + x²)²(1 − |S|² − weight·(1 − r)·C) on the circle. */
export function quartic(weight: FormulaLike): Formula {
  const S = reducedS().at({ a: formula("a", CIRCLE), R: CIRCLE.R });
  const scope = { ...CIRCLE, S, C, k: weight };
  return onUnitCircle(formula("(1 + x²)²(1 − |S|² − k(1 − r)C)", scope)).expand();
}

/**
 * With v = (1, x, x²), N = vᵀQv, and the nested minors of Q are n0, n0(n4 − n0/16) and det Q.
 * The claim `sum-of-squares` shows that N > 0 wherever the three results are positive.
 */
export function minorsOf(N: Formula): Record<string, Formula> {
  const [n0, n1, n2, n3, n4] = N.coefficients("x");
  const [[A, D, E], [, B, F], [, , G]] = [
    ["n0", "n1/2", "−t"],
    ["n1/2", "n2 + 2t", "n3/2"],
    ["−t", "n3/2", "n4"],
  ].map((row) => row.map((entry) => formula(entry, { n0, n1, n2, n3, n4, t: "n0/4" })));
  return {
    n0: A,
    "n4 − n0/16": formula("(A·G − E²)/A", { A, E, G }),
    "det Q": formula("A(B·G − F²) − D(D·G − F·E) + E(D·F − B·E)", { A, B, D, E, F, G }),
  };
}

const built = new WeakMap<Formula, Record<string, Piece[]>>();

/** Several claims and proofs ask for the same pieces and the same checks. */
function builtOnce<T extends Piece>(key: string, build: () => T[]): T[] {
  const S = reducedS();
  if (!built.has(S)) built.set(S, {});
  return (built.get(S)![key] ??= build()) as T[];
}

export function circlePieces(weight: FormulaLike): Piece[] {
  return builtOnce(`circle ${weight}`, () =>
    Object.entries(minorsOf(quartic(weight))).map(([name, minor]) => ({
      name,
      f: onUnitCircle(minor),
      box: { r: [0, 1], c: [-1, 1] },
    })),
  );
}

/** G = |p|⁴(1 − |S|²) on the edge |z0| = |Re z|: a polynomial in m, X, E and W = V². */
export function edgePolynomial(ε: number): Formula {
  const S = reducedS().at({ a: `4(${ε})X·q`, R: "1 + 2(−2X + iV)q", q: `1/(${EDGE_P})` });
  return formula("|p|⁴(1 − |S|²)", { S, p: EDGE_P }).expand().replaceSquare("V", "W");
}

/** The two halves of the quadrant W, E ≥ 0, each swept by A, B ≥ 0. */
const WEDGES = {
  "W ≤ 4E": { W: "A", E: "A/4 + B" },
  "W ≥ 4E": { W: "4A + 4B", E: "A" },
};

export function edgePieces(): Piece[] {
  const ranges = { "X ≤ 1": [0, 1], "X ≥ 1": [1, Infinity] };
  const piecesFor = (ε: number): Piece[] => {
    const G = edgePolynomial(ε);
    return Object.entries(WEDGES).flatMap(([wedge, values]) =>
      Object.entries(ranges).map(([range, X]) => ({
        name: `G for ε = ${formula(ε)}, ${wedge}, ${range}`,
        f: G.at(values),
        box: { A: [0, Infinity], B: [0, Infinity], X },
      })),
    );
  };
  return builtOnce("edge", () => [1, -1].flatMap(piecesFor));
}

/** A sign check, with the polynomial and the box that it ran on, m included. */
export type PieceCheck = Piece & SignCheck;

export function checkPieces(pieces: Piece[], m: readonly FormulaLike[]): PieceCheck[] {
  return pieces.map(({ name, f, box: { A, B, ...rest } }) => {
    // `degrees` is in the order m, r, c on the circle, and A, B, m, X on the edge.
    const box = { ...(A && { A, B }), m, ...rest };
    return { name, f, box, ...checkSign(f, box) };
  });
}

/** Together these show stability for complex z0 and 0 < m ≤ limit. */
export function complexChecks(limit: FormulaLike): PieceCheck[] {
  const pieces = circlePieces(0);
  const check = () => [...checkPieces(pieces, [0, 1]), ...checkPieces(pieces, [1, limit])];
  return builtOnce(`complex checks ${limit}`, check);
}

/** Together these show stability for real z0 on the interval m. */
export function realChecks(m: readonly FormulaLike[]): PieceCheck[] {
  const pieces = [...circlePieces(WEIGHT), ...edgePieces()];
  return builtOnce(`real checks ${m}`, () => checkPieces(pieces, m));
}

const CERTIFICATES = {
  complex: () => circlePieces(0),
  "real-circle": () => circlePieces(WEIGHT),
  "real-edge": edgePieces,
};

/** Runs one of the three groups of sign checks on an interval of m = 1/(2θ). */
export function checkCertificate(
  name: "complex" | "real-circle" | "real-edge",
  options: { m: readonly FormulaLike[] },
): CertificateCheck[] {
  requireChoice("certificate", name, Object.keys(CERTIFICATES));
  requireOptions("options", options, ["m"]);
  return checkPieces(CERTIFICATES[name](), options.m).map(
    ({ name, degrees, positive, zero, negative, passes }) => {
      return { polynomial: name, degrees, positive, zero, negative, passes };
    },
  );
}

export function onUnitCircle(f: Formula): Formula {
  return f.replaceSquare("s", "1 − c²");
}
