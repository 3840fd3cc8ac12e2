import type { Range } from '../../search/annealing.ts';
import type { Goal } from '../goal.ts';
import type { Traits } from '../traits.ts';
import { TUNING } from '../tuning.ts';
import type { MOVE_KINDS } from './moves.ts';

/** What an anneal is to work on, which sets the scale of its temperatures. */
export type Focus = keyof typeof TUNING.focus;

/** The temperatures and prices of one anneal, in units of cost. */
export interface Regime {
  temperature: Range;
  /** Whether changeovers are to be left as they are. */
  keepsChangeovers: boolean;
  perFixtureChange: number;
  perDrift: number;
  /** Both in temperatures. */
  perLightSkid: number;
  perSeam: number;
  /** For a skid that is short: the least, and the most until the anneal closes. */
  leastPrice: Range;
  mostPrice: number;
  /** For a part that is short when the anneal closes: more than the changes that placing it can take. */
  closingPrice: number;
  /** By how many factors of e a price could rise over the whole anneal. */
  priceRate: number;
  mix: Record<(typeof MOVE_KINDS)[number], number>;
}

export function regimeOf({ instance, countsMoves, keepTo }: Goal, focus: Focus, traits: Traits): Regime {
  const { changeCost, problem, holdingCost, lateCost } = instance;
  const { temperature, price, lightSkid, mix } = TUNING.focus[focus];
  const leastTiming = [...holdingCost, ...lateCost].reduce(
    (least, cost) => Math.min(least, cost || least),
    Infinity,
  );
  const change =
    Math.max(changeCost, problem.fixtureChangeCost) || (leastTiming < Infinity ? leastTiming : 1);
  const tieBreak = TUNING.tieBreak * Math.min(change, leastTiming);
  const perFixtureChange = problem.fixtureChangeCost || tieBreak;
  const perDrift = countsMoves ? TUNING.changesPerDrift * change : TUNING.fixtureChangesPerDrift * tieBreak;
  const units = {
    polish: perFixtureChange,
    fixtures: perFixtureChange,
    ties: perFixtureChange,
    colours: change,
    repair: change,
    drift: perDrift,
  };
  const unit = units[focus];
  const dearest = Math.max(change, perDrift);
  // A repair of an earlier plan is not to stir what it need not touch.
  const leastPerDrift = focus === 'repair' ? TUNING.anneal.driftInRepair * unit * temperature[0] : 0;
  return {
    temperature: [unit * temperature[0] * traits.heat, unit * temperature[1]],
    keepsChangeovers: focus === 'ties',
    perFixtureChange,
    perDrift: keepTo ? Math.max(perDrift, leastPerDrift) : 0,
    perLightSkid: lightSkid * traits.lightSkid,
    perSeam: TUNING.anneal.perSeam[focus],
    leastPrice: [unit * price[0] * traits.price, unit * price[1] * traits.price],
    mostPrice: TUNING.anneal.mostPrice * dearest,
    closingPrice: TUNING.anneal.closingPrice * dearest,
    priceRate: traits.priceRate,
    mix: instance.shortestCategoryRuns ? { ...mix, ...TUNING.mixInRuns } : mix,
  };
}
