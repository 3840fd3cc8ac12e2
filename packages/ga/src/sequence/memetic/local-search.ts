import type { Task } from '../../search/task.ts';
import type { Pieces } from '../tour/pieces.ts';
import { TUNING } from '../tuning.ts';
import { RunChange } from './run-change.ts';

/**
 * Descent by the one 3-opt move that reverses nothing, which suits directed costs: cut the ring in
 * three places and swap two stretches. As in Lin and Kernighan's search, a move is built a step at
 * a time from the lightest successors, and dropped once it has no gain left.
 */
export class LocalSearch {
  private readonly pieces: Pieces;
  private readonly runs: RunChange | undefined;
  /** Pieces after which a cut is still worth trying. */
  private readonly queue: number[] = [];
  private queued = new Uint8Array(0);
  private triesLeft = 0;
  /** What the first cut might gain by shortening a run, beyond the weight of its step. */
  private hope = 0;

  constructor(pieces: Pieces) {
    this.pieces = pieces;
    this.runs = pieces.weights.meters.length > 0 ? new RunChange(pieces) : undefined;
  }

  /** Improves the pieces until no move helps, beginning with cuts after `touched`, or else everywhere. */
  *descend(touched?: readonly number[]): Task {
    const { pieces } = this;
    this.queue.length = 0;
    if (this.queued.length < pieces.count) this.queued = new Uint8Array(pieces.node.length);
    else this.queued.fill(0);
    if (touched) for (const piece of touched) this.wake(piece);
    else for (let piece = pieces.count - 1; piece >= 0; piece--) this.wake(piece);
    while (pieces.count > 2 && this.workOffQueue()) yield;
  }

  /** Makes a move that need not help, along light steps, and returns the pieces before its cuts. */
  kick(): number[] {
    const { pieces } = this;
    const { count, random } = pieces;
    if (count < 3) return [];
    const a = random.below(count);
    let b = pieces.before(this.someSuccessor(a));
    if (b === a || pieces.after(b) === a)
      b = pieces.order[(pieces.position[a] + 1 + random.below(count - 2)) % count];
    const room = pieces.distance(b, a);
    let c = pieces.before(this.someSuccessor(b));
    if (c === b || pieces.distance(b, c) >= room) {
      c = pieces.order[(pieces.position[b] + 1 + random.below(room - 1)) % count];
    }
    pieces.swapStretches(a, b, c);
    return [a, b, c];
  }

  private someSuccessor(piece: number): number {
    const { weights, node, firstOf, byNode, random } = this.pieces;
    const successors = weights.successors(node[piece]);
    const to = successors[Math.floor(random.fraction() ** 2 * successors.length)];
    return byNode[firstOf[to] + random.below(firstOf[to + 1] - firstOf[to])];
  }

  private wake(piece: number): void {
    if (this.queued[piece]) return;
    this.queued[piece] = 1;
    this.queue.push(piece);
  }

  /** @returns whether there is more to do */
  private workOffQueue(): boolean {
    const { weights } = this.pieces;
    const until = weights.work + TUNING.localSearch.workBetweenYields;
    while (weights.work < until) {
      const piece = this.queue.pop();
      if (piece === undefined) return false;
      this.queued[piece] = 0;
      this.triesLeft = TUNING.localSearch.movesTried;
      this.improveAfter(piece);
      weights.work += 4 + 3 * (TUNING.localSearch.movesTried - this.triesLeft);
    }
    return true;
  }

  private improveAfter(a: number): void {
    const { pieces } = this;
    const { weights, node, firstOf, byNode, random } = pieces;
    const from = node[a];
    const afterA = pieces.after(a);
    this.hope = this.runs?.isInLongRun(a) ? weights.penalty / 2 : 0;
    const freed = weights.of(from, node[afterA]) + this.hope;
    const successors = weights.successors(from);
    for (let rank = 0; rank < successors.length && this.triesLeft > 0; rank++) {
      const to = successors[rank];
      const gain = freed - weights.of(from, to);
      if (gain <= weights.noise) break;
      const twins = firstOf[to + 1] - firstOf[to];
      const offset = twins > 1 ? random.below(twins) : 0;
      for (let twin = 0; twin < twins && twin < TUNING.localSearch.twinsTried; twin++) {
        if (this.trySecondCut(a, byNode[firstOf[to] + ((offset + twin) % twins)], gain)) return;
      }
    }
    if (freed < weights.penalty / 4) return;
    for (let chance = 0; chance < TUNING.localSearch.chances; chance++) {
      const afterB = random.below(pieces.count);
      const gain = freed - weights.of(from, node[afterB]);
      this.triesLeft = TUNING.localSearch.movesTried / 10;
      weights.work += TUNING.localSearch.movesTried / 10;
      if (gain > weights.noise && this.trySecondCut(a, afterB, gain)) return;
    }
  }

  /** `a` is to be followed by `afterB`, which has gained `gainSoFar`. Finds a third cut that closes the ring. */
  private trySecondCut(a: number, afterB: number, gainSoFar: number): boolean {
    const { pieces } = this;
    const { weights, node, firstOf, byNode, random } = pieces;
    const b = pieces.before(afterB);
    if (b === a || afterB === a) return false;
    const freed = gainSoFar + weights.of(node[b], node[afterB]);
    const room = pieces.distance(afterB, a);
    // Moving one piece is the commonest repair, and its steps need not be among the lightest.
    if (this.tryMove(a, b, afterB, freed)) return true;
    const successors = weights.successors(node[b]);
    for (let rank = 0; rank < successors.length && this.triesLeft > 0; rank++) {
      const to = successors[rank];
      if (freed - weights.of(node[b], to) <= weights.noise) break;
      const twins = firstOf[to + 1] - firstOf[to];
      const offset =
        twins > TUNING.localSearch.twinsTried ? random.below(twins - TUNING.localSearch.twinsTried + 1) : 0;
      for (let twin = 0; twin < twins && twin < TUNING.localSearch.twinsTried; twin++) {
        const afterC = byNode[firstOf[to] + offset + twin];
        const distance = pieces.distance(afterB, afterC);
        this.triesLeft--;
        if (distance > 1 && distance <= room && this.tryMove(a, b, pieces.before(afterC), freed)) return true;
      }
    }
    return false;
  }

  private tryMove(a: number, b: number, c: number, freed: number): boolean {
    const { pieces, runs } = this;
    const { weights, node } = pieces;
    const afterA = pieces.after(a);
    const afterC = pieces.after(c);
    let gain =
      freed -
      weights.of(node[b], node[afterC]) +
      weights.of(node[c], node[afterC]) -
      weights.of(node[c], node[afterA]);
    if (gain <= weights.noise) return false;
    if (runs) gain -= this.hope + runs.ofSwap(a, b, c) * weights.penalty;
    if (gain <= weights.noise * 16) return false;
    this.wake(afterA);
    this.wake(pieces.after(b));
    this.wake(afterC);
    this.wake(c);
    this.wake(b);
    this.wake(a);
    pieces.swapStretches(a, b, c);
    return true;
  }
}
