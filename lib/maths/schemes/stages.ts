/**
 * Our four schemes, in the text that `defineScheme` reads. The general stepper runs these stages in
 * floating point and the claims run them in exact arithmetic, so both speak of the same scheme.
 */
const PREDICTOR = `
  Y0 = U + Δt F(U)
  Y1 = Y0 + θΔt (F1(Y1) − F1(U))
  Y2 = Y1 + θΔt (F2(Y2) − F2(U))`;

export const STAGES = {
  mcs: `${PREDICTOR}
  Ŷ0 = Y0 + θΔt (F0(Y2) − F0(U))
  Ỹ0 = Ŷ0 + (1/2 − θ)Δt (F(Y2) − F(U))
  Ỹ1 = Ỹ0 + θΔt (F1(Ỹ1) − F1(U))
  Ỹ2 = Ỹ1 + θΔt (F2(Ỹ2) − F2(U))`,

  "craig-sneyd": `${PREDICTOR}
  Ỹ0 = Y0 + (1/2)Δt (F0(Y2) − F0(U))
  Ỹ1 = Ỹ0 + θΔt (F1(Ỹ1) − F1(U))
  Ỹ2 = Ỹ1 + θΔt (F2(Ỹ2) − F2(U))`,

  douglas: PREDICTOR,

  "hundsdorfer-verwer": `${PREDICTOR}
  Ỹ0 = Y0 + (1/2)Δt (F(Y2) − F(U))
  Ỹ1 = Ỹ0 + θΔt (F1(Ỹ1) − F1(Y2))
  Ỹ2 = Ỹ1 + θΔt (F2(Ỹ2) − F2(Y2))`,
};
