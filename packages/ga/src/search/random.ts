/** A seeded generator (sfc32): the same seed and stream give the same numbers on every machine. */
export class Random {
  // A typed array keeps the state unboxed; 32-bit values in fields would be heap numbers.
  private readonly state = new Int32Array(4);

  /** Different streams of one seed are independent, for islands that share a seed. */
  constructor(seed: number, stream = 0) {
    this.state.set([0x9e3779b9, stream, seed, 1]);
    // Neighbouring seeds start out alike; a few rounds separate them.
    for (let round = 0; round < 15; round++) this.fraction();
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    const state = this.state;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  pick<Value>(values: ArrayLike<Value>): Value {
    return values[this.below(values.length)];
  }

  shuffle<Values extends { length: number; [index: number]: unknown }>(values: Values): Values {
    for (let last = values.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
    return values;
  }
}
