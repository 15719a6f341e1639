import { randomLcg } from "d3-random";
import { craigSneyd, douglas, hundsdorferVerwer, mcs } from "../../lib/index.js";

/** Seeded periodic problems. Zero coefficients, correlation ±1 and β = ±1 come up often. */
export function randomCases(count, seed) {
  const random = randomLcg(seed);
  const between = (low, high) => low + (high - low) * random();
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const size = () => pick(0, 1, 1, 1) * 10 ** between(-3, 0.5);
  return Array.from({ length: count }, () => {
    const [d11, d22, skew, theta] = [size(), size(), between(-1, 1), between(0.25, 1.2)];
    const d12 = pick(-1, 1, between(-1, 1)) * Math.sqrt(d11 * d22);
    const grid = {
      size: [pick(3, 4, 5, 6, 9), pick(3, 4, 5, 7, 8)],
      beta: pick(-1, 0, 1, between(-1, 1)),
      stencil: pick("central", "upwind1", "upwind3"),
    };
    return {
      problem: {
        diffusion: [
          [d11, d12 + skew],
          [d12 - skew, d22],
        ],
        convection: [pick(-10, 10) * size(), pick(-10, 10) * size()],
      },
      grid,
      scheme: pick(mcs(theta), mcs(theta), craigSneyd(), douglas(theta), hundsdorferVerwer(theta)),
      dt: 10 ** between(-3, 0.5),
      u: Array.from({ length: grid.size[0] * grid.size[1] }, () => between(-1, 1)),
      phi: [between(-4, 4), between(-4, 4)],
    };
  });
}
