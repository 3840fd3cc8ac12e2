import { COST_TOLERANCE } from '@paintloop/model';
import { Islands } from '../search/islands.ts';
import { Random } from '../search/random.ts';
import { run, type Scheduler, type Task } from '../search/task.ts';
import type { Given } from '../sequence/arrange/reference.ts';
import type { Effort } from '../sequence/optimise.ts';
import { areCategoriesImpossible } from './categories-alone.ts';
import { Enumeration, isSmall, isWorthEnumerating } from './exact.ts';
import type { Row } from './lineup.ts';
import { evenOut, fillRuns, type Outline, outlineOf } from './outline.ts';
import { Population, type PopulationPlan } from './population.ts';
import { Relaxation } from './relaxation.ts';
import type { RowIncumbent } from './row-incumbent.ts';
import { findTooManyRuns } from './run-counts.ts';
import type { Setting } from './setting.ts';
import { TUNING } from './tuning.ts';

export interface RowEffort extends Effort {
  /** Infinity when nothing may depend on the clock. */
  timeLimitMs: number;
}

/** Works on an incumbent until it is settled or the effort is spent, cheapest means first. */
export class RowOptimiser {
  readonly population: Population;
  private readonly setting: Setting;
  private readonly incumbent: RowIncumbent;
  private readonly effort: RowEffort;
  private readonly plan: PopulationPlan;
  private readonly relaxation: Relaxation;
  private readonly isFromPlanner: boolean;
  private readonly random: Random;
  private outline: Outline | undefined;

  /** A planner's sequence is the incumbent's first row, and is mended before any other is built. */
  constructor(setting: Setting, incumbent: RowIncumbent, effort: RowEffort, given: Given) {
    this.setting = setting;
    this.incumbent = incumbent;
    this.effort = effort;
    this.isFromPlanner = given.isFromPlanner;
    this.random = new Random(effort.seed);
    this.plan = { lineup: setting.lineup, seed: effort.seed, stream: 1, size: effort.population, age: 0 };
    this.population = new Population(this.plan, incumbent.consider);
    this.relaxation = new Relaxation(setting, given);
  }

  /** Whether the rules of the network are impossible by themselves. */
  get isRelaxationImpossible(): boolean {
    return this.relaxation.bound === Infinity;
  }

  /** The frozen skids must break no rule by themselves. */
  async optimise(): Promise<void> {
    const { setting, incumbent, effort, population } = this;
    const { lineup } = setting;
    if (lineup.frozen.length === lineup.length) return incumbent.raiseBound(incumbent.cost);
    await this.run(this.countRuns());
    if (this.isFromPlanner) await this.run(this.mend(incumbent.best.nodes));
    await this.relax(TUNING.relaxation.opening, 0, false);
    if (this.isOver()) return;
    const exact =
      isSmall(lineup) || isWorthEnumerating(lineup) ? new Enumeration(lineup, incumbent) : undefined;
    if (exact && isSmall(lineup)) return this.run(exact.takeTurn(Infinity));
    if (effort.generations > 0) await this.run(population.breed());
    if (incumbent.cost === Infinity) await this.run(this.tryCategories());
    if (exact) await this.run(exact.takeTurn(TUNING.exact.firstTurn));
    const { share, shareIfEnough, generations } = TUNING.relaxation;
    const isEnough = await this.relax(share, Math.min(effort.generations, generations), true);
    if (isEnough && effort.generations > generations)
      await this.relax(shareIfEnough, effort.generations, true);
    await this.breed(exact);
  }

  private isOver(): boolean {
    return this.incumbent.isSettled() || this.effort.scheduler.isInterrupted();
  }

  private run(task: Task): Promise<void> {
    return run(task, this.effort.scheduler, this.incumbent.isSettled);
  }

  private *countRuns(): Task {
    const { setting, incumbent } = this;
    if (yield* findTooManyRuns(setting.lineup)) return incumbent.raiseBound(Infinity);
    this.outline = yield* outlineOf(setting);
    incumbent.raiseBound(this.outline.bound);
  }

  /** The relaxation's best tour knows nothing of shortest runs, so where colours have them it is also cast in the outline's runs. */
  private *mendTour(): Task {
    const { outline } = this;
    const { lineup } = this.setting;
    const nodes = this.relaxation.bestNodes();
    if (!outline || lineup.colour.shortest.every((skids) => skids === 1)) return yield* this.mend(nodes);
    yield;
    yield* this.mend(evenOut(lineup, nodes));
    yield;
    const runs = outline.draw(this.random);
    yield;
    yield* this.mend(fillRuns(lineup, runs, nodes));
  }

  private *tryCategories(): Task {
    if (yield* areCategoriesImpossible(this.setting.lineup)) this.incumbent.raiseBound(Infinity);
  }

  private *mend(nodes: Uint16Array): Task {
    this.population.welcome(yield* this.population.annealer.mend(nodes));
  }

  /**
   * Gives the relaxation up to a share of the time, while it may yet raise the bound.
   * @returns whether the best row is as cheap as its best tour, so that only the relaxation stands in the way of a better
   */
  private async relax(share: number, generations: number, proof: boolean): Promise<boolean> {
    const { relaxation, incumbent, effort } = this;
    const isOfNoUse = proof && (relaxation.isSettled || relaxation.cost <= incumbent.bound + COST_TOLERANCE);
    if (this.isOver() || isOfNoUse) return false;
    const until = performance.now() + share * effort.timeLimitMs;
    const scheduler: Scheduler = {
      ...effort.scheduler,
      isInterrupted: () => {
        incumbent.raiseBound(relaxation.bound);
        return this.isOver() || performance.now() > until;
      },
    };
    const parts = { ...effort.parts, proof };
    await relaxation.solve({
      ...effort,
      scheduler,
      generations,
      parts,
      population: undefined,
      threads: proof ? effort.threads : 1,
    });
    incumbent.raiseBound(relaxation.bound);
    if (!this.isOver()) await this.run(this.mendTour());
    return incumbent.cost < Infinity && incumbent.cost <= relaxation.cost + COST_TOLERANCE;
  }

  /** The population and the enumeration take turns, so that neither's progress depends on the other's speed. */
  private async breed(exact: Enumeration | undefined): Promise<void> {
    const { incumbent, effort, population, plan } = this;
    const { strip } = population.annealer.board;
    const islands = new Islands<Row>({
      thread: { name: 'row-island', beside: import.meta.url },
      isInStep: effort.timeLimitMs === Infinity,
      admit: (row) => incumbent.consider(row) && population.welcome(row),
      best: () => incumbent.best,
    });
    try {
      while (!this.isOver() && population.generations < effort.generations) {
        const age = population.generations;
        if (age === TUNING.population.generationsAlone)
          await this.run(
            islands.found(effort.threads - 1, (island) => ({ ...plan, stream: plan.stream + island, age })),
          );
        const before = strip.work;
        islands.startEpoch();
        await this.run(population.breed());
        if (exact) await this.run(exact.takeTurn(TUNING.exact.share * (strip.work - before)));
        await islands.finishEpoch(effort.scheduler, incumbent.isSettled);
      }
    } finally {
      islands.end();
    }
  }
}
