import {
  type Block,
  COST_TOLERANCE,
  type CompiledProblem,
  type Conflict,
  compileInSteps,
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
import { type Answer, assertTrue, type Figures, fromColourChange, isBetter } from './answer.ts';
import { letCancelArrive } from './let-cancel-arrive.ts';
import { Random } from './random.ts';
import { runEagerly, type Scheduler, type Task } from './task.ts';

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
/** The sizes of attempt that a cancel waits for. See `hasTimeToJudge`. */
const ON_CANCEL = { mostFaults: 1_000, mostLotsIfFaulty: 10_000, mostLotsTwice: 2_000 };

/** What every solver shares: the clock, the limits, the answer so far, the bound and the result. */
export class Search<P extends Problem = Problem> implements Scheduler {
  private readonly startedAt = performance.now();
  readonly problem: P;
  readonly settings: Settings;
  readonly options: SolveOptions;
  readonly random: Random;
  /** Under a generation limit, nothing that bears on the result may depend on the clock. */
  readonly isRepeatable: boolean;
  /** Infinity when only generations limit the search. */
  readonly timeLimitMs: number;
  generation = 0;
  lowerBound = 0;
  best: Answer | undefined;
  /** Set by a solver that has proven the problem impossible. */
  conflict: Conflict | undefined;
  private tables: CompiledProblem | undefined;
  private pausedAtMs = 0;
  private hasKeptCancelWaiting = false;

  constructor(problem: P, settings: Settings, options: SolveOptions) {
    this.problem = problem;
    this.settings = settings;
    this.options = options;
    this.random = new Random(settings.seed);
    this.isRepeatable = settings.generations !== undefined;
    const fallback = this.isRepeatable ? Infinity : DEFAULT_TIME_LIMIT_SECONDS;
    this.timeLimitMs = (settings.timeLimitSeconds ?? fallback) * 1000;
  }

  /** False if a cancel comes first. No attempt can be judged then. */
  async compile(): Promise<boolean> {
    this.tables = await this.setUp(compileInSteps(this.problem));
    return this.tables !== undefined;
  }

  get compiled(): CompiledProblem {
    if (!this.tables) throw new Error('The rules have not been compiled.');
    return this.tables;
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
  conclude(blocks: readonly Block[], foundMs: number): Answer {
    this.best = this.judge(blocks, foundMs);
    return this.best;
  }

  /** Makes a sequence the answer on the solver's word that it is valid. `result` holds the solver to it. */
  claim(sequence: Block[], figures: Figures, foundMs: number): void {
    this.best = { sequence, evaluation: { ...figures, violations: [] }, isJudged: false, foundMs };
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

  isDueToPause(): boolean {
    return this.elapsedMs() - this.pausedAtMs >= PAUSE_EVERY_MS;
  }

  /**
   * Reports progress and lets a cancel arrive.
   * @param lotsWritten the size of an answer that has just been written out, for which a cancel has had to wait
   */
  async pause(lotsWritten = 0): Promise<void> {
    this.report();
    await letCancelArrive();
    this.pausedAtMs = this.elapsedMs();
    this.hasKeptCancelWaiting ||= this.isCancelled() && lotsWritten > ON_CANCEL.mostLotsTwice;
  }

  /** For tasks that stop for other reasons than the search, or do more in a pause. */
  scheduler(differences: Partial<Scheduler>): Scheduler {
    return {
      isInterrupted: () => this.isInterrupted(),
      isDueToPause: () => this.isDueToPause(),
      pause: () => this.pause(),
      ...differences,
    };
  }

  /**
   * The one rule for what a cancel may skip: an attempt with very many faults to describe, or any attempt
   * once the cancel has waited for a huge one. The result is then the answer that was last reported.
   */
  hasTimeToJudge({ faults, lots }: { faults: number; lots: number }): boolean {
    const isSlow = faults > ON_CANCEL.mostFaults || (faults > 0 && lots > ON_CANCEL.mostLotsIfFaulty);
    return !this.isCancelled() || !(isSlow || this.hasKeptCancelWaiting);
  }

  /**
   * Builds what a solver needs before it can start; undefined if a cancel comes first. The time limit
   * does not cut this short, since a solver can often do much with the moment that follows.
   */
  setUp<Outcome>(task: Task<Outcome>): Promise<Outcome | undefined> {
    return runEagerly(task, this.scheduler({ isInterrupted: () => this.isCancelled() }));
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
    // Nothing is known of the order as entered, so each of its items may be at fault.
    const lots = this.problem.items.length;
    if (!this.best && this.hasTimeToJudge({ faults: lots, lots }))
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

  /** @throws Error when the evaluator finds it wrong, which is a defect in the solver */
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
      solveMs: roundMs(this.elapsedMs()),
      bestFoundMs: roundMs(best?.foundMs ?? 0),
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
    const result: Result = {
      status: optimal ? 'optimal' : 'feasible',
      ...this.figures(),
      lowerBound: this.lowerBound,
      sequence: best.sequence,
      revisitedColours: revisitedColours(this.problem, best.sequence),
      ...provenance,
      ...times(),
    };
    assertTrue(result, best, this.problem, this.compiled);
    return result;
  }

  private judge(blocks: readonly Block[], foundMs: number): Answer {
    const mayTurn = this.compiled.ring && this.problem.frozen.length === 0;
    const sequence = mayTurn ? fromColourChange(blocks) : mergeBlocks(blocks);
    return { sequence, evaluation: evaluate(this.problem, sequence, this.compiled), isJudged: true, foundMs };
  }

  private figures(): Pick<
    Result,
    'cost' | 'colourChanges' | 'gap' | 'shortfall' | 'fixtureChanges' | 'fitness'
  > {
    if (!this.best) return {};
    const { violations, weightedShortfall: _, ...figures } = this.best.evaluation;
    const fitness = this.settings.algorithm === 'paper' ? { fitness: figures.cost + violations.length } : {};
    if (violations.length > 0) return fitness;
    if (figures.shortfall) return figures;
    const open = figures.cost - this.lowerBound;
    return { ...figures, gap: open > COST_TOLERANCE ? open / figures.cost : 0, ...fitness };
  }
}

/** To the nearest microsecond. */
function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
