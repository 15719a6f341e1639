/**
 * Marching squares. d3-contour always parts the two high corners of a saddle, which breaks a ridge
 * that is thinner than a cell into beads; here the samples round the cell decide.
 */

const CORNERS = [[0, 0], [1, 0], [1, 1], [0, 1]]; // prettier-ignore

/**
 * The closed rings round where the samples reach `level`, in fractional indices. Sample (i, j) is
 * at i + columns·j, and NaN is outside. Holes run the other way round, as a nonzero fill needs.
 */
export function contourRings(
  values: ArrayLike<number>,
  columns: number,
  level: number,
): number[][][] {
  const rows = values.length / columns;
  const at = (i: number, j: number): number =>
    i >= 0 && i < columns && j >= 0 && j < rows ? values[i + columns * j] : NaN;
  /** How much the samples bend along a diagonal from (i, j) to (i + di, j + 1), and on beyond it. */
  function bend(i: number, j: number, di: number): number {
    const [a, b, c, d] = [-1, 0, 1, 2].map((step) => at(i + step * di, j + step));
    const bends = [a - 2 * b + c, b - 2 * c + d].map(Math.abs).filter(Number.isFinite);
    return bends.length > 0 ? Math.min(...bends) : Infinity;
  }

  // From each side of a cell that the contour crosses: where it does, and the next such side.
  const crossings = new Map<number, { point: number[]; next: number }>();
  for (let j = -1; j < rows; j++) {
    for (let i = -1; i < columns; i++) {
      const count =
        +(at(i, j) >= level) +
        +(at(i + 1, j) >= level) +
        +(at(i + 1, j + 1) >= level) +
        +(at(i, j + 1) >= level);
      if (count === 0 || count === 4) continue;
      const corner = (k: number): number[] => [i + CORNERS[k % 4][0], j + CORNERS[k % 4][1]];
      const value = (k: number): number => at(corner(k)[0], corner(k)[1]);
      const isHigh = (k: number): boolean => value(k) >= level;
      // A side is known by its midpoint, in half steps.
      const side = (k: number): number => {
        const [[x0, y0], [x1, y1]] = [corner(k), corner(k + 1)];
        return x0 + x1 + 2 + (2 * columns + 4) * (y0 + y1 + 2);
      };
      for (let k = 0; k < 4; k++) {
        if (!isHigh(k) || isHigh(k + 1)) continue;
        const ends = [k + 1, k + 2, k + 3].filter((m) => !isHigh(m) && isHigh(m + 1));
        // At a saddle, a ridge or a valley runs along the straighter diagonal.
        const bends = ends.length > 1 ? [bend(i, j, 1), bend(i + 1, j, -1)] : [];
        const end = bends[k % 2] <= bends[1 - (k % 2)] ? ends[0] : ends.at(-1)!;
        const share = (level - value(k)) / (value(k + 1) - value(k)) || 0;
        const point = corner(k).map((from, axis) => from + share * (corner(k + 1)[axis] - from));
        crossings.set(side(k), { point, next: side(end) });
      }
    }
  }

  const rings: number[][][] = [];
  for (const [first] of crossings) {
    const ring: number[][] = [];
    for (let key = first, crossing; (crossing = crossings.get(key)); key = crossing.next) {
      ring.push(crossing.point);
      crossings.delete(key);
    }
    rings.push([...ring, ring[0]]);
  }
  return rings;
}
