const word = new Int32Array(1);
const real = new Float32Array(word.buffer);

/** A 64-bit fingerprint of a sequence of numbers. It detects accidents, not forgeries. */
export class Hash {
  private high = 0x243f6a88;
  private low = 0x13198a2e;

  /** Mixes in a number's 32-bit floating-point bits. */
  add(value: number): void {
    real[0] = value;
    const high = Math.imul(this.high ^ word[0], 0x9e3779b1);
    const low = Math.imul(this.low + word[0], 0x85ebca6b);
    this.high = (high ^ (high >>> 15)) + low;
    this.high |= 0;
    this.low = low ^ (low >>> 13) ^ high;
  }

  copy(): Hash {
    return Object.assign(new Hash(), this);
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
