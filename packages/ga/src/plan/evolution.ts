import { along } from '../search/annealing.ts';
import type { Search } from '../search/search.ts';
import type { Task } from '../search/task.ts';
import type { Focus } from './anneal/regime.ts';
import { Forecast } from './beam/forecast.ts';
import { type Annealed, Breeder } from './breeder.ts';
import { searchExactly } from './exact.ts';
import type { Goal } from './goal.ts';
import type { PlanIncumbent } from './plan-incumbent.ts';
import { type Member, Population } from './population.ts';
import { compareScores } from './score.ts';
import { inherited, usualTraits } from './traits.ts';
import { TUNING } from './tuning.ts';

type Way = 'found' | 'scout' | 'sketch' | 'resketch' | 'cross' | 'rebuild' | 'reheat' | 'push' | 'ration';

/** The steps of the search. Each yields every millisecond or so, and may be dropped at any yield. */
export class Evolution {
  /** Whether no plan can beat the incumbent: the exact search has shown it, or there is nothing to paint. */
  isProven: boolean;
  private readonly search: Search;
  private readonly goal: Goal;
  private readonly incumbent: PlanIncumbent;
  private readonly population: Population;
  private readonly breeder: Breeder;
  /** The plan that the solve began with. */
  private readonly earlier: Member;
  private isTight = false;
  private reserve = TUNING.breeding.reserve.usual;

  constructor(search: Search, goal: Goal, incumbent: PlanIncumbent) {
    this.search = search;
    this.goal = goal;
    this.isProven = goal.instance.demand.every((parts) => parts === 0);
    this.incumbent = incumbent;
    this.population = new Population(search.settings.population ?? TUNING.population);
    this.earlier = { ...incumbent.best, traits: usualTraits() };
    this.breeder = new Breeder(goal, incumbent, search.random);
  }

  /** The share of a time limit from which `lastPolish` should run. */
  get lastPolishFrom(): number {
    const { from, fromIfFixturesMatter, fromIfLongOrSketched } = TUNING.lastPolish;
    if (!this.goal.instance.fixturesMatter) return from;
    return this.isLong || this.isSketched ? fromIfLongOrSketched : fromIfFixturesMatter;
  }

  private get isLong(): boolean {
    return this.goal.instance.length - this.goal.instance.opening >= TUNING.longFromSkids;
  }

  /** A sketch knows nothing of spacing, or of the shortest runs of categories. */
  private get isSketched(): boolean {
    const { lap, length, opening, categories, spacings, shortestCategoryRuns } = this.goal.instance;
    const { fromLap, mostSkids, mostStocks } = TUNING.sketched;
    const skids = length - opening;
    const fits =
      Math.min(lap, skids) >= fromLap && skids <= mostSkids && (categories * skids) / lap <= mostStocks;
    return fits && !this.goal.countsMoves && spacings.length === 0 && !shortestCategoryRuns;
  }

  /** Generation 0: the earlier plan with what it lacks put in, and a greedy one. */
  *begin(): Task {
    const { breeder, population, goal } = this;
    if (goal.keepTo) {
      const work = TUNING.effort.firstRepair * this.effort();
      const focus = goal.countsMoves ? 'drift' : 'repair';
      let kept = this.earlier;
      if (breeder.isShort(kept)) {
        population.admit((yield* this.anneal(kept, focus, work)).best);
        kept = yield* breeder.push(kept, work);
      }
      population.admit(breeder.isShort(kept) ? (yield* this.anneal(kept, focus, work)).best : kept);
      const rationed = breeder.isShort(this.incumbent.best) && (yield* breeder.ration(kept.traits, work));
      // Skids that were pushed along may have lost their fixtures, and need a new place.
      if (rationed)
        population.admit(breeder.isShort(rationed) ? yield* breeder.push(rationed, work) : rationed);
      if (goal.countsMoves && !breeder.isShort(this.incumbent.best)) return;
    }
    population.admit(yield* breeder.found({ ...usualTraits(), reserve: this.reserve }, 0));
    yield;
  }

