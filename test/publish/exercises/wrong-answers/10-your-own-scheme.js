export default {
  "ex-10-2": [
    { mistake: "γ left out", edit: ["-2 * gamma * x", "-2 * x"], says: /\(10c\)\.\nInput: theta/ },
    {
      mistake: "z1 = z2, where S is bounded",
      body: "return { z0: -2 * gamma * M, z1: -M, z2: -M };",
      says: "keep z2 fixed",
    },
    {
      mistake: "z1 in proportion to M",
      body: "return { z0: -2 * gamma * Math.sqrt(1e4 * M), z1: -1e4 * M, z2: -1 };",
      says: "is only",
    },
    {
      mistake: "the pole of S",
      body: "return { z0: 0, z1: 1 / theta - 1e-9, z2: 0 };",
      says: "(10c)",
    },
    {
      mistake: "a z0 that is not a number",
      body: "return { z0: Math.sqrt(-M), z1: -M, z2: -1 };",
      says: "finite real",
    },
    {
      right: "a closed form, with the other sign and the other direction",
      body: `const x = (10 * (M + 1) * (1 + theta) ** 2) / gamma;
        return { z0: 2 * gamma * x, z1: -1, z2: -x * x };`,
    },
    {
      right: "one far triple of complex numbers",
      body: "return { z0: complex(gamma * 1e100), z1: complex(-1e200), z2: complex(-1) };",
    },
  ],
  "ex-10-3": [
    {
      mistake: "the usual order",
      edit: [
        "F2(Z1) - F2(U))\n    Z2 = Z1 + theta*dt*(F1(Z2) - F1(U))",
        "F1(Z1) - F1(U))\n    Z2 = Z1 + theta*dt*(F2(Z2) - F2(U))",
      ],
      says: "F2 and then F1",
    },
    {
      mistake: "both rounds reversed",
      edit: [
        "F1(Y1) - F1(U))\n    Y2 = Y1 + theta*dt*(F2(Y2) - F2(U))",
        "F2(Y1) - F2(U))\n    Y2 = Y1 + theta*dt*(F1(Y2) - F1(U))",
      ],
      says: "F1 and then F2",
    },
    { mistake: "Z0 from Y2", edit: ["Z0 = Y0", "Z0 = Y2"], says: "starts from Y0" },
    { mistake: "all of F corrected", edit: ["F0(Y2) - F0(U)", "F(Y2) - F(U)"], says: "F0 alone" },
    { mistake: "the weight θ", edit: ["(dt/2)", "theta*dt*"], says: /Δt\/2\.\nInput: theta/ },
    { mistake: "θ fixed at 1/2", edit: ["theta*", "0.5*"] },
    {
      right: "Greek letters, and the known terms gathered first",
      body: `return defineScheme("mine", \`
        A = U + Δt F0(U) + (1 − θ)Δt F1(U) + Δt F2(U)
        B = A + θΔt F1(B)
        C = B + θΔt [F2(C) − F2(U)]
        D = U + ½Δt (F0(U) + F0(C)) + Δt F1(U) + (1 − θ)Δt F2(U) + θΔt F2(D)
        Un = D + θΔt (F1(Un) − F1(U))\`);`,
    },
  ],
};
