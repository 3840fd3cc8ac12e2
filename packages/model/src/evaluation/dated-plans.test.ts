import { expect, test } from 'vitest';
import { blockOf, blockPerSkid, mergeBlocks, sliceBlocks } from '../blocks.ts';
import { deadlinesOf, Timetable } from '../clock.ts';
import { nextShift } from '../replan/next-shift.ts';
import { parseProblem } from '../schema/parse-problem.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { evaluate } from './evaluate.ts';
import { outcomeOf } from './outcome.ts';

const START = Date.parse('2027-03-28T00:00:00Z');
const at = (minute: number) => new Date(START + minute * 60_000).toISOString();

/** A plan with every field that looks back or at the clock, and any loading of it. Times are whole minutes. */
function randomCase(seed: number): { problem: PlanProblem; sequence: any[] } {
  let state = seed * 7919 + 1;
  const below = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const some = (most: number, make: (index: number) => any) =>
    Array.from({ length: below(most + 1) }, (_, index) => make(index));
  const maybe = (fields: object) => (below(2) ? fields : {});
  const names = (count: number) => ({ category: 'ABC'[below(count)], colour: 'XYZ'[below(count)] });
  const fill = () => ({ fill: below(2) ? 'primer' : 'empty', skids: 1 });
  const [skidsPerLap, laps] = [1 + below(4), 1 + below(3)];
  const problem = parseProblem({
    kind: 'plan',
    line: {
      skidsPerLap,
      laps,
      partsPerSkid: 3,
      primerSkids: below(3),
      loaded: some(4, () => (below(3) ? { ...names(3), skids: 1 + below(3), load: 1 + below(3) } : fill())),
      clock: {
        start: at(0),
        secondsPerSkid: 60 * (1 + below(2)),
        stops: some(3, (index) => ({
          from: at(6 * index - 2 + below(3)),
          to: at(6 * index + below(5)),
        })).reverse(),
      },
    },
    items: [0, 1, 2].map(() => ({
      ...names(2),
      parts: 40,
      ...[{}, { dueLap: 1 + below(5) }, { due: at(below(35) - 3) }][below(3)],
      ...maybe({ lateCost: below(4) }),
      ...maybe({ holdingCost: below(4) }),
      ...maybe({ priority: 1 + below(4) }),
    })),
    fixtures: [
      {
        category: 'A',
        ...maybe({ stock: below(9) }),
        changes: some(2, (index) => ({ fromSkid: 3 * index + below(3), stock: below(9) })),
      },
    ],
    fixtureChangeCost: below(3),
    rules: some(2, () => {
      const on = below(2) ? 'colour' : 'category';
      const type = ['maxRun', 'maxRun', 'notFollowedBy', 'onlyAfter'][below(4)];
      return type === 'maxRun'
        ? { on, type, limit: 1 + below(4) }
        : { on, type, from: [names(3)[on]], to: [names(2)[on]] };
    }),
  }) as PlanProblem;
  const skids = Array.from({ length: skidsPerLap * laps }, () =>
    below(3) ? blockOf(problem, below(3), 1, 1 + below(3)) : fill(),
  );
  return { problem, sequence: mergeBlocks(skids as any[]) };
}

/** Runs the line minute by minute: when each step of one skid begins and ends. */
function steps({ line: { clock } }: any): { begins: number; ends: number }[] {
  const minutes = Array.from({ length: 90 }, (_, minute) => START + minute * 60_000).filter(
    (time) => !clock.stops.some(({ from, to }) => Date.parse(from) <= time && time < Date.parse(to)),
  );
  const each = clock.secondsPerSkid / 60;
  return Array.from({ length: Math.floor(minutes.length / each) }, (_, step) => ({
    begins: minutes[step * each],
    ends: minutes[(step + 1) * each - 1] + 60_000,
  }));
}

