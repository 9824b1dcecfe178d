import { Segment } from "../space/obstacles.ts";
import { defineForce } from "./force.ts";
import { push } from "./push.ts";

const boid = new Segment();
const around = { reach: 0 };

/** Brüschke and Golks 2022, Eq. 4, with walls pushing from their nearest point. */
export const obstacles = defineForce({
  name: "obstacles",
  about: "Straight away from each obstacle in range, by gain.",
  genes: { gain: { value: 200, about: "The push from each obstacle in range." } },
  settings: { range: { value: 250, about: "Measured from a circle's centre or a wall's face." } },
  pull: {
    sense: "circles",
    along: "push",
    push: ({ range }) => ({ range, falloff: "unit" }),
    against: "distance to an obstacle",
    weight: ({ gain }) => ({ linear: gain }),
  },
  steers: ({ terrain }) => terrain.obstacles.all.length > terrain.circles.length,
  steer({ flock, terrain: { obstacles: solid }, genes, settings, from, to }) {
    const { x, y, z } = flock;
    around.reach = settings.range;
    const index = solid.within(around);
    for (let i = from; i < to; i++) {
      boid.x = x[i];
      boid.y = y[i];
      boid.z = z[i];
      for (const wall of index.of(boid)) {
        if (wall.radius > 0) continue;
        solid.measure(wall, boid);
        const { gap, awayX, awayY, awayZ } = boid;
        if (gap > 0 && gap < settings.range) push(flock, i, awayX, awayY, awayZ, genes.gain / gap);
      }
    }
  },
});