  *generation(): Task {
    const { search, goal, incumbent } = this;
    yield;
    yield* this.breed();
    const generation = search.generation + 1;
    if (
      !goal.instance.fixturesMatter &&
      !goal.countsMoves &&
      (generation - TUNING.breeding.polish.first) % TUNING.breeding.polish.every === 0
    )
      yield* this.lowerFixtureChanges((work) => work / TUNING.effort.ties / this.effort());
    const budget = TUNING.exact.budgets.get(generation);
    if (budget === undefined) return;
    const { isComplete, better } = yield* searchExactly(goal, incumbent.best.score, budget);
    if (better) incumbent.considerPlan(goal.scored(better));
    this.isProven = isComplete;
  }

  /** One long anneal of the best plan, which is to end with the time limit. */
  *lastPolish(timeUsed: () => number): Task {
    const { instance, countsMoves } = this.goal;
    const { mostEfforts, mostEffortsOnTies, firstShare } = TUNING.lastPolish;
    const isOnTies = !instance.fixturesMatter && !countsMoves;
    const most = (isOnTies ? mostEffortsOnTies : mostEfforts) * this.effort();
    const between = (from: number, to: number) => (work: number) =>
      Math.max((timeUsed() - from) / (to - from), work / most);
    const rest = (): ((work: number) => number) => between(Math.min(firstShare, timeUsed()), 1);
    if (isOnTies) {
      const leader = this.leader();
      const progressOf = between(0, firstShare);
      if (this.breeder.isShort(leader)) yield* this.breeder.anneal(leader, 'repair', progressOf);
      else yield* this.lowerFixtureChanges(progressOf);
      return yield* this.lowerFixtureChanges(rest());
    }
    if (this.isSketched) return yield* this.lastSketch((from, to) => between(Math.min(from, timeUsed()), to));
    const focus = countsMoves ? 'drift' : 'fixtures';
    const first = yield* this.breeder.anneal(this.leader(), focus, between(0, firstShare));
    const isPressing = !countsMoves && this.breeder.isShort(first.best);
    yield* this.breeder.anneal(this.nearMiss(first) ?? first.best, isPressing ? 'repair' : focus, rest());
  }

  /** One long sketch beats the best of many short ones. Its prices then lead a second, which also mends what is short. */
  private *lastSketch(between: (from: number, to: number) => (work: number) => number): Task {
    const { breeder, population } = this;
    const [sketched, polished, resketched, repolished] = TUNING.lastPolish.sketchedUntil;
    const fresh = yield* breeder.sketch(usualTraits(), between(0, sketched));
    const first = (yield* breeder.anneal(fresh, 'polish', between(sketched, polished))).best;
    population.admit(first);
    const [best] = population.members;
    const parent = this.outlookOf(first) < this.outlookOf(best) ? first : best;
    const again = yield* breeder.sketch(parent.traits, between(polished, resketched), parent);
    const second = (yield* breeder.anneal(again, 'polish', between(resketched, repolished))).best;
    const leader = this.leader();
    const promising = [first, second].filter((plan) => this.outlookOf(plan) < leader.score.cost);
    const [last = leader] = breeder.isShort(leader)
      ? []
      : promising.sort((a, b) => compareScores(a.score, b.score));
    yield* breeder.anneal(last, breeder.isShort(last) ? 'repair' : 'fixtures', between(repolished, 1));
  }

  /** Low prices gain most, but on a tight order the parts that they let go may not all be placed again. */
  private *lowerFixtureChanges(progressOf: (work: number) => number): Task {
    const leader = this.leader();
    const traits = { ...leader.traits, price: this.isTight ? TUNING.tightPrice : 1 };
    const { last } = yield* this.breeder.anneal({ ...leader, traits }, 'ties', progressOf);
    this.isTight ||= last().score.shortfall > leader.score.shortfall;
  }

