import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blockOf, blockPerSkid, countSkids, isPainted, mergeBlocks, sliceBlocks } from '../blocks.ts';
import { NO_CALENDAR } from '../calendar/calendar.ts';
import { deadlinesOf, usableSkidsOf } from '../clock.ts';
import { cautionsBehind } from '../counting/index.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import { loadedViolations } from '../replan/loaded-violations.ts';
import { smallPlan, spelt } from '../replan/testing/schedules.ts';
import type { Block } from '../schema/block.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { itemOfRow, rowOfItem } from '../schema/rows-and-items.ts';
import {
  demandAt,
  judgeList,
  type LineSituation,
  type List,
  openRows,
  problemFromLine,
  restOf,
  sequenceMisfits,
  startTimeOf,
} from './index.ts';

const SEEDED = { seed: 14, numRuns: 300 };
const red = (quantity: number, more = {}) => ({ category: 'Sill', colour: 'Red', quantity, ...more });
const capacity = { skidsPerLap: 5, primerSkids: 1, limitsOf: () => ({ partsPerSkid: 4, stock: Infinity }) };
const listOf = (schedule: Omit<List, 'itemOrders'>): List => ({
  ...schedule,
  itemOrders: schedule.problem.items.map(() => 'today'),
});

/** Plans from `position` of a list, as the server does, after `change` has been made to the problem. */
function fromPosition(list: List, position: number, change: object = {}, more: Partial<LineSituation> = {}) {
  const whole = { ...list.problem, ...change } as PlanProblem;
  const past = sliceBlocks(list.sequence, 0, position);
  const good = past.filter(isPainted).map((block) => ({ ...block, good: block.skids * (block.load ?? 1) }));
  const rows = openRows(whole.items.map(rowOfItem), good).map(({ row, open }) => ({
    ...row,
    quantity: open,
  }));
  const order = { id: 'today', kind: whole.kind, rows, laps: whole.line.laps ?? null, skidsAgo: position };
  const isPlan = whole.kind === 'plan';
  const demand = demandAt([order], isPlan ? { ...capacity, ...whole.line } : undefined);
  if (demand.rows.length === 0) return undefined;
  const problem = parseProblem({
    ...whole,
    line: { ...whole.line, ...(isPlan && { laps: demand.laps }) },
    items: demand.rows.map((row) => itemOfRow(row, whole.kind)),
  });
  const situation = { past, rest: restOf(list, position), frozenSkids: 3, firstNumber: position + 1 };
  return problemFromLine(
    { problem, itemOrders: demand.itemOrders },
    { ...situation, lateCost: 0.1, end: demand.end, ...more },
  );
}

const names = (...list: string[]) => fc.constantFrom(...list);
const colours = names('Red', 'Blue', 'White');

/** A valid plan of laps of five, whose order is exactly what it paints. */
const plans = fc
  .array(
    fc.record({
      category: names('Sill', 'Grille'),
      colour: colours,
      skids: fc.integer({ min: 1, max: 4 }),
      load: fc.integer({ min: 1, max: 4 }),
      isDue: fc.boolean(),
    }),
    { minLength: 1, maxLength: 6 },
  )
  .map((lots): List => {
    const items: PlanProblem['items'] = [];
    const blocks: Block[] = [];
    for (const { category, colour, skids, load, isDue } of lots) {
      const known = items.findIndex((item) => item.category === category && item.colour === colour);
      const item = known < 0 ? items.push({ category, colour, parts: 0 }) - 1 : known;
      blocks.push({ item, category, colour, skids, load }, { fill: 'primer', skids: 1 });
      items[item].parts += skids * load;
      items[item].dueLap = isDue ? Math.ceil(countSkids(blocks) / 5) : undefined;
    }
    const laps = Math.ceil(countSkids(blocks) / 5);
    const line = { skidsPerLap: 5, laps, partsPerSkid: 4, primerSkids: 1 };
    const sequence = mergeBlocks([...blocks, { fill: 'empty', skids: laps * 5 - countSkids(blocks) }]);
    return listOf({ problem: parseProblem({ kind: 'plan', line, items }), sequence });
  });