function skidBySkid(problem: any, sequence: any[]) {
  const { skidsPerLap: lap, laps, primerSkids, loaded } = problem.line;
  const off = steps(problem).slice(lap - 1);
  const deadlines = problem.items.map(({ due, dueLap = laps }) =>
    due ? off.filter(({ ends }) => ends <= Date.parse(due)).length : dueLap * lap,
  );
  const past: any[] = blockPerSkid(loaded);
  const costs = { changeover: 0, fixture: 0, holding: 0, late: 0 };
  const [left, faults] = [problem.items.map(({ parts }) => parts), new Set<string>()];
  let [fixtureChanges, late] = [0, 0];
  for (const [position, skid] of blockPerSkid<any>(sequence).entries()) {
    if (past.length >= lap && past.at(-lap).category !== skid.category) fixtureChanges++;
    const painted = past.findLastIndex(({ fill }) => !fill);
    const primers = past.slice(painted + 1).filter(({ fill }) => fill === 'primer').length;
    past.push(skid);
    if (skid.fill) continue;
    if (painted >= 0 && past[painted].colour !== skid.colour) {
      costs.changeover++;
      if (primers < primerSkids) faults.add('missingPrimer');
    }
    for (const { on, type, limit, from, to } of problem.rules) {
      const values = past.filter(({ fill }) => !fill || on === 'category').map((each) => each[on]);
      const run = values.length - 1 - values.findLastIndex((value) => value !== skid[on]);
      if (run > limit) faults.add('runTooLong');
      const isListed = from?.includes(values.at(-2));
      if (to?.includes(skid[on]) && (type === 'onlyAfter' ? !isListed && run === 1 : isListed))
        faults.add('forbiddenStep');
    }
    const [{ stock: opening, changes }] = problem.fixtures;
    const stock = changes.findLast(({ fromSkid }) => fromSkid <= position)?.stock ?? opening;
    const inUse = past
      .slice(-lap)
      .reduce((sum, { category, load }) => sum + (category === 'A' ? load : 0), 0);
    if (skid.category === 'A' && inUse > stock) faults.add('outOfFixtures');
    const { holdingCost = 0, lateCost, due } = problem.items[skid.item];
    const deadline = deadlines[skid.item];
    for (let later = position + lap; later < deadline; later += lap) costs.holding += holdingCost * skid.load;
    for (let since = position; since >= deadline; since -= lap) costs.late += (lateCost ?? 0) * skid.load;
    if (position >= deadline) late += skid.load;
    if (position >= deadline && lateCost === undefined) faults.add(due ? 'pastDue' : 'pastDueLap');
    left[skid.item] -= skid.load;
  }
  costs.fixture = fixtureChanges * problem.fixtureChangeCost;
  const unpainted = (weigh: (item: number) => number) =>
    left.reduce((sum, parts, item) => sum + parts * weigh(item), 0);
  return {
    deadlines,
    costs,
    faults,
    fixtureChanges,
    weighted: unpainted((item) => problem.items[item].priority ?? 1),
    totals: {
      late,
      waiting: unpainted((item) => Number(deadlines[item] > lap * laps)),
      short: unpainted((item) => Number(deadlines[item] <= lap * laps)),
    },
  };
}

test('dates, loaded skids and changes of stock are judged as they would be skid by skid', () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 1500; seed++) {
    const { problem, sequence } = randomCase(seed);
    const { deadlines, costs, faults, fixtureChanges, weighted, totals } = skidBySkid(problem, sequence);
    const evaluation = evaluate(problem, sequence);
    const label = `seed ${seed}`;
    expect(deadlinesOf(problem), label).toEqual(deadlines);
    expect(new Set(evaluation.violations.map(({ code }) => code)), label).toEqual(faults);
    expect(
      evaluation.violations.every(({ position }) => position! >= 0),
      label,
    ).toBe(true);
    expect(evaluation, label).toMatchObject({
      cost: costs.changeover + costs.fixture + costs.holding + costs.late,
      fixtureChanges,
      shortfall: totals.short + totals.waiting,
    });
    expect(evaluation.weightedShortfall ?? evaluation.shortfall, label).toBe(weighted);
    expect(outcomeOf(problem, sequence), label).toMatchObject({ costs, totals });
    for (const fault of faults.size > 0 ? faults : ['valid']) seen.add(fault);
  }
  expect(seen.size).toBe(7);
});

test('a skid is loaded after a stop and comes off before one', () => {
  for (let seed = 0; seed < 200; seed++) {
    const { problem } = randomCase(seed);
    const timetable = new Timetable(problem.line.clock!);
    const expected = steps(problem).slice(0, 15);
    const times = expected.map((_, skid) => ({
      begins: timetable.loadedAt(skid),
      ends: timetable.offAt(skid, 1),
    }));
    expect(times, `seed ${seed}`).toEqual(expected);
  }
});

test('a plan cut into shifts of a lap is judged as it is whole', () => {
  for (let seed = 0; seed < 500; seed++) {
    const { problem: dated, sequence } = randomCase(seed);
    const items = dated.items.map(({ category, colour, parts }) => ({ category, colour, parts }));
    const { skidsPerLap, laps } = dated.line;
    const whole = evaluate({ ...dated, items }, sequence);
    let problem = parseProblem({ ...dated, items, line: { ...dated.line, laps: 1 } });
    let [cost, firstFault] = [0, Infinity];
    for (let start = 0; start < laps * skidsPerLap; start += skidsPerLap) {
      const shift = sliceBlocks(sequence, start, start + skidsPerLap);
      const evaluation = evaluate(problem, shift);
      cost += evaluation.cost;
      firstFault = Math.min(firstFault, start + (evaluation.violations[0]?.position ?? Infinity));
      problem = nextShift({ problem, sequence: shift }, problem);
    }
    expect([cost, firstFault], `seed ${seed}`).toEqual([
      whole.cost,
      whole.violations[0]?.position ?? Infinity,
    ]);
  }
});
