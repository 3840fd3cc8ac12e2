import type { Range } from '../search/annealing.ts';

const trait = (least: number, usual: number, most: number): { usual: number; range: Range } => ({
  usual,
  range: [least, most],
});

/** How often an anneal tries each kind of move. */
const MIX = {
  refit: 40,
  place: 4,
  swapColumns: 15,
  swapInColour: 1,
  reload: 3,
  extend: 5,
  recolour: 0.2,
  swapStretches: 0.1,
  shift: 0.1,
  grow: 0,
  swapBlocks: 0,
};
/** Where the aim is not fewer fixture changes. */
const STIRRING = {
  place: 15,
  swapColumns: 8,
  swapInColour: 8,
  extend: 8,
  recolour: 0.5,
  swapStretches: 0.5,
  shift: 0.5,
};

interface FocusValues {
  temperature: Range;
  price: Range;
  lightSkid: number;
  mix: typeof MIX;
}

const focus = (temperature: Range, price: Range, lightSkid: number, mix: typeof MIX): FocusValues => ({
  temperature,
  price,
  lightSkid,
  mix,
});

/** The values that steer the search for a plan. Work is counted in steps of about a tenth of a microsecond. */
export const TUNING = {
  population: 4,
  /** Under a time limit alone, the last polish runs between these shares of it. */
  lastPolish: {
    from: 0.8,
    fromIfFixturesMatter: 0.6,
    fromIfLongOrSketched: 0.25,
    to: 0.99,
    /** A small plan needs no more than so many children's effort. */
    mostEfforts: 200,
    mostEffortsOnTies: 20,
    /** The rest is a second anneal, which also mends a first that ended short. */
    firstShare: 0.7,
    /** Where plans are sketched, the shares by which these end: a new sketch, its polish, a second of the best, and its polish. */
    sketchedUntil: [0.65, 0.68, 0.93, 0.96],
  },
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
    longestLap: 240,
    choicesPerYield: 256,
    /** The generations after which it is tried, and how many skid choices it may weigh. */
    budgets: new Map([
      [2, 60_000],
      [20, 1_000_000],
    ]),
  },

  /** Fixture changes shape a plan when refitting a whole lap costs more than this many colour changes. */
  fixturesMatterFrom: 4,
  /** In a plan of so many open skids luck evens out: one long anneal beats the best of many. */
  longFromSkids: 5_000,
  /** A shorter lap is not worth sketching, and a sketch of more skids, or of more stocks times laps, would not settle. */
  sketched: { fromLap: 48, mostSkids: 20_000, mostStocks: 20_000 },
  /** What an anneal charges for a fixture change that is free, in colour changes. */
  tieBreak: 0.002,
  /** The factor on the prices of such an anneal, once one has ended with parts short. */
  tightPrice: 12,
  /** A plan that starts from an earlier one disturbs four of its skids only to save a fixture change. */
  fixtureChangesPerDrift: 0.25,
  /** What an anneal charges for a skid that leaves `keepCloseTo`, in colour changes. */
  changesPerDrift: 4,

  /** The search for skids that finish a frozen run. Its work is about the items looked at. */
  ending: { tries: 32, mostWork: 200_000_000, workPerYield: 200_000, exactBudget: 1_000_000 },

  /** The places tried for the skids that are pushed into an earlier plan. */
  pushTries: 16,
  /** The work that a try at rationing counts as, and the most items that it deals out. */
  ration: { workPerSkid: 10, mostItems: 64, skidsPerYield: 1_024 },

  /** A child gets `perSkid` for each open skid: less during the warm-up's generations, and steadily more after. */
  effort: {
    perSkid: 300,
    warmUp: 4,
    generationsToDouble: 12,
    mostGrowth: 30,
    /** A short plan gains much from a wide beam, which is given the work of a longer one, more with each generation. */
    beamSkids: { perGeneration: 150, most: 2_000 },
    /** What each scout gets for an open skid, however late in the search. */
    perSkidOfScout: 200,
    // Multiples of a child's effort.
    firstRepair: 10,
    repair: 0.7,
    scouts: 2,
    sketch: 20,
    resketch: 12,
    polish: 1.5,
    beamOfFixtures: 3,
    beamIfLong: 10,
    fixtures: 3.5,
    ties: 3,
  },
  breeding: {
    /** The chances of each way to make a child. */
    ways: {
      byColour: { found: 0.3, scout: 0.2, cross: 0.1, rebuild: 0.35, reheat: 0.05 },
      // A scout's narrow beams seldom place every part of a tight order, and only put off the founder that does.
      byColourIfShort: { found: 0.5, cross: 0.1, rebuild: 0.35, reheat: 0.05 },
      byFixture: { found: 0.4, cross: 0.1, rebuild: 0.2, reheat: 0.3 },
      bySketch: { sketch: 0.55, resketch: 0.35, found: 0.05, reheat: 0.05 },
      byMoves: { push: 0.2, ration: 0.1, reheat: 0.7 },
      byMovesIfShort: { push: 0.2, ration: 0.2, found: 0.1, rebuild: 0.25, reheat: 0.25 },
    },
    /** What placing a skid's parts is taken to cost, when a child that is short is weighed for repair. */
    changesPerSkidShort: 0.15,
    /** A repair that leaves a plan so many colour changes cheaper, by a warier guess, is followed by one so many times as long. */
    longRepair: { changesPerSkidShort: 1, leastGain: 2, times: 6 },
    /** While parts are short, fixtures are not annealed before this generation. */
    beamOnlyUntil: 2,
    /** The share of the plan that a mutation builds again. */
    gap: [0.1, 0.7] as Range,
    /** The share of a child's effort that its beam gets. */
    beamShare: [0.2, 2] as Range,
    /** Where fixtures are not annealed, the beam's reserve is not inherited but adapted, within these limits. */
    reserve: trait(0.3, 1.2, 3.5),
    /** The factors on the beam's reserve after it has left nothing short, and something. */
    reserveSteps: [0.6, 1.25] as Range,
    /** The chance that a trait is drawn afresh, and the share of its range over which it otherwise strays. */
    redraw: 0.35,
    scoutRedraw: 0.6,
    stray: 0.15,
    /** Where fixture changes do not shape the plan, the best one has them lowered once in so many generations. */
    polish: { first: 3, every: 16 },
  },
  traits: {
    /** The weights of `Outlook`, in colour changes. */
    visit: trait(0.2, 0.72, 1.1),
    partVisit: trait(0.05, 0.15, 0.3),
    ready: trait(0.08, 0.5, 1),
    backlog: trait(5, 12, 25),
    pressure: trait(0.2, 0.4, 1.5),
    reserve: trait(0.3, 0.6, 1.5),
    /** The skids between two choices of colour, as a share of the mean item's. */
    stride: trait(0.6, 0.7, 1.2),
    /** How much a group's own parts count, beside its category's, when the beam picks what to paint first. */
    ownParts: trait(0.05, 0.3, 5),
    /** What the beam charges for a fixture change, as a share of its cost. */
    refit: trait(0.45, 0.7, 1.5),
    /** The share of the line's spare room that the beam leaves empty in every lap, to keep fixtures in place. */
    spread: trait(0.05, 0.3, 1),
    /** Factors on the values of an anneal's focus. */
    heat: trait(0.9, 1.1, 1.3),
    price: trait(0.6, 1, 1.6),
    lightSkid: trait(0.4, 0.8, 1.5),
    /** By how many factors of e a price could rise over an anneal. */
    priceRate: trait(20, 35, 55),
  },
  /** A long plan has too few children for its traits to evolve, so theirs only stray from these. */
  traitsIfLong: {
    visit: 1,
    partVisit: 0.2,
    backlog: 10,
    pressure: 0.3,
    reserve: 0.5,
    stride: 0.63,
    refit: 0.5,
    spread: 0.05,
  },

  /** Prices are in colour changes. */
  forecast: {
    /** The share of the founders that follow it, where it suits the order. */
    share: 0.6,
    mostCells: 250_000,
    /** Prices are moved so many times, or until so many cells have been filled. */
    rounds: 1_500,
    work: 50_000_000,
    step: [0.2, 0.002] as Range,
    /** Where a visit's cost lies among the changes from its colour, the cheapest first. */
    changeQuantile: 0.25,
    perSkidShort: 1_000,
  },

  /** Energies and prices are in fixture changes of one cell. */
  sketch: {
    /** The share of a sketch's work that is done at the coarse grain. The rest is done skid by skid. */
    coarseShare: 0.68,
    /** The values are for a colour change that costs so many fixture changes, and coarse cells of so many skids. */
    usualRatio: 5,
    usualGrain: 2,
    fewestPerLap: 24,
    /** Where it costs more, changeovers pay a greater share, and it is hotter, by these powers of the factor. */
    powers: { changeoverShare: 0.75, temperature: 0.25 },
    coarse: {
      temperature: [0.4, 0.22] as Range,
      /** While changeovers are cheap, visits come and go freely. */
      changeoverShare: [0.07, 0.6] as Range,
      /** What each cell by which a quota is overdrawn adds to its price: at once, and for good over a whole stage. */
      stiffness: [0.06, 0.2] as Range,
      priceRate: [4, 4] as Range,
      mix: {
        refit: 4,
        extend: 5,
        slide: 1,
        recolour: 0.6,
        insert: 1.8,
        serve: 1.4,
        swapLaps: 0.6,
        swapVisits: 0.2,
      },
    },
    exact: {
      temperature: [0.3, 0.2] as Range,
      changeoverShare: [0.5, 1] as Range,
      stiffness: [0.15, 1] as Range,
      priceRate: [4, 15] as Range,
      mix: {
        refit: 20,
        extend: 6,
        slide: 1,
        recolour: 0.2,
        insert: 0.5,
        serve: 3,
        swapLaps: 0.1,
        swapVisits: 0,
      },
    },
    /** How far through the coarse stage a sketch of an earlier plan begins. */
    reheatFrom: [0.3, 0.9] as Range,
    firstPrice: 0.3,
    /** A price above this moves faster, and a quota of fewer skids is stiffer. */
    usualPrice: 0.5,
    usualSkids: 15,
    /** In colour changes: the most that a price can be, and a forbidden step or a cell by which a visit breaks a limit. */
    mostPrice: 5,
    perFault: 10,
    /** Two neighbours with different categories, or with ones that may not meet; and a cell for which no part is left. */
    perSeam: 0.15,
    perClash: 3,
    perCellOver: 0.7,
    /** The parts of a lap by which stocks are counted. */
    sectors: 5,
    /** The laps on either side of a cell that are refitted with it. */
    reach: 4,
    /** What a cell that is yet to be refitted may gain. */
    hope: 1,
    /** The most cells by which a visit grows or slides, and the most laps between two that trade. */
    mostShift: 5,
    mostLaps: 7,
    roundWork: 8_000,
  },

  beam: {
    mostBytes: 48 * 2 ** 20,
    mostWidth: 20_000,
    /** The colours tried after each draft: as many as `narrowWork` allows a beam of one, within these limits. */
    branches: [2, 20] as Range,
    narrowWork: 4_000_000,
    /** In colour changes: a skid for which the line has no room, and one that no colour can lead to. */
    perSkidOver: 1,
    perDeadEnd: 5,
    /** A colour that is due again within this share of its usual interval waits for less than `ready`, and otherwise for more. */
    soon: 0.5,
    /** Skids that must be spaced may fall behind by this share of their slack; then each place costs so many colour changes. */
    spacingSlack: 0.5,
    perLag: 0.05,
    /** A draft whose colour runs out goes on within the stride unless its outlook is worse than the beam's by this. */
    haltedMargin: 0.3,
    /** The line has room to spare beyond this many times the skids that the parts need. */
    headroom: 1.02,
    /** `backlog` is shared among the skids of a lap, or at least so many. Holding costs count so many times against it. */
    backlogLap: 100,
    holdingInBacklog: 5,
    workPerYield: 20_000,
  },

  anneal: {
    /** Prices are updated, and the best plan noted, after each round. */
    roundWork: 4_000,
    roundWorkPerItem: 8,
    /** A better plan is recounted and shown once in so many rounds. */
    roundsPerShowing: 200,
    /** How fast a price falls, as a share of how fast it rises: at the start, and from `closeFrom` on. */
    decay: [1, 0.06] as Range,
    /** From here on prices move at the closing rate, to place what is still short. */
    closeFrom: 0.88,
    closingRate: 300,
    /** The factor by which the least price rises meanwhile. */
    closingRise: 12,
    /** In colour changes: the most for a short skid until then, and for a short part after. */
    mostPrice: 5,
    closingPrice: 4,
    /** In temperatures. */
    driftInRepair: 4,
    /** In temperatures, by focus: two neighbours with different items. It keeps lots whole, and like fixtures together. */
    perSeam: { polish: 2, fixtures: 1.3, ties: 3, colours: 0, repair: 0, drift: 0 },
    /** The weight of a part that is not due within the plan. */
    waitingWeight: 0.9,
    /** The skids that may be lightened for one that needs their fixtures: its laps may be full on both sides. */
    mostDonors: 3,
  },
  /**
   * Temperatures, and the least price of a short skid, are in units of what the focus is on: a fixture change,
   * a colour change or a skid's drift. A light skid costs so many temperatures. The mix says how often each move is tried.
   */
  focus: {
    polish: focus([0.14, 0.1], [0.6, 1.2], 1, MIX),
    fixtures: focus([0.24, 0.12], [0.25, 0.9], 1.5, MIX),
    ties: focus([0.24, 0.1], [0.5, 3], 1.5, { ...MIX, swapInColour: 8, recolour: 0, swapStretches: 0 }),
    colours: focus([0.1, 0.02], [0.15, 0.6], 5, {
      ...MIX,
      ...STIRRING,
      recolour: 1,
      swapStretches: 1,
      shift: 1,
    }),
    repair: focus([0.03, 0.02], [0.4, 1.6], 5, { ...MIX, ...STIRRING }),
    drift: focus([0.15, 0.03], [0.5, 2], 0.1, { ...MIX, ...STIRRING, refit: 20, reload: 8 }),
  },
  /** Where categories have a shortest run, few changes of a single skid are allowed, and these moves make up for it. */
  mixInRuns: { grow: 20, swapBlocks: 5 },
  /** The most cells that a move changes, walks over and reaches down a column, and the draws in search of a fitting cell. */
  moves: {
    mostCells: 128,
    mostWalk: 1_024,
    mostLaps: 32,
    tries: 12,
    newVisitShare: 0.2,
    mostExtension: 8,
    itemsTried: 8,
  },
};

