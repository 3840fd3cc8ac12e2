/**
 * The values that steer the search that sees positions. Work is counted in skids read, so that a search
 * repeats; a second is about 200 million. Temperatures, weights and prices are in usual changes of colour.
 */
export const TUNING = {
  workBetweenYields: 200_000,
  /** The shares of the time limit that the order without spacing and shortest runs may take. */
  relaxation: {
    opening: 0.05,
    share: 0.2,
    generations: 100,
    /** When its best tour could be made to keep the other rules at no cost. */
    shareIfEnough: 0.5,
  },
  greedy: {
    /** For one row. Past that, each choice is made from a sample of the nodes. */
    work: 20_000_000,
    effortPerNode: 8,
    leastSample: 8,
    noise: 0.05,
    /** Other colours are not weighed when a node of the same one has this price. */
    goodEnough: 0,
    fault: 100,
    /** A counted skid earns `urgency` times the share of its rule's room that is needed, to the sixth power. */
    urgency: 1,
  },
  population: {
    size: 4,
    tournament: 3,
    crossoverShare: 0.5,
    mostRunsInherited: 4,
    /** A child's cooling, which grows with each generation. */
    workPerSkid: { first: 10_000, most: 600_000 },
    growth: 1.5,
    mostWork: 2_000_000_000,
    /** Each cooling starts from a temperature of its own, more often a low one. */
    heat: { least: 0.12, most: 0.3, skew: 2 },
    cold: 0.06,
    /** Islands are founded after so many generations. */
    generationsAlone: 2,
  },
  anneal: {
    /** Between two changes of temperature, weights and marks. */
    batchWork: 100_000,
    /** The share of a cooling whose rows are not kept as its outcome. */
    forgetAfter: 0.3,
    /** The places near faults that are marked, and the skids that are looked over for them. */
    mostMarks: 32,
    scanned: 2_000,
    /** The share of moves that start at a mark, or up to `aimSpread` skids ahead of it. */
    aimedPerMark: 0.2,
    mostAimed: 0.75,
    aimSpread: 4,
    /** The faults that such a move is hoped to mend, while it is being weighed. */
    hope: 1,
  },
  /** The price of a fault. */
  weights: {
    first: 1,
    least: 0.1,
    /** In dearest changes. */
    most: 400,
    /** The share by which it changes after a batch. It rises `haste` times as fast until a row has been valid. */
    rise: 0.01,
    fall: 0.03,
    haste: 4,
    /** Past this, the temperature rises with it. */
    heating: 4,
    /** Once a row has been valid, in dearest changes: the most for the first `heldFor` of a cooling, and the most that heats. */
    held: 4,
    heldFor: 0.7,
    mostFelt: 10,
  },
  /** Mending begins with moves within `near` skids. */
  mend: { leastWork: 2_000_000, workPerSkid: 5_000, mostWork: 30_000_000, near: 20 },
  moves: {
    shares: {
      swapAlike: 24,
      swapNear: 4,
      shiftNear: 4,
      reverseNear: 4,
      shiftAlike: 10,
      tradeAlike: 8,
      reverseAlike: 40,
      reverseRuns: 8,
      shiftTail: 6,
      mergeRun: 6,
      shiftRuns: 6,
      swapRuns: 4,
      shiftEdge: 4,
      swapEdges: 3,
      rotate: 3,
    },
    /** The moves that follow one of a kind, from other places. */
    burst: 15,
    nearby: 10,
    /** The draws in search of a skid of the same colour. */
    tries: 48,
    /** Turning a stretch round has to be weighed skid by skid where costs or bans have a direction. */
    mostTurned: { symmetric: 4_000, directed: 60 },
  },
  exact: {
    /** So many free skids are always enumerated to the end. */
    alwaysSkids: 12,
    /** More are tried when the remainders that they can leave are few enough, until states or work run out. */
    mostSkids: 1_000,
    mostRemainders: 20_000_000,
    mostStates: 600_000,
    mostWork: 1_000_000_000,
    firstTurn: 60_000_000,
    /** An order with no valid row yet gets such a turn without its colours, if it has so few kinds of category. */
    mostKindsAlone: 8,
    /** Its work for each unit of the population's. */
    share: 0.5,
  },
  /** The untidiness of a step between two nodes, when the order of entry takes it and when it does not. */
  tidy: { mostWork: 30_000_000, idleWorkPerSkid: 10_000, untidiness: { asEntered: 3, stray: 4 } },
  /** Explaining an impossible order. */
  conflict: {
    trialGenerations: 10,
    closest: { hot: 0.3, cold: 0.05, workPerSkid: 30_000, mostWork: 20_000_000 },
  },
};