const limit = fc.integer({ min: 1, max: 4 });
const rules = fc.array(
  fc.oneof(
    fc.record({ type: names('notFollowedBy', 'onlyAfter'), from: fc.tuple(colours), to: fc.tuple(colours) }),
    fc.record({ type: names('maxRun'), limit }),
    fc.record({ type: names('spacing'), values: fc.tuple(colours), limit, window: fc.constant(7) }),
  ),
  { maxLength: 2 },
);
const onColour = (list: object[]) => list.map((rule) => ({ ...rule, on: 'colour' }));

describe('open demand', () => {
  test('serves twins earliest due first, whatever their spelling', () => {
    const rows = [red(10), red(10, { due: '2027-03-01' }), red(10, { due: '2027-03-01T14:00' })];
    const tallies = [{ category: 'SILL', colour: ' red', good: 13, scrapped: 2, listed: 9 }];
    expect(openRows(rows, tallies)).toMatchObject([
      { good: 0, open: 10, listed: 2, scrapped: 0 },
      { good: 3, open: 7, listed: 7, scrapped: 2 },
      { good: 10, open: 0, listed: 0, scrapped: 0 },
    ]);
  });

  test('keeps references apart, and loses no part when an order is cut below what is loaded', () => {
    const rows = openRows([red(4), red(4, { reference: 'A' })], [{ ...red(0), good: 6 }]);
    expect(rows).toMatchObject([
      { good: 6, open: 0 },
      { good: 0, open: 4 },
    ]);
  });

  test('turns due laps into skids and ordered skids into parts', () => {
    const today = { id: 'a', kind: 'plan', laps: 3, skidsAgo: 7 } as const;
    const rush = { id: 'b', kind: 'sequence', laps: 1, skidsAgo: 0, rows: [red(2)] } as const;
    const rows = [red(0), red(3, { dueLap: 1 }), red(3, { dueLap: 2 })];
    expect(demandAt([{ ...today, rows }, rush], capacity)).toEqual({
      rows: [red(3, { dueSkid: 0 }), red(3, { dueSkid: 3 }), red(8)],
      itemOrders: ['a', 'a', 'b'],
      laps: 2,
      skids: 8,
      end: 8,
    });
  });

  test('gives an order whose laps are over those that its stock needs', () => {
    const order = { id: 'a', kind: 'plan', laps: 1, skidsAgo: 9, rows: [red(12)] } as const;
    const limitsOf = () => ({ partsPerSkid: 4, stock: 4 });
    expect(demandAt([order], { ...capacity, limitsOf })).toMatchObject({ laps: 4, skids: 0 });
  });
});

