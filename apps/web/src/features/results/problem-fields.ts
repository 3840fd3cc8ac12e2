import { countSkids, type LineField, type Problem, type Settings } from '@paintloop/model';

/** The parts of a run's input that have one value each. */
export type Field =
  | 'kind'
  | LineField
  | 'laps'
  | 'previous'
  | 'frozen'
  | 'defaultCost'
  | 'fixtureChangeCost'
  | Exclude<keyof Settings, 'weights'>
  | keyof NonNullable<Settings['weights']>;

export function fieldsOf(
  problem: Problem,
  { weights, ...settings }: Partial<Settings> = {},
): [Field, string | number][] {
  const { previous, ...line } = problem.line;
  const fields: Partial<Record<Field, string | number>> = {
    kind: problem.kind,
    ...line,
    previous: previous && `${previous.category} · ${previous.colour}`,
    frozen: countSkids(problem.frozen) || undefined,
    defaultCost: problem.changeover.default,
    fixtureChangeCost: problem.kind === 'plan' ? problem.fixtureChangeCost : undefined,
    ...settings,
    ...weights,
  };
  return Object.entries(fields).filter(([, value]) => value !== undefined) as [Field, string | number][];
}
