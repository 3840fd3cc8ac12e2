import type { Random } from '../search/random.ts';
import { Editor } from './editor.ts';
import { NONE } from './instance.ts';
import { MOVES } from './lot-moves.ts';
import { Lots } from './lots.ts';
import { along, energyOf, type Regime } from './regime.ts';
import { compareScores, type Score } from './score.ts';
import type { Window } from './window.ts';

const TRIALS_PER_STEP = 48;
/** There are far more ways to split lots than to join them; unchecked, a warm chain ends as crumbs. */
const HEAT_PER_LOT = 3;
const STRETCHES_PER_YIELD = 5_000;
const SHORT_LOT_RATE = 0.15;

/**
 * Simulated annealing on the lots of a window. It may leave parts short on the way, at a rising
 * price. Returns the best lots that it met.
 */
export function* anneal(
  window: Window,
  start: Lots,
  regime: Regime,
  trials: number,
  random: Random,
): Generator<void, Lots> {
  const chain = new Chain(window, start, regime, random);
  const steps = Math.ceil(trials / TRIALS_PER_STEP);
  for (let step = 1; step <= steps; step++) {
    yield* chain.run(step / steps);
  }
  return chain.best;
}

class Chain {
  readonly best = new Lots();
  private bestScore: Score;
  private yieldAt = 0;
  private readonly window: Window;
  private readonly regime: Regime;
  private readonly editor: Editor;

  constructor(window: Window, start: Lots, regime: Regime, random: Random) {
    this.window = window;
    this.regime = regime;
    this.editor = new Editor(window.decoder.instance, window.origin, random);
    this.bestScore = window.score(this.editor.next.append(start));
    this.accept(this.bestScore);
  }

  *run(progress: number): Generator<void> {
    const { editor, regime, window } = this;
    const { current, next, random } = editor;
    const { loader } = window.decoder;
    const temperature = along(regime.temperature, progress);
    const perPartShort = along(regime.perPartShort, progress);
    const energyOfNext = (score: Score): number =>
      energyOf(score, regime, perPartShort) +
      regime.perSkidUsed * loader.position +
      HEAT_PER_LOT * temperature * next.count;
    const unchanged = window.score(next.clear().append(current));
    let energy = energyOfNext(unchanged);
    this.accept(unchanged);
    for (let trial = 0; trial < TRIALS_PER_STEP && current.count > 0; trial++) {
      const lot = this.pickLot();
      next.clear();
      if (current.item[lot] === NONE || !MOVES[random.below(MOVES.length)](editor, lot)) continue;
      if (window.work >= this.yieldAt) {
        this.yieldAt = window.work + STRETCHES_PER_YIELD;
        yield;
      }
      const score = window.score(next);
      const found = energyOfNext(score);
      if (found > energy - temperature * Math.log(1 - random.fraction())) continue;
      energy = found;
      this.accept(score);
    }
  }

  private pickLot(): number {
    const { editor } = this;
    const { item, parts, painted } = editor.current;
    const isShort = (lot: number): boolean => item[lot] !== NONE && parts[lot] > painted[lot];
    const short = editor.chance(SHORT_LOT_RATE) ? editor.someLot(isShort) : NONE;
    return short === NONE ? editor.anyLot() : short;
  }

  private accept(score: Score): void {
    const { next, current } = this.editor;
    if (compareScores(score, this.bestScore) <= 0) {
      this.bestScore = score;
      this.best.clear().append(next);
    }
    this.window.decoder.settle(next, current);
  }
}
