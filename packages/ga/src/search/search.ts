import {
  type Block,
  COST_TOLERANCE,
  type CompiledProblem,
  type Conflict,
  DEFAULT_TIME_LIMIT_SECONDS,
  evaluate,
  meetsBound,
  mergeBlocks,
  type Problem,
  type Progress,
  type Result,
  revisitedColours,
  type SequenceProblem,
  type Settings,
  type StopReason,
  sequenceAsEntered,
  tidyCost,
} from '@paintloop/model';
import { fromColourChange, type Incumbent, isBetter } from './incumbent.ts';
import { letCancelArrive } from './let-cancel-arrive.ts';
import { Random } from './random.ts';
import type { Task } from './task.ts';

export interface SolveOptions {
  /** Called a few dozen times a second at most, and once at the end. */
  onProgress?: (progress: Progress) => void;
  /** Aborting ends the solve with the best found so far; it does not reject. */
  signal?: AbortSignal;
  /**
   * An earlier sequence to start from and to keep to where that costs nothing. Its blocks name
   * items of this problem, but it may break rules and need not match the quantities.
   */
  startFrom?: readonly Block[];
}

/** The longest that a search keeps the event loop from delivering a cancel. */
const PAUSE_EVERY_MS = 25;
/** A cancel does not wait for an attempt to be judged that may break rules in more places than this. */
export const MOST_FAULTS_ON_CANCEL = 1_000;

/** What every solver shares: the clock, the limits, the best so far, the bound and the result. */
export class Search<P extends Problem = Problem> {
  private readonly startedAt: number;
  readonly problem: P;
  readonly settings: Settings;
  readonly options: SolveOptions;
  readonly compiled: CompiledProblem;
  readonly random: Random;
  /** Infinity when only generations limit the search, which makes it repeatable. */
  readonly timeLimitMs: number;
  generation = 0;
  lowerBound = 0;
  best: Incumbent | undefined;
  /** Set by a solver that has proven the problem impossible. */
  conflict: Conflict | undefined;
  private pausedAtMs = 0;

  constructor(
    problem: P,
    settings: Settings,
    options: SolveOptions,
    compiled: CompiledProblem,
    startedAt: number,
  ) {
    this.startedAt = startedAt;
    this.problem = problem;
    this.settings = settings;
    this.options = options;
    this.compiled = compiled;
    this.random = new Random(settings.seed);
    const fallback = settings.generations === undefined ? DEFAULT_TIME_LIMIT_SECONDS : Infinity;
    this.timeLimitMs = (settings.timeLimitSeconds ?? fallback) * 1000;
  }

  elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  /** Judges a sequence with the model's evaluator and keeps it if it is the best so far. */
  offer(blocks: readonly Block[], foundMs = this.elapsedMs()): boolean {
    const offered = this.judge(blocks, foundMs);
    if (this.best && !isBetter(offered.evaluation, this.best.evaluation)) return false;
    this.best = offered;
    return true;
  }

  /** Makes a sequence the answer, whatever was offered for the sake of progress reports. */
  conclude(blocks: readonly Block[], foundMs: number): Incumbent {
    this.best = this.judge(blocks, foundMs);
    return this.best;
  }

  raiseBound(bound: number): void {
    this.lowerBound = Math.max(this.lowerBound, tidyCost(bound));
  }

  /** Why the search should end now, if it should. */
  stopReason(): StopReason | undefined {
    const { target, generations } = this.settings;
    const best = this.best?.evaluation;
    // A plan that has met its bound still has fixture changes to lower.
    if (this.conflict || (best && meetsBound(best, this.lowerBound) && !best.fixtureChanges)) return 'proof';
    if (best && target !== undefined && meetsBound(best, target)) return 'target';
    if (this.isCancelled()) return 'cancel';
    if (this.elapsedMs() >= this.timeLimitMs) return 'timeLimit';
    if (generations !== undefined && this.generation >= generations) return 'generationLimit';
    return undefined;
  }

  isCancelled(): boolean {
    return this.options.signal?.aborted === true;
  }

