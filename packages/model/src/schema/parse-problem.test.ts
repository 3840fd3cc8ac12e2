import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { InputError, jsonSchemaOf, localise, parseProblem, parseSettings } from '../index.ts';

const item = { category: 'Sill', colour: 'Red', skids: 2 };
const sequence = (extra = {}) => ({ kind: 'sequence', items: [item], ...extra });
const plan = (extra = {}) => ({
  kind: 'plan',
  line: { skidsPerLap: 3, laps: 2, partsPerSkid: 6 },
  items: [{ category: 'Sill', colour: 'Red', parts: 12 }],
  ...extra,
});
const many = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));

function errorOf(input: unknown): InputError {
  try {
    parseProblem(input);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The problem was accepted.');
}

const hour = (hours: number) => `2027-03-01T0${hours}:00:00Z`;
const stop = (from: number, to: number) => ({ from: hour(from), to: hour(to) });
const clocked = (fields: object) =>
  sequence({ line: { clock: { start: hour(6), secondsPerSkid: 60, ...fields } } });

describe('parseProblem', () => {
  it('fills in the defaults', () => {
    expect(parseProblem(sequence())).toEqual({
      ...sequence(),
      line: { topology: 'ring' },
      rules: [],
      frozen: [],
      changeover: { default: 1, costs: [] },
    });
  });

  it('shows a name as the items first wrote it, whatever its case, width or padding', () => {
    const input = sequence({
      rules: [{ on: 'colour', type: 'notFollowedBy', from: ['WEISS'], to: ['ｒｅｄ'] }],
      items: [item, { ...item, colour: ' RED ' }, { ...item, colour: 'Weiß', category: 'sill' }],
      changeover: { costs: [{ from: 'red', to: 'weiss', cost: 3 }] },
    });
    const before = structuredClone(input);
    const problem = parseProblem(input);
    expect(problem.items.map(({ category, colour }) => `${category} ${colour}`)).toEqual([
      'Sill Red',
      'Sill Red',
      'Sill Weiß',
    ]);
    expect(problem.rules[0]).toMatchObject({ from: ['Weiß'], to: ['Red'] });
    expect(problem.changeover.costs).toEqual([{ from: 'Red', to: 'Weiß', cost: 3 }]);
    expect(input).toEqual(before);
  });

  it('names the frozen blocks after their items', () => {
    expect(parseProblem(sequence({ frozen: [{ item: 0, skids: 1 }] })).frozen).toEqual([
      { ...item, item: 0, skids: 1 },
    ]);
  });

  it.each(['paper-293', 'plant-8-laps'])('changes nothing when it parses %s a second time', (name) => {
    const file = new URL(`../../../../examples/${name}.json`, import.meta.url);
    const problem = parseProblem(JSON.parse(readFileSync(file, 'utf8')));
    expect(parseProblem(problem)).toEqual(problem);
  });

  it.each<[unknown, string]>([
    [null, 'Must be an object, not null.'],
    [{ items: [item] }, 'kind: Must be "sequence" or "plan".'],
    [{ kind: 'sequence' }, 'items: This is required.'],
    [sequence({ items: [] }), 'items: Must not be empty.'],
    [sequence({ items: [{ ...item, color: 'Red' }] }), 'items[0].color: Unknown key "color".'],
    [sequence({ items: [{ ...item, skids: '2' }] }), 'items[0].skids: Must be a number, not "2".'],
    [sequence({ items: [{ ...item, skids: 1.5 }] }), 'items[0].skids: Must be a whole number, not 1.5.'],
    [sequence({ items: [{ ...item, skids: 0 }] }), 'items[0].skids: Must be at least 1.'],
    [sequence({ items: [{ ...item, colour: ' ' }] }), 'items[0].colour: Must not be empty.'],
    [sequence({ items: [{ ...item, colour: 'R\u001b[2J' }] }), 'items[0].colour: Must not contain control'],
    [sequence({ rules: [{ on: 'colour', type: 'never' }] }), 'rules[0].type: Must be "notFollowedBy", '],
    [sequence({ changeover: { default: -1 } }), 'changeover.default: Must be at least 0.'],
    [
      sequence({ changeover: { costs: many(2, (cost) => ({ from: 'a', to: 'b', cost })) } }),
      'two costs, 0 and 1',
    ],
    [sequence({ line: { previous: { category: 'Sill', colour: 'Red' } } }), 'line.previous: On a ring'],
    [sequence({ frozen: [{ item: 1, skids: 1 }] }), 'frozen[0].item: There is no item 1'],
    [sequence({ frozen: [{ item: 0, colour: 'Blue', skids: 1 }] }), 'Item 0 is Sill in Red, not Blue.'],
    [
      sequence({ frozen: [{ item: 0, skids: 3 }] }),
      'hold 3 skids of Sill in Red (item 0), and the order has only 2',
    ],
    [plan({ frozen: [{ item: 0, skids: 1 }] }), 'frozen[0].load: This is required.'],
    [plan({ frozen: [{ item: 0, skids: 3, load: 6 }] }), 'hold 18 parts'],
    [plan({ frozen: [{ fill: 'empty', skids: 7 }] }), '7 skids are frozen, and the plan has only 6'],
    [
      plan({ items: [{ category: 'a', colour: 'b', parts: 1, dueLap: 100_001 }] }),
      'items[0].dueLap: Is past the limit',
    ],
    [sequence({ line: { loaded: [item] } }), 'line.loaded: On a ring'],
    [
      sequence({
        line: { topology: 'open', loaded: [item], previous: { category: 'Sill', colour: 'Blue' } },
      }),
      'line.previous: The last painted skid of line.loaded is Sill in Red',
    ],
    [
      sequence({ line: { topology: 'open', loaded: [item, { ...item, skids: 100_000 }] } }),
      'line.loaded: There are 100,002 skids',
    ],
    [clocked({ start: '2027-03-01T06:00' }), 'line.clock.start: Must be a date and time with an offset'],
    [clocked({ start: '2027-02-30T06:00Z' }), 'line.clock.start: Must be a date and time'],
    [clocked({ stops: [stop(9, 8)] }), 'stops[0].to: The stop ends before it begins'],
    [
      clocked({ stops: [stop(8, 9), stop(6, 7), stop(7, 9)] }),
      'stops[0]: This overlaps the stop from 2027-03-01T07',
    ],
    [
      plan({ items: [{ category: 'a', colour: 'b', parts: 1, due: hour(6) }] }),
      'items[0].due: A due date needs a clock',
    ],
    [
      plan({ items: [{ category: 'a', colour: 'b', parts: 1, due: hour(6), dueLap: 1 }] }),
      'a due date or a due lap, not both',
    ],
    [
      plan({ items: [{ category: 'a', colour: 'b', parts: 1, priority: 0 }] }),
      'priority: Must be more than 0',
    ],
    [
      plan({ fixtures: [{ category: 'a', changes: [2, 2].map((fromSkid) => ({ fromSkid, stock: 1 })) }] }),
      'changes[1].fromSkid: Changes of stock are listed in rising order',
    ],
    [plan({ fixtures: [{ category: 'Sill' }, { category: 'SILL' }] }), 'fixtures of Sill are listed twice'],
  ])('names the field at fault (%#)', (input, expected) => {
    expect(errorOf(input).message).toContain(expected);
  });

  it.each<[string, unknown]>([
    ['5,000 items', sequence({ items: many(5001, () => null) })],
    ['5,000 rules', sequence({ rules: many(5001, () => null) })],
    ['100,000 skids', sequence({ items: many(2, () => ({ ...item, skids: 50_001 })) })],
    ['100,000 skids', plan({ line: { skidsPerLap: 1000, laps: 101, partsPerSkid: 1 } })],
    ['500 colours', sequence({ items: many(501, (index) => ({ ...item, colour: `C${index}` })) })],
    ['2,000 categories', sequence({ items: many(2001, (index) => ({ ...item, category: `T${index}` })) })],
    ['200 characters', sequence({ items: [{ ...item, colour: 'x'.repeat(201) }] })],
  ])('refuses input past %s with that one fault', (limit, input) => {
    expect(errorOf(input).faults.map(({ message }) => message)).toEqual([expect.stringContaining(limit)]);
  });

  it('reports every fault, in both languages', () => {
    const { faults } = errorOf(sequence({ items: [{}] }));
    expect(faults.map(({ path }) => path)).toEqual([
      'items[0].category',
      'items[0].colour',
      'items[0].skids',
    ]);
    expect(localise(faults[0], 'zh')).toBe('此项必填。');
  });
});

it('refuses settings that make no sense', () => {
  expect(() => parseSettings({ timeLimitSeconds: 0 })).toThrow('timeLimitSeconds: Must be more than 0.');
});

it('publishes the formats as JSON Schema', () => {
  expect(jsonSchemaOf('problem')).toMatchObject({
    oneOf: [
      { required: ['kind', 'items'], additionalProperties: false },
      { required: ['kind', 'line', 'items'], additionalProperties: false },
    ],
  });
  expect(jsonSchemaOf('result').required).toContain('status');
});
