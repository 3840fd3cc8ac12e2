import type { Random } from '../search/random.ts';
import type { Decoder } from './decoder.ts';
import { Editor } from './editor.ts';
import { NONE } from './instance.ts';
import { MOVES } from './lot-moves.ts';
import { Lots } from './lots.ts';
import { compareScores, FIXTURE_CHANGES_PER_DRIFT, type Score } from './score.ts';
import type { Window } from './window.ts';

/** A value at the start of an anneal and at its end; between them it changes geometrically. */
type Ramp = readonly [number, number];

/** Temperatures and weights are in units of cost. */
export interface Regime {
  temperature: Ramp;
  perPartShort: Ramp;
  perFixtureChange: number;
  /** Keeps slack from being frittered away where it does no good. */
  perSkidUsed: number;
}

const TRIALS_PER_STEP = 64;
/** There are far more ways to split lots than to join them; unchecked, a warm chain ends as crumbs. */
const HEAT_PER_LOT = Number(process.env.HL ?? 3);

/**
 * Simulated annealing on the lots of a window. It may leave parts short on the way, at a rising
 * price. Returns the best lots that it met.
 */
export function* anneal(
  decoder: Decoder,
  window: Window,
  regime: Regime,
  trials: number,
  random: Random,
): Generator<void, Lots> {
  const chain = new Chain(decoder, window, regime, random);
  const steps = Math.ceil(trials / TRIALS_PER_STEP);
  for (let step = 0; step < steps; step++) {
    chain.run(steps === 1 ? 1 : step / (steps - 1));
    yield;
  }
  return chain.best;
}

class Chain {
  readonly best = new Lots();
  private bestScore: Score | undefined;
  private readonly decoder: Decoder;
  private readonly window: Window;
  private readonly regime: Regime;
  private readonly editor: Editor;
  /** Of the lots decoded last, and up to a constant. */
  private readonly score: Score = { shortfall: 0, cost: 0, fixtureChanges: 0, drift: 0 };
  private perPartShort = 0;
  private perLot = 0;

  constructor(decoder: Decoder, window: Window, regime: Regime, random: Random) {
    this.decoder = decoder;
    this.window = window;
    this.regime = regime;
    this.editor = new Editor(decoder.instance, random);
    this.editor.next.append(window.lots);
    this.energy();
    this.accept();
  }

  run(progress: number): void {
    const { editor, regime } = this;
    const { current, next, random } = editor;
    const temperature = along(regime.temperature, progress);
    this.perPartShort = along(regime.perPartShort, progress);
    this.perLot = temperature * HEAT_PER_LOT;
    next.clear().append(current);
    let energy = this.energy();
    this.accept();
    for (let trial = 0; trial < TRIALS_PER_STEP; trial++) {
      const lot = this.pickLot();
      const move = MOVES[random.below(MOVES.length)];
      next.clear();
      if (current.item[lot] === NONE || !move(editor, lot)) continue;
      const found = this.energy();
      if (found > energy - temperature * Math.log(1 - random.fraction())) continue;
      energy = found;
      this.accept();
    }
  }

  /** Lots that are short get extra turns. */
  private pickLot(): number {
    const { editor } = this;
    const { item, parts, painted } = editor.current;
    const short = editor.chance(0.12)
      ? editor.someLot((lot) => item[lot] !== NONE && parts[lot] > painted[lot])
      : NONE;
    return short === NONE ? editor.anyLot() : short;
  }

  private energy(): number {
    const { decoder, window, regime, score } = this;
    const { loader } = decoder;
    loader.rewind(window.origin, window.horizon);
    loader.load(this.editor.next);
    loader.load(window.tail);
    score.shortfall = -loader.paintedParts;
    const energy =
      loader.changeoverCost +
      this.perPartShort * score.shortfall +
      regime.perSkidUsed * loader.position +
      this.perLot * this.editor.next.count;
    if (regime.perFixtureChange === 0) return energy;
    this.countFixtureChanges();
    return (
      energy + regime.perFixtureChange * (score.fixtureChanges + FIXTURE_CHANGES_PER_DRIFT * score.drift)
    );
  }

  private countFixtureChanges(): void {
    const { decoder, window, score } = this;
    const { ring, position } = decoder.loader;
    const { origin, unseen } = window;
    score.fixtureChanges = decoder.likeness.fixtureChanges(
      ring,
      origin.position,
      unseen > 0 ? position : decoder.instance.length,
    );
    if (!decoder.reference) return;
    score.drift = decoder.drift(origin.position) + unseen * Math.abs(position - window.end);
  }

  private accept(): void {
    const { decoder, editor, score } = this;
    score.cost =
      decoder.loader.changeoverCost + decoder.instance.problem.fixtureChangeCost * score.fixtureChanges;
    if (!this.bestScore || compareScores(score, this.bestScore) <= 0) {
      this.bestScore = { ...score };
      this.best.clear().append(editor.next);
    }
    decoder.settle(editor.next, editor.current);
  }
}

function along([first, last]: Ramp, progress: number): number {
  return first * (last / first) ** progress;
}