  /** Whether the search has been cancelled or has run out of time. */
  isInterrupted(): boolean {
    return this.isCancelled() || this.elapsedMs() >= this.timeLimitMs;
  }

  /** Solvers ask this often, and await `pause` when it is true. */
  isDueToPause(): boolean {
    return this.elapsedMs() - this.pausedAtMs >= PAUSE_EVERY_MS;
  }

  /** Reports progress and lets a cancel arrive. */
  async pause(): Promise<void> {
    this.report();
    await letCancelArrive();
    this.pausedAtMs = this.elapsedMs();
  }

  /**
   * Builds what a solver needs before it can start; undefined if a cancel comes first. The time limit
   * does not cut this short, since a solver can often do much with the moment that follows.
   */
  async setUp<Outcome>(task: Task<Outcome>): Promise<Outcome | undefined> {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      if (this.isDueToPause()) await this.pause();
      if (this.isCancelled()) return undefined;
    }
  }

  /** Offers the sequence to start from, if there is one and it is valid as it stands. */
  offerStart(): void {
    const { startFrom } = this.options;
    if (startFrom && evaluate(this.problem, startFrom, this.compiled).violations.length === 0)
      this.offer(startFrom);
  }

  /** The result of a solve that was cancelled during its set-up. */
  resultAsGiven(this: Search<SequenceProblem>): Result {
    this.offerStart();
    if (!this.best && this.problem.items.length <= MOST_FAULTS_ON_CANCEL)
      this.offer(sequenceAsEntered(this.problem));
    return this.result();
  }

  report(): void {
    if (!this.options.onProgress) return;
    this.options.onProgress({
      generation: this.generation,
      elapsedMs: this.elapsedMs(),
      lowerBound: this.lowerBound,
      ...this.figures(),
      sequence: this.best?.sequence,
    });
  }

  result(): Result {
    const { best, conflict, settings } = this;
    this.report();
    const provenance = {
      algorithm: settings.algorithm,
      seed: settings.seed,
      generations: this.generation,
      stoppedBy: this.stopReason() ?? 'exhausted',
    };
    const times = (): Pick<Result, 'solveMs' | 'bestFoundMs'> => ({
      solveMs: toMicroseconds(this.elapsedMs()),
      bestFoundMs: toMicroseconds(best?.foundMs ?? 0),
    });
    if (!best || best.evaluation.violations.length > 0) {
      return {
        ...(conflict
          ? { status: 'infeasible', conflict }
          : { status: 'unknown', lowerBound: this.lowerBound }),
        ...this.figures(),
        ...(best && { closest: { sequence: best.sequence, violations: best.evaluation.violations } }),
        ...provenance,
        ...times(),
      };
    }
    const optimal = meetsBound(best.evaluation, this.lowerBound);
    return {
      status: optimal ? 'optimal' : 'feasible',
      ...this.figures(),
      lowerBound: this.lowerBound,
      sequence: best.sequence,
      revisitedColours: revisitedColours(this.problem, best.sequence),
      ...provenance,
      ...times(),
    };
  }

  private judge(blocks: readonly Block[], foundMs: number): Incumbent {
    const mayTurn = this.compiled.ring && this.problem.frozen.length === 0;
    const sequence = mayTurn ? fromColourChange(blocks) : mergeBlocks(blocks);
    return { sequence, evaluation: evaluate(this.problem, sequence, this.compiled), foundMs };
  }

  private figures(): Pick<
    Result,
    'cost' | 'colourChanges' | 'gap' | 'shortfall' | 'fixtureChanges' | 'fitness'
  > {
    if (!this.best) return {};
    const { violations, ...figures } = this.best.evaluation;
    const fitness = this.settings.algorithm === 'paper' ? { fitness: figures.cost + violations.length } : {};
    if (violations.length > 0) return fitness;
    if (figures.shortfall) return figures;
    const open = figures.cost - this.lowerBound;
    return { ...figures, gap: open > COST_TOLERANCE ? open / figures.cost : 0, ...fitness };
  }
}

export function toMicroseconds(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
