import { hasGoal, hasObstacles, rosterOf, type Scenario } from "@flockwork/core";
import type { JSX } from "preact";
import { canDie, goalInReach, hunts, losesHealth } from "../matches/tallies.ts";
import { Card } from "../ui/parts.tsx";

/** A card that explains the picture. It mentions only what this scenario has. */
export function Help({ scenario }: { scenario: Scenario }): JSX.Element {
  const { world, food, beacons } = scenario;
  const roles = rosterOf(scenario);
  const hunters = roles.filter(hunts).map(({ name }) => name);
  const inSpace = world.depth !== null;
  const ring = inSpace ? "ball" : "ring";
  const sentences: [boolean, string][] = [
    [
      inSpace,
      "This world is three-dimensional. Boids fade with distance, lean into their turns, and cast shadows straight down.",
    ],
    [world.edges === "solid", "The edge is solid."],
    [roles.some(losesHealth), `A boid ${inSpace ? "shrinks" : "turns pale"} as it loses health.`],
    [roles.some(canDie), "A cross marks where a boid died."],
    [
      food.patches > 0,
      `Green ${inSpace ? "balls" : "discs"} are food, and shrink as they are eaten.`,
    ],
    [hunters.length > 0, `The large arrows are hunters: ${hunters.join(", ")}.`],
    [world.edges === "wrap", "What leaves by one edge comes back by the opposite one."],
    [hasObstacles(scenario), "Grey shapes are solid."],
    [goalInReach(scenario), `A boid has arrived once it has been inside the goal’s ${ring}.`],
    [
      hasGoal(scenario) && !goalInReach(scenario),
      "The goal is too far to reach in a match, so it only gives a direction.",
    ],
    [beacons.length > 0, `A purple ${ring} is a beacon, which attracts or repels boids.`],
    [
      roles.some(({ config }) => config.perch.duration > 0),
      `Boids perch on the ${inSpace ? "floor" : "strip at the bottom"}.`,
    ],
  ];
  return (
    <Card title="What you see">
      <p class="about">
        Click a boid to see how far it sees, who its neighbours are, and each force on it.{" "}
        {sentences.flatMap(([applies, text]) => (applies ? text : [])).join(" ")}
      </p>
      <p class="about keys">
        <kbd>Space</kbd> plays. <kbd>←</kbd>&nbsp;<kbd>→</kbd> move one step, or 50 steps with{" "}
        <kbd>Shift</kbd>. <kbd>[</kbd>&nbsp;<kbd>]</kbd> pick a boid, <kbd>f</kbd> follows it and{" "}
        <kbd>Esc</kbd> lets it go. <kbd>+</kbd>&nbsp;<kbd>-</kbd> zoom, and{" "}
        {inSpace ? (
          <>
            a drag or <kbd>w</kbd>&nbsp;<kbd>a</kbd>&nbsp;<kbd>s</kbd>&nbsp;<kbd>d</kbd> turn the
            view.
          </>
        ) : (
          "a drag moves the view."
        )}
      </p>
    </Card>
  );
}
