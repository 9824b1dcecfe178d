// Checks each model of the gallery step by step against its paper's equations in 64 bits, and then checks the paper's
// finding.

import { readdirSync, readFileSync } from "node:fs";
import { forcesIn, mean, playMatch, World } from "@flockwork/core";
import { expect, test } from "vitest";
import { parseSource } from "../input/document.ts";
import { presets } from "../presets/catalogue.ts";
import { GALLERY, presetNames } from "../presets/registry.ts";
import { assignment, loadExperiment } from "./load.ts";

const model = (name, ...sets) =>
  loadExperiment(name, { overrides: sets.map((set) => assignment(set)) });

// A vector in the plane may leave its z out.
const plus = (...all) =>
  all.reduce(([x, y, z], [dx, dy, dz = 0]) => [x + dx, y + dy, z + dz], [0, 0, 0]);
const times = (factor, [x, y, z = 0]) => [factor * x, factor * y, factor * z];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1], (a[2] ?? 0) - (b[2] ?? 0)];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + (a[2] ?? 0) * (b[2] ?? 0);
const size = (vector) => Math.sqrt(dot(vector, vector));
const hat = (vector) => times(1 / (size(vector) || 1), vector);
const ramp = (x, a, b) => Math.max(0, Math.min(1, (x - a) / (b - a)));
const ofFlock = (name, boids) => boids.filter(({ flock }) => flock === name);
const bearing = ([x, y]) => Math.atan2(y, x);
const polar = (length, angle) => [length * Math.cos(angle), length * Math.sin(angle)];

/**
 * The papers' equations. Each gives a boid's next velocity from its own state and all the `others`, which have an
 * offset r and a distance d, or null for a boid that may hit an obstacle. A random draw is read from the engine, by the
 * name of the part that holds it. `edges` are the distances at which a rule changes abruptly. An error is measured as a
 * share of the boid's speed or, in a model whose boids come to rest, of at least the speed `slowest`.
 */
