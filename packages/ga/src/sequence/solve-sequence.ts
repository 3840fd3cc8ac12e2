import {
  COST_TOLERANCE,
  isPainted,
  type PaintedBlock,
  type Result,
  type SequenceProblem,
} from '@paintloop/model';
import { letCancelArrive } from '../search/let-cancel-arrive.ts';
import { MOST_FAULTS_ON_CANCEL, type Search } from '../search/search.ts';
import { type Pace, run } from '../search/task.ts';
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
import { Standing } from './standing.ts';
import type { Tour } from './tour/tour.ts';
import { Weights } from './tour/weights.ts';

/** The longest that the population waits for one turn of the prover, unless generations are limited. */
const PATIENCE_MS = 2_000;
/** Tidying may run this far past the time limit, for a sequence of up to so many lots. */
const LARGEST_LATE_TIDY = 2_000;
const TIDY_GRACE_MS = 40;
/** What tidying may spend after its first descent. */
const TIDY_WORK = { fromPlanner: 1_000_000, afterBreeding: 200_000, afterOpening: 20_000 };
/** Progress shows no sequence with more faults, as describing them all would hold up the search. */
const MOST_FAULTS_SHOWN = 100;
/** A cancel waits for a tour of more lots than this only if it is valid. */
const LARGEST_ATTEMPT_ON_CANCEL = 10_000;
/** The most by which a sum of 100,000 costs can be out, as a share of itself. */
const SUM_DRIFT = 2e-11;

/** The `memetic` solver. `parts` is for the benchmark's ablation. */
export async function solveSequence(search: Search<SequenceProblem>, parts = ALL_PARTS): Promise<Result> {
  const classes = await search.setUp(buildNetwork(search.problem, search.compiled));
  return classes ? new SequenceSolve(search, classes, parts).solve() : search.resultAsGiven();
}

/** One solve: from the problem to a network and back, with the search kept informed on the way. */
class SequenceSolve implements Pace {
  private readonly search: Search<SequenceProblem>;
  private readonly effort: Effort;
  private readonly classes: Classes;
  private readonly weights: Weights;
  private readonly standing: Standing;
  private readonly isFromPlanner: boolean;
  /** The sequence to be returned as it is unless a better one is found, and its tour. */
  private readonly given: ItemLots;
  private readonly givenTour: Tour;
  /** The arrangement to keep to where that costs nothing. */
  private readonly reference: ItemLots;
  private population: Population | undefined;
  private foundMs: number;
  private offered: Tour | undefined;
  private nextOfferMs = 0;
  /** A cancel came while a huge tour was being written out, and cannot wait for another. */
  private isOfferFinal = false;

  constructor(search: Search<SequenceProblem>, classes: Classes, parts: Parts) {
    const { problem, settings, options } = search;
    this.search = search;
    this.effort = {
      pace: this,
      seed: settings.seed,
      parts,
      threads: settings.threads,
      population: settings.population,
      generations: settings.generations ?? Infinity,
      patienceMs:
        settings.generations === undefined ? Math.min(PATIENCE_MS, search.timeLimitMs / 4) : Infinity,
    };
    const earlier = options.startFrom?.length
      ? fitted(classes, problem.frozen, options.startFrom)
      : undefined;
    this.classes = classes;
    this.isFromPlanner = earlier !== undefined;
    this.given = earlier ?? asEntered(classes);
    this.reference = earlier ?? byColour(classes);
    this.weights = new Weights(classes.network);
    this.givenTour = this.weights.score(toNodeLots(classes, this.given));
    this.foundMs = search.elapsedMs();
    this.standing = new Standing(classes.network, this.givenTour);
    this.standing.target = (settings.target ?? -Infinity) - classes.network.fixedCost;
    this.standing.onBetterTour = () => {
      this.foundMs = search.elapsedMs();
    };
  }

  async solve(): Promise<Result> {
    const { search, standing, weights, isFromPlanner } = this;
    if (standing.network.size === 1) this.judgeOnlySequence();
    else {
      const onPopulation = (population: Population): void => {
        this.population = population;
      };
      await optimise({ standing, weights, isFromPlanner, onPopulation }, this.effort);
      this.publishFigures();
    }
    if (standing.isImpossible) await this.explain();
    else if (!this.isTooLateToConclude()) this.conclude(await this.tidy());
    return search.result();
  }

  isInterrupted(): boolean {
    return this.search.isInterrupted();
  }

  isDueToPause(): boolean {
    return this.search.isDueToPause();
  }

