import { describe, expect, it } from 'vitest';
import { blockOf } from '../blocks.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import { InputError } from '../input-error.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import { nextShift } from './next-shift.ts';
import { replan } from './replan.ts';
import type { Schedule } from './schedule.ts';
import { smallPlan, spelt } from './testing/schedules.ts';

const CLOCK = {
  start: '2027-03-01T06:00:00+01:00',
  secondsPerSkid: 60,
  stops: [
    { from: '2027-03-01T06:10:00+01:00', to: '2027-03-01T06:30:00+01:00' },
    { from: '2027-03-01T14:00:00+01:00', to: '2027-03-02T06:00:00+01:00' },
  ],
};

const change = (parent: Schedule, loadedSkids: number, fields: object) =>
  replan(parent, { loadedSkids, problem: { ...parent.problem, ...fields } as any });
const red = (category: string, skids: number, reference?: string) => ({
  category,
  colour: 'Red',
  skids,
  reference,
});
const outline = (blocks: any[]) =>
  blocks.map((block) => `${block.fill ?? block.item}x${block.skids}`).join(' ');

function refusal(parent: Schedule, loadedSkids: number, fields: object) {
  try {
    change(parent, loadedSkids, fields);
  } catch (error) {
    if (error instanceof InputError) return error.faults;
  }
  throw new Error('The change was not refused as bad input.');
}

function inOrder(items: object[]): Schedule {
  const problem = parseProblem({ kind: 'sequence', items });
  return { problem, sequence: problem.items.map((item: any, index) => blockOf(problem, index, item.skids)) };
}

