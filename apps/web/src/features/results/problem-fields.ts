import { countSkids, type LineField, type Problem, type Settings } from '@paintloop/model';
import type { Format } from '../../i18n/format.ts';

/** The parts of a run's input that have one value each. */
export type Field =
  | 'kind'
  | LineField
  | 'laps'
  | 'start'
  | 'stops'
  | 'previous'
  | 'loaded'
  | 'frozen'
  | 'goal'
  | 'defaultCost'
  | 'fixtureChangeCost'
  | Exclude<keyof Settings, 'weights'>
  | keyof NonNullable<Settings['weights']>;

export function fieldsOf(
  problem: Problem,
  format: Format,
  { weights, ...settings }: Partial<Settings> = {},
): [Field, string | number][] {
  const { previous, loaded = [], clock, ...line } = problem.line;
  const plan = problem.kind === 'plan' ? problem : undefined;
  const fields: Partial<Record<Field, string | number>> = {
    kind: problem.kind,
    ...line,
    start: clock && format.dateTime(clock.start),
    secondsPerSkid: clock?.secondsPerSkid,
    stops: clock?.stops.length,
    previous: previous && `${previous.category} · ${previous.colour}`,
    loaded: countSkids(loaded) || undefined,
    frozen: countSkids(problem.frozen) || undefined,
    goal: plan?.keepCloseTo && 'changeLittle',
    defaultCost: problem.changeover.default,
    fixtureChangeCost: plan?.fixtureChangeCost,
    ...settings,
    ...weights,
  };
  return Object.entries(fields).filter(([, value]) => value !== undefined) as [Field, string | number][];
}