const ORACLES = {
  vicsek: {
    edges: () => [1],
    next: ({ v, parts }, others) =>
      polar(
        0.03,
        bearing(plus(v, ...others.filter(({ d }) => d < 1).map((o) => o.v))) + parts.jolt[0],
      ),
  },
  "couzin-leaders": {
    edges: () => [1, 6],
    next({ at, v, informed, parts }, others) {
      const [close, near] = [1, 6].map((range) => others.filter(({ d }) => d < range));
      const social =
        close.length > 0
          ? times(-1, plus(...close.map(({ r }) => hat(r))))
          : plus(hat(v), ...near.flatMap((o) => [hat(o.r), hat(o.v)]));
      const leaning = informed ? times(0.5, hat(minus([600, 250], at))) : [0, 0];
      const turn = bearing(plus(hat(plus(hat(social), leaning)), parts.noise)) - bearing(v);
      return polar(
        1,
        bearing(v) + Math.max(-0.4, Math.min(0.4, Math.atan2(Math.sin(turn), Math.cos(turn)))),
      );
    },
  },
  "cucker-smale": {
    next: ({ v }, others) =>
      plus(v, ...others.map((o) => times(0.05 / 50 / (1 + o.d ** 2) ** 0.4, minus(o.v, v)))),
  },
  morse: {
    next(boid, others) {
      const pulls = others.map(({ r, d }) =>
        times(0.25 * Math.exp(-d / 2) - 2 * Math.exp(-d / 0.5), hat(r)),
      );
      return plus(
        boid.v,
        times(0.02, plus(times(1.6 - 0.5 * size(boid.v) ** 2, boid.v), ...pulls)),
      );
    },
  },
  topological: {
    edges: ([, , , , , , seventh, eighth]) => [(seventh.d + eighth.d) / 2],
    next({ v }, others) {
      const forces = others
        .slice(0, 7)
        .flatMap((o) => [
          times(4 / 7, minus(o.v, v)),
          times(0.3 / 7 - 2 * Math.max(0, 1 - o.d / 2), hat(o.r)),
        ]);
      return times(2, hat(plus(v, times(0.1, plus(...forces)))));
    },
  },
  sheepdog: {
    slowest: 1,
    edges: () => [2, 6, 65],
    next({ flock, at, parts }, others) {
      const noise = times(0.3, parts.jolt);
      const sheep = ofFlock("blue", others);
      const centre = times(1 / sheep.length, plus(...sheep.map(({ r }) => r)));
      if (flock === "blue") {
        const [dog] = ofFlock("dog", others);
        const apart = hat(plus(...sheep.filter(({ d }) => d < 2).map(({ r }) => hat(r))));
        const wanted = plus(
          times(0.5, parts.way),
          times(1.05, hat(centre)),
          times(-2, apart),
          times(-1, hat(dog.r)),
          noise,
        );
        return dog.d < 65 ? hat(wanted) : [0, 0];
      }
      const [stray] = sheep.map(({ r }) => minus(r, centre)).sort((a, b) => size(b) - size(a));
      const behind =
        size(stray) > 2 * 50 ** (2 / 3)
          ? plus(stray, times(2, hat(stray)))
          : times(2 * Math.sqrt(50), hat(minus(plus(at, centre), [425, 425])));
      return sheep[0].d < 6 ? [0, 0] : times(1.5, hat(plus(hat(plus(centre, behind)), noise)));
    },
  },
  "particle-life": {
    slowest: 0.1,
    sets: ["blue", "green", "gold", "violet"].map((kind) => `${kind}.size=25`),
    next({ flock, v }, others) {
      const pulls = others
        .filter(({ d }) => d < 12)
        .map(({ r, d, flock: kind }) => {
          const [q, a] = [d / 12, kind === flock ? 0.5 : -0.3];
          return times(q < 0.3 ? q / 0.3 - 1 : a * (1 - Math.abs(2 * q - 1.3) / 0.7), hat(r));
        });
      return plus(v, times(0.05, plus(times(10, plus(...pulls)), times(-4, v))));
    },
  },
  confusion: {
    // Genes of 0 would leave most of the rules out.
    sets: [
      "school.cohere=3",
      "school.align=2",
      "school.swerve=1",
      "chase.lead=0.7",
      "chase.picky=2",
      "chase.ahead=4",
      "hawks.hunts.chance=0",
    ],
    edges: () => [1, 12, 50],
    next({ flock, v }, others) {
      const prey = ofFlock("blue", others);
      if (flock === "hawks") {
        const cost = (o) => o.d + 2 * o.parts.crowd[0] - 4 * dot(hat(o.r), hat(v));
        const [target] = prey.filter(({ d }) => d < 50).sort((a, b) => cost(a) - cost(b));
        const turn = bearing(plus(target.r, times((0.7 * target.d) / 8, target.v))) - bearing(v);
        return polar(
          8,
          bearing(v) + Math.max(-0.3, Math.min(0.3, Math.atan2(Math.sin(turn), Math.cos(turn)))),
        );
      }
      const [close, near] = [1, 12].map((range) => prey.filter(({ d }) => d < range));
      const threats = ofFlock("hawks", others).filter(({ d }) => d < 12);
      const force = plus(
        times(3, hat(plus(...near.map(({ r }) => r)))),
        ...near.map((o) => times(2 / near.length, hat(o.v))),
        times(-8, hat(plus(...close.map(({ r }) => r)))),
        ...threats.flatMap((o) => [
          times(-4, hat(o.r)),
          times(-1, hat(minus(o.r, times(dot(o.r, hat(o.v)), hat(o.v))))),
        ]),
      );
      return times(4, hat(plus(v, times(0.1, force))));
    },
  },
};

ORACLES["couzin-zones"] = {
  edges: () => [1, 3, 14],
  next({ v, parts }, others) {
    const close = others.filter(({ d }) => d < 1);
    const seen = others.filter(
      ({ r, d }) => d < 14 && Math.acos(dot(hat(r), hat(v))) < (3 * Math.PI) / 4,
    );
    const wanted =
      close.length > 0
        ? times(-1, plus(...close.map(({ r }) => hat(r))))
        : plus(...seen.map((o) => hat(o.d < 3 ? o.v : o.r)));
    const aim = hat(plus(hat(size(wanted) > 0 ? wanted : v), parts.noise));
    const turn = Math.min(Math.acos(Math.min(1, dot(aim, hat(v)))), (4 * Math.PI) / 180);
    const aside = hat(minus(aim, times(dot(aim, hat(v)), hat(v))));
    return plus(times(Math.cos(turn), v), times(3 * Math.sin(turn), aside));
  },
};

