// The covariance matrix adaptation evolution strategy on plain vectors, with negative weights.
// Equation numbers are those of Hansen, "The CMA Evolution Strategy: A Tutorial", 2016.

import { exp, log, normal, type Random, sum } from "@flockwork/core";
import { EigenvalueDecomposition } from "ml-matrix";

type RealVector = readonly number[];
type Matrix = readonly RealVector[];

export interface CmaState {
  updates: number;
  mean: RealVector;
  sigma: number;
  /** Empty if the covariance is diagonal. Then `axes` is empty too, and `scales` describes it fully. */
  covariance: Matrix;
  /** The covariance's eigenvectors, one in each row. `scales` has the square roots of its eigenvalues. */
  axes: Matrix;
  scales: RealVector;
  sigmaPath: RealVector;
  covariancePath: RealVector;
}

/** The smallest eigenvalue kept, as a share of the largest. Rounding could make one negative. */
const MIN_EIGENVALUE = 1e-14;

function dot(a: RealVector, b: RealVector): number {
  return a.reduce((total, value, i) => total + value * b[i], 0);
}

function combined(vectors: Matrix, weights: RealVector): number[] {
  return vectors[0].map((_, i) =>
    weights.reduce((total, weight, k) => total + weight * vectors[k][i], 0),
  );
}

/** The variance effective selection mass, μ_eff. */
function selectionMass(weights: RealVector): number {
  return (sum(weights) * sum(weights)) / dot(weights, weights);
}

/** Eq. 49 to 58, for n dimensions and λ samples. A diagonal has fewer numbers to learn, and so learns faster. */
function parameters(
  n: number,
  lambda: number,
  diagonal: boolean,
): { weights: RealVector } & Record<"mass" | "cSigma" | "damping" | "cC" | "c1" | "cMu", number> {
  const raw = Array.from({ length: lambda }, (_, i) => log((lambda + 1) / 2 / (i + 1)));
  const [good, bad] = [raw.filter((weight) => weight > 0), raw.filter((weight) => weight < 0)];
  const mass = selectionMass(good);
  const cSigma = (mass + 2) / (n + mass + 5);
  const pace = diagonal ? (n + 2) / 3 : 1;
  const c1 = (pace * 2) / ((n + 1.3) * (n + 1.3) + mass);
  const cMu = Math.min(1 - c1, (pace * 2 * (mass - 2 + 1 / mass)) / ((n + 2) * (n + 2) + mass));
  const negative = Math.min(
    1 + c1 / cMu,
    1 + (2 * selectionMass(bad)) / (mass + 2),
    (1 - c1 - cMu) / (n * cMu),
  );
  return {
    weights: raw.map((weight) =>
      weight >= 0 ? weight / sum(good) : (negative * weight) / -sum(bad),
    ),
    mass,
    cSigma,
    damping: 1 + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1) + cSigma,
    cC: (4 + mass / n) / (n + 4 + (2 * mass) / n),
    c1,
    cMu,
  };
}

/** A `diagonal` covariance makes it sep-CMA-ES (Ros and Hansen 2008), whose cost grows with n and not with n³. */
export function startAt(mean: RealVector, sigma: number, diagonal = false): CmaState {
  const identity = (diagonal ? [] : mean).map((_, i) => mean.map((_, j) => (i === j ? 1 : 0)));
  const zero = mean.map(() => 0);
  return {
    updates: 0,
    mean,
    sigma,
    covariance: identity,
    axes: identity,
    scales: mean.map(() => 1),
    sigmaPath: zero,
    covariancePath: zero,
  };
}

/** Eq. 38 to 40. */
export function sample({ mean, sigma, axes, scales }: CmaState, random: Random): RealVector {
  const along = scales.map((scale) => scale * normal(random));
  const step = axes.length > 0 ? combined(axes, along) : along;
  return mean.map((centre, i) => centre + sigma * step[i]);
}

function decomposed(covariance: number[][]): { axes: Matrix; variances: RealVector } {
  const { eigenvectorMatrix, realEigenvalues } = new EigenvalueDecomposition(covariance, {
    assumeSymmetric: true,
  });
  return { axes: eigenvectorMatrix.transpose().to2DArray(), variances: realEigenvalues };
}

/** Eq. 41 to 47, given the samples from the best to the worst. */
export function adapt(last: CmaState, ranked: Matrix): CmaState {
  const n = last.mean.length;
  const diagonal = last.axes.length === 0;
  const { weights, mass, cSigma, damping, cC, c1, cMu } = parameters(n, ranked.length, diagonal);
  const whitened = (step: RealVector): RealVector =>
    diagonal
      ? step.map((value, k) => value / last.scales[k])
      : combined(
          last.axes,
          last.axes.map((axis, k) => dot(axis, step) / last.scales[k]),
        );
  const follow = (path: RealVector, rate: number, step: RealVector, on = 1): RealVector =>
    combined([path, step], [1 - rate, on * Math.sqrt(rate * (2 - rate) * mass)]);

  const steps = ranked.map((point) => point.map((value, i) => (value - last.mean[i]) / last.sigma));
  const step = combined(
    steps,
    weights.map((weight) => Math.max(0, weight)),
  );
  const sigmaPath = follow(last.sigmaPath, cSigma, whitened(step));
  const stride =
    Math.sqrt(dot(sigmaPath, sigmaPath)) / (Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)));
  const warmed = Math.sqrt(1 - exp(2 * (last.updates + 1) * log(1 - cSigma)));
  const steady = stride / warmed < 1.4 + 2 / (n + 1) ? 1 : 0;
  const covariancePath = follow(last.covariancePath, cC, step, steady);

  const rankWeights = weights.map((weight, k) => {
    if (weight >= 0) return cMu * weight;
    const white = whitened(steps[k]);
    return (cMu * weight * n) / (dot(white, white) || 1);
  });
  const kept = 1 + c1 * (1 - steady) * cC * (2 - cC) - c1 - cMu * sum(weights);
  // Each product of two coordinates is taken first, so that the matrix stays exactly symmetric.
  const updated = (value: number, i: number, j: number): number =>
    steps.reduce(
      (total, y, k) => total + rankWeights[k] * (y[i] * y[j]),
      kept * value + c1 * (covariancePath[i] * covariancePath[j]),
    );
  const covariance = last.covariance.map((row, i) => row.map((value, j) => updated(value, i, j)));
  const { axes, variances } = diagonal
    ? { axes: [], variances: last.scales.map((scale, i) => updated(scale * scale, i, i)) }
    : decomposed(covariance);
  const least = MIN_EIGENVALUE * Math.max(...variances);
  return {
    updates: last.updates + 1,
    mean: combined([last.mean, step], [1, last.sigma]),
    sigma: last.sigma * exp(Math.min(1, (cSigma / damping) * (stride - 1))),
    covariance,
    axes,
    scales: variances.map((value) => Math.sqrt(Math.max(value, least))),
    sigmaPath,
    covariancePath,
  };
}
