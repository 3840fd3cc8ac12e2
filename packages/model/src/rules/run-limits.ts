import type { RuleTables } from './compile.ts';

/** The first rule that sets a value's `maxRun` or its `minRun`. */
export function ruleBehind(tables: RuleTables, kind: 'runLimit' | 'runMinimum', value: number): number {
  const limit = (kind === 'runLimit' ? tables.maxRun : tables.minRun)[value];
  const [{ rule }] = tables.primitives.filter(
    (each) => each.kind === kind && each.limit === limit && each.values.includes(value),
  );
  return rule;
}

/**
 * The longest run that the rules allow a value and, if that is finite, the first rule that says so.
 * @param isUnbroken whether the skids of a run stand side by side, so that windows limit it too
 */
export function longestRunOf(
  tables: RuleTables,
  value: number,
  isUnbroken: boolean,
): { longest: number; rule(): number } {
  if (tables.forbidden[value * tables.names.length + value])
    return { longest: 1, rule: () => tables.findRules(value, value)[0] };
  let found = { longest: tables.maxRun[value], rule: () => ruleBehind(tables, 'runLimit', value) };
  for (const { isCounted, limit, rule } of isUnbroken ? tables.windows : []) {
    if (isCounted[value] && limit < found.longest) found = { longest: limit, rule: () => rule };
  }
  return found;
}