  private *breed(): Task {
    const { population } = this;
    const { random } = this.search;
    const { redraw } = TUNING.breeding;
    const way = this.drawWay();
    const parent = population.select(random);
    const traits =
      this.worksOnFixtures && this.isLong
        ? inherited({ ...usualTraits(), ...TUNING.traitsIfLong }, 0, random)
        : inherited(parent.traits, redraw, random);
    if (!this.worksOnFixtures) traits.reserve = this.reserve;
    const child = yield* this.improve(yield* this.make(way, { ...parent, traits }), way);
    population.admit(child, ['resketch', 'cross', 'rebuild', 'reheat'].includes(way) ? parent : undefined);
  }

  private *make(way: Way, parent: Member): Task<Member> {
    const { breeder, population } = this;
    const { random } = this.search;
    const { traits } = parent;
    const effort = this.effort();
    if (way === 'reheat') return parent;
    if (way === 'scout') return yield* this.scout(TUNING.effort.scouts * effort);
    if (way === 'sketch' || way === 'resketch')
      return yield* breeder.sketch(
        traits,
        (work) => work / TUNING.effort[way] / effort,
        way === 'sketch' ? undefined : parent,
      );
    if (way === 'push' || way === 'ration') {
      const rationed = way === 'ration' && (yield* breeder.ration(traits, effort));
      return yield* breeder.push(rationed || { ...this.earlier, traits }, effort);
    }
    const { beamSkids, beamIfLong, beamOfFixtures } = TUNING.effort;
    const fewestSkids = Math.min(beamSkids.most, beamSkids.perGeneration * this.search.generation);
    const work = this.worksOnFixtures
      ? effort * (this.isLong ? beamIfLong : beamOfFixtures)
      : this.effort(fewestSkids) * along(TUNING.breeding.beamShare, random.fraction());
    const mate = way === 'cross' ? population.select(random) : parent;
    const child = yield* way === 'found'
      ? breeder.found(traits, work, this.drawsForecast())
      : breeder.cross(mate, parent, traits, work);
    if (!this.worksOnFixtures) this.adaptReserve(breeder.isShort(child));
    return child;
  }

  /** Its prices take a moment to settle, so the first founders go without. */
  private drawsForecast(): boolean {
    const { generation, random } = this.search;
    return (
      generation >= this.population.size &&
      Forecast.suits(this.goal.instance) &&
      random.fraction() < TUNING.forecast.share
    );
  }

  /** The best of several narrow beams with fresh traits. Where a better plan needs other traits, no wider beam finds it. */
  private *scout(work: number): Task<Member> {
    const { length, opening } = this.goal.instance;
    const each = TUNING.effort.perSkidOfScout * (length - opening);
    const found: Member[] = [];
    do
      found.push(
        yield* this.breeder.found(
          inherited(usualTraits(), TUNING.breeding.scoutRedraw, this.search.random),
          each,
        ),
      );
    while ((found.length + 1) * each <= work);
    return found.reduce((best, plan) => (compareScores(plan.score, best.score) < 0 ? plan : best));
  }

  /** The local search that makes the algorithm memetic. */
  private *improve(child: Member, way: Way): Task<Member> {
    const { breeder, goal, incumbent } = this;
    const effort = this.effort();
    if (goal.countsMoves) return (yield* this.anneal(child, 'drift', effort)).best;
    if (this.worksOnFixtures) {
      const focus = way === 'sketch' || way === 'resketch' ? 'polish' : 'fixtures';
      const work = TUNING.effort[focus] * effort;
      const first = yield* this.anneal(child, focus, work);
      if (breeder.isShort(incumbent.best)) return (yield* this.anneal(first.best, 'repair', work)).best;
      const near = this.nearMiss(first);
      const second = near && (yield* this.anneal(near, focus, work)).best;
      return second && compareScores(second.score, first.best.score) < 0 ? second : first.best;
    }
    if (way === 'reheat') return (yield* this.anneal(child, 'colours', effort)).best;
    const mayWin = breeder.isShort(incumbent.best) || this.outlookOf(child) < incumbent.best.score.cost;
    if (!breeder.isShort(child) || !mayWin) return child;
    return yield* this.repair(child, TUNING.effort.repair * effort);
  }