describe('replan', () => {
  it('names the plan to keep close to on request, and never passes that on', () => {
    const parent = smallPlan();
    const items = parent.problem.items.toReversed();
    const asked = { loadedSkids: 2, problem: { ...parent.problem, items }, changeLittle: true };
    const { problem, startFrom } = replan(parent, asked);
    expect(problem).toMatchObject({ keepCloseTo: startFrom });
    expect(parseProblem(problem)).toEqual(problem);
    const child = { problem, sequence: startFrom };
    expect(replan(child, { loadedSkids: 2, problem }).problem).not.toHaveProperty('keepCloseTo');
    expect(nextShift(child, { ...problem, frozen: [] })).not.toHaveProperty('keepCloseTo');
    expect(() => parseProblem({ ...problem, keepCloseTo: [{ item: 2, skids: 1, load: 1 }] })).toThrow(
      /keepCloseTo\[0\]\.item.*no item 2/,
    );
  });

  it('follows items through reordering and respelling', () => {
    const { problem, startFrom } = change(spelt('AABBB'), 3, {
      items: [red('Z', 1), red('b', 3), red(' a', 2)],
    });
    expect(outline(problem.frozen)).toBe('2x2 1x1');
    expect(outline(startFrom)).toBe('2x2 1x3');
    expect(parseProblem(problem)).toEqual(problem);
  });

  it('drops what is cut or cancelled from the skids not yet loaded', () => {
    expect(outline(change(spelt('AABBBC'), 1, { items: [red('A', 2), red('B', 1)] }).startFrom)).toBe(
      '0x2 1x1',
    );
  });

  it('keeps the length of a plan, and the part of a skid that is still ordered', () => {
    const parent = smallPlan();
    const [sills, grilles] = parent.problem.items;
    const { startFrom } = change(parent, 2, { items: [sills, { ...grilles, parts: 5 }] });
    expect(outline(startFrom)).toBe('0x3 primerx1 1x1 1x1 emptyx4');
    expect(startFrom[3]).toMatchObject({ load: 1 });
  });

  it('tells duplicates apart by reference, then by quantity', () => {
    const parent = inOrder([red('A', 1, 'one'), red('A', 1, 'two'), red('B', 2), red('B', 3)]);
    const items = [red('B', 3), red('B', 2), red('A', 1, 'two'), red('A', 1, 'one')];
    expect(outline(change(parent, 7, { items }).problem.frozen)).toBe('3x1 2x1 1x2 0x3');
  });

  it('copes with duplicate rows being joined or split', () => {
    expect(
      outline(change(inOrder([red('A', 2), red('A', 3)]), 4, { items: [red('A', 5)] }).problem.frozen),
    ).toBe('0x4');
    expect(outline(change(spelt('AAAAA'), 4, { items: [red('A', 2), red('A', 3)] }).problem.frozen)).toBe(
      '0x2 1x2',
    );
  });

  it('accepts a reference being filled in, but not one being replaced', () => {
    expect(outline(change(spelt('AA'), 1, { items: [red('A', 2, 'new')] }).problem.frozen)).toBe('0x1');
    const [fault] = refusal(inOrder([red('A', 2, 'old')]), 1, { items: [red('A', 2, 'new')] });
    expect(fault.code).toBe('loadedItemCancelled');
    expect(fault.message).toContain('A in Red (old)');
  });

  it('says how low a quantity may go', () => {
    const parent = smallPlan();
    const [sills, grilles] = parent.problem.items;
    const [fault] = refusal(parent, 2, { items: [grilles, { ...sills, parts: 5 }] });
    expect(fault).toMatchObject({ path: 'items[1].parts', code: 'loadedItemCut' });
    expect(fault.message).toContain('from 5 to at least 8');
    expect(fault.translations.zh).toContain('至少 8');
  });

  it('lowers a stock from the first open skid, however often', () => {
    const first = change(smallPlan(), 3, { fixtures: [{ category: 'sill', stock: 4 }] });
    const lowered = { category: 'Sill', stock: 12, changes: [{ fromSkid: 3, stock: 4 }] };
    expect(first.problem).toMatchObject({ fixtures: [lowered] });
    expect(evaluate(first.problem, first.startFrom).violations).toEqual([]);
    const child = { problem: first.problem, sequence: first.startFrom };
    const twice = [{ ...lowered, changes: [...lowered.changes, { fromSkid: 6, stock: 2 }] }];
    expect(change(child, 6, { fixtures: [{ ...lowered, stock: 2 }] }).problem).toMatchObject({
      fixtures: twice,
    });
    expect(change(child, 6, { fixtures: [{ category: 'Sill', stock: 2 }] }).problem).toMatchObject({
      fixtures: twice,
    });
    expect(change(child, 6, {}).problem).toMatchObject({ fixtures: [lowered] });
  });

  it('leaves a stock as given while the loaded skids fit it', () => {
    const fixtures = [{ category: 'Sill', stock: 4 }];
    expect(change(smallPlan(), 1, { fixtures }).problem).toHaveProperty('fixtures', fixtures);
  });

  it('stays behind the same loaded skids and on the same clock, and names a due date that is past', () => {
    const { problem, sequence } = smallPlan();
    const { line, items } = problem;
    const past = { loaded: [{ fill: 'empty', skids: 2 }], clock: CLOCK };
    const parent = { problem: parseProblem({ ...problem, line: { ...line, ...past } }), sequence };
    expect(change(parent, 2, { line }).problem.line).toEqual(parent.problem.line);
    const early = { ...items[0], due: '2027-03-01T06:05:00+01:00' };
    expect(refusal(parent, 2, { line, items: [early, items[1]] })[0].path).toBe('items[0].due');
    expect(() => change(parent, 2, { line, items: [{ ...early, lateCost: 1 }, items[1]] })).not.toThrow();
  });

  it('names a new rule that the loaded skids break, once', () => {
    const rules = [{ name: 'Clearance', on: 'category', type: 'notAdjacent', from: ['A'], to: ['B'] }];
    const faults = refusal(spelt('ABABC'), 4, { rules });
    expect(faults).toMatchObject([{ path: 'rules[0]', code: 'loadedBreaksRule' }]);
    expect(faults[0].message).toMatch(/^Skid 2 is already loaded.*"Clearance"/);
  });

  it('leaves the step that closes a ring open until every skid is loaded', () => {
    const rules = [{ on: 'category', type: 'onlyAfter', from: ['C'], to: ['A'] }];
    expect(() => change(spelt('ABC'), 2, { rules })).not.toThrow();
    expect(refusal(spelt('ACB'), 3, { rules })[0].code).toBe('loadedBreaksRule');
  });

  it('names a due lap or a line setting that the loaded skids break', () => {
    const parent = smallPlan();
    const { line, items } = parent.problem;
    expect(refusal(parent, 7, { items: [items[0], { ...items[1], dueLap: 1 }] })[0].path).toBe(
      'items[1].dueLap',
    );
    expect(refusal(parent, 7, { line: { ...line, primerSkids: 2 } })[0].path).toBe('line.primerSkids');
    expect(refusal(parent, 7, { line: { ...line, laps: 1 } })[0].code).toBe('loadedPastEnd');
  });

  it.each([-1, 1.5, 11])('refuses %d loaded skids of ten', (loaded) => {
    expect(refusal(smallPlan(), loaded, {})[0].path).toBe('loadedSkids');
  });

  it('refuses to change the kind', () => {
    expect(refusal(spelt('A'), 0, smallPlan().problem)[0].code).toBe('replanChangesKind');
  });
});