  /** Writing out a huge tour takes a while, so it is done for a tenth of the time at most. */
  async pause(): Promise<void> {
    const { search, standing } = this;
    this.publishFigures();
    const isWorthShowing = standing.best !== this.offered && standing.best.faults <= MOST_FAULTS_SHOWN;
    const isOfferDue = search.options.onProgress && isWorthShowing && search.elapsedMs() >= this.nextOfferMs;
    if (!isOfferDue) return search.pause();
    // A cancel that is already waiting must not wait for this too.
    await letCancelArrive();
    if (search.isCancelled()) return;
    const startedMs = search.elapsedMs();
    this.offered = standing.best;
    search.offer(this.toSequence(this.bestLots()), this.foundMs);
    this.nextOfferMs = startedMs + 10 * (search.elapsedMs() - startedMs);
    await search.pause();
    this.isOfferFinal = search.isCancelled() && this.offered.nodes.length > LARGEST_LATE_TIDY;
  }

  private publishFigures(): void {
    const { search, standing } = this;
    search.generation = this.population?.generations ?? 0;
    if (!standing.isImpossible) search.raiseBound(standing.bound + standing.network.fixedCost);
  }

  /** With every skid frozen, or all of them interchangeable, there is nothing to choose. */
  private judgeOnlySequence(): void {
    const { search } = this;
    search.offer(this.toSequence(this.given));
    const evaluation = search.best?.evaluation;
    if (evaluation?.violations.length === 0) search.raiseBound(evaluation.cost);
    else this.standing.raiseBound(Infinity);
  }

  private isTooLateToConclude(): boolean {
    const { faults, nodes } = this.standing.best;
    const isSlowToJudge =
      faults > MOST_FAULTS_ON_CANCEL || (faults > 0 && nodes.length > LARGEST_ATTEMPT_ON_CANCEL);
    return this.isOfferFinal || (isSlowToJudge && this.search.isCancelled());
  }

  private conclude(lots: ItemLots): void {
    const { search } = this;
    const { cost, violations } = search.conclude(this.toSequence(lots), this.foundMs).evaluation;
    // The evaluator adds in another order, which tells once costs are large and fractional.
    const isRounding = Math.abs(cost - search.lowerBound) <= COST_TOLERANCE + cost * SUM_DRIFT;
    const isProven = this.standing.cost <= this.standing.bound + COST_TOLERANCE;
    if (violations.length === 0 && isRounding && isProven) search.lowerBound = cost;
  }

  private async explain(): Promise<void> {
    const { search, effort } = this;
    const { problem } = search;
    const rules = await minimalRules(problem, effort);
    const cause = await diagnose(withRules(problem, rules.rules), this);
    const closest = await closestAttempt(problem, search.compiled, this.bestLots(), effort);
    const { sequence, evaluation } = search.conclude(this.toSequence(closest), search.elapsedMs());
    const attempt = { sequence: sequence.filter(isPainted), violations: evaluation.violations };
    search.conflict = describeConflict(problem, rules, cause, attempt);
  }

  /** The best tour, arranged as a planner would like it where that costs nothing. */
  private async tidy(): Promise<ItemLots> {
    const { search, classes, isFromPlanner } = this;
    let lots = this.bestLots();
    const isLate = search.isInterrupted() && lots.nodes.length > LARGEST_LATE_TIDY;
    if (lots === this.given || isLate) return lots;
    if (!isFromPlanner && !this.weights.meters.some(({ aspect }) => aspect === classes.network.category)) {
      lots = inEnteredOrder(classes, lots);
      if (lots.nodes.length === this.given.nodes.length) return lots;
    }
    const tidier = new Tidier(classes, lots, this.reference, isFromPlanner);
    const untilMs = Math.max(search.elapsedMs(), search.timeLimitMs) + TIDY_GRACE_MS;
    const work = this.population ? TIDY_WORK.afterBreeding : TIDY_WORK.afterOpening;
    await run(tidier.tidy(search.settings.seed, isFromPlanner ? TIDY_WORK.fromPlanner : work), {
      isInterrupted: () => search.isCancelled() || search.elapsedMs() > untilMs,
      isDueToPause: () => this.isDueToPause(),
      pause: () => this.pause(),
    });
    return tidier.sequence;
  }

  private bestLots(): ItemLots {
    const { best } = this.standing;
    return best === this.givenTour ? this.given : deal(this.classes, best, this.reference);
  }

  private toSequence(lots: ItemLots): PaintedBlock[] {
    return toSequence(this.search.problem, lots, this.reference.nodes[0]);
  }
}