describe('a problem from the line', () => {
  test('is solved by the rest of the list while nothing has changed', () => {
    fc.assert(
      fc.property(plans, fc.nat(20), (list, position) => {
        const next = fromPosition(list, position);
        fc.pre(next !== undefined);
        const { problem, startFrom, notices } = next!;
        expect(notices).toEqual([]);
        expect(usableSkidsOf(problem as PlanProblem)).toBeLessThanOrEqual(
          countSkids(list.sequence) - position,
        );
        expect(countSkids(problem.frozen)).toBe(Math.min(3, countSkids(list.sequence) - position));
        expect(evaluate(problem, startFrom)).toMatchObject({ violations: [], shortfall: 0 });
      }),
      SEEDED,
    );
  });

  test('has a valid plan whatever has changed, and freezes only what was listed', () => {
    const changes = fc.record({ rules, cut: fc.nat(9), stock: fc.nat(20), partsPerSkid: limit, lap: limit });
    const contents = (blocks: readonly Block[]) =>
      blockPerSkid(blocks).map((skid) => ({ ...skid, item: 0, skids: 1 }));
    fc.assert(
      fc.property(plans, fc.nat(20), changes, (list, position, change) => {
        const { items, line } = list.problem as PlanProblem;
        const next = fromPosition(list, position, {
          rules: onColour(change.rules),
          items: items.map((item) => ({ ...item, parts: Math.max(1, item.parts - change.cut) })),
          fixtures: [{ category: 'Sill', stock: change.stock }],
          line: { ...line, partsPerSkid: change.partsPerSkid, skidsPerLap: 3 + change.lap },
        });
        fc.pre(next !== undefined);
        const problem = parseProblem(next!.problem) as PlanProblem;
        const frozen = countSkids(problem.frozen);
        const idle = { fill: 'empty', skids: problem.line.laps * problem.line.skidsPerLap - frozen } as const;
        expect(evaluate(problem, mergeBlocks([...problem.frozen, idle])).violations).toEqual([]);
        const listed = sliceBlocks(list.sequence, position, position + 3);
        expect(contents(problem.frozen)).toEqual(contents(listed).slice(0, frozen));
        expect(next!.notices.some(({ code }) => code === 'fewerFrozen')).toBe(frozen < countSkids(listed));
      }),
      SEEDED,
    );
  });

  test('says at which skid the station must stop', () => {
    const rule = { on: 'colour', type: 'notFollowedBy', from: ['Red'], to: ['Blue'] };
    const { problem, notices } = fromPosition(listOf(smallPlan()), 2, { rules: [rule] })!;
    expect(countSkids(problem.frozen)).toBe(2);
    expect(notices[0].message).toMatch(/^Skid 5 cannot stay as listed. Blue follows Red.* 2 of the next 3/);
  });

  test('lets parts be late once they cannot be on time', () => {
    const plan = smallPlan();
    const items = [
      { ...plan.problem.items[0], parts: 14, dueLap: 1 },
      { ...plan.problem.items[1], dueLap: 2 },
    ];
    const { problem, notices } = fromPosition(listOf(plan), 3, { items })!;
    expect(problem.items).toMatchObject([{ parts: 2, dueSkid: 2, lateCost: 0.1 }, { dueSkid: 7 }]);
    expect(problem.items[1]).not.toHaveProperty('lateCost');
    expect(deadlinesOf(problem as PlanProblem)).toEqual([2, 7]);
    expect(notices.map(({ code }) => code)).toEqual(['overdue']);
  });

  test('opens a ring, and keeps a short run frozen that can still grow', () => {
    const rule = { on: 'category', type: 'minRun', limit: 3 };
    const { problem } = fromPosition(listOf(spelt('AAABBB')), 1, { rules: [rule] })!;
    expect(problem.line).toMatchObject({ topology: 'open', loaded: [{ category: 'A', skids: 1 }] });
    expect(problem.frozen.map(({ skids }) => skids)).toEqual([2, 1]);
    expect(loadedViolations(problem)).toEqual([]);
  });

  test('leaves a skid with its own order', () => {
    const list = listOf(spelt('AA'));
    const problem = parseProblem({ ...list.problem, items: [list.problem.items[0], list.problem.items[0]] });
    const situation = { past: [], rest: list, frozenSkids: 2, firstNumber: 1, lateCost: 0 };
    const next = problemFromLine({ problem, itemOrders: ['rush', 'today'] }, situation);
    expect(next.problem.frozen).toEqual([blockOf(problem, 1, 2)]);
  });

  test('keeps skids frozen whose parts are open on twin rows', () => {
    const line = { skidsPerLap: 5, laps: 1, partsPerSkid: 4 };
    const planOf = (...parts: number[]) =>
      parseProblem({ kind: 'plan', line, items: parts.map((count) => itemOfRow(red(count), 'plan')) });
    const [before, problem] = [planOf(8), planOf(3, 3, 3)];
    const rest = listOf({ problem: before, sequence: [blockOf(before, 0, 2, 4)] });
    const situation = { past: [], rest, frozenSkids: 2, firstNumber: 1, lateCost: 0 };
    const next = problemFromLine(listOf({ problem, sequence: [] }), situation);
    expect(next.notices).toEqual([]);
    expect(next.problem.items).toMatchObject([{ parts: 4 }, { parts: 4 }, { parts: 1 }]);
    expect(evaluate(next.problem, next.startFrom)).toMatchObject({ violations: [], shortfall: 1 });

    const merged = problemFromLine(listOf({ problem: planOf(2, 2, 4), sequence: [] }), situation);
    expect(merged).toMatchObject({
      problem: { items: [{ parts: 4 }, { parts: 4 }] },
      itemOrders: ['today', 'today'],
    });
  });

  test('ends late enough for rush parts whose fixtures have yet to come round', () => {
    const problem = parseProblem({
      kind: 'plan',
      line: { skidsPerLap: 5, laps: 2, partsPerSkid: 4 },
      items: [{ category: 'Sill', colour: 'Red', parts: 4, priority: 10 }],
      fixtures: [{ category: 'Sill', stock: 4 }],
    });
    const past = [{ category: 'Sill', colour: 'Red', skids: 1, load: 4 }];
    const situation = { past, frozenSkids: 0, firstNumber: 1, lateCost: 0, end: 1 };
    const next = problemFromLine({ problem, itemOrders: [null] }, situation);
    expect(deadlinesOf(next.problem as PlanProblem)).toEqual([5]);
  });

  test('begins when the skids ahead are on, or at the start of its order', () => {
    const timing = { secondsPerSkid: 60, calendar: NO_CALENDAR, timeZone: 'Asia/Shanghai' };
    const startWith = (...orderStarts: string[]) =>
      startTimeOf(timing, { next: '2027-03-01T00:00:00Z', skidsAhead: 90, orderStarts });
    expect(startWith()).toBe('2027-03-01T09:30:00+08:00');
    expect(startWith('2027-03-01')).toBe('2027-03-01T09:30:00+08:00');
    expect(startWith('2027-03-03', '2027-03-02T06:00')).toBe('2027-03-02T06:00:00+08:00');
  });
});

