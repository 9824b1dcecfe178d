// Only + − × ÷ and sqrt give the same bits in every JavaScript engine, so these are built from
// them. They live here rather than in a library because any change to their bits changes every run.

/** ln 2 in two parts, the first with trailing zero bits so that k · LN2_HIGH is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

export function exp(x: number): number {
  if (!(Math.abs(x) < 746)) return x < 0 ? 0 : x * Number.POSITIVE_INFINITY;
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  let result = 1;
  for (let term = 14; term > 0; term--) result = 1 + (result * rest) / term;
  for (let i = Math.abs(doublings); i > 0; i--) result *= doublings > 0 ? 2 : 0.5;
  return result;
}

export function log(x: number): number {
  if (x === 0) return Number.NEGATIVE_INFINITY;
  if (!(x > 0)) return Number.NaN;
  if (x === Number.POSITIVE_INFINITY) return x;
  let mantissa = x;
  let doublings = 0;
  for (; mantissa > Math.SQRT2; doublings++) mantissa /= 2;
  for (; mantissa < Math.SQRT1_2; doublings--) mantissa *= 2;
  // ln m = 2·atanh(s), with |s| < 0.172.
  const s = (mantissa - 1) / (mantissa + 1);
  let series = 0;
  for (let odd = 23; odd > 0; odd -= 2) series = series * s * s + 1 / odd;
  return doublings * LN2_HIGH + (doublings * LN2_LOW + 2 * s * series);
}

/** The sine of an angle given in whole turns: 0.25 is a right angle. */
export function sinTurns(turns: number): number {
  let near = turns - Math.round(turns);
  if (Math.abs(near) > 0.25) near = Math.sign(near) * 0.5 - near;
  const angle = 2 * Math.PI * near;
  let series = 1;
  for (let n = 22; n > 0; n -= 2) series = 1 - (series * angle * angle) / (n * (n + 1));
  return angle * series;
}

export function cosTurns(turns: number): number {
  return sinTurns(0.25 - turns);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function length(x: number, y: number, z = 0): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** The minimum-image offset: the shortest way along an axis that wraps, as on a torus. */
export function shortest(offset: number, size: number): number {
  return Math.abs(offset) < 0.49 * size ? offset : offset - size * Math.round(offset / size);
}