/** The distance along a heading to a sphere whose centre is at an offset, and the normal there. */
function meeting(centre, radius, h, inside) {
  const middle = dot(centre, h);
  const distance =
    middle + (inside ? 1 : -1) * Math.sqrt(radius ** 2 - dot(centre, centre) + middle ** 2);
  return { distance, normal: times(inside ? -1 : 1, hat(minus(times(distance, h), centre))) };
}

ORACLES.evoflock = {
  // Stronger avoidance than the hand-tuned keeps nearly all boids from bumping, which is no force.
  sets: ["flocks.blue.size=110", "pace.weight=60", "shun.weight=95", "separate.reach=5"],
  slowest: 20,
  next({ at, v, last }, others, { circles }) {
    const h = hat(v);
    const rank = ({ r, d }) => d * d * (dot(r, h) > 0 ? 1 : 2);
    const seven = others.toSorted((a, b) => rank(a) - rank(b)).slice(0, 7);
    const weighed = (reach, cone, term) =>
      plus(
        ...seven.map((o) => times(ramp(o.d, reach, 0) * ramp(dot(hat(o.r), h), cone, 1), term(o))),
      );
    const middle = minus([50, 50, 50], at);
    const spheres = [
      ...circles.map(({ x, y, z, radius }) => [minus([x, y, z], at), radius, false]),
      [middle, 50, true],
    ];
    const [first] = spheres
      .map(([centre, radius, inside]) => meeting(centre, radius, h, inside))
      .filter(({ distance }) => distance > 0)
      .sort((a, b) => a.distance - b.distance);
    if (first.distance < 0.1 * size(v) + 0.2) return null;
    const across = hat(minus(first.normal, times(dot(first.normal, h), h)));
    const shunned = spheres
      .filter(([centre]) => dot(hat(centre), h) <= 0.9)
      .map(([centre, radius, inside]) =>
        times((inside ? 1 : -1) * ramp(Math.abs(size(centre) - radius), 10, 0), hat(centre)),
      );
    const together = weighed(40, -0.4, ({ r }) => r);
    const summed = plus(
      times(60 * (1 - 2 * ramp(size(v), 18, 22)), h),
      times(-40, hat(weighed(5, -1, ({ r }) => r))),
      times(45, hat(weighed(40, 0.6, (o) => hat(minus(hat(o.v), h))))),
      times(35, hat(size(together) > 0 ? together : middle)),
      times(85 * ramp(first.distance, 1.4 * size(v), 0), minus(across, times(0.5, h))),
      times(95, plus(...shunned)),
    );
    const force = plus(times(0.8, last), times(0.2, summed));
    return plus(v, times(Math.min(1, 100 / size(force)) / 30, force));
  },
};

const boidsOf = (world) => world.flocks.flatMap((flock) => boidsIn(world, flock));

function boidsIn(world, flock) {
  const [{ values }] = forcesIn(world, flock);
  return Array.from({ length: flock.count }, (_, i) => ({
    flock: flock.name,
    at: [flock.x[i], flock.y[i], flock.z[i]],
    last: [flock.lastX[i], flock.lastY[i], flock.lastZ[i]],
    v: [flock.vx[i], flock.vy[i], flock.vz[i]],
    informed: flock.informed[i],
    parts: Object.fromEntries(
      values.map(({ name, components }) => [name, components.map((column) => column[i])]),
    ),
  }));
}

const gallery = presets.filter(({ group }) => group === GALLERY).map(({ name }) => name);

test.each(gallery)("%s takes each of 150 steps as its equations say", (name) => {
  const scenario = model(name, ...(ORACLES[name].sets ?? []));
  const { width, height, depth, dt, edges: kind } = scenario.world;
  const sides = [width, height, depth ?? 1];
  const shortest = (offset) =>
    offset.map((part, i) =>
      kind === "wrap" ? part - sides[i] * Math.round(part / sides[i]) : part,
    );
  const { next, edges = () => [] } = ORACLES[name];
  const world = new World(scenario, { seed: 1 }, undefined, { inspected: true });
  const errors = { velocity: [], place: [] };
  for (let step = 0, boids = boidsOf(world); step < 150; step++) {
    world.advance();
    const after = boidsOf(world);
    for (const [i, boid] of boids.entries()) {
      const others = boids
        .filter((other) => other !== boid)
        .map((other) => {
          const r = shortest(minus(other.at, boid.at));
          return { r, d: size(r), ...other };
        })
        .sort((a, b) => a.d - b.d);
      // Here 32 bits may decide otherwise who is sensed.
      if (edges(others).some((edge) => others.some(({ d }) => Math.abs(d - edge) < 1e-5 * edge)))
        continue;
      const v = next(boid, others, world.terrain);
      if (!v) continue;
      errors.velocity.push(
        size(minus(after[i].v, v)) / Math.max(size(v), ORACLES[name].slowest ?? 0),
      );
      errors.place.push(size(shortest(minus(after[i].at, plus(boid.at, times(dt, v))))) / width);
    }
    boids = after;
  }
  expect(errors.velocity.length).toBeGreaterThan(0.98 * 150 * boidsOf(world).length);
  expect(Math.max(...errors.velocity)).toBeLessThan(1e-4);
  expect(Math.max(...errors.place)).toBeLessThan(1e-6);
});

