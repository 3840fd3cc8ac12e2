import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeBlocks } from '../blocks.ts';
import { impossibilitiesOf } from '../counting/index.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import { LIMITS } from '../limits.ts';
import { loadedViolations } from '../replan/loaded-violations.ts';
import { nextShift } from '../replan/next-shift.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import { compileProblem } from './compile.ts';

const on = fc.constantFrom('colour', 'category');
const values = fc.subarray(['A', 'B', 'C', 'Z'], { minLength: 1 });
const upTo = (max) => fc.integer({ min: 1, max });
const runRule = (type) =>
  fc.record(
    { on, type: fc.constant(type), limit: upTo(4), values },
    { requiredKeys: ['on', 'type', 'limit'] },
  );
const spacingRule = fc.record({ on, type: fc.constant('spacing'), limit: upTo(3), window: upTo(9), values });
const rules = fc.array(fc.oneof(runRule('minRun'), spacingRule, runRule('maxRun')), {
  minLength: 1,
  maxLength: 3,
});
const painted = (...names) =>
  fc.record({ category: fc.constantFrom(...names), colour: fc.constantFrom(...names) });
const fill = fc.record({ fill: fc.constantFrom('primer', 'empty') });
const inBlocks = (skid, minLength, maxLength) =>
  fc
    .array(fc.tuple(skid, upTo(2)), { minLength, maxLength })
    .map((blocks): any[] => blocks.flatMap(([each, skids]) => new Array(skids).fill(each)));

const linesOf = (blocks, ...shapes) =>
  fc.constantFrom(...shapes).chain((shape) => {
    const withFills = (skid) => (shape === 'plan' ? fc.oneof(skid, skid, fill) : skid);
    return fc.record({
      shape: fc.constant(shape),
      rules,
      loaded: inBlocks(withFills(painted('A', 'B', 'Z')), 0, shape === 'ring' ? 0 : 3),
      skids: inBlocks(withFills(painted('A', 'B', 'C')), 1, blocks),
    });
  });

/** The order that the skids make up, and the way from skids to its blocks. */
function orderOf({ shape, rules, loaded, skids }, frozen = 0) {
  const keyOf = ({ category, colour }) => category + colour;
  const own = skids.filter((skid) => !skid.fill);
  const kinds = [...new Map<string, any>(own.map((skid) => [keyOf(skid), skid])).values()];
  const load = shape === 'plan' && { load: 1 };
  const blocksOf = (list): any[] =>
    mergeBlocks(
      list.map((skid) => ({
        ...skid,
        skids: 1,
        ...(!skid.fill && { item: kinds.findIndex((kind) => keyOf(kind) === keyOf(skid)), ...load }),
      })),
    );
  const items = kinds.map((kind) => ({
    ...kind,
    [load ? 'parts' : 'skids']: own.filter((skid) => keyOf(skid) === keyOf(kind)).length,
  }));
  fc.pre(items.length > 0);
  const line = {
    ...(load ? { skidsPerLap: skids.length, laps: 1, partsPerSkid: 1 } : { topology: shape }),
    ...(loaded.length > 0 && {
      loaded: loaded.map((skid) => ({ ...skid, skids: 1, ...(!skid.fill && load) })),
    }),
  };
  const kind = load ? 'plan' : 'sequence';
  const problem: any = parseProblem({ kind, line, items, rules, frozen: blocksOf(skids.slice(0, frozen)) });
  return { problem, blocksOf };
}

/** Where a rule is broken, read skid by skid. */
function placesBreaking(rule, { shape, loaded, skids }): number[] {
  const ring = shape === 'ring';
  const all = [...loaded, ...skids].map((skid, index) => ({
    name: skid[rule.on],
    at: index - loaded.length,
  }));
  const covers = (skid) => skid?.name !== undefined && (rule.values?.includes(skid.name) ?? true);
  if (rule.type === 'spacing') {
    const size = Math.min(rule.window, all.length);
    const windowTo = (end) =>
      Array.from({ length: size }, (_, back) => (ring ? all.at(end - back) : all[end - back]));
    return all
      .filter(
        (skid, index) => skid.at >= 0 && covers(skid) && windowTo(index).filter(covers).length > rule.limit,
      )
      .map(({ at }) => at);
  }
  const runs: (typeof all)[] = [];
  for (const skid of all.filter(({ name }) => rule.on === 'category' || name !== undefined)) {
    if (runs.length > 0 && runs.at(-1)![0].name === skid.name) runs.at(-1)!.push(skid);
    else runs.push([skid]);
  }
  if (ring && runs.length > 1 && runs[0][0].name === runs.at(-1)![0].name) runs[0].unshift(...runs.pop()!);
  const judged = runs.filter((run) => covers(run[0]) && run.at(-1)!.at >= 0);
  const isAlone = (run) => judged.every((other) => other === run || other[0].name !== run[0].name);
  const firstNew = (run) => run.find(({ at }) => at >= 0).at;
  const places =
    rule.type === 'maxRun'
      ? judged.filter((run) => run.length > rule.limit).map((run) => firstNew(run.slice(rule.limit)))
      : judged.filter((run) => run.length < rule.limit && !isAlone(run)).map(firstNew);
  return places.sort((a, b) => a - b);
}

