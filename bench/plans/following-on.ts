import {
  type Block,
  compareSequences,
  evaluate,
  isPainted,
  nextShift,
  type PlanProblem,
  replan,
} from '@paintloop/model';
import { selected } from '../cases.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { plant } from './orders.ts';
import { solveRow } from './rows.ts';

const SECONDS = 10;
const LOADED_SKIDS = 600;
const CHANGES = [
  { rush: { category: 'Sill A', colour: 'Obsidian black', dueLap: 6 }, lost: 'Front bumper A' },
  { rush: { category: 'Front bumper A', colour: 'Ruby red', dueLap: 4 }, lost: 'Sill A' },
  { rush: { category: 'Rear bumper A', colour: 'Polar white', dueLap: 5 }, lost: 'Front bumper D' },
];

type Solved = { problem: PlanProblem; sequence: Block[]; shortfall: number; fixtureChanges: number };

async function solved(problem: PlanProblem, options: BenchOptions): Promise<Solved> {
  const {
    sequence = [],
    shortfall = 0,
    fixtureChanges = 0,
  } = (await solveRow({ problem, seconds: SECONDS }, options)).result;
  return { problem, sequence, shortfall, fixtureChanges };
}

async function twoDays(first: Solved, options: BenchOptions): Promise<Table['rows'][number]> {
  const second = await solved(nextShift(first, plant) as PlanProblem, options);
  const { items, line } = plant;
  const problem = { ...plant, line: { ...line, laps: 2 * line.laps }, items: [...items, ...items] };
  const later = second.sequence.map((block) =>
    isPainted(block) ? { ...block, item: block.item + items.length } : block,
  );
  const { violations, shortfall = 0, fixtureChanges } = evaluate(problem, [...first.sequence, ...later]);
  const counted = first.fixtureChanges + second.fixtureChanges;
  const found = `${violations.length} violations; ${counted} of ${fixtureChanges} fixture changes counted`;
  return [shortfall, found];
}

async function smallChange(
  parent: Solved,
  { rush, lost }: (typeof CHANGES)[number],
  options: BenchOptions,
): Promise<Table['rows'][number]> {
  const items = [...plant.items, { ...rush, parts: 120, reference: 'Rush' }];
  const fixtures = plant.fixtures.map((fixture) =>
    fixture.category === lost
      ? { ...fixture, changes: [{ fromSkid: LOADED_SKIDS, stock: (fixture.stock ?? 0) - 40 }] }
      : fixture,
  );
  const change = { loadedSkids: LOADED_SKIDS, problem: { ...plant, items, fixtures }, changeLittle: true };
  const little = await solved(replan(parent, change).problem as PlanProblem, options);
  const { moved, added, removed, reloaded } = compareSequences(parent, little);
  const open = plant.line.skidsPerLap * plant.line.laps - LOADED_SKIDS;
  const found = `${moved} of ${open} skids moved, ${added} added, ${removed} removed, ${reloaded} reloaded`;
  return [little.shortfall, found];
}

export async function followingOn(options: BenchOptions): Promise<Table> {
  const works = [
    { name: 'two days, judged as one line', run: (parent: Solved) => twoDays(parent, options) },
    ...CHANGES.map((change) => ({
      name: `replan: rush ${change.rush.category}, lost ${change.lost}`,
      run: (parent: Solved) => smallChange(parent, change, options),
    })),
  ];
  const rows: Table['rows'] = [];
  let parent: Solved | undefined;
  for (const { name, run } of selected(works, options)) {
    parent ??= await solved(plant, options);
    rows.push([name, ...(await run(parent))]);
  }
  return {
    title: `Plans: following on from the eight-lap order, ${SECONDS} s a solve`,
    method: `The second day comes from \`nextShift\`. Each replan changes as little as possible for 120 rush parts and 40 lost fixtures after ${LOADED_SKIDS} skids.`,
    columns: ['Work', 'Short', 'Found'],
    rows,
  };
}