/** The means of blue's measures over the seeds from 1. */
function measured(matches, scenario, ...measures) {
  const results = Array.from({ length: matches }, (_, i) =>
    playMatch(scenario, { seed: i + 1 }, { measures }),
  );
  return measures.map((name) => mean(results.map(({ flocks }) => flocks.blue[name])));
}

test("Vicsek's order is near 1 with little noise, and that of random headings with full noise", () => {
  const orderAt = (noise) =>
    measured(12, model("vicsek", `vicsek.noise=${noise}`), "polarisation")[0];
  expect(orderAt(0.1)).toBeGreaterThan(0.98);
  // The mean length of the sum of N random unit vectors is √(πN / 4). 1,200 samples give it to about 1.5 %.
  expect(orderAt(2 * Math.PI) / Math.sqrt(Math.PI / 400)).toBeCloseTo(1, 1);
});

test("a tenth of Couzin's flock can lead it nearly as well as three tenths, and with no leader it gets nowhere", () => {
  const [none, few, many] = [0, 0.1, 0.3].map(
    (share) => measured(8, model("couzin-leaders", `flocks.blue.informed=${share}`), "progress")[0],
  );
  expect(Math.abs(none)).toBeLessThan(0.2);
  expect(few).toBeGreaterThan(0.75 * many);
  expect(many).toBeGreaterThan(0.8);
});

test("Cucker and Smale's flock keeps its mean velocity, and comes to agree at a low β alone", () => {
  const world = new World(model("cucker-smale"), { seed: 1 });
  const momentum = () => times(1 / 50, plus(...boidsOf(world).map(({ v }) => v)));
  const before = momentum();
  while (!world.over) world.advance();
  expect(size(minus(momentum(), before))).toBeLessThan(1e-4);
  const discordAt = (beta) =>
    measured(3, model("cucker-smale", `agree.beta=${beta}`), "discord")[0];
  expect(discordAt(0.25)).toBeLessThan(0.001);
  expect(discordAt(2)).toBeGreaterThan(1);
});

test.each([1.2, 2])("two of their boids that part at %d slow by K · atan(distance)", (start) => {
  const world = new World(
    model("cucker-smale", "agree.beta=1", "flocks.blue.size=2", "world.dt=0.005"),
    { seed: 1 },
  );
  const [{ x, y, vx, vy }] = world.flocks;
  for (const [column, values] of [
    [x, [20, 20]],
    [y, [20, 20]],
    [vx, [-start / 2, start / 2]],
    [vy, [0, 0]],
  ])
    column.set(values);
  world.sense();
  while (!world.over) world.advance();
  const [parting, distance] = [
    vx[1] - vx[0],
    size(
      boidsOf(world)[1]
        .at.slice(0, 2)
        .map((part, i) => (part - [x, y][i][0] + 1000) % 1000),
    ),
  ];
  expect(parting).toBeCloseTo(start - Math.atan(distance), 1);
  expect(parting < 0.01).toBe(start < Math.PI / 2);
});

test("Morse's particles form a double mill, at nearly the speed of a lone one", () => {
  const [circling, milling, pace] = measured(3, model("morse"), "circling", "milling", "pace");
  expect(circling).toBeGreaterThan(0.85);
  expect(milling).toBeLessThan(0.5);
  expect(pace / Math.sqrt(1.6 / 0.5)).toBeCloseTo(1, 0.7);
});

