/** Every value that steers the paper's algorithm. */
export const TUNING = {
  /** A tournament's winner and its three mutants. */
  groupSize: 4,
  weights: { changeover: 1, colourRules: 1, categoryRules: 1 },
  /** The paper's parameter table is not available; these sizes reproduce its hit rates. */
  sizes: {
    small: { mostSkids: 64, population: 100, generations: 1_000 },
    medium: { mostSkids: 100, population: 100, generations: 2_000 },
    large: { population: 200, generations: 5_000 },
  },
};
