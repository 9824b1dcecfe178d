import { LARGEST_RESULT } from "../formula/formula.ts";
import type { Arithmetic } from "../formula/operations.ts";
import { AXES, type AxisName, componentOf, type Dimensions } from "../math/axes.ts";
import { type Lanes, PAIR, Program } from "./program.ts";

/** ln 2 in two parts, the first so short that its whole multiples are exact. */
const LN2_HIGH = 0.693359375;
const SMALLEST_NORMAL = 1.17549435e-38;
const [EXPONENT_BIAS, MANTISSA_BITS] = [127, 23];

function bitsOf(value: number): number {
  return new Int32Array(Float32Array.of(value).buffer)[0];
}

/** The arithmetic of formulas in 32 bits. Each operation appends SIMD instructions to the program. */
export class LaneArithmetic extends Program implements Arithmetic<Lanes> {
  readonly axes: AxisName[];
  /** The mask behind each result of a comparison, so that `choose` need not compare that result again. */
  private readonly masks = new Map<Lanes, Lanes>();

  constructor(
    readonly dimensions: Dimensions,
    over?: Program["over"],
  ) {
    super(over);
    this.axes = AXES.slice(0, dimensions);
  }

  /** The names of a vector's components, such as "vx" and "vy" for "v". */
  namesOf(vector: string): string[] {
    return this.axes.map((axis) => componentOf(vector, axis));
  }

  /** One of the boid's own vectors, such as its velocity for "v". */
  own(vector: string): Lanes[] {
    return this.namesOf(vector).map((name) => this.column(`boid ${name}`));
  }

  setOwn(vector: string, parts: Lanes[]): void {
    for (const [axis, name] of this.namesOf(vector).entries())
      this.write(`boid ${name}`, parts[axis]);
  }

  /** Adds to the summed force on the boid. */
  push(force: Lanes[]): void {
    this.setOwn(
      "a",
      this.own("a").map((sum, axis) => this.do("add", sum, force[axis])),
    );
  }

  number(value: number): Lanes {
    return this.value(bitsOf(value));
  }

  add(a: Lanes, b: Lanes): Lanes {
    return this.clampedUnlessPaired(this.do("add", a, b));
  }

  subtract(a: Lanes, b: Lanes): Lanes {
    return this.clampedUnlessPaired(this.do("subtract", a, b));
  }

  multiply(a: Lanes, b: Lanes): Lanes {
    return this.clampedUnlessPaired(this.do("multiply", a, b));
  }

  divide(a: Lanes, b: Lanes): Lanes {
    return this.clampedUnlessPaired(
      this.do("without", this.do("divide", a, b), this.do("equal", b, this.number(0))),
    );
  }

  min(a: Lanes, b: Lanes): Lanes {
    return this.do("min", a, b);
  }

  max(a: Lanes, b: Lanes): Lanes {
    return this.do("max", a, b);
  }

  less(a: Lanes, b: Lanes): Lanes {
    return this.truthOf(this.do("less", a, b));
  }

  equal(a: Lanes, b: Lanes): Lanes {
    return this.truthOf(this.do("equal", a, b));
  }

  choose(test: Lanes, a: Lanes, b: Lanes): Lanes {
    const mask = this.masks.get(test);
    return mask === undefined
      ? this.do("select", b, a, this.do("equal", test, this.number(0)))
      : this.do("select", a, b, mask);
  }

  length(vector: Lanes[]): Lanes {
    const length = this.do("sqrt", this.dot(vector, vector));
    return this.levelOf(length) === PAIR ? length : this.min(length, this.number(LARGEST_RESULT));
  }

  floor(a: Lanes): Lanes {
    return this.do("floor", a);
  }

  sqrt(a: Lanes): Lanes {
    return this.do("sqrt", this.max(a, this.number(0)));
  }

  /** 2^k · e^r, with |r| ≤ ln 2 / 2. */
  exp(a: Lanes): Lanes {
    const x = this.min(this.max(a, this.number(-87)), this.number(40));
    const k = this.do("nearest", this.scaled(x, Math.LOG2E));
    const r = this.do(
      "subtract",
      this.do("subtract", x, this.scaled(k, LN2_HIGH)),
      this.scaled(k, Math.LN2 - LN2_HIGH),
    );
    // Adding 2^23 leaves a whole number in the lowest bits of the float, from where the shift makes it the exponent.
    const power = this.shift(
      "shiftLeft",
      this.do("add", k, this.number((1 << MANTISSA_BITS) + EXPONENT_BIAS)),
      MANTISSA_BITS,
    );
    return this.multiply(
      power,
      this.series(r, [1, 1, 1 / 2, 1 / 6, 1 / 24, 1 / 120, 1 / 720, 1 / 5040]),
    );
  }

