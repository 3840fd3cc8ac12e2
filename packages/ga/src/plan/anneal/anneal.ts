import { allowances, along } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import type { Goal, ScoredLayout } from '../goal.ts';
import type { Groups } from '../groups.ts';
import { copyOf, type Layout } from '../layout.ts';
import { compareScores, type Score, SHORTFALL_TOLERANCE } from '../score.ts';
import { TUNING } from '../tuning.ts';
import { WHEEL, WHEEL_BITS, wheelOf } from '../wheel.ts';
import { Board } from './board.ts';
import { MOVE_KINDS, Moves } from './moves.ts';
import { Prices } from './prices.ts';
import type { Regime } from './regime.ts';

const ALLOWANCES = allowances(WHEEL);

/** Simulated annealing of one plan, skid by skid. Parts may go short on the way, at a price. */
export class Anneal {
  /** The best plan that it has passed through. */
  readonly best: Layout;
  bestScore: Score;
  private readonly goal: Goal;
  private readonly start: Score;
  private readonly regime: Regime;
  private readonly random: Random;
  private readonly board: Board;
  private readonly moves: Moves;
  readonly prices: Prices;
  /** Kinds of move, each as often as it is to be tried. */
  private readonly wheel: Uint8Array;

  constructor(
    goal: Goal,
    groups: Groups,
    { layout, score, keepTo, prices }: ScoredLayout & { prices?: Float64Array },
    regime: Regime,
    random: Random,
  ) {
    this.goal = goal;
    this.start = score;
    this.regime = regime;
    this.random = random;
    this.best = copyOf(layout);
    this.board = new Board(goal.instance, layout, keepTo);
    this.board.perFixtureChange = regime.perFixtureChange;
    this.board.perDrift = regime.perDrift;
    this.board.keepsChangeovers = regime.keepsChangeovers;
    this.moves = new Moves(this.board, groups, random);
    this.prices = new Prices(this.board, regime, prices);
    this.bestScore = this.score();
    this.wheel = wheelOf(MOVE_KINDS.map((kind) => regime.mix[kind]));
  }

  /** @param progressOf from the work done, how far it should have cooled; it ends at 1 */
  *run(progressOf: (work: number) => number): Task {
    const { board, regime, prices, moves } = this;
    const roundWork = Math.max(TUNING.anneal.roundWork, TUNING.anneal.roundWorkPerItem * board.lack.length);
    for (let progress = 0; progress < 1; progress = progressOf(board.work)) {
      const temperature = along(regime.temperature, progress);
      board.perLightSkid = regime.perLightSkid * temperature;
      board.perSeam = regime.perSeam * temperature;
      prices.update(progress, moves.short);
      this.round(temperature, board.work + roundWork);
      this.noteBest();
      yield;
    }
  }

  /** The plan as it stands. */
  last(): Layout {
    const layout = copyOf(this.best);
    this.board.copyTo(layout);
    return layout;
  }

  private round(temperature: number, until: number): void {
    const { board, moves, random, wheel } = this;
    const { total } = board;
    while (board.work < until) {
      const draw = random.below(WHEEL * WHEEL);
      const { shortfall } = total;
      moves.propose(wheel[draw & (WHEEL - 1)]);
      if (!board.settle(temperature * ALLOWANCES[draw >> WHEEL_BITS])) continue;
      // A plan with nothing short may last only for a moment.
      if (
        total.shortfall < shortfall &&
        this.start.shortfall + total.shortfall <= this.goal.instance.unpaintable + SHORTFALL_TOLERANCE
      )
        this.noteBest();
    }
  }

  private noteBest(): void {
    const score = this.score();
    if (compareScores(score, this.bestScore) >= 0) return;
    this.bestScore = score;
    this.board.copyTo(this.best);
  }

  /** Drift stands in for the skids moved, which are too slow to count here. */
  private score(): Score {
    const { start, goal } = this;
    const { total } = this.board;
    const drift = start.drift + total.drift;
    return {
      shortfall: start.shortfall + total.shortfall,
      moved: goal.countsMoves ? drift : 0,
      cost:
        start.cost +
        total.changeoverCost +
        total.timingCost +
        goal.instance.problem.fixtureChangeCost * total.fixtureChanges,
      fixtureChanges: start.fixtureChanges + total.fixtureChanges,
      drift,
    };
  }
}
