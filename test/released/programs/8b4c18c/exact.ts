import {
  bernsteinCoefficients,
  type Box,
  type CertificateCheck,
  checkCertificate,
  checkClaims,
  checkSign,
  type ClaimResult,
  exactAmplification,
  type Formula,
  formula,
  type FormulaLike,
} from "mcs-stability/exact";
import { check } from "mcs-stability/notebook";

const square: Formula = formula("(x + 1)^2");
const expanded: FormulaLike = "x^2 + 2x + 1";
check(square.equals(expanded) && square.derivative("x").at({ x: 1 }).toNumber() === 4, "algebra");
const box: Box = { x: [0, 1] };
check(checkSign(square, box).passes, "a square is not negative");
check(bernsteinCoefficients(square, box).join() === "1,2,4", "Bernstein coefficients");
const factor = exactAmplification("douglas").at({ θ: "1/2", z0: 0, z1: -1, z2: 0 });
check(factor.equals("1/3"), "the trapezoidal rule");

/** Slow, so only its types are checked. */
export function prove(): [CertificateCheck[], Record<ClaimResult["method"], ClaimResult[]>] {
  const claims = checkClaims();
  const by = (method: "exact" | "numerical") => claims.filter((claim) => claim.method === method);
  return [
    checkCertificate("complex", { m: [0, 1] }),
    { exact: by("exact"), numerical: by("numerical") },
  ];
}
