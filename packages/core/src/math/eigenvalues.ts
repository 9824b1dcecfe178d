import { length } from "./portable-math.ts";

/** Jacobi's method converges quadratically, so a few sweeps diagonalise a 3 × 3 matrix. */
const SWEEPS = 5;

/**
 * The eigenvalues of a small symmetric matrix, by Jacobi's method. For 2 × 2, one rotation is the usual closed form.
 */
export function eigenvaluesOf(matrix: readonly number[][]): number[] {
  const a = matrix.map((row) => [...row]);
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (let p = 0; p < a.length; p++)
      for (let q = p + 1; q < a.length; q++) {
        if (sweep > 0 && a[p][q] === 0) continue;
        const [trace, lean] = [a[p][p] + a[q][q], a[p][p] - a[q][q]];
        const gap = (lean < 0 ? -1 : 1) * length(lean, 2 * a[p][q]);
        const tan = gap === 0 ? 0 : (2 * a[p][q]) / (lean + gap);
        const cos = 1 / length(1, tan);
        [a[p][p], a[q][q], a[p][q], a[q][p]] = [(trace + gap) / 2, (trace - gap) / 2, 0, 0];
        for (let r = 0; r < a.length; r++) {
          if (r === p || r === q) continue;
          [a[r][p], a[r][q]] = [cos * (a[r][p] + tan * a[r][q]), cos * (a[r][q] - tan * a[r][p])];
          [a[p][r], a[q][r]] = [a[r][p], a[r][q]];
        }
      }
  return a.map((row, i) => row[i]);
}
