/** The values that steer a plan's solve as a whole. Those of a single step of the search stand beside it. */
export const TUNING = {
  /** Under a time limit alone, the last polish runs between these shares of it. */
  lastPolish: { from: 0.85, to: 0.995 },
  /** The search gives up after this many generations without gain, plus as many as it took to get there. */
  patience: 400,
  /** After this many generations without gain, what binds in the plan is blamed for its shortages. */
  settledAfter: 10,
  /** The most of the time that goes to writing out plans for progress reports. */
  progressShare: 0.05,
  islands: {
    /** By then a plan that is too easy to gain from threads has been solved. */
    fromGeneration: 2,
    /** Islands end early enough for their last plans to arrive. */
    marginMs: 100,
  },
};
