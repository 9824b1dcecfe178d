// The contest's steering as one would write it for speed in plain JavaScript: constant typed arrays
// and one fused loop. Its patches are never eaten up and its boids never die.

import { between, stream } from "@flockwork/core";

const [BOIDS, HALF, PATCHES, STEPS, DT] = [100, 50, 6, 900, 0.1];
const [x, y, vx, vy, ax, ay] = Array.from({ length: 6 }, () => new Float32Array(BOIDS));
const [foodX, foodY] = [new Float32Array(PATCHES), new Float32Array(PATCHES)];

function add(i: number, dx: number, dy: number, weight: number): void {
  const scale = weight / (Math.sqrt(dx * dx + dy * dy) || 1);
  ax[i] += scale * dx;
  ay[i] += scale * dy;
}

function steer(i: number): void {
  const px = x[i];
  const py = y[i];
  const mates = i < HALF ? 0 : HALF;
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  let sumVx = 0;
  let sumVy = 0;
  let nearest = i;
  let least = 144;
  for (let j = mates; j < mates + HALF; j++) {
    const dx = x[j] - px;
    const dy = y[j] - py;
    const d2 = dx * dx + dy * dy;
    if (d2 >= 144 || j === i) continue;
    count++;
    sumX += dx;
    sumY += dy;
    sumVx += vx[j];
    sumVy += vy[j];
    if (d2 >= least) continue;
    least = d2;
    nearest = j;
  }
  ax[i] = 0;
  ay[i] = 0;
  if (count > 0) {
    const d = Math.max(0.01, Math.sqrt(sumX * sumX + sumY * sumY) / count);
    add(i, sumX, sumY, (d * d) / (30 * HALF));
    add(i, sumVx, sumVy, 1 / (10 * d));
    add(i, px - x[nearest], py - y[nearest], (0.025 * count * count) / Math.max(1e-4, least));
  }

  count = sumX = sumY = 0;
  for (let j = HALF - mates; j < BOIDS - mates; j++) {
    const dx = x[j] - px;
    const dy = y[j] - py;
    if (dx * dx + dy * dy >= 64) continue;
    count++;
    sumX += dx;
    sumY += dy;
  }
  if (count > 0)
    add(i, sumX, sumY, -300 / Math.max(0.01, Math.sqrt(sumX * sumX + sumY * sumY) / count));

  least = Number.POSITIVE_INFINITY;
  for (let j = 0; j < PATCHES; j++) {
    const d2 = (foodX[j] - px) * (foodX[j] - px) + (foodY[j] - py) * (foodY[j] - py);
    if (d2 >= least) continue;
    least = d2;
    nearest = j;
  }
  add(i, foodX[nearest] - px, foodY[nearest] - py, 0.0025 * least + 36 / Math.max(1e-4, least));
}

function move(i: number): void {
  const cap = Math.min(1, 6 / Math.sqrt(ax[i] * ax[i] + ay[i] * ay[i]));
  const ux = vx[i] + DT * (cap * ax[i] + 1.5 * (Math.max(0, 8 - x[i]) - Math.max(0, x[i] - 152)));
  const uy = vy[i] + DT * (cap * ay[i] + 1.5 * (Math.max(0, 8 - y[i]) - Math.max(0, y[i] - 92)));
  const speed = Math.sqrt(ux * ux + uy * uy);
  const scale = Math.min(4, Math.max(1.5, speed)) / speed;
  vx[i] = ux * scale;
  vy[i] = uy * scale;
  x[i] += DT * vx[i];
  y[i] += DT * vy[i];
}

export function plainContest(seed: number): number {
  const random = stream(seed, "plain");
  for (let i = 0; i < BOIDS; i++) {
    x[i] = (i < HALF ? 40 : 120) + between(random, -10, 10);
    y[i] = between(random, 40, 60);
    vx[i] = between(random, -2, 2);
    vy[i] = between(random, -2, 2);
  }
  for (let step = 0; step < STEPS; step++) {
    // Patches move about as often as the contest's run out.
    for (let j = 0; j < PATCHES; j++) {
      if (step > 0 && (step + 30 * j) % 180 !== 0) continue;
      foodX[j] = between(random, 8, 152);
      foodY[j] = between(random, 5, 95);
    }
    for (let i = 0; i < BOIDS; i++) steer(i);
    for (let i = 0; i < BOIDS; i++) move(i);
  }
  return BOIDS * STEPS;
}
