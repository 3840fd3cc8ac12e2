import { expect, test } from 'vitest';
import { item } from '../../testing/fixtures.ts';
import { sequenceProblem } from '../testing/generate.ts';
import { solveWith } from '../testing/solve.ts';

const needless = { on: 'colour', type: 'notFollowedBy', from: ['Ruby red'], to: ['Polar white'] };
const polarFirst = {
  name: 'Polar first',
  on: 'colour',
  type: 'onlyAfter',
  from: ['Polar white'],
  to: ['Diamond white'],
};
const sills = { name: 'Sills apart', on: 'category', type: 'notAdjacent', from: ['Sill B'], to: ['Sill C'] };
const batch = { name: 'Batch', on: 'colour', type: 'maxRun', limit: 3 };
const whites = {
  items: [item('Grille', 'Ruby red'), item('Grille', 'Diamond white', 2)],
  rules: [needless, polarFirst],
};

async function explain(input, options = {}) {
  const result = await solveWith(sequenceProblem(input), { generations: 20 }, options);
  expect(result.status).toBe('infeasible');
  return result;
}

test('a colour whose only predecessor is missing', async () => {
  const { conflict, closest } = await explain(whites);
  expect(conflict).toMatchObject({ code: 'missingPredecessor', rules: [1], items: [1] });
  expect(conflict!.message).toBe(
    'Diamond white may only follow Polar white, and this order has none. Add a skid of Polar white, take Diamond white out of the order, or relax "Polar first".',
  );
  expect(conflict!.translations.zh).toContain('Diamond white只能紧接在Polar white之后');
  expect(closest!.violations).toMatchObject([{ rule: 1, position: 1 }]);
});

test('too few neutral skids, which the suggested skid mends', async () => {
  const items = [item('Sill B', 'Black', 4), item('Sill C', 'Black', 3), item('Grille', 'Black')];
  const { conflict } = await explain({ items, rules: [needless, sills] });
  expect(conflict).toMatchObject({ code: 'tooFewSpacers', rules: [1], items: [0, 1] });
  expect(conflict!.message).toMatch(
    /^Sill B and Sill C need 2 neutral skids between them, and there is only 1 \(Grille\)\. Add at least 1 skid /,
  );
  const mended = sequenceProblem({ items: [...items, item('Grille', 'Black')], rules: [sills] as any });
  expect((await solveWith(mended, { generations: 20 })).status).toBe('optimal');
});

test.each([
  ['ring', 4],
  ['open', 3],
])('a run limit on a line that is %s', async (topology, needed) => {
  const items = [item('Grille', 'Black', 10), item('Grille', 'Red', 2)];
  const { conflict } = await explain({ line: { topology }, items, rules: [batch] });
  expect(conflict!.message).toContain(
    `At most 3 skids of Black may stand in a row, so these 10 skids need ${needed} neutral`,
  );
});

test('two rules that are impossible only together', async () => {
  const items = [item('Sill B', 'Polar white'), item('Sill C', 'Diamond white'), item('Grille', 'Black', 5)];
  const { conflict } = await explain({ items, rules: [sills, needless, polarFirst] });
  expect(conflict).toMatchObject({ code: 'deadEnd', rules: [0, 2], items: [1] });
  expect(conflict!.message).toContain('Nothing else in this order may come straight before Sill C.');
});

test('a previous skid that nothing may follow', async () => {
  const line = { topology: 'open', previous: { category: 'Sill B', colour: 'Black' } };
  const { conflict } = await explain({ line, items: [item('Sill C', 'Black')], rules: [sills] });
  expect(conflict!.message).toContain(
    'Nothing in this order may come straight after the skid ahead (Sill B in Black).',
  );
});

test('frozen skids that break a rule', async () => {
  const items = [item('Sill B', 'Black', 2), item('Sill C', 'Black'), item('Grille', 'Black', 5)];
  const frozen = [0, 1].map((index) => ({ item: index, skids: items[index].skids }));
  const { conflict } = await explain({ items, frozen, rules: [needless, sills] });
  expect(conflict).toMatchObject({ code: 'frozenBreaksRule', rules: [1], items: [0, 1] });
  expect(conflict!.message).toContain('at skid 3: Sill C follows Sill B');
});

test('a conflict that there was no time to narrow down says so', async () => {
  const frozen = [0, 1].map((index) => ({ item: index, skids: 1 }));
  const { conflict } = await explain({ ...whites, frozen }, { signal: AbortSignal.abort() });
  expect(conflict).toMatchObject({ code: 'conflictNotMinimal', rules: [0, 1] });
  expect(conflict!.message).toContain('some may play no part');
});
