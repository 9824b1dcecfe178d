// Tracks with known genes, from a simulation that shares no code with the engine. It takes ten small steps
// for each frame, in 64 bits, and jostles every animal at random.

export const TRUTH = { "drag.rate": 0.4, "align.gain": 1.2, "gather.gain": 0.5 };

/** The same rules as a model, with a poor first guess at each gene. */
export const MODEL = {
  extends: "blank",
  define: {
    forces: {
      drag: { genes: { rate: 1 }, force: "-rate * velocity" },
      align: { genes: { gain: 0.3 }, force: "gain * mean(neighbours, other.velocity - velocity)" },
      gather: { genes: { gain: 0.1 }, force: "gain * mean(neighbours, other.offset)" },
    },
  },
  flocks: { blue: { forces: ["drag", "align", "gather"], sight: 100, speed: { max: 100 } } },
  tracks: { horizon: 1 },
};

const [FPS, SUBSTEPS, FRAMES, ANIMALS, RECORDINGS] = [25, 10, 100, 10, 32];
/** The spread that jostling adds to each part of a velocity in a second. */
const JOSTLE = 0.2;

/** Normal deviates from Park and Miller's generator. */
function normals(seed: number): () => number {
  let state = seed;
  const uniform = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A long table. `noise` is the standard deviation of the error in each recorded coordinate. */
export function madeTracks({ seed = 1, noise = 0, social = true, dimensions = 2 } = {}): string {
  const [normal, error] = [normals(7919 * seed), normals(104_729 * seed)];
  const [drag, align, gather] = Object.values(TRUTH).map((gene, i) =>
    social || i === 0 ? gene : 0,
  );
  const dt = 1 / FPS / SUBSTEPS;
  const rows = [`recording,time,id,${["x", "y", "z"].slice(0, dimensions)}`];
  for (let recording = 1; recording <= RECORDINGS; recording++) {
    // The rules are linear, so each axis moves by itself.
    const axes = Array.from({ length: dimensions }, () => {
      const drift = 2 * normal();
      return Array.from({ length: ANIMALS }, () => ({
        place: 3 * normal(),
        speed: drift + 1.5 * normal(),
      }));
    });
    for (let frame = 0; frame < FRAMES; frame++) {
      for (let id = 0; id < ANIMALS; id++)
        rows.push(
          `${recording},${(frame / FPS).toFixed(2)},${id},${axes.map((axis) => (axis[id].place + noise * error()).toFixed(5))}`,
        );
      for (let step = 0; step < SUBSTEPS; step++)
        for (const axis of axes) {
          const [places, speeds] = (["place", "speed"] as const).map((key) =>
            axis.reduce((sum, one) => sum + one[key], 0),
          );
          for (const one of axis) {
            const [centre, pace] = [places - one.place, speeds - one.speed].map(
              (sum) => sum / (ANIMALS - 1),
            );
            one.speed +=
              dt * (align * (pace - one.speed) + gather * (centre - one.place) - drag * one.speed) +
              JOSTLE * Math.sqrt(dt) * normal();
            one.place += dt * one.speed;
          }
        }
    }
  }
  return `${rows.join("\n")}\n`;
}
