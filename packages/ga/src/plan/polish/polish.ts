import type { Random } from '../../search/random.ts';
import { FIXTURE_CHANGES_PER_DRIFT } from '../score.ts';
import type { Board } from './board.ts';
import { SkidIndex } from './skid-index.ts';
import { SkidMoves } from './skid-moves.ts';
import { editsAreValid } from './validity.ts';

/** Temperatures and prices are in fixture changes. */
const COOLING = 0.7;
/** Keeps an item's skids together and full. From `QUENCH_FROM` on it only breaks ties. */
const PER_CLUTTER = { warm: 0.7, quenched: 0.02 };
/** The last stretch is a quench, which undoes the stray moves that even a cold chain makes. */
const QUENCH_FROM = 0.85;
const QUENCHED = 0.004;
const WORK_PER_TRIAL = 40;
const TRIALS_PER_STEP = 2_000;

/**
 * Lowers fixture changes by simulated annealing on single skids. The board stays valid throughout,
 * and no part is given up. `progress` says how much of its time has gone, from 0 to 1.
 */
export function* polish(board: Board, heat: number, progress: () => number, random: Random): Generator<void> {
  const { opening, length, problem } = board.instance;
  const index = new SkidIndex(board, random);
  const moves = new SkidMoves(board, index, random);
  // When fixture changes are free, no number of them outweighs a changeover.
  const perCost = problem.fixtureChangeCost > 0 ? 1 / problem.fixtureChangeCost : 1e9;
  const step = WORK_PER_TRIAL * Math.min(TRIALS_PER_STEP, length - opening);
  for (let done = progress(); done < 1; done = progress()) {
    const isWarm = done < QUENCH_FROM;
    const temperature = QUENCHED + (isWarm ? heat * (1 - (COOLING * done) / QUENCH_FROM) : 0);
    const perClutter = isWarm && !board.keepTo ? PER_CLUTTER.warm : PER_CLUTTER.quenched;
    for (const until = board.work + step; board.work < until; board.work += WORK_PER_TRIAL) {
      moves.propose(opening + random.below(length - opening));
      if (board.edits === 0) continue;
      const rise =
        perCost * board.changeoverCost +
        board.fixtureChanges +
        FIXTURE_CHANGES_PER_DRIFT * board.drift +
        perClutter * board.clutter;
      const isWelcome =
        board.parts === 0 ? rise <= 0 || random.fraction() < Math.exp(-rise / temperature) : board.parts > 0;
      if (isWelcome && editsAreValid(board)) {
        index.update();
        board.commit();
      } else {
        board.undo();
      }
    }
    yield;
  }
}
