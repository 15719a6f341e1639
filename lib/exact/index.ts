export { bernsteinCoefficients, checkSign } from "./bernstein.js";
export type { Box, SignCheck } from "./bernstein.js";
export { formula } from "./formula.js";
export type { Definitions, Formula, FormulaLike } from "./formula.js";
export { exactAmplification } from "./step.js";
export { checkCertificate } from "../claims/certificates.js";
export type { CertificateCheck } from "../claims/certificates.js";
export { checkClaims } from "../claims/index.js";
export type { ClaimResult } from "../claims/index.js";
