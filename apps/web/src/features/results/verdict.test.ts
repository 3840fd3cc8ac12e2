import { blockOf, type Locale, message, parseProblem, type Result } from '@paintloop/model';
import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import paper from '../../../../../examples/paper-293.json';
import plant from '../../../../../examples/plant-8-laps.json';
import dated from '../../../../../test/cases/dated-plan.json';
import { MESSAGES } from '../../i18n/messages.ts';
import { verdictOf } from './verdict.ts';

function said(problem: object, figures: Partial<Result>, locale: Locale = 'en') {
  const t = createTranslator({ locale, messages: MESSAGES[locale], namespace: 'results.verdict' });
  const { headline, notes } = verdictOf(parseProblem(problem), figures as Result, t, locale);
  return [headline, ...notes];
}

const optimal = { status: 'optimal', cost: 10, colourChanges: 10, lowerBound: 10 } as const;

test('an optimum is set against the order as entered', () => {
  expect(said(paper, optimal)).toEqual([
    '10 colour changes, the fewest possible; the order as entered had 82.',
  ]);
  expect(said(paper, optimal, 'zh')).toEqual(['换色 10 次，已是最少；按录入顺序需换色 82 次。']);
});

test('an unproven result claims no more than its bound, and names the colours visited twice', () => {
  const revisitedColours = [{ colour: 'Polar white', visits: 2 }];
  expect(
    said(paper, { ...optimal, status: 'feasible', cost: 11, colourChanges: 11, revisitedColours }),
  ).toEqual([
    '11 colour changes; the order as entered had 82.',
    'Every rule holds. Fewer changes may be possible, but not fewer than 10.',
    'Visited more than once: Polar white (twice).',
  ]);
});

test('with changeover costs it is the cost that is lowest, not the count', () => {
  expect(said({ ...paper, changeover: { default: 2.5 } }, { ...optimal, cost: 25 })).toEqual([
    'A cost of 25, the lowest possible, with 10 colour changes; the order as entered cost 205.',
  ]);
});

test('an order that was cheaper as entered is said to have broken the rules', () => {
  const items = ['Red', 'White'].map((colour) => ({ category: 'Sill', colour, skids: 2 }));
  const problem = { kind: 'sequence', items, rules: [{ on: 'colour', type: 'maxRun', limit: 1 }] };
  expect(said(problem, { status: 'optimal', cost: 4, colourChanges: 4 })[0]).toMatch(
    /had 2 but broke the rules/,
  );
});

test('a plan says what is short, and no bound while something is', () => {
  const plan = { status: 'feasible', cost: 25, colourChanges: 25, lowerBound: 9 } as const;
  expect(said(plant, { ...plan, shortfall: 0 })[0]).toBe('25 colour changes; every part is planned.');
  expect(said(plant, { ...plan, shortfall: 1200 })).toEqual([
    '25 colour changes; 1,200 parts are left unpainted.',
  ]);
});

test('an impossible order gives its conflict in the language of the reader', () => {
  const conflict = { ...message('any', { en: 'Because.', zh: '因为。' }), rules: [0], items: [] };
  expect(said(paper, { status: 'infeasible', conflict }, 'zh')).toEqual([
    '在这些规则下，此订单无法排出。',
    '因为。',
  ]);
});

test('parts that are not yet due are waiting, and no failure', () => {
  const problem = { ...dated, items: dated.items.slice(1), fixtureChangeCost: 0 };
  const sequence = [blockOf(parseProblem(problem), 0, 8, 1), blockOf(parseProblem(problem), 1, 4, 1)];
  expect(said(problem, { status: 'feasible', colourChanges: 1, shortfall: 6, sequence })).toEqual([
    '1 colour change; every part that is due is planned.',
    '6 parts are waiting for a later plan: not yet due when this one ends.',
  ]);
});

test.each([
  [[true], /proven that they cannot/],
  [[true, false], /proven that some cannot.*not been found yet/],
  [[false], /^A place for them has not been found yet/],
])('shortages proven %j are called impossible only with proof', (proofs, note) => {
  const shortages = proofs.map((proven) => ({ proven })) as Result['shortages'];
  expect(said(plant, { status: 'feasible', shortfall: 9, shortages })[1]).toMatch(note);
});
