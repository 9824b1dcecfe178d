import { defineForce } from "./force.ts";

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
  steer({ flock, world, genes, settings, from, to }) {
    const { obstacles: solid, circles } = world.terrain;
    // The walls follow the circles.
    for (let wall = circles.length; wall < solid.all.length; wall++) {
      for (let i = from; i < to; i++) {
        const d = solid.distance(solid.all[wall], flock.x[i], flock.y[i]);
        if (d > 0 && d < settings.range) flock.push(i, solid.awayX, solid.awayY, genes.gain / d);
      }
    }
  },
});
