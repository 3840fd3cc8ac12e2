import type { Random } from '../search/random.ts';
import { type Instance, skidsFor, sum } from './instance.ts';
import type { Score } from './score.ts';

/** A value at the start of an anneal and at its end. */
type Ramp = readonly [number, number];

/** The temperatures and prices of one anneal, in units of cost. */
export interface Regime {
  temperature: Ramp;
  perPartShort: Ramp;
  /** For a part that a greedy plan leaves short: annealing places a few more cheaply than it saves changes. */
  perPartLeftOut: number;
  /** For a fixture change where the problem puts no cost on it. */
  tieBreak: number;
  perDrift: number;
  /** Keeps slack from being frittered away where it does no good. */
  perSkidUsed: number;
}

/** No one setting suits every order, so each child draws its own. */
export function drawRegime(instance: Instance, isShort: boolean, random: Random): Regime {
  const { changeCost, lap, length, opening, demand } = instance;
  const { fixtureChangeCost } = instance.problem;
  const between = (least: number, most: number): number => least * (most / least) ** random.fraction();
  // Moving a lot changes the fixtures of about a twentieth of a lap.
  const scale = changeCost + (fixtureChangeCost * lap) / 20 || 1;
  const skids = sum(demand.map((parts, item) => skidsFor(instance, item, parts)));
  const partsPerSkid = sum(demand) / skids;
  const heat = scale * between(0.04, 0.35);
  const urgency = scale * (isShort ? between(1, 10) : 1);
  const tieBreak = fixtureChangeCost > 0 ? 0 : (scale / lap) * between(0.1, 1.5);
  const fullness = Math.min(1, skids / (length - opening));
  return {
    temperature: [heat, heat / 6],
    perPartShort: [(urgency * between(0.3, 1.5)) / partsPerSkid, urgency * between(0.5, 2)],
    perPartLeftOut: (scale * between(0.12, 0.35) * (isShort ? between(1, 3) : 1)) / partsPerSkid,
    tieBreak,
    perDrift: heat * between(0.02, 1),
    perSkidUsed: 0.005 * scale * fullness ** 4,
  };
}

export function along([first, last]: Ramp, progress: number): number {
  return first * (last / first) ** progress;
}

export function energyOf(score: Score, regime: Regime, perPartShort: number): number {
  return (
    score.cost +
    perPartShort * score.shortfall +
    regime.tieBreak * score.fixtureChanges +
    regime.perDrift * score.drift
  );
}
