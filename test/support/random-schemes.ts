/** Made-up schemes, each as a text and as a table that the tests can run without the library. */

export const MODIFIED_DOUGLAS = `
  Y  = U + dt*F(U)
  Y0 = Y + (dt/2)(F0(Y) - F0(U))
  Y1 = Y0 + theta*dt*(F1(Y1) - F1(U))
  Y2 = Y1 + theta*dt*(F2(Y2) - F2(U))`;

/**
 * Up to three rounds, each an explicit correction and a solve in either direction, with weights
 * that differ by direction. Stage k is `from` + Σ w·Δt·(Fj(stage `at`) − Fj(stage `about`)), where
 * w = c + d·θ and stage 0 is U. The factor is bounded, unless `careless` lets a correction use a
 * stage that has not been through both solves.
 */
export function randomScheme(random, { careless = false } = {}) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const between = (low, high) => Math.round(20 * (low + (high - low) * random())) / 20;
  const table = [undefined, { from: 0, terms: [0, 1, 2].map((j) => ({ j, at: 0, c: 1, d: 0 })) }];
  const push = (from, terms) => table.push({ from, terms }) - 1;
  const ends = [];
  const rounds = pick(1, 2, 2, 2, 3);
  // Unequal weights are seldom stable, and the tests need schemes with a threshold too.
  const isEven = random() < 0.6;
  const shares = [0, 1, isEven ? 1 : between(0.3, 2)];
  for (let round = 0; round < rounds; round++) {
    const about = pick(0, ends.at(-1) ?? 0);
    const isOrder2 = random() < 0.6;
    const at = careless ? pick(1, table.length - 1, Math.max(1, table.length - 2)) : ends.at(-1);
    const [mixed, line] = [between(0, 0.8), between(-0.1, 0.6)];
    const correction = (j) => {
      const c = j === 0 ? mixed : isEven ? line : between(-0.1, 0.8);
      if (!isOrder2) return { j, at, about: 0, c, d: 0 };
      return { j, at, about: 0, c: 1 / 2, d: about === 0 ? -shares[j] : 0 };
    };
    let from = at ? push(1, (careless ? pick([0], [1], [0, 1, 2]) : [0, 1, 2]).map(correction)) : 1;
    if (!isEven && random() < 0.3) shares[1] = between(0.5, 1.5);
    for (const j of pick([1, 2], [2, 1])) {
      from = push(from, [{ j, at: table.length, about, c: 0, d: shares[j] }]);
    }
    ends.push(from);
  }

  const name = (k) => (k === 0 ? "U" : `Y${k}`);
  const term = ({ j, at, about, c, d }) =>
    `(${c} + (${d})theta)*dt*(F${j}(${name(at)})${about === undefined ? "" : ` - F${j}(${name(about)})`})`;
  const line = ({ from, terms }, k) =>
    `${name(k + 1)} = ${[name(from), ...terms.map(term)].join(" + ")}`;
  return { text: table.slice(1).map(line).join("\n"), table };
}

/** S by running the table on complex numbers. */
export function factorOfTable(table, theta, z) {
  const [re, im] = [[1], [0]];
  for (let k = 1; k < table.length; k++) {
    let [x, y, p, q] = [re[table[k].from], im[table[k].from], 1, 0];
    for (const { j, at, about, c, d } of table[k].terms) {
      const [a, b] = [(c + d * theta) * z[j].re, (c + d * theta) * z[j].im];
      const u = (at === k ? 0 : re[at]) - (about === undefined ? 0 : re[about]);
      const v = (at === k ? 0 : im[at]) - (about === undefined ? 0 : im[about]);
      x += a * u - b * v;
      y += a * v + b * u;
      if (at === k) [p, q] = [1 - a, -b];
    }
    re[k] = (x * p + y * q) / (p * p + q * q);
    im[k] = (y * p - x * q) / (p * p + q * q);
  }
  return { re: re.at(-1), im: im.at(-1) };
}

/**
 * The largest |factor| that random walks uphill find under the condition, its interior included.
 * Half of them move on a logarithmic scale, from 10⁻⁴ to 10⁴ in each part of z1 and z2.
 */
export function randomWalkMaximum(factor, { z0: kind, gamma }, random, walks = 40) {
  const modulus = ([a, b, c, d, size, angle], isLog) => {
    const part = (x) => (isLog ? Math.sign(x) * 10 ** Math.min(4, 2 * Math.abs(x) - 4) : x);
    const [x1, x2] = [a, c].map((x) => (isLog ? Math.abs(part(x)) : Math.min(x * x, 1e4)));
    const [y1, y2] = [b, d].map((y) => Math.max(-1e4, Math.min(1e4, part(y))));
    const r = 2 * gamma * Math.sqrt(x1 * x2) * Math.sin(size);
    const z0 =
      kind === "real" ? { re: r, im: 0 } : { re: r * Math.cos(angle), im: r * Math.sin(angle) };
    const { re, im } = factor(z0, { re: -x1, im: y1 }, { re: -x2, im: y2 });
    return Math.sqrt(re * re + im * im);
  };
  const near = (v, step) => v.map((x) => x + step * (2 * random() - 1));
  const walk = (v, isLog, step, moves) => {
    let value = modulus(v, isLog);
    for (let move = 0; move < moves; move++) {
      const trial = near(v, step);
      const better = modulus(trial, isLog);
      if (better > value) [v, value, step] = [trial, better, Math.min(2, step * 1.6)];
      else step *= 0.94;
    }
    return { v, isLog, value };
  };
  const starts = Array.from({ length: walks }, (_, k) =>
    walk(near([0, 0, 0, 0, 0, 0], 3 + (k % 2)), k % 2, 1, 300),
  );
  starts.sort((a, b) => b.value - a.value);
  const finals = starts.slice(0, walks / 10).map(({ v, isLog }) => walk(v, isLog, 0.1, 3000));
  return Math.max(1, ...finals.map(({ value }) => value));
}