  /** On a tight order few short repairs place every part, so a plan that promises much gets a long one as well. */
  private *repair(child: Member, work: number): Task<Member> {
    const { breeder, incumbent, goal } = this;
    const { changesPerSkidShort, leastGain, times } = TUNING.breeding.longRepair;
    const { best } = yield* this.anneal(child, 'repair', work);
    const gain = incumbent.best.score.cost - this.outlookOf(best, changesPerSkidShort);
    const promises =
      breeder.isShort(best) &&
      !breeder.isShort(incumbent.best) &&
      gain >= leastGain * goal.instance.changeCost;
    return promises ? (yield* this.anneal(best, 'repair', times * work)).best : best;
  }

  /** A guess at what a plan will cost once nothing is short. */
  private outlookOf({ score }: Member, changesPerSkidShort = TUNING.breeding.changesPerSkidShort): number {
    const { changeCost, room, categoryOf } = this.goal.instance;
    return score.cost + (changesPerSkidShort * changeCost * score.partsShort) / room[categoryOf[0]];
  }

  /** The end of an anneal, if it is cheaper than the best plan and only short of a few more parts. */
  private nearMiss(annealed: Annealed): Member | undefined {
    const last = annealed.last();
    const { shortfall, cost } = this.incumbent.best.score;
    return last.score.shortfall > shortfall && this.outlookOf(last) < cost ? last : undefined;
  }

  /** A plan with nothing short comes first, and the beam finds that much sooner. */
  private get worksOnFixtures(): boolean {
    const isPressing =
      this.breeder.isShort(this.incumbent.best) && this.search.generation < TUNING.breeding.beamOnlyUntil;
    return this.goal.instance.fixturesMatter && !isPressing;
  }

  /** The cheapest plans are built with the least reserve that leaves nothing short, so it is kept near that edge. */
  private adaptReserve(wasShort: boolean): void {
    const [least, most] = TUNING.breeding.reserve.range;
    const [down, up] = TUNING.breeding.reserveSteps;
    const next = this.reserve * (wasShort ? up : down);
    // Where no reserve is enough, the whole range is tried again and again.
    this.reserve = next > most ? least : Math.max(least, next);
  }

  private drawWay(): Way {
    const { goal, breeder, population, search } = this;
    const { ways } = TUNING.breeding;
    const isShort = breeder.isShort(this.incumbent.best);
    let chances: Partial<Record<Way, number>> = isShort ? ways.byColourIfShort : ways.byColour;
    if (goal.countsMoves) chances = isShort ? ways.byMovesIfShort : ways.byMoves;
    else if (this.worksOnFixtures && this.isSketched) chances = ways.bySketch;
    else if (search.generation < population.size) return 'found';
    else if (this.worksOnFixtures) chances = ways.byFixture;
    let draw = search.random.fraction();
    const drawn = (Object.keys(chances) as Way[]).find((way) => {
      draw -= chances[way] ?? 0;
      return draw < 0;
    });
    return drawn ?? 'reheat';
  }

  private anneal(start: Member, focus: Focus, work: number): Task<Annealed> {
    return this.breeder.anneal(start, focus, (done) => done / work);
  }

  /** The incumbent, which may have come from an island, with the traits of the best member. */
  private leader(): Member {
    const { traits = usualTraits(), prices } = this.population.members.at(0) ?? {};
    // A long plan has time to learn its prices anew, and moves more freely while they are low.
    return { ...this.incumbent.best, traits, prices: this.isLong ? undefined : prices };
  }

  /** The work for a child of this generation. */
  private effort(fewestSkids = 0): number {
    const { perSkid, warmUp, generationsToDouble, mostGrowth } = TUNING.effort;
    const { length, opening } = this.goal.instance;
    const { generation } = this.search;
    const growth = Math.min((generation + 1) / warmUp, 1 + generation / generationsToDouble, mostGrowth);
    return perSkid * Math.max(length - opening, fewestSkids) * growth;
  }
}
