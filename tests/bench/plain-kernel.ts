import { Kernel, type Scan } from "@flockwork/core";

/** The engine with the contest's sensing done in plain JavaScript, written for speed. */
export class PlainSensing extends Kernel {
  override sense(scan: Scan): void {
    const { observers, targets } = scan;
    const { x, y, vx, vy, count: total } = targets;
    for (let i = 0; i < observers.count; i++) {
      const self = observers === targets ? i : -1;
      const px = observers.x[i];
      const py = observers.y[i];
      const range2 = (scan.range < 0 ? observers.sight[i] : scan.range) ** 2;
      let count = 0;
      let sumX = 0;
      let sumY = 0;
      let sumVx = 0;
      let sumVy = 0;
      let nearest = -1;
      let gap2 = range2;
      for (let j = 0; j < total; j++) {
        const dx = x[j] - px;
        const dy = y[j] - py;
        const d2 = dx * dx + dy * dy;
        if (d2 >= range2 || j === self) continue;
        count++;
        sumX += dx;
        sumY += dy;
        if (self >= 0) {
          sumVx += vx[j];
          sumVy += vy[j];
        }
        if (d2 < gap2) {
          gap2 = d2;
          nearest = j;
        }
      }
      scan.count[i] = count;
      scan.sumX[i] = sumX;
      scan.sumY[i] = sumY;
      scan.sumVx[i] = sumVx;
      scan.sumVy[i] = sumVy;
      scan.gap[i] = Math.sqrt(gap2);
      scan.nearest[i] = nearest;
      scan.nearestX[i] = nearest < 0 ? 0 : x[nearest] - px;
      scan.nearestY[i] = nearest < 0 ? 0 : y[nearest] - py;
    }
  }
}
