/** The index of the first of `count` ascending values that is above `threshold`, or `count`. `leastThat` for inner loops, without a call at each step. */
export function firstAbove(values: Int32Array, count: number, threshold: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= threshold) low = middle + 1;
    else high = middle;
  }
  return low;
}
