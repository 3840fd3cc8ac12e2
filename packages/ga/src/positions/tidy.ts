import { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import type { Board } from './anneal/board.ts';
import type { Move } from './anneal/move.ts';
import { Proposer } from './anneal/proposer.ts';
import { TUNING } from './tuning.ts';

/**
 * Rearranges a valid row in place, at no cost. It comes to take a planner's steps as often as the planner did.
 * Without one, it gets fewer lots and keeps more to the order of entry.
 */
export function* tidy(
  board: Board,
  nodes: Uint16Array,
  reference: Uint16Array,
  isFromPlanner: boolean,
  seed: number,
): Task {
  yield* board.load(nodes);
  const { strip, lineup } = board;
  const { line } = strip;
  const stepOf = (from: number, to: number): number => from * strip.nodes + to;
  // How much more often the reference takes each step than the row does. Only a planner's is counted down.
  const spare = new Map<number, number>();
  const use = (step: number, times: number): number => {
    const before = spare.get(step) ?? 0;
    spare.set(step, before - times);
    return Math.max(0, times - before) - Math.max(0, -before);
  };
  for (let place = 1; place < reference.length; place++) {
    use(stepOf(reference[place - 1], reference[place]), -1);
    if (isFromPlanner) use(stepOf(nodes[place - 1], nodes[place]), 1);
  }
  const { asEntered, stray } = TUNING.tidy.untidiness;
  const take = (from: number, to: number, times: number): number => {
    const step = stepOf(line[from], line[to]);
    if (isFromPlanner) return from < strip.firstFree || to >= strip.end ? 0 : use(step, times);
    return line[from] === line[to] ? 0 : times * (spare.has(step) ? asEntered : stray);
  };
  /** Takes the steps at a move's cuts, or with -1 gives them up. @returns the untidiness that this adds */
  const across = ({ ends, endCount, a, d }: Move, order: Uint8Array, times: 1 | -1): number => {
    let sum = take(a - 1, ends[order[0]], times);
    for (let index = 1; index < endCount; index += 2)
      sum += take(ends[order[index]], index + 1 < endCount ? ends[order[index + 1]] : d, times);
    return sum;
  };
  // No saving at four cuts pays for a fault.
  for (const gauge of board.gauges) gauge.weight = 5 * lineup.dearest;
  const proposer = new Proposer(board, new Random(seed), true);
  const { move } = proposer;
  const { mostWork, idleWorkPerSkid } = TUNING.tidy;
  const until = strip.work + mostWork;
  let tidiedAt = strip.work;
  for (let due = 0; strip.work < Math.min(until, tidiedAt + idleWorkPerSkid * nodes.length); ) {
    if (strip.work >= due) {
      due = strip.work + TUNING.workBetweenYields;
      yield;
    }
    if (!proposer.propose(proposer.anywhere(), false) || move.turnsFirst || move.turnsSecond) continue;
    strip.work += isFromPlanner ? 120 : 40;
    if (across(move, move.before, -1) + across(move, move.after, 1) >= 0 || !board.attempt(move, 0, 0)) {
      if (!isFromPlanner) continue;
      across(move, move.after, -1);
      across(move, move.before, 1);
      continue;
    }
    tidiedAt = strip.work;
    nodes.set(line.subarray(move.a, move.d), move.a - strip.firstFree);
    strip.work += (move.d - move.a) >> 4;
  }
}
