/** One flock that never starves, for presets with neither rival nor food. Red is ready if sized. */
export function solo(
  flock: Record<string, unknown>,
  collisionDistance: number,
): Record<string, unknown> {
  const blue = { ...flock, health: { drain: 0, collisionDrain: 0, collisionDistance } };
  return { food: { patches: 0 }, flocks: { blue, red: { ...blue, size: 0 } } };
}