  /** k · ln 2 + 2 · atanh((m − 1) / (m + 1)), with m between √½ and √2. */
  log(a: Lanes): Lanes {
    const [one, x] = [this.number(1), this.max(a, this.number(SMALLEST_NORMAL))];
    const biased = this.shift(
      "shiftRight",
      this.do("plus", x, this.value(bitsOf(1) - bitsOf(Math.SQRT1_2))),
      MANTISSA_BITS,
    );
    const k = this.do("minus", biased, this.value(EXPONENT_BIAS));
    const m = this.do("minus", x, this.shift("shiftLeft", k, MANTISSA_BITS));
    const s = this.do("divide", this.do("subtract", m, one), this.do("add", m, one));
    const small = this.do(
      "multiply",
      s,
      this.series(this.do("multiply", s, s), [2, 2 / 3, 2 / 5, 2 / 7, 2 / 9]),
    );
    return this.do(
      "and",
      this.do("add", this.scaled(this.do("toFloat", k), Math.LN2), small),
      this.do("less", this.number(0), a),
    );
  }

  sinTurns(a: Lanes): Lanes {
    const near = this.do("subtract", a, this.do("nearest", a));
    const size = this.do("abs", near);
    const angle = this.scaled(
      this.min(size, this.do("subtract", this.number(0.5), size)),
      2 * Math.PI,
    );
    const factors = [1, -1 / 6, 1 / 120, -1 / 5040, 1 / 362_880, -1 / 39_916_800];
    const sine = this.do(
      "multiply",
      angle,
      this.series(this.do("multiply", angle, angle), factors),
    );
    return this.do("xor", sine, this.do("xor", near, size));
  }

  /** A number in [0, 1) that is a hash of some whole numbers, by the finalising step of MurmurHash3. */
  random(...keys: Lanes[]): Lanes {
    const folded = (bits: Lanes, by: number): Lanes =>
      this.do("xor", bits, this.shift("shiftRight", bits, by));
    const mixed = keys.reduce((before, key) => {
      const once = this.do(
        "times",
        folded(this.do("plus", before, key), 16),
        this.value(0x85ebca6b | 0),
      );
      return folded(this.do("times", folded(once, 13), this.value(0xc2b2ae35 | 0)), 16);
    });
    return this.scaled(this.do("toFloat", this.shift("shiftRight", mixed, 8)), 1 / (1 << 24));
  }

  /** The dot product, which is not clamped. */
  dot(a: Lanes[], b: Lanes[]): Lanes {
    return a
      .map((part, axis) => this.do("multiply", part, b[axis]))
      .reduce((sum, product) => this.do("add", sum, product));
  }

  /** Clamps to ± `LARGEST_RESULT`. NaN stays NaN. */
  clamped(a: Lanes): Lanes {
    return this.max(this.min(a, this.number(LARGEST_RESULT)), this.number(-LARGEST_RESULT));
  }

  /**
   * Clamps a result, unless it is worked out for each pair. Clamping all of those would double the cost of a pair, so
   * a fold clamps each of its terms once instead.
   */
  private clampedUnlessPaired(a: Lanes): Lanes {
    return this.levelOf(a) === PAIR ? a : this.clamped(a);
  }

  /** 1 where a mask is set, and otherwise 0. */
  private truthOf(mask: Lanes): Lanes {
    const truth = this.do("and", mask, this.number(1));
    this.masks.set(truth, mask);
    return truth;
  }

  private scaled(a: Lanes, factor: number): Lanes {
    return this.do("multiply", a, this.number(factor));
  }

  /** A polynomial by Horner's method. The factors are those of x⁰, x¹ and so on. */
  private series(x: Lanes, factors: number[]): Lanes {
    return factors
      .map((factor) => this.number(factor))
      .reduceRight((rest, factor) => this.do("add", this.do("multiply", rest, x), factor));
  }
}
