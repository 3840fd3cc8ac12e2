/** The values that steer the sequence solver. Work is counted in steps weighed, so that a search repeats. */
export const TUNING = {
  /** What a fault weighs, in dearest changes. */
  changesPerFault: 256,
  opening: {
    tours: 4,
    workPerNode: 1_000,
    mostNodesCounted: 300,
    /** For improving a planner's tour before any other is built. */
    plannerWork: 20_000_000,
  },
  /** The backtracking search for one block per colour. */
  singleVisits: {
    mostNodes: 200,
    /** The lots that each attempt may place, for each node, before it gives up. */
    placingsPerNode: 4,
  },
  greedy: {
    /** The steps that one tour may weigh in all. Past that, each choice is made from a sample. */
    stepsWeighed: 12_000_000,
    leastSample: 40,
    /** A choice that has runs to weigh takes about this many times as long as one that has not. */
    runEffort: 6,
    overlooksOneIn: 8,
  },
  transport: {
    /** The largest network whose steps are all weighed against each other: the work is cubic at worst. */
    mostNodes: 1_200,
  },
  population: {
    firstSize: 8,
    largestSize: 200,
    /** A population has converged after this many generations in which few of its members improve. */
    patience: 6,
    idleUpToOneIn: 20,
    /** The founders that are made from the transportation problem's answer. */
    seededOneIn: 4,
    /** Founding stops short after this much work, so that huge orders get to breed at all. */
    foundingWork: 40_000_000,
    /**
     * The work of mutation for each unit that crossover has had. Crossover hands on steps and is blind to the
     * lengths of runs, so it does little where those are limited.
     */
    mutationShare: { withRunLimits: 2, without: 0.2 },
    /** The work of mutation in a generation when the benchmark takes crossover away. */
    mutationAlone: 1_000_000,
    /** What the population spends before the first turn of HiGHS, which is quick on a small network. */
    warmUp: { perStep: 400, least: 600_000, most: 12_000_000, shareBeforeLoading: 0.2 },
    /** The work of one epoch: a fifth of a second or so. */
    epochWork: 10_000_000,
  },
  crossover: {
    mostChildren: 20,
    /** A brood stops growing after this much work, so that huge tours can still be interrupted. */
    broodWork: 400_000,
  },
  localSearch: {
    /** The lightest successors that are ranked for each node. */
    successors: 32,
    /** Bounds on the pieces of one node, and on all moves, that are tried from one cut. */
    twinsTried: 6,
    movesTried: 300,
    /** Cuts chosen at random to mend a fault that the lightest successors cannot. */
    chances: 24,
    workBetweenYields: 50_000,
  },
  joinRings: {
    /** Bounds on the pieces of a ring, the successors of each, and the pieces of each successor, that are tried. */
    piecesTried: 64,
    successorsTried: 8,
    twinsTried: 4,
    placesTried: 4_000,
  },
  proof: {
    /** The longest that the population waits for one turn of the prover, unless generations are limited. */
    patienceMs: 2_000,
    /** The prover has this many turns even when the generations are used up sooner. */
    leastTurns: 5,
    /** A turn of branch and cut, about half a second, and how many it gets before HiGHS's own search. */
    workPerTurn: 2_000_000,
    branchingTurns: 14,
    /** The first turns are shorter, since the population may be about to find a better tour. */
    shortTurns: 3,
    /** HiGHS's own search: its first limit on branches, and a turn in simplex iterations. */
    firstBranches: 100,
    branchGrowth: 8,
    mostBranches: 1_000_000_000,
    iterationsPerTurn: 10_000,
    iterationsPerStart: 1_000,
    coreArcsPerState: 12,
    leastCore: 3_000,
    coreGrowth: 4,
    /** The rounds of cuts for one linear model. */
    mostRounds: 60,
    /** Bounds one round without reference to the clock, so that a run limited by generations ends. */
    mostIterations: 50_000,
    /** Past these, HiGHS would need more time and memory than a solve has. */
    mostArcs: 400_000,
    mostStates: 20_000,
    /** Loading HiGHS takes longer than most proofs, so its thread is kept this long for the next. */
    keepMs: 10_000,
    /** How long a thread whose answer is already in gets to finish, so that it can be kept. */
    graceMs: 30,
  },
  /** Arranging the best tour as a planner would like it. */
  tidy: {
    /** Tidying may run this far past the time limit, for a sequence of up to so many lots. */
    mostLotsWhenLate: 2_000,
    graceMs: 40,
    descentWork: 5_000_000,
    /** What tidying may spend after its first descent. */
    work: { fromPlanner: 1_000_000, afterBreeding: 200_000, afterOpening: 20_000 },
    /** The search ends after this many attempts per item that find nothing tidier. */
    idleAttempts: 20,
    /** The attempts that are crosses with a planner's sequence. */
    crossesOneIn: 4,
    /** Of a step between two items, when the reference takes it and when it does not. */
    untidiness: { asPlanned: 1, asEntered: 3, stray: 4 },
    /** The placings that one colour block may try, for each of its items. */
    triesPerItem: 12,
    largestBlock: 200,
    /** The most places that are weighed for new items in all; past that they go to the end. */
    placesWeighed: 2_000_000,
  },
  /** Explaining an impossible order. */
  conflict: {
    /** What each trial gets when the solve is limited by generations. */
    trialGenerations: 200,
    /** Dead ends are looked for from this many nodes. */
    deadEndStarts: 100,
  },
  /** The closest attempt at an impossible order. */
  closest: {
    /** The most table entries to compile for the sake of counting rules one by one. */
    entriesCounted: 10_000_000,
    members: 6,
    convergences: 4,
    /** The population gets less work when an exact search follows. */
    work: { alone: 3_000_000, beforeExact: 300_000 },
    /** Up to this size, a short exact search follows. */
    largestExact: 250,
  },
  progress: {
    mostFaultsShown: 100,
    /** The most of the time that goes to writing out sequences. */
    shareOfTime: 0.1,
  },
};
