import { along } from '../search/annealing.ts';
import type { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import { Anneal } from './anneal/anneal.ts';
import { type Focus, regimeOf } from './anneal/regime.ts';
import { Forecast } from './beam/forecast.ts';
import { Gap } from './beam/gap.ts';
import { rebuild } from './beam/rebuild.ts';
import type { Goal } from './goal.ts';
import { type Groups, groupsOf } from './groups.ts';
import type { Instance } from './instance.ts';
import { copyOf, type Layout, scoreOf } from './layout.ts';
import { leastPlan, mended, putEnding } from './mend.ts';
import type { PlanIncumbent } from './plan-incumbent.ts';
import type { Member } from './population.ts';
import { pushIn } from './push-in.ts';
import { ration } from './ration.ts';
import { compareScores, type Score, SHORTFALL_TOLERANCE } from './score.ts';
import { runsIn } from './shortest-runs.ts';
import { Scale } from './sketch/scale.ts';
import { Sketch } from './sketch/sketch.ts';
import type { Traits } from './traits.ts';
import { TUNING } from './tuning.ts';
import { NONE } from './values.ts';

export interface Annealed {
  /** The best plan that the anneal passed through, which may be the one that it started from. */
  best: Member;
  last(): Member;
}

/** The ways to make one plan from others. Each shows what it finds to the incumbent. */
export class Breeder {
  private readonly goal: Goal;
  private readonly incumbent: PlanIncumbent;
  private readonly random: Random;
  private readonly groups: Groups;
  /** Every founder fills the same gap, so one serves them all. */
  private forecast: Forecast | undefined;

  constructor(goal: Goal, incumbent: PlanIncumbent, random: Random) {
    this.goal = goal;
    this.incumbent = incumbent;
    this.random = random;
    this.groups = groupsOf(goal.instance);
  }

  /** A plan built from nothing. */
  *found(traits: Traits, work: number, byForecast = false): Task<Member> {
    const { instance } = this.goal;
    const [layout, from, to] = [
      leastPlan(instance),
      instance.opening + instance.ending.length,
      instance.length,
    ];
    if (byForecast) this.forecast ??= yield* Forecast.of(new Gap(instance, layout, from, to));
    return yield* this.fill(layout, from, to, traits, work, byForecast ? this.forecast : undefined);
  }

  /** A plan whose colours and fixtures have been annealed together, from nothing or from a parent: coarsely, and then skid by skid. */
  *sketch(traits: Traits, progressOf: (work: number) => number, parent?: Member): Task<Member> {
    const { goal, groups, random } = this;
    const { coarse, exact, coarseShare, reheatFrom } = TUNING.sketch;
    const from = parent ? along(reheatFrom, random.fraction()) : 0;
    const turn = (coarseShare * (1 - from)) / (1 - coarseShare * from);
    let coarseWork = 0;
    yield;
    const rough = new Sketch(new Scale(goal.instance, false), groups, random, parent);
    yield* rough.run(coarse, (work) => {
      coarseWork = work;
      return from + ((1 - from) * progressOf(work)) / turn;
    });
    const fine = new Sketch(new Scale(goal.instance, true), groups, random, rough.result);
    yield* fine.run(exact, (work) => (progressOf(coarseWork + work) - turn) / (1 - turn));
    const { layout, sketchPrices } = fine.result;
    return { ...this.member(mended(goal.instance, layout), traits), sketchPrices };
  }

  /** The start of one plan and the end of another, or of the same, with what lies between built anew. */
  *cross(start: Member, end: Member, traits: Traits, work: number): Task<Member> {
    const { random } = this;
    const { instance } = this.goal;
    const { opening, length } = instance;
    const skids = Math.ceil((length - opening) * along(TUNING.breeding.gap, random.fraction()));
    // A gap may overhang, so that the ends of the plan get their turn.
    const at = opening - (skids >> 1) + random.below(length - opening);
    const cut = Math.max(opening, Math.min(length - skids, at));
    const layout = copyOf(start.layout);
    let from = runsWholeUpTo(instance, layout, cut, -1);
    if (from < opening + instance.ending.length) from = putEnding(instance, layout);
    const to = Math.max(from, runsWholeUpTo(instance, end.layout, cut + skids, 1));
    layout.item.set(end.layout.item.subarray(from), from);
    layout.load.set(end.layout.load.subarray(from), from);
    layout.item.fill(NONE, from, to);
    layout.load.fill(0, from, to);
    return yield* this.fill(
      start === end ? layout : withoutExcess(layout, this.goal),
      from,
      to,
      traits,
      work,
    );
  }

  /** The earlier plan as it stands, with what it lacks pushed in. */
  *push(start: Member, work: number): Task<Member> {
    const pushed = yield* pushIn(this.goal, start, this.random, work);
    this.incumbent.considerPlan(pushed);
    return { ...pushed, traits: start.traits };
  }

  /** The earlier plan, with the categories that have lost fixtures dealt out anew. Undefined if none have. */
  *ration(traits: Traits, work: number): Task<Member | undefined> {
    const { keepTo } = this.goal;
    const rationed = keepTo && (yield* ration(this.goal, keepTo, this.random, work));
    if (rationed) this.incumbent.considerPlan(rationed);
    return rationed && { ...rationed, traits };
  }

  *anneal(start: Member, focus: Focus, progressOf: (work: number) => number): Task<Annealed> {
    const { goal, incumbent } = this;
    const { traits, keepTo, sketchPrices } = start;
    yield;
    const from = { ...start, prices: firstPrices(start, focus, goal.instance) };
    const anneal = new Anneal(goal, this.groups, from, regimeOf(goal, focus, traits), this.random);
    let [rounds, shown] = [0, anneal.bestScore];
    let best: Member;
    try {
      for (const _ of anneal.run(progressOf)) {
        if (++rounds % TUNING.anneal.roundsPerShowing === 0 && anneal.bestScore !== shown) {
          shown = anneal.bestScore;
          incumbent.considerPlan(goal.scored(anneal.best, keepTo));
        }
        yield;
      }
    } finally {
      // An anneal that is stopped hands over its best as well.
      best = this.member(anneal.best, traits, keepTo);
    }
    const prices = anneal.prices.learnt;
    return {
      best: { ...best, prices, sketchPrices },
      last: () => ({ ...goal.scored(anneal.last(), keepTo), traits, prices, sketchPrices }),
    };
  }

  isShort({ score }: Pick<Member, 'score'>): boolean {
    return score.shortfall > this.goal.instance.unpaintable + SHORTFALL_TOLERANCE;
  }

  private *fill(
    layout: Layout,
    from: number,
    to: number,
    traits: Traits,
    work: number,
    forecast?: Forecast,
  ): Task<Member> {
    const { instance } = this.goal;
    yield* rebuild(instance, layout, from, to, traits, work, forecast);
    yield;
    return this.member(yield* closedUp(instance, mended(instance, layout), from), traits);
  }

  private member(layout: Layout, traits: Traits, keepTo?: Layout): Member {
    const member = { ...this.goal.scored(layout, keepTo), traits };
    this.incumbent.considerPlan(member);
    return member;
  }
}

function firstPrices(
  { prices, sketchPrices }: Member,
  focus: Focus,
  { problem }: Instance,
): Float64Array | undefined {
  if (focus === 'polish') return sketchPrices?.demand.map((price) => price * problem.fixtureChangeCost);
  return focus === 'fixtures' ? prices : undefined;
}

/**
 * The beam leaves its spare skids where it ends, which is early. At the end of the plan they are still
 * there when something goes wrong, so what follows them is pulled forward if that costs nothing.
 */
function* closedUp(instance: Instance, layout: Layout, from: number): Task<Layout> {
  yield;
  const painted = layout.item.findIndex((item, position) => position >= from && item !== NONE);
  const spare = painted - from - instance.primerSkids;
  const figures = (plan: Layout): Score => ({ ...scoreOf(instance, plan), fixtureChanges: 0 });
  for (const skids of spare > 0 ? [spare, spare >> 1] : []) {
    const early = copyOf(layout);
    early.item.copyWithin(from, from + skids).fill(NONE, instance.length - skids);
    early.load.copyWithin(from, from + skids);
    const valid = mended(instance, early);
    yield;
    if (compareScores(figures(valid), figures(layout)) <= 0) return valid;
  }
  return layout;
}

/** Moves a cut back (-1) or on (1), until the runs that it leaves on that side are long enough. */
function runsWholeUpTo(instance: Instance, { item }: Layout, cut: number, side: number): number {
  for (const rule of instance.shortestRuns) {
    const run = runsIn(rule, item, instance.opening)
      .flat()
      .find(({ from, to }) => from < cut && cut < to);
    if (!run) continue;
    const left = side < 0 ? item.subarray(run.from, cut) : item.subarray(cut, run.to);
    if (left.filter((held) => held !== NONE).length < rule.least[run.value])
      cut = side < 0 ? run.from : run.to;
  }
  return cut;
}

/** Two parents may both paint the same parts. The earlier skids give way, since the later ones are nearer their date. */
function withoutExcess(layout: Layout, { instance }: Goal): Layout {
  const { item, load } = layout;
  const left = instance.demand.slice();
  for (let position = instance.length - 1; position >= instance.opening; position--) {
    if (item[position] === NONE) continue;
    load[position] = Math.min(load[position], left[item[position]]);
    left[item[position]] -= load[position];
    if (load[position] === 0) item[position] = NONE;
  }
  return layout;
}
