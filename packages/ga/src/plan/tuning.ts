/** A least and a greatest value, or one at the start of an anneal and one at its end. */
export type Range = readonly [number, number];

const trait = (least: number, usual: number, most: number): { usual: number; range: Range } => ({
  usual,
  range: [least, most],
});

/** The values that steer the search for a plan. Work is counted in steps of about a tenth of a microsecond. */
export const TUNING = {
  population: 4,
  /** Under a time limit alone, the last polish runs between these shares of it. */
  lastPolish: { from: 0.8, fromIfFixturesMatter: 0.65, to: 0.99, mostEfforts: 40 },
  /** The search gives up after this many generations without gain, plus as many as it took to get there. */
  patience: 150,
  /** The most of the time that goes to writing out plans for progress reports. */
  progressShare: 0.05,
  islands: {
    /** By then a plan that is too easy to gain from threads has been solved. */
    fromGeneration: 2,
    /** Islands end early enough for their last plans to arrive. */
    marginMs: 100,
  },
  exact: {
    mostSkids: 60,
    mostItems: 30,
    /** The generations after which it is tried, and how many skid choices it may weigh. */
    budgets: new Map([
      [2, 60_000],
      [20, 1_000_000],
    ]),
  },

  /** Fixture changes shape a plan when refitting a whole lap costs more than this many colour changes. */
  fixturesMatterFrom: 4,
  /** What an anneal charges for a fixture change that is free, in colour changes. */
  tieBreak: 0.002,
  /** A plan that starts from an earlier one disturbs four of its skids only to save a fixture change. */
  fixtureChangesPerDrift: 0.25,
  /** What an anneal charges for a skid that leaves `keepCloseTo`, in colour changes. */
  changesPerDrift: 4,

  /** The places tried for the skids that are pushed into an earlier plan. */
  pushTries: 16,

  /** The n-th child gets n times `perSkid` for each open skid, up to `mostSteps` times. */
  effort: { perSkid: 100, mostSteps: 64, fewestSkids: 500, smallFactor: 5, firstRepair: 8 },
  breeding: {
    /** The chances of each way to make a child. */
    ways: {
      byColour: { push: 0, found: 0.3, cross: 0.15, rebuild: 0.45, reheat: 0.1 },
      byFixture: { push: 0, found: 0.4, cross: 0.1, rebuild: 0.2, reheat: 0.3 },
      byMoves: { push: 0.25, found: 0, cross: 0, rebuild: 0, reheat: 0.75 },
      byMovesIfShort: { push: 0.3, found: 0.1, cross: 0, rebuild: 0.3, reheat: 0.3 },
    },
    /** The share of the plan that a mutation builds again. */
    gap: [0.1, 0.7] as Range,
    /** The share of a child's effort that its beam gets. */
    beamShare: [0.1, 0.8] as Range,
    /** The factors on the beam's reserve after it has left nothing short, and something. */
    reserveSteps: [0.6, 1.25] as Range,
    /** The chance that a trait is drawn afresh, and the share of its range over which it otherwise strays. */
    redraw: 0.25,
    stray: 0.15,
    /** Where fixture changes do not shape the plan, the best one has them lowered once in so many generations. */
    polishEvery: 8,
  },
  traits: {
    /** The weights of `Outlook`, in colour changes. */
    visit: trait(0.3, 0.6, 1.1),
    partVisit: trait(0.03, 0.1, 0.3),
    ready: trait(0.15, 0.5, 1),
    backlog: trait(2, 6, 25),
    pressure: trait(0.3, 1, 2.5),
    reserve: trait(0.3, 1.2, 3.5),
    /** The skids between two choices of colour, as a share of the mean item's. */
    stride: trait(0.6, 0.8, 1.3),
    /** How much a group's own parts count, beside its category's, when the beam picks what to paint first. */
    ownParts: trait(0.05, 0.3, 5),
    /** What the beam charges for a fixture change, as a share of its cost. */
    refit: trait(0.3, 0.7, 2.5),
    /** The share of the line's spare room that the beam leaves empty in every lap, to keep fixtures in place. */
    spread: trait(0.1, 0.5, 1),
    /** Factors on the values of an anneal's focus. */
    heat: trait(0.6, 1, 1.3),
    price: trait(0.4, 1, 2.5),
    lightSkid: trait(0.4, 1, 2),
    /** What a colour change costs at the start of an anneal of fixtures, in fixture changes. */
    changeover: trait(0.2, 1, 20),
    priceRate: trait(15, 30, 80),
  },

  beam: {
    mostBytes: 48 * 2 ** 20,
    mostWidth: 20_000,
    /** The colours tried after each draft: as many as `narrowWork` allows a beam of one, within these limits. */
    branches: [2, 20] as Range,
    narrowWork: 20_000_000,
    /** In colour changes: a skid for which the line has no room, and one that no colour can lead to. */
    perSkidOver: 1,
    perDeadEnd: 5,
    /** A draft whose colour runs out goes on within the stride unless its outlook is worse than the beam's by this. */
    haltedMargin: 0.3,
    /** The line has room to spare beyond this many times the skids that the parts need. */
    headroom: 1.1,
    workPerYield: 20_000,
  },

  anneal: {
    /** Prices are updated, and the best plan noted, after each round. */
    roundWork: 4_000,
    roundWorkPerItem: 8,
    /** A better plan is recounted and shown once in so many rounds. */
    roundsPerShowing: 200,
    /** How fast a price falls, as a share of how fast it rises: at the start, and from `closeFrom` on. */
    decay: [1, 0.02] as Range,
    /** From here on prices move at the closing rate, to place what is still short. */
    closeFrom: 0.85,
    closingRate: 300,
    /** In colour changes, for one part. */
    mostPrice: 8,
    waitingWeight: 0.9,
  },
  /** Temperatures and prices are in units of what the focus is on: a fixture change, a colour change or a skid's drift. */
  focus: {
    fixtures: {
      temperature: [0.24, 0.12] as Range,
      price: 0.25,
      lightSkid: 1.5,
      mix: {
        refit: 40,
        place: 4,
        swapColumns: 25,
        swapInColour: 1,
        reload: 3,
        extend: 3,
        recolour: 0.1,
        swapStretches: 0.1,
        shift: 0.1,
        column: 10,
      },
    },
    colours: {
      temperature: [0.1, 0.02] as Range,
      price: 0.15,
      lightSkid: 5,
      mix: {
        refit: 30,
        place: 8,
        swapColumns: 8,
        swapInColour: 8,
        reload: 4,
        extend: 8,
        recolour: 1,
        swapStretches: 1,
        shift: 1,
        column: 10,
      },
    },
    repair: {
      temperature: [0.03, 0.02] as Range,
      price: 0.4,
      lightSkid: 5,
      mix: {
        refit: 30,
        place: 15,
        swapColumns: 10,
        swapInColour: 8,
        reload: 4,
        extend: 8,
        recolour: 0.5,
        swapStretches: 0.5,
        shift: 0.5,
        column: 10,
      },
    },
    drift: {
      temperature: [0.15, 0.03] as Range,
      price: 0.5,
      lightSkid: 0.1,
      mix: {
        refit: 20,
        place: 20,
        swapColumns: 5,
        swapInColour: 10,
        reload: 8,
        extend: 4,
        recolour: 0.2,
        swapStretches: 0.2,
        shift: 0.2,
        column: 10,
      },
    },
  },
  column: { laps: 8, mostLaps: 16, mostChoices: 40, mostItemsOfGroup: 6, blur: 0.7 },
  moves: { mostCells: 128, mostWalk: 1_024, mostLaps: 32, tries: 12 },
};