/** How much work goes into the lower bound. Any values give a true one. */
export const BOUND_TUNING = {
  /** Under a time limit alone, the share of the time that goes to raising the bound. */
  timeShare: 0.1,
  /** Under a generation limit, the rounds of it that each generation pays for. */
  roundsPerGeneration: 50,
  mostTourColours: 13,
  mostSpacings: 32,
  /** The most numbers of visits, or of whole laps, that are told apart, and the most sums for all colours. */
  visits: { bands: 64, terms: 1_000_000 },
  /** The most combinations of visits that are listed for a colour and the one it must follow. */
  mostPairedOptions: 10_000,
  knapsackCells: 1_000_000,
  peaks: {
    rounds: 60,
    /** How sharply a category's shares move to the colours that now set its peak. */
    pace: 3,
    /** The lengths of a colour's visits that are told apart, from the least to where more does not help. The first must be 0. */
    spans: [0, 0.05, 0.15, 0.3, 0.6, 1],
  },
  /** Periods are merged until a pass takes so many steps. A colour in a period takes some besides its states. */
  periods: { mostSteps: 400_000, stepsPerCell: 30 },
  ascent: {
    mostRounds: 3000,
    /** Steps in all: a few seconds' worth. */
    mostWork: 200_000_000,
    /** The weight of the latest subgradient in the direction. */
    novelty: 0.15,
    /** The step aims this share above the best bound, times the pace. */
    aim: 0.1,
    /** It gives up if so many rounds do not reach this share of the bound to beat. */
    trial: { rounds: 150, share: 0.6 },
    pace: { first: 3, most: 5, least: 0.002, up: 1.1, down: 0.66, patience: 10 },
  },
};
