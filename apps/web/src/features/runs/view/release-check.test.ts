import { expect, test } from 'vitest';
import { isCoveredBy, type ReleaseCheck } from './release-check.tsx';

const notices = (...codes: string[]) => codes.map((code) => ({ code, message: `${code} at skid 20` }));
const seen: ReleaseCheck = { when: 'NOW', refusals: [], warnings: notices('cutsListShort', 'badJoin') };

test.each<[string, Partial<ReleaseCheck>, boolean]>([
  ['a warning has moved on a skid', { warnings: [{ code: 'cutsListShort', message: 'at skid 21' }] }, true],
  ['another warning has come', { warnings: notices('orderChanged') }, false],
  ['a second rule is broken at the join', { warnings: notices('badJoin', 'badJoin') }, false],
  ['it would be queued instead', { when: 'AFTER_CURRENT' }, false],
  ['it is refused', { refusals: notices('rewritesLoaded') }, false],
])('a confirmation when %s', (_, change, holds) => {
  expect(isCoveredBy({ ...seen, ...change }, seen)).toBe(holds);
});
