import { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import type { Board } from './anneal/board.ts';
import type { Move } from './anneal/move.ts';
import { Proposer } from './anneal/proposer.ts';
import { TUNING } from './tuning.ts';

/** The untidiness of a step between two nodes, when the reference takes it and when it does not. */
const AS_ENTERED = 3;
const AS_PLANNED = 1;
const STRAY = 4;

/**
 * Rearranges a valid row in place, at no cost, into fewer lots and to take more of a reference's steps.
 * A planner's reference matters more than lots do; the order of entry matters less.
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
  const steps = new Set<number>();
  for (let place = 1; place < reference.length; place++)
    steps.add(reference[place - 1] * strip.nodes + reference[place]);
  const kept = isFromPlanner ? AS_PLANNED : AS_ENTERED;
  const untidiness = (from: number, to: number): number =>
    line[from] === line[to] ? 0 : steps.has(line[from] * strip.nodes + line[to]) ? kept : STRAY;
  const across = ({ ends, endCount, a, d }: Move, order: Uint8Array): number => {
    let sum = untidiness(a - 1, ends[order[0]]);
    for (let index = 1; index < endCount; index += 2)
      sum += untidiness(ends[order[index]], index + 1 < endCount ? ends[order[index + 1]] : d);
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
    strip.work += 40;
    if (across(move, move.after) >= across(move, move.before) || !board.attempt(move, 0, 0)) continue;
    tidiedAt = strip.work;
    nodes.set(line.subarray(move.a, move.d), move.a - strip.firstFree);
    strip.work += (move.d - move.a) >> 4;
  }
}
