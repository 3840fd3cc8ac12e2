import type { Random } from '../search/random.ts';
import type { Regime } from './anneal.ts';
import { type Instance, skidsFor, sum } from './instance.ts';

const P = (name: string, value: number): number => Number(process.env[name] ?? value);

/** Draws the temperatures and prices of one anneal. No one setting suits every order, so they vary. */
export function drawRegime(instance: Instance, isShort: boolean, random: Random): Regime {
  const { changeCost, lap, length, demand, problem } = instance;
  const between = (least: number, most: number): number => least * (most / least) ** random.fraction();
  const scale = changeCost + (problem.fixtureChangeCost * lap) / P('LS', 20) || 1;
  const skids = sum(demand.map((parts, item) => skidsFor(instance, item, parts)));
  const partsPerSkid = sum(demand) / skids;
  const urgency = isShort ? between(1, 30) : 1;
  const perSkidShort = scale * urgency * between(P('M0', 0.12), P('M1', 0.4));
  // Where fixture changes are free they still break ties, so a lap of them may weigh as a colour change or two.
  const tieBreak = (scale / lap) * between(P('F0', 0.3), P('F1', 2));
  return {
    temperature: [scale * between(P('T0', 0.12), P('T1', 0.4)), scale * P('TE', 0.05)],
    perPartShort: [perSkidShort / partsPerSkid, scale * urgency * between(P('E0', 0.3), P('E1', 2))],
    perFixtureChange: problem.fixtureChangeCost || tieBreak,
    perSkidUsed: ((scale * P('U', 0.02)) / partsPerSkid) * (skids / length) ** 4,
  };
}