describe('a list behind the line', () => {
  test('is faulted exactly when the whole line, judged as one, breaks a rule from there on', () => {
    fc.assert(
      fc.property(plans, fc.nat(20), rules, (list, position, changed) => {
        const problem = parseProblem({ ...list.problem, rules: onColour(changed) });
        const verdict = judgeList({ ...list, problem }, position, sliceBlocks(list.sequence, 0, position));
        const whole = evaluate(problem, list.sequence).violations.filter(
          (each) => each.position! >= position,
        );
        expect(verdict.joins).toEqual([]);
        // A run that is too long is blamed once, where it passes the limit, which may be among the loaded.
        const steps = (found: { code: string; position?: number }[]) =>
          found.find(({ code }) => code !== 'runTooLong')?.position;
        expect(steps(verdict.faults)).toBe(steps(whole));
        if (whole.length > 0) expect(verdict.faults).not.toEqual([]);
      }),
      SEEDED,
    );
  });

  test('tells a bad join from a fault of its own', () => {
    const plan = smallPlan();
    const past = [{ category: 'sill', colour: 'White', skids: 1, load: 4 }];
    const problem = parseProblem({ ...plan.problem, line: { ...plan.problem.line, partsPerSkid: 2 } });
    expect(judgeList({ ...plan, problem }, 0, past)).toMatchObject({
      faults: [{ code: 'badLoad', position: 0, places: 2 }],
      joins: [
        { code: 'missingPrimer', position: 0 },
        { code: 'outOfFixtures', position: 2 },
      ],
    });
  });

  test('has a short run where it leaves one unfinished, or has only one of a value', () => {
    const shortIn = (letters: string, loaded: number) => {
      const { problem, sequence } = spelt(letters);
      const ruled = parseProblem({ ...problem, rules: [{ on: 'category', type: 'minRun', limit: 2 }] });
      const [past, rest] = [sliceBlocks(sequence, 0, loaded), sliceBlocks(sequence, loaded)];
      return cautionsBehind(ruled, past, rest).map(({ position }) => position);
    };
    expect(shortIn('BAABB', 2)).toEqual([]);
    expect(shortIn('ABB', 1)).toEqual([0]);
    expect(shortIn('AABBA', 2)).toEqual([2]);
    expect(shortIn('ABB', 0)).toEqual([]);
  });

  test('is told what a sequence leaves out', () => {
    const line = { skidsPerLap: 3, partsPerSkid: 2, primerSkids: 1, fixtures: [{ category: 'A', stock: 3 }] };
    const codes = (letters: string) => sequenceMisfits(spelt(letters), line).map(({ code }) => code);
    expect(codes('ABB')).toEqual([]);
    expect(codes('AABB')).toEqual(['longerThanRing', 'noFixturesInSequence']);
  });
});
