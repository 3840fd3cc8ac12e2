/** Several sets of cells, as rows of bits, for finding the next cell of a kind without a walk over the others. */
export class Marks {
  private readonly bits: Int32Array;
  private readonly words: number;

  constructor(rows: number, cells: number) {
    this.words = (cells >> 5) + 1;
    this.bits = new Int32Array(rows * this.words);
  }

  toggle(row: number, cell: number): void {
    this.bits[row * this.words + (cell >> 5)] ^= 1 << cell;
  }

  /** The first marked cell from `from` on, or `end` if there is none before that. */
  next(row: number, from: number, end: number): number {
    if (from >= end) return end;
    const base = row * this.words;
    let word = from >> 5;
    let bits = this.bits[base + word] & (-1 << from);
    while (bits === 0) {
      if (++word << 5 >= end) return end;
      bits = this.bits[base + word];
    }
    return Math.min(end, (word << 5) + 31 - Math.clz32(bits & -bits));
  }

  /** The last marked cell up to `from`, or `end` if there is none after that. */
  previous(row: number, from: number, end: number): number {
    if (from <= end) return end;
    const base = row * this.words;
    let word = from >> 5;
    let bits = this.bits[base + word] & (-1 >>> (31 - (from & 31)));
    while (bits === 0) {
      if (word-- << 5 <= end + 1) return end;
      bits = this.bits[base + word];
    }
    return Math.max(end, (word << 5) + 31 - Math.clz32(bits));
  }
}
