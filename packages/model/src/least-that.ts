/** The least number from `from` that passes a test which larger ones pass too; `to` if none below it does. */
export function leastThat(passes: (value: number) => boolean, from: number, to: number): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