function* arrangements(skids): Generator<any[]> {
  if (skids.length === 0) yield [];
  for (const [index, skid] of skids.entries()) {
    if (skids.findIndex((other) => JSON.stringify(other) === JSON.stringify(skid)) < index) continue;
    for (const rest of arrangements(skids.toSpliced(index, 1))) yield [skid, ...rest];
  }
}

/** Whether some way to go on from the first skids keeps these rules. */
const canKeep = (line, frozen, kept) =>
  [...arrangements(line.skids.slice(frozen))].some((rest) => {
    const skids = [...line.skids.slice(0, frozen), ...rest];
    return kept.every((rule) => placesBreaking(rule, { ...line, skids }).length === 0);
  });

it('blames the skids that a skid-by-skid reading does, on rings, open lines and plans', () => {
  const property = fc.property(linesOf(7, 'ring', 'open', 'plan'), (line) => {
    const { problem, blocksOf } = orderOf(line);
    const { violations } = evaluate(problem, blocksOf(line.skids));
    expect(
      line.rules.map((_, index) =>
        violations.filter(({ rule }) => rule === index).map(({ position }) => position),
      ),
    ).toEqual(line.rules.map((rule) => placesBreaking(rule, line)));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

it('blames frozen skids only when nothing can follow them, and always once all are frozen', () => {
  const property = fc.property(linesOf(5, 'ring', 'open', 'plan'), fc.nat(4), (line, free) => {
    const frozen = Math.max(0, line.skids.length - free);
    const blamed = loadedViolations(orderOf(line, frozen).problem).map(({ rule }) => rule);
    for (const [index, rule] of line.rules.entries()) {
      if (blamed.includes(index) || free === 0)
        expect(canKeep(line, frozen, [rule])).toBe(!blamed.includes(index));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

it('calls impossible only what is, and every lone spacing that is', () => {
  const property = fc.property(linesOf(5, 'ring', 'open'), fc.nat(5), (line, free) => {
    const frozen = Math.max(0, line.skids.length - free);
    const found = [...impossibilitiesOf(orderOf(line, frozen).problem)];
    for (const each of found)
      expect(
        canKeep(
          line,
          frozen,
          each.rules.map((rule) => line.rules[rule]),
        ),
      ).toBe(false);
    for (const [index, rule] of line.rules.entries()) {
      if (rule.type !== 'spacing' || frozen > 0) continue;
      expect(found.some((each) => each.rules.join() === `${index}`)).toBe(!canKeep(line, 0, [rule]));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

it('judges spacing across a change of shift as on one line', () => {
  const property = fc.property(spacingRule, linesOf(8, 'open'), upTo(8), (rule, { skids }, cut) => {
    fc.pre(cut < skids.length);
    const line = { shape: 'open', rules: [rule], loaded: [], skids };
    const [early, late] = [skids.slice(0, cut), skids.slice(cut)].map((own) => {
      const { problem, blocksOf } = orderOf({ ...line, skids: own });
      return { problem, sequence: blocksOf(own) };
    });
    const { violations } = evaluate(nextShift(early, late.problem), late.sequence);
    expect(violations.map(({ position }) => position! + cut)).toEqual(
      placesBreaking(rule, line).filter((position) => position >= cut),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

const ONE_IN_FOUR = { on: 'category', type: 'spacing', limit: 1, window: 4, values: ['Bumper'] };
const TEN = { on: 'colour', type: 'minRun', limit: 10 };
const order = (changes): any =>
  parseProblem({
    kind: 'sequence',
    items: [
      { category: 'Bumper', colour: 'Red', skids: 40 },
      { category: 'Sill', colour: 'Blue', skids: 80 },
    ],
    ...changes,
  });
const frozenAs = (...blocks) => blocks.map(([item, skids]) => ({ item, skids }));

describe('in words', () => {
  const whys = (changes) => [...impossibilitiesOf(order(changes))].map(({ rules, why }) => [rules, why.en]);

  it('counts the skids that a spacing needs', () => {
    expect(whys({ rules: [TEN, ONE_IN_FOUR], line: { topology: 'open' } })).toEqual([
      [[1], '40 skids of Bumper at 1 in 4 need 157 skids, and the order has 120.'],
    ]);
    expect(whys({ rules: [ONE_IN_FOUR] })[0][1]).toContain('need 160 skids on a ring');
    const rules = [{ ...ONE_IN_FOUR, window: 3 }];
    expect(whys({ rules, line: { topology: 'open' }, frozen: frozenAs([1, 3]) })[0][1]).toContain(
      'need 121 skids with those already loaded',
    );
  });

  it('finds runs that cannot be both long and short enough, and a rest too small for a run', () => {
    expect(
      whys({
        rules: [
          { ...TEN, type: 'maxRun', limit: 30, values: ['Red'] },
          { ...TEN, limit: 25 },
        ],
      }),
    ).toEqual([
      [
        [0, 1],
        '40 skids of Red at no more than 30 in a row make 2 runs, which at 25 or more each need 50 skids.',
      ],
    ]);
    expect(whys({ rules: [TEN], frozen: frozenAs([1, 10], [0, 37], [1, 10]) })).toEqual([
      [
        [0],
        'One run of Red is loaded already, and what is left of it makes a run of 3 where 10 skids are needed.',
      ],
    ]);
  });

  it('says what stands at the place', () => {
    const said = (changes) =>
      loadedViolations(order(changes)).map(({ position, message }) => [position, message]);
    const line = { topology: 'open', loaded: [{ category: 'Bumper', colour: 'Red', skids: 1 }] };
    expect(
      said({ rules: [{ ...ONE_IN_FOUR, name: 'Oven' }], line, frozen: frozenAs([1, 1], [0, 1]) }),
    ).toEqual([
      [1, 'Bumper is on 2 of 3 skids in a row, counting those already on the line, which breaks "Oven".'],
    ]);
    expect(said({ rules: [TEN], frozen: frozenAs([1, 2], [0, 3], [1, 2]) })).toEqual([
      [
        2,
        'Red runs for only 3 skids and has more elsewhere, which breaks "At least 10 skids of one colour in a row".',
      ],
    ]);
  });
});

it('counts in its tables a loaded value that the order has not', () => {
  const loaded = ['Bumper', 'Hood', 'Sill', 'Sill'].map((category) => ({
    category,
    colour: 'Red',
    skids: 1,
  }));
  const rules = [TEN, { ...ONE_IN_FOUR, values: ['Hood', 'Bumper'] }, { ...ONE_IN_FOUR, values: ['Hood'] }];
  const { colour, category } = compileProblem(order({ rules, line: { topology: 'open', loaded } }));
  expect([...colour.minRun]).toEqual([10, 10]);
  expect(category.windows).toEqual([
    { rule: 1, limit: 1, window: 4, isCounted: Uint8Array.of(1, 0), ahead: Uint8Array.of(1, 0, 0) },
  ]);
});

describe('limits', () => {
  const items = [{ category: 'Bumper', colour: 'Red', skids: LIMITS.skids }];

  it('refuses a long window, and more windows than can be checked', () => {
    expect(() => order({ rules: [{ ...ONE_IN_FOUR, window: 1001 }] })).toThrow(/rules\[0\]\.window.*1,000/);
    expect(() => order({ items, rules: new Array(201).fill(ONE_IN_FOUR) })).toThrow(
      /201 spacing rules on 100,000 skids; the limit is 20,000,000/,
    );
  });

  it('names every broken rule, but not at every skid', () => {
    const problem = order({ items, rules: new Array(5).fill(ONE_IN_FOUR) });
    const { violations } = evaluate(problem, [{ item: 0, ...items[0] }]);
    expect(violations.length).toBe(LIMITS.skids + 4);
    expect(new Set(violations.map(({ rule }) => rule)).size).toBe(5);
  });
});
