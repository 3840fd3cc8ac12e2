/**
 * Two stretches change places, and either may be turned round. With one of them empty that is a shift,
 * and with nothing between them as well, a reversal. A move is set again and again, and never allocated.
 */
export class Move {
  /** The first stretch is from `a` up to `b`, the second from `c` up to `d`. */
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  turnsFirst = false;
  turnsSecond = false;
  /** The first and last position of each piece that is not empty: the stretches and what lies between. */
  readonly ends = new Int32Array(6);
  endCount = 0;
  /** Places in `ends`, in the order in which the line has them before the move and after it. */
  readonly before = Uint8Array.of(0, 1, 2, 3, 4, 5);
  readonly after = new Uint8Array(6);

  set(a: number, b: number, c: number, d: number, turnsFirst: boolean, turnsSecond: boolean): void {
    const { ends, after } = this;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.turnsFirst = turnsFirst;
    this.turnsSecond = turnsSecond;
    const count = (a < b ? 2 : 0) + (b < c ? 2 : 0) + (c < d ? 2 : 0);
    this.endCount = count;
    let at = 0;
    if (a < b) {
      ends[0] = a;
      ends[1] = b - 1;
      after[count - 2] = turnsFirst ? 1 : 0;
      after[count - 1] = turnsFirst ? 0 : 1;
      at = 2;
    }
    if (b < c) {
      ends[at] = b;
      ends[at + 1] = c - 1;
      after[count - at - 2] = at;
      after[count - at - 1] = at + 1;
      at += 2;
    }
    if (c < d) {
      ends[at] = c;
      ends[at + 1] = d - 1;
      after[0] = turnsSecond ? at + 1 : at;
      after[1] = turnsSecond ? at : at + 1;
    }
  }

  /** Where the move takes the skid at a position. */
  destinationOf(position: number): number {
    const { a, b, c, d } = this;
    if (position < a || position >= d) return position;
    if (position < b) return this.turnsFirst ? d - 1 - (position - a) : position + d - b;
    if (position < c) return position + (d - c) - (b - a);
    return this.turnsSecond ? a + (d - 1 - position) : position - (c - a);
  }

  /** @param spare as long as the line */
  applyTo(line: Uint16Array, spare: Uint16Array): void {
    const { a, b, c, d } = this;
    const first = b - a;
    const second = d - c;
    if (this.turnsFirst) reverse(line, a, b);
    if (this.turnsSecond) reverse(line, c, d);
    if (b === d) return;
    for (let index = 0; index < first; index++) spare[index] = line[a + index];
    for (let index = 0; index < second; index++) spare[first + index] = line[c + index];
    if (first !== second) line.copyWithin(a + second, b, c);
    for (let index = 0; index < second; index++) line[a + index] = spare[first + index];
    for (let index = 0; index < first; index++) line[d - first + index] = spare[index];
  }
}

function reverse(line: Uint16Array, start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const node = line[low];
    line[low] = line[high];
    line[high] = node;
  }
}
