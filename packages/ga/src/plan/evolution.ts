import { COST_TOLERANCE } from '@paintloop/model';
import type { Search } from '../search/search.ts';
import type { Task } from '../search/task.ts';
import { along, type Focus } from './anneal/regime.ts';
import { Breeder } from './breeder.ts';
import { searchExactly } from './exact.ts';
import type { Goal } from './goal.ts';
import type { PlanIncumbent } from './plan-incumbent.ts';
import { type Member, Population } from './population.ts';
import { inherited, usualTraits } from './traits.ts';
import { TUNING } from './tuning.ts';

type Way = keyof typeof TUNING.breeding.ways.byColour;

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
  private reserve = TUNING.traits.reserve.usual;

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
    return this.breeder.fixturesMatter ? TUNING.lastPolish.fromIfFixturesMatter : TUNING.lastPolish.from;
  }

  /** Generation 0: the earlier plan with what it lacks put in, and a greedy one. */
  *begin(): Task {
    const { breeder, population, goal } = this;
    if (goal.keepTo) {
      const work = TUNING.effort.firstRepair * this.effort();
      const focus = goal.countsMoves ? 'drift' : 'repair';
      let kept = this.earlier;
      if (breeder.isShort(kept)) {
        population.admit(yield* this.anneal(kept, focus, work));
        kept = yield* breeder.push(kept, work);
      }
      population.admit(breeder.isShort(kept) ? yield* this.anneal(kept, focus, work) : kept);
      if (goal.countsMoves && !breeder.isShort(this.incumbent.best)) return;
    }
    population.admit(yield* breeder.found(usualTraits(), 0));
    yield;
  }

  *generation(): Task {
    const { search, goal, incumbent, breeder } = this;
    yield;
    yield* this.breed();
    const generation = search.generation + 1;
    if (
      !breeder.fixturesMatter &&
      !goal.countsMoves &&
      generation % TUNING.breeding.polishEvery === 3 &&
      !breeder.isShort(incumbent.best)
    )
      yield* this.anneal(this.leader(), 'fixtures', 2 * this.effort());
    const budget = TUNING.exact.budgets.get(generation);
    if (budget === undefined) return;
    const { isComplete, better } = yield* searchExactly(goal, incumbent.best.score, budget);
    if (better) incumbent.considerPlan(goal.scored(better));
    this.isProven = isComplete;
  }

  /** One long anneal of the best plan, which is to end with the time limit. */
  *lastPolish(progressOf: () => number): Task {
    const leader = this.leader();
    const isShort = this.breeder.isShort(leader) && !this.breeder.fixturesMatter;
    const most = TUNING.lastPolish.mostEfforts * this.effort();
    yield* this.breeder.anneal(
      leader,
      this.goal.countsMoves ? 'drift' : isShort ? 'repair' : 'fixtures',
      (work) => Math.max(progressOf(), work / most),
    );
  }

  private *breed(): Task {
    const { breeder, population, goal, incumbent } = this;
    const { random } = this.search;
    const { redraw, beamShare } = TUNING.breeding;
    const effort = this.effort();
    const way = this.drawWay();
    const parent = population.select(random);
    const traits = inherited(parent.traits, population.isFull ? redraw : 2 * redraw, random);
    traits.reserve = this.reserve;
    const beamWork = effort * along(beamShare, random.fraction());
    let child: Member = { ...parent, traits };
    if (way === 'found') child = yield* breeder.found(traits, beamWork);
    else if (way === 'push') child = yield* breeder.push({ ...this.earlier, traits }, effort);
    else if (way !== 'reheat')
      child = yield* breeder.cross(
        way === 'cross' ? population.select(random) : parent,
        parent,
        traits,
        beamWork,
      );
    if (way !== 'reheat' && way !== 'push') this.adaptReserve(breeder.isShort(child));

    const { cost } = incumbent.best.score;
    if (goal.countsMoves) child = yield* this.anneal(child, 'drift', effort);
    else if (breeder.fixturesMatter) child = yield* this.anneal(child, 'fixtures', effort);
    else if (way === 'reheat') child = yield* this.anneal(child, 'colours', effort);
    else if (
      breeder.isShort(child) &&
      (breeder.isShort(incumbent.best) || child.score.cost < cost - COST_TOLERANCE)
    )
      child = yield* this.anneal(child, 'repair', effort / 2);
    population.admit(child, way === 'found' || way === 'push' ? undefined : parent);
  }

  /** The cheapest plans are built with the least reserve that leaves nothing short, so it is kept near that edge. */
  private adaptReserve(wasShort: boolean): void {
    const [least, most] = TUNING.traits.reserve.range;
    const [down, up] = TUNING.breeding.reserveSteps;
    const next = this.reserve * (wasShort ? up : down);
    // Where no reserve is enough, the whole range is tried again and again.
    this.reserve = next > most ? least : Math.max(least, next);
  }

  private drawWay(): Way {
    const { goal, breeder, population, search } = this;
    const { ways } = TUNING.breeding;
    let chances = breeder.fixturesMatter ? ways.byFixture : ways.byColour;
    if (goal.countsMoves) chances = breeder.isShort(this.incumbent.best) ? ways.byMovesIfShort : ways.byMoves;
    else if (!population.isFull && search.generation < 2 * population.members.length) return 'found';
    let draw = search.random.fraction();
    const drawn = (Object.keys(chances) as Way[]).find((way) => {
      draw -= chances[way];
      return draw < 0;
    });
    return drawn ?? 'reheat';
  }

  private anneal(start: Member, focus: Focus, work: number): Task<Member> {
    return this.breeder.anneal(start, focus, (done) => done / work);
  }

  /** The incumbent, which may have come from an island, with the traits of the best member. */
  private leader(): Member {
    return { ...this.incumbent.best, traits: this.population.members.at(0)?.traits ?? usualTraits() };
  }

  /** The work for a child of this generation. */
  private effort(): number {
    const { perSkid, mostSteps, fewestSkids, smallFactor } = TUNING.effort;
    const skids = this.goal.instance.length - this.goal.instance.opening;
    return (
      perSkid *
      Math.max(skids, Math.min(fewestSkids, smallFactor * skids)) *
      Math.min(mostSteps, this.search.generation + 1)
    );
  }
}
