import { hasGoal, hasObstacles, type Scenario } from "@flockwork/core";
import type { JSX } from "preact";
import { Card } from "../ui/parts.tsx";
import { losesHealth } from "./tallies.ts";

/** Explains what this scenario shows, and nothing else. */
export function Help({ scenario }: { scenario: Scenario }): JSX.Element {
  const { world, food, predators, flocks, beacons } = scenario;
  const sentences: [boolean, string][] = [
    [losesHealth(scenario), "A boid empties as it loses health."],
    [losesHealth(scenario) || predators.count > 0, "A cross marks where a boid died."],
    [food.patches > 0, "Green discs are food, and shrink as they are eaten."],
    [predators.count > 0, "The large arrows are predators."],
    [world.edges === "wrap", "What leaves by one edge comes back by the opposite one."],
    [hasObstacles(scenario), "Grey shapes are solid."],
    [hasGoal(scenario), "A boid has arrived once it has been inside the goal’s ring."],
    [beacons.length > 0, "A purple ring is a beacon."],
    [flocks.blue.perch.duration > 0, "Boids perch on the strip at the bottom."],
  ];
  return (
    <Card title="What you see">
      <p class="about">
        Click a boid for its sight, its neighbours and each force on it.{" "}
        {sentences.flatMap(([applies, text]) => (applies ? text : [])).join(" ")}
      </p>
      <p class="about keys">
        <kbd>Space</kbd> plays. <kbd>←</kbd>&nbsp;<kbd>→</kbd> step, with <kbd>Shift</kbd> by 50.{" "}
        <kbd>[</kbd>&nbsp;<kbd>]</kbd> pick a boid, <kbd>f</kbd> follows it and <kbd>Esc</kbd> lets
        it go. <kbd>+</kbd>&nbsp;<kbd>-</kbd> zoom, and a drag moves the view.
      </p>
    </Card>
  );
}
