import type { PaintedBlock, Result, SequenceProblem } from '@paintloop/model';
import type { Publisher } from '../search/publisher.ts';
import type { Search } from '../search/search.ts';
import { run } from '../search/task.ts';
import { deal, toSequence } from './arrange/deal.ts';
import { inEnteredOrder } from './arrange/entered-order.ts';
import { type Given, givenOf, type ItemLots, toNodeLots } from './arrange/reference.ts';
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
import { conclude, effortOf, publisherOf, withGrace } from './with-search.ts';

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
  private readonly given: Given;
  private readonly givenTour: Tour;
  private population: Population | undefined;

  constructor(search: Search<SequenceProblem>, classes: Classes, parts: Parts) {
    const { problem, settings, options } = search;
    this.search = search;
    this.effort = effortOf(search, parts, () => {
      this.publishFigures();
      return this.publisher.pause();
    });
    this.classes = classes;
    this.given = givenOf(classes, problem.frozen, options.startFrom);
    this.weights = new Weights(classes.network);
    this.givenTour = this.weights.score(toNodeLots(classes, this.given.lots));
    this.incumbent = new TourIncumbent(classes.network, this.givenTour);
    this.incumbent.target = (settings.target ?? -Infinity) - classes.network.fixedCost;
    this.publisher = publisherOf(search, this.incumbent, {
      toBlocks: (tour) => this.toSequence(this.lotsOf(tour)),
      lotsIn: (tour) => tour.nodes.length,
    });
  }

  async solve(): Promise<Result> {
    const { search, incumbent, weights } = this;
    const { isFromPlanner } = this.given;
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
    else if (search.hasTimeToJudge({ faults, lots: nodes.length }))
      conclude(search, this.toSequence(await this.tidy()), this.publisher.foundMs, incumbent.isProven);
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
    search.offer(this.toSequence(this.given.lots));
    const evaluation = search.best?.evaluation;
    if (evaluation?.violations.length === 0) search.raiseBound(evaluation.cost);
    else this.incumbent.raiseBound(Infinity);
  }

  private async explain(): Promise<void> {
    const { search, effort } = this;
    const { problem } = search;
    const rules = await minimalRules(problem, effort);
    const cause = await diagnose(withRules(problem, rules.rules), effort.scheduler);
    const closest = await closestAttempt(problem, search.compiled, this.lotsOf(this.incumbent.best), effort);
    const attempt = search.conclude(this.toSequence(closest), search.elapsedMs());
    search.conflict = describeConflict(problem, rules, cause, attempt);
  }

  /** The best tour, arranged as a planner would like it where that costs nothing. */
  private async tidy(): Promise<ItemLots> {
    const { search, classes, given } = this;
    const { reference, isFromPlanner } = given;
    const lots = this.lotsOf(this.incumbent.best);
    const isLate = search.isInterrupted() && lots.nodes.length > TUNING.tidy.mostLotsWhenLate;
    if (lots === given.lots || isLate) return lots;
    const sorted = isFromPlanner ? undefined : inEnteredOrder(classes, lots);
    if (sorted?.nodes.length === given.lots.nodes.length) return sorted;
    const tidier = new Tidier(classes, sorted ?? lots, reference, isFromPlanner);
    const work = this.population ? TUNING.tidy.work.afterBreeding : TUNING.tidy.work.afterOpening;
    await run(
      tidier.tidy(search.settings.seed, isFromPlanner ? TUNING.tidy.work.fromPlanner : work),
      withGrace(search, this.effort.scheduler),
    );
    return tidier.sequence;
  }

  private lotsOf(tour: Tour): ItemLots {
    return tour === this.givenTour ? this.given.lots : deal(this.classes, tour, this.given.reference);
  }

  private toSequence(lots: ItemLots): PaintedBlock[] {
    return toSequence(this.search.problem, lots, this.given.reference.nodes[0]);
  }
}
