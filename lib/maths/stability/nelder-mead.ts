/** A point of a search and the objective's value there. */
export interface Vertex {
  point: number[];
  value: number;
}

/**
 * Climbs to a local maximum by the Nelder–Mead method. The first simplex has edges `steps`; a
 * coordinate whose step is 0 stays fixed. Stops when the simplex has shrunk by `tolerance`.
 */
export function climb(
  objective: (point: number[]) => number,
  start: number[],
  steps: number[],
  { tolerance = 1e-7, maxMoves = 1000 }: { tolerance?: number; maxMoves?: number } = {},
): Vertex {
  const vertex = (point: number[]): Vertex => ({ point, value: objective(point) });
  const between = (from: number[], to: number[], fraction: number): Vertex =>
    vertex(from.map((x, i) => x + fraction * (to[i] - x)));
  const free = [...steps.keys()].filter((i) => steps[i] !== 0);
  const n = free.length;
  let simplex = [start, ...free.map((i) => start.with(i, start[i] + steps[i]))].map(vertex);

  for (let move = 0; ; move++) {
    simplex.sort((a, b) => b.value - a.value);
    const [best, worst] = [simplex[0], simplex[n]];
    const isClose = ({ point }: Vertex): boolean =>
      free.every((i) => Math.abs((point[i] - best.point[i]) / steps[i]) < tolerance);
    if (move === maxMoves || simplex.every(isClose)) return best;

    const centre = best.point.slice();
    for (let k = 1; k < n; k++) {
      for (const i of free) centre[i] += (simplex[k].point[i] - best.point[i]) / n;
    }
    const reflected = between(centre, worst.point, -1);
    if (reflected.value > best.value) {
      const expanded = between(centre, worst.point, -2);
      simplex[n] = expanded.value > reflected.value ? expanded : reflected;
    } else if (reflected.value > simplex[n - 1].value) {
      simplex[n] = reflected;
    } else {
      const better = reflected.value > worst.value ? reflected : worst;
      const contracted = between(centre, better.point, 1 / 2);
      if (contracted.value > better.value) simplex[n] = contracted;
      else simplex = simplex.map(({ point }) => between(best.point, point, 1 / 2));
    }
  }
}
