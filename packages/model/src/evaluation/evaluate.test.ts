import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  type Block,
  blockOf,
  checkResult,
  evaluate,
  forbids,
  mergeBlocks,
  type Problem,
  parseProblem,
  revisitedColours,
} from '../index.ts';

const read = (path: string) =>
  JSON.parse(readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8'));

/** One skid per letter; the letter is both its colour and its category. */
function lineOf(letters: string, extra = {}) {
  const names = [...new Set(letters)];
  const items = names.map((name) => ({
    category: name,
    colour: name,
    skids: letters.split(name).length - 1,
  }));
  const problem = parseProblem({ kind: 'sequence', items, ...extra });
  return {
    problem,
    blocks: mergeBlocks([...letters].map((name) => blockOf(problem, names.indexOf(name), 1))),
  };
}

function judged(letters: string, extra = {}) {
  const { problem, blocks } = lineOf(letters, extra);
  return evaluate(problem, blocks);
}

const found = (problem: Problem, blocks: Block[]) =>
  evaluate(problem, blocks).violations.map(({ code, position }) => [code, position]);
const open = { line: { topology: 'open' } };

describe('a sequence', () => {
  it('pays for the step that closes a ring, and for the one from the previous skid', () => {
    const changeover = { default: 0.1, costs: [{ from: 'b', to: 'a', cost: 0.2 }] };
    const line = { topology: 'open', previous: { category: 'z', colour: 'z' } };
    expect(judged('aab', { changeover })).toMatchObject({ cost: 0.3, colourChanges: 2 });
    expect(judged('aab', { changeover, ...open })).toMatchObject({ cost: 0.1, colourChanges: 1 });
    expect(judged('aab', { changeover, line })).toMatchObject({ cost: 0.2, colourChanges: 2 });
  });

  it('has each broken rule listed with its position', () => {
    const rules = [
      { on: 'colour', type: 'notFollowedBy', from: ['b'], to: ['a'], name: 'No a after b' },
      { on: 'category', type: 'notAdjacent', from: ['a'], to: ['b'] },
    ];
    expect(judged('aab', { rules }).violations).toMatchObject([
      { position: 0, rule: 0, message: 'a follows b, which breaks "No a after b".' },
      { position: 0, rule: 1, message: 'a follows b, which breaks "a may not be next to b".' },
      { position: 2, rule: 1 },
    ]);
  });

  it('wraps a run round a ring, and marks the first skid too many', () => {
    const rules = [{ on: 'colour', type: 'maxRun', limit: 2 }];
    expect(judged('aaba', { rules }).violations).toMatchObject([{ position: 1, code: 'runTooLong' }]);
    expect(judged('aaba', { rules, ...open }).violations).toEqual([]);
  });

  it('must begin with the frozen skids and paint each item exactly', () => {
    const { problem, blocks } = lineOf('aab', { frozen: [{ item: 0, skids: 2 }] });
    expect(found(problem, blocks)).toEqual([]);
    expect(found(problem, [blockOf(problem, 0, 1), blockOf(problem, 1, 1)])).toEqual([
      ['frozenMoved', 1],
      ['wrongQuantity', undefined],
    ]);
    expect(
      found(problem, [
        { ...blocks[0], colour: 'b' },
        { fill: 'empty', skids: 1 },
      ]),
    ).toEqual([
      ['unknownBlock', 0],
      ['unknownBlock', 2],
    ]);
  });

  it('breaks just the rules that a skid-by-skid reading finds', () => {
    const names = fc.subarray(['a', 'b', 'c', 'z']);
    const on = fc.constantFrom('colour', 'category');
    const anyRule = fc.oneof(
      fc.record({
        on,
        type: fc.constantFrom('notFollowedBy', 'notAdjacent', 'onlyAfter'),
        from: names,
        to: names,
      }),
      fc.record({ on, type: fc.constant('maxRun'), limit: fc.integer({ min: 1, max: 3 }), values: names }),
    );
    const anyLine = fc.constantFrom({}, open.line, {
      ...open.line,
      previous: { category: 'z', colour: 'a' },
    });
    const property = fc.property(
      fc.stringMatching(/^[abc]{1,8}$/),
      fc.array(anyRule),
      anyLine,
      (skids, rules, line) => {
        const { problem, blocks } = lineOf(skids, { rules, line });
        const ring = !('topology' in line);
        const broken = problem.rules.flatMap((rule, index) => {
          const breaks =
            rule.type === 'maxRun'
              ? skids.length > rule.limit &&
                rule.values!.some((name) => skids.repeat(ring ? 2 : 1).includes(name.repeat(rule.limit + 1)))
              : !(ring && skids.length === 1) &&
                [...skids].some((to, at) =>
                  forbids(
                    rule,
                    skids[at - 1] ?? (ring ? skids.at(-1) : problem.line.previous?.[rule.on]),
                    to,
                  ),
                );
          return breaks ? [index] : [];
        });
        expect(new Set(evaluate(problem, blocks).violations.map(({ rule }) => rule))).toEqual(
          new Set(broken),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('counts a colour that wraps round a ring as one visit', () => {
    const { problem, blocks } = lineOf('abcba');
    expect(revisitedColours(problem, blocks)).toEqual([{ colour: 'b', visits: 2 }]);
  });
});

describe('a plan', () => {
  const planOf = (extra = {}) =>
    parseProblem({
      kind: 'plan',
      line: { skidsPerLap: 2, laps: 2, partsPerSkid: 2, primerSkids: 1 },
      items: [
        { category: 'Sill', colour: 'Red', parts: 6 },
        { category: 'Grille', colour: 'Blue', parts: 2, dueLap: 1 },
      ],
      ...extra,
    });
  const red = (skids: number, load = 2) => blockOf(planOf(), 0, skids, load);
  const blue = blockOf(planOf(), 1, 1, 2);
  const empty = { fill: 'empty', skids: 1 } as const;
  const primer = { fill: 'primer', skids: 1 } as const;

  it('has its shortfall and fixture changes counted', () => {
    expect(evaluate(planOf({ fixtureChangeCost: 0.25 }), [blue, primer, red(2)])).toEqual({
      cost: 1.5,
      colourChanges: 1,
      shortfall: 2,
      fixtureChanges: 2,
      violations: [],
    });
  });

  it('cannot use the stock twice across a lap boundary', () => {
    const problem = planOf({ fixtures: [{ category: 'Sill', stock: 2 }] });
    expect(found(problem, [empty, red(2), empty])).toEqual([['outOfFixtures', 2]]);
    expect(found(problem, [empty, red(1), empty, red(1)])).toEqual([]);
  });

  it('keeps to primers, due laps, loads and the length of the line', () => {
    expect(found(planOf(), [blue, empty, red(2)])).toEqual([['missingPrimer', 2]]);
    expect(found(planOf(), [red(1), primer, blue, empty])).toEqual([['pastDueLap', 2]]);
    expect(found(planOf(), [red(1, 3)])).toEqual([
      ['badLoad', 0],
      ['wrongLength', undefined],
    ]);
  });

  it('lets a primer skid part two categories, but not two colours', () => {
    const rules = [
      { on: 'category', type: 'notFollowedBy', from: ['Grille'], to: ['Sill'] },
      { on: 'colour', type: 'notFollowedBy', from: ['Blue'], to: ['Red'] },
    ];
    expect(evaluate(planOf({ rules }), [blue, primer, red(2)]).violations).toMatchObject([
      { rule: 1, position: 2 },
    ]);
  });
});

describe('checkResult', () => {
  const problem = parseProblem(read('examples/plant-8-laps.json'));
  const result = read('test/cases/plant-8-laps.example-result.json');

  it('accepts a true result', () => {
    expect(checkResult(problem, result)).toEqual([]);
  });

  it.each([
    [{ cost: 24 }, 'wrongFigure'],
    [{ fixtureChanges: undefined }, 'wrongFigure'],
    [{ lowerBound: 26 }, 'boundAboveCost'],
    [{ status: 'optimal', lowerBound: 10 }, 'unprovenOptimum'],
    [{ status: 'infeasible' }, 'wrongStatus'],
  ])('refuses the claim %o', (claim, code) => {
    expect(checkResult(problem, { ...result, ...claim })).toMatchObject([{ code }]);
  });
});