describe('nextShift', () => {
  it('opens a ring after the last skid, in the new order’s spelling', () => {
    const next = nextShift(spelt('AB'), {
      kind: 'sequence',
      items: [{ category: 'b', colour: 'RED', skids: 1 }],
    });
    expect(next.line).toEqual({
      topology: 'open',
      previous: { category: 'b', colour: 'RED' },
      loaded: [
        { category: 'A', colour: 'RED', skids: 1 },
        { category: 'b', colour: 'RED', skids: 1 },
      ],
    });
  });

  it('reaches through a short parent for a whole lap, and no further', () => {
    const first = smallPlan();
    const withLap = (skidsPerLap: number) => ({
      ...first.problem,
      line: { skidsPerLap, laps: 1, partsPerSkid: 4 },
    });
    const second = nextShift(first, withLap(8));
    const third = nextShift({ problem: second, sequence: [blockOf(second, 0, 8, 1)] }, withLap(11));
    expect(third.line.loaded).toEqual([
      { category: 'Grille', colour: 'Blue', skids: 1, load: 4 },
      { fill: 'empty', skids: 2 },
      { category: 'Sill', colour: 'Red', skids: 8, load: 1 },
    ]);
  });

  it('goes from one kind to the other', () => {
    expect(nextShift(spelt('A'), smallPlan().problem).line.loaded).toEqual([
      { category: 'A', colour: 'Red', skids: 1, load: 4 },
    ]);
    expect(nextShift(smallPlan(), spelt('A').problem).line.loaded).toEqual([
      { category: 'Grille', colour: 'Blue', skids: 4 },
    ]);
  });

  it('moves on a clock and stock changes that are the parent’s, and keeps its own', () => {
    const { problem, sequence } = smallPlan();
    const changes = [
      { fromSkid: 4, stock: 8 },
      { fromSkid: 13, stock: 20 },
    ];
    const fixtures = [{ category: 'Sill', stock: 12, changes }];
    const parent = {
      problem: parseProblem({ ...problem, fixtures, line: { ...problem.line, clock: CLOCK } }),
      sequence,
    };
    const clock = { ...CLOCK, start: '2027-03-01T06:30:00+01:00', stops: CLOCK.stops.slice(1) };
    expect(nextShift(parent, parent.problem)).toMatchObject({
      line: { clock },
      fixtures: [{ stock: 8, changes: [{ fromSkid: 3, stock: 20 }] }],
    });
    expect(nextShift(parent, problem)).toMatchObject({ line: { clock }, fixtures: problem.fixtures });
    const own = { ...CLOCK, start: '2027-03-05T06:00:00+01:00' };
    expect(nextShift(parent, { ...problem, line: { ...problem.line, clock: own } }).line.clock).toEqual(own);
  });

  it('looks through the empty skids that end a plan', () => {
    const parent = smallPlan();
    expect(nextShift(parent, parent.problem).line).toMatchObject({
      laps: 2,
      previous: { category: 'Grille', colour: 'Blue' },
    });
  });
});
