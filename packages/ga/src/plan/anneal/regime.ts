import type { Goal } from '../goal.ts';
import type { Instance } from '../instance.ts';
import type { Traits } from '../traits.ts';
import { type Range, TUNING } from '../tuning.ts';
import type { MOVE_KINDS } from './moves.ts';

/** The temperatures and prices of one anneal, in units of cost. */
export interface Regime {
  /** At the start and at the end. */
  temperature: Range;
  /** The share of their cost that changeovers pay at the start, so that colours settle no sooner than fixtures. */
  changeoverShare: number;
  perFixtureChange: number;
  perDrift: number;
  /** In temperatures. */
  perLightSkid: number;
  /** For a skid that is short: at the start, and the least at the start and at the end. */
  firstPrice: number;
  leastPrice: Range;
  /** For a part that is short: more than any changes that placing it can take. */
  mostPrice: number;
  /** By how many factors of e a price could rise over the whole anneal. */
  priceRate: number;
  mix: Record<(typeof MOVE_KINDS)[number], number>;
}

/** What an anneal is to work on, which sets the scale of its temperatures. */
export type Focus = keyof typeof TUNING.focus;

/** Whether fixture changes weigh enough against colour changes to shape a plan. */
export function fixturesMatter({ problem, lap, length, opening, changeCost, lineEnd }: Instance): boolean {
  const hasLapAhead = length > lap || lineEnd.lapCategory[lap - 1] >= -1;
  return (
    hasLapAhead &&
    problem.fixtureChangeCost * Math.min(lap, length - opening) > TUNING.fixturesMatterFrom * changeCost
  );
}

export function regimeOf({ instance, countsMoves, keepTo }: Goal, focus: Focus, traits: Traits): Regime {
  const { changeCost, problem, holdingCost, lateCost } = instance;
  const { fixtureChangeCost } = problem;
  const timing = [...holdingCost, ...lateCost].filter((cost) => cost > 0);
  const leastTiming = timing.reduce((least, cost) => Math.min(least, cost), Infinity);
  const scale = Math.max(changeCost, fixtureChangeCost) || (timing.length > 0 ? leastTiming : 1);
  const perFixtureChange = fixtureChangeCost || TUNING.tieBreak * Math.min(scale, leastTiming);
  const perDrift = countsMoves
    ? TUNING.changesPerDrift * scale
    : TUNING.fixtureChangesPerDrift * Math.min(perFixtureChange, TUNING.tieBreak * scale * 10);
  const unit = { fixtures: perFixtureChange, colours: scale, repair: scale, drift: perDrift }[focus];
  const { temperature, price, mix } = TUNING.focus[focus];
  const cheapest = unit * price * traits.price;
  return {
    temperature: [unit * temperature[0] * traits.heat, unit * temperature[1]],
    changeoverShare:
      focus === 'fixtures' && fixturesMatter(instance)
        ? Math.min(1, (traits.changeover * unit) / changeCost)
        : 1,
    perFixtureChange,
    perDrift: keepTo ? (focus === 'repair' ? Math.max(perDrift, unit * temperature[0] * 4) : perDrift) : 0,
    perLightSkid: traits.lightSkid * TUNING.focus[focus].lightSkid,
    firstPrice: 2 * cheapest,
    leastPrice: [cheapest, 4 * cheapest],
    mostPrice: TUNING.anneal.mostPrice * Math.max(scale, perDrift),
    priceRate: traits.priceRate,
    mix,
  };
}

export function along([first, last]: Range, progress: number): number {
  return first * (last / first) ** progress;
}
