/** A least and a greatest value, or one at the start of an anneal and one at its end. */
export type Range = readonly [number, number];

/** From the first value at 0 to the last at 1, by equal factors. */
export function along([first, last]: Range, progress: number): number {
  return first * (last / first) ** progress;
}

/** Evenly spaced quantiles of -ln(u): what a move may add to the energy, in temperatures. Drawing one saves a logarithm. */
export function allowances(count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => -Math.log((index + 0.5) / count));
}
