import { defineForce } from "./force.ts";
import { push } from "./push.ts";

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
    const { x, y } = flock;
    const vicinity = solid.within(settings.range);
    for (let i = from; i < to; i++) {
      for (const wall of vicinity.of(x[i], y[i])) {
        if (wall.radius > 0) continue;
        const d = solid.distance(wall, x[i], y[i]);
        if (d > 0 && d < settings.range)
          push(flock, i, solid.awayX(wall, x[i]), solid.awayY(wall, y[i]), genes.gain / d);
      }
    }
  },
});
