import {
  COST_TOLERANCE,
  isPainted,
  type PaintedBlock,
  type Result,
  type SequenceProblem,
} from '@paintloop/model';
import { Publisher } from '../search/publisher.ts';
import type { Search } from '../search/search.ts';
import { run } from '../search/task.ts';
import { deal, toSequence } from './arrange/deal.ts';
import { inEnteredOrder } from './arrange/entered-order.ts';
import { asEntered, byColour, fitted, type ItemLots, toNodeLots } from './arrange/reference.ts';
import { Tidier } from './arrange/tidy.ts';
import { closestAttempt } from './explain/closest.ts';
import { describeConflict, diagnose } from './explain/conflict.ts';
import { minimalRules, withRules } from './explain/minimal-rules.ts';
import { ALL_PARTS, type Parts } from './memetic/breeder.ts';
import type { Population } from './memetic/population.ts';
import { buildNetwork, type Classes } from './network/build-network.ts';
import { type Effort, optimise } from './optimise.ts';
import type { Tour } from './tour/tour.ts';
import { Weights } from './tour/weights.ts';
import { TourIncumbent } from './tour-incumbent.ts';
import { TUNING } from './tuning.ts';
import { conclude, effortOf, withGrace } from './with-search.ts';

/** The `memetic` solver. `parts` is for the benchmark's ablation. */
export async function solveSequence(search: Search<SequenceProblem>, parts = ALL_PARTS): Promise<Result> {
  const classes = await search.setUp(buildNetwork(search.problem, search.compiled));
  return classes ? new SequenceSolve(search, classes, parts).solve() : search.resultAsGiven();
}

/** One solve: from the problem to a network and back, with the search kept informed on the way. */
class SequenceSolve {
  private readonly search: Search<SequenceProblem>;
  private readonly effort: Effort;
  private readonly classes: Classes;
  private readonly weights: Weights;
  private readonly incumbent: TourIncumbent;
  private readonly publisher: Publisher<Tour>;
  private readonly isFromPlanner: boolean;
  /** The sequence to be returned as it is unless a better one is found, and its tour. */
  private readonly given: ItemLots;
  private readonly givenTour: Tour;
  /** The arrangement to keep to where that costs nothing. */
  private readonly reference: ItemLots;
  private population: Population | undefined;

  constructor(search: Search<SequenceProblem>, classes: Classes, parts: Parts) {
    const { problem, settings, options } = search;
    this.search = search;
    this.effort = effortOf(search, parts, () => {
      this.publishFigures();
      return this.publisher.pause();
    });
    const earlier = options.startFrom?.length
      ? fitted(classes, problem.frozen, options.startFrom)
      : undefined;
    this.classes = classes;
    this.isFromPlanner = earlier !== undefined;
    this.given = earlier ?? asEntered(classes);
    this.reference = earlier ?? byColour(classes);
    this.weights = new Weights(classes.network);
    this.givenTour = this.weights.score(toNodeLots(classes, this.given));
    this.incumbent = new TourIncumbent(classes.network, this.givenTour);
    this.incumbent.target = (settings.target ?? -Infinity) - classes.network.fixedCost;
    this.publisher = new Publisher(search, this.incumbent, {
      toBlocks: (tour) => this.toSequence(this.lotsOf(tour)),
      lotsIn: (tour) => tour.nodes.length,
      isWorthShowing: (tour) => tour.faults <= TUNING.progress.mostFaultsShown,
      shareOfTime: TUNING.progress.shareOfTime,
    });
  }

  async solve(): Promise<Result> {
    const { search, incumbent, weights, isFromPlanner } = this;
    if (incumbent.network.size === 1) this.judgeOnlySequence();
    else {
      const onPopulation = (population: Population): void => {
        this.population = population;
      };
      await optimise({ incumbent, weights, isFromPlanner, onPopulation }, this.effort);
      this.publishFigures();
    }
    const { faults, nodes } = incumbent.best;
    if (incumbent.isImpossible) await this.explain();
    else if (search.hasTimeToJudge({ faults, lots: nodes.length })) this.conclude(await this.tidy());
    return search.result();
  }

  private publishFigures(): void {
    const { search, incumbent } = this;
    search.generation = this.population?.generations ?? 0;
    if (!incumbent.isImpossible) search.raiseBound(incumbent.bound + incumbent.network.fixedCost);
  }

  /** With every skid frozen, or all of them interchangeable, there is nothing to choose. */
  private judgeOnlySequence(): void {
    const { search } = this;
    search.offer(this.toSequence(this.given));
    const evaluation = search.best?.evaluation;
    if (evaluation?.violations.length === 0) search.raiseBound(evaluation.cost);
    else this.incumbent.raiseBound(Infinity);
  }

  private conclude(lots: ItemLots): void {
    const isProven = this.incumbent.cost <= this.incumbent.bound + COST_TOLERANCE;
    conclude(this.search, this.toSequence(lots), this.publisher.foundMs, isProven);
  }

  private async explain(): Promise<void> {
    const { search, effort } = this;
    const { problem } = search;
    const rules = await minimalRules(problem, effort);
    const cause = await diagnose(withRules(problem, rules.rules), effort.scheduler);
    const closest = await closestAttempt(problem, search.compiled, this.lotsOf(this.incumbent.best), effort);
    const { sequence, evaluation } = search.conclude(this.toSequence(closest), search.elapsedMs());
    const attempt = { sequence: sequence.filter(isPainted), violations: evaluation.violations };
    search.conflict = describeConflict(problem, rules, cause, attempt);
  }

  /** The best tour, arranged as a planner would like it where that costs nothing. */
  private async tidy(): Promise<ItemLots> {
    const { search, classes, isFromPlanner } = this;
    let lots = this.lotsOf(this.incumbent.best);
    const isLate = search.isInterrupted() && lots.nodes.length > TUNING.tidy.mostLotsWhenLate;
    if (lots === this.given || isLate) return lots;
    if (!isFromPlanner && !this.weights.meters.some(({ aspect }) => aspect === classes.network.category)) {
      lots = inEnteredOrder(classes, lots);
      if (lots.nodes.length === this.given.nodes.length) return lots;
    }
    const tidier = new Tidier(classes, lots, this.reference, isFromPlanner);
    const work = this.population ? TUNING.tidy.work.afterBreeding : TUNING.tidy.work.afterOpening;
    await run(
      tidier.tidy(search.settings.seed, isFromPlanner ? TUNING.tidy.work.fromPlanner : work),
      withGrace(search, this.effort.scheduler),
    );
    return tidier.sequence;
  }

  private lotsOf(tour: Tour): ItemLots {
    return tour === this.givenTour ? this.given : deal(this.classes, tour, this.reference);
  }

  private toSequence(lots: ItemLots): PaintedBlock[] {
    return toSequence(this.search.problem, lots, this.reference.nodes[0]);
  }
}