test("a scattered flock that heeds its seven nearest orders and holds together, and its twin with a fixed range does not", () => {
  const fixed = ["heed.near=10", "define.forces.heed.senses.near.keep=64"];
  const close = ["flocks.blue.start={width: 20, height: 20}"];
  const [nearest, twin, closeTwin] = [[], fixed, [...fixed, ...close]].map((sets) =>
    measured(8, model("topological", ...sets), "polarisation", "groups"),
  );
  for (const [order, groups] of [nearest, closeTwin])
    expect([order > 0.9, groups < 2]).toEqual([true, true]);
  expect([twin[0] < 0.5, twin[1] > 5]).toEqual([true, true]);
});

test("Strömbom's dog brings a flock that heeds all its members to the goal, and seldom one that heeds three", () => {
  const arrivals = (keep) => {
    const scenario = model("sheepdog", `define.forces.graze.senses.near.keep=${keep}`);
    return [1, 2, 3, 4, 5, 6].map((seed) => {
      const world = new World(scenario, { seed });
      const gap = () =>
        size(
          minus(
            [world.flocks[0].x, world.flocks[0].y].map((column) =>
              mean([...column.subarray(0, 50)]),
            ),
            [425, 425],
          ),
        );
      while (!world.over && gap() >= 15) world.advance();
      return !world.over;
    });
  };
  expect([49, 3].map((keep) => arrivals(keep).filter(Boolean).length)).toEqual([6, 0]);
});

test("the kinds of Particle Life sort themselves, and stay mixed if all pull alike", () => {
  const kinds = ["blue", "green", "gold", "violet"];
  const alike = kinds.flatMap((flock) =>
    kinds.map((to) => `${flock}.life.to${to[0].toUpperCase()}${to.slice(1)}=0.5`),
  );
  const [[sorted], [mixed]] = [[], alike].map((sets) =>
    measured(3, model("particle-life", ...sets), "sorted"),
  );
  expect([sorted > 0.5, Math.abs(mixed - 0.25) < 0.1]).toEqual([true, true]);
});

test("cohesion saves prey from a hawk that crowds confuse, and costs them against one that they do not", () => {
  const gainOf = (chance) => {
    const [scattered, close] = [-3, 3].map(
      (cohere) =>
        measured(
          12,
          model("confusion", `school.cohere=${cohere}`, `hawks.hunts.chance=${chance}`),
          "survivors",
        )[0],
    );
    return Math.sign(close - scattered);
  };
  expect(["1 / victim.crowd", "1"].map(gainOf)).toEqual([1, -1]);
});

test("Couzin's zones give a swarm, a torus and a parallel group", () => {
  const [swarm, torus, parallel] = [1, 3, 5].map((radius) =>
    measured(4, model("couzin-zones", `zones.orient=${radius}`), "polarisation", "milling"),
  );
  expect([Math.max(...swarm) < 0.3, torus[1] > 0.5, parallel[0] > 0.9]).toEqual([true, true, true]);
});

test("Reynolds's champion scores about 0.82 in his world, and his hand-tuned flock about 0.04", () => {
  const file = new URL("../../../../examples/evoflock-reynolds.json", import.meta.url);
  const champion = Object.entries(JSON.parse(readFileSync(file)).genes).map((gene) =>
    gene.join("="),
  );
  const scores = [champion, []].map((sets) => {
    const [spaced, cruising, bumps] = measured(
      12,
      model("evoflock", ...sets),
      "spaced",
      "cruising",
      "bumps",
    );
    return spaced * cruising * (1 - bumps) ** 500;
  });
  expect([Math.abs(scores[0] - 0.82) < 0.02, Math.abs(scores[1] - 0.04) < 0.02]).toEqual([
    true,
    true,
  ]);
});

test.each(gallery)("no formula of %s is longer than 200 characters", (name) => {
  const { define, score } = model(name);
  const texts = (value) =>
    typeof value === "string" ? [value] : Object.values(Object(value)).flatMap(texts);
  expect(Math.max(...texts([define, score]).map(({ length }) => length))).toBeLessThanOrEqual(200);
});

test("every file in presets/ is listed", () => {
  const files = readdirSync(new URL("../../../../presets", import.meta.url));
  expect(files.toSorted()).toEqual(presetNames.map((name) => `${name}.yaml`).sort());
});

test.each(presets)("the file of $name, as a user's own, is that preset", ({ name, text }) => {
  const warn = (warning) => expect.fail(warning);
  const own = loadExperiment({ ...parseSource(text, name).data, name, seed: 1 }, { warn });
  expect(own).toEqual(loadExperiment({ extends: name, seed: 1 }));
});
