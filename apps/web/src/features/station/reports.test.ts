import { expect, test } from 'vitest';
import { type List, lotsBetween, paintedSkids, placeAt, restOf } from './lists.ts';
import {
  fixturesOutAfter,
  moveReport,
  positionAfter,
  type Report,
  spread,
  stepsTo,
  undoTarget,
  unheardOf,
} from './reports.ts';

/** Lots of a primer skid and four skids of six parts. */
function list(id: string, startsAt: number, lots: number) {
  const lotAt = (start: number) => ({
    start,
    skids: 5,
    number: start + 1,
    parts: 24,
    stretches: [
      { start, skids: 1, content: 'PRIMER', load: null },
      { start: start + 1, skids: 4, content: 'PARTS', load: 6 },
    ],
    fixtureChanges: [{ start: start + 1, skids: 3 }],
  });
  return { id, startsAt, lots: Array.from({ length: lots }, (_, lot) => lotAt(lot * 5)) } as unknown as List;
}

// The replan took over in the middle of a lot.
const lists = [list('first', 0, 4), list('replan', 7, 2), list('queued', 17, 1)];
const move = (from: number, to: number) => moveReport(lists, { from, to }) as Report;

test('each list holds until the next begins, and the last ends', () => {
  expect([6, 7, 17].map((at) => placeAt(lists, at)?.list.id)).toEqual(['first', 'replan', 'queued']);
  expect(placeAt(lists, 22)).toMatchObject({ skid: 5, lot: undefined });
  expect(lotsBetween(lists, 3, 9).map(({ list, span }) => [list.id, span])).toEqual([
    ['first', { start: 3, skids: 2 }],
    ['first', { start: 5, skids: 2 }],
    ['replan', { start: 0, skids: 2 }],
  ]);
});

test("a list's last skid is confirmed and undone on that list, not on the next", () => {
  expect(move(12, 17)).toMatchObject({ kind: 'LOADED', releaseId: 'replan', loadedSkids: 10 });
  expect(move(17, 12)).toMatchObject({ kind: 'UNLOADED', releaseId: 'replan', loadedSkids: 5 });
  expect(move(17, 18)).toMatchObject({ releaseId: 'queued', loadedSkids: 1 });
  expect(stepsTo(lists, 7, 19)).toEqual([
    { from: 7, to: 17 },
    { from: 17, to: 19 },
  ]);
});

test('the position shown is the same before, while and after the server takes each report', () => {
  const reports = [move(7, 12), move(12, 17), move(17, 12), move(12, 13)];
  const onServer = [7, 12, 17, 12, 13];
  for (let taken = 0; taken <= reports.length; taken++) {
    // An answer may come before or after the event that tells of it.
    for (const [answered, heard] of [
      [taken, Math.max(0, taken - 1)],
      [Math.max(0, taken - 1), taken],
    ]) {
      const entries = reports.map((report, index) => ({
        key: String(index),
        madeAt: index,
        report,
        logged: index < answered ? index + 1 : undefined,
      }));
      const unheard = unheardOf(entries, heard).map(({ report }) => report);
      expect(positionAfter(onServer[heard], unheard)).toBe(13);
    }
  }
  expect(unheardOf([{ key: 'a', madeAt: 0, report: move(7, 12), refusal: 'No' }], 0)).toEqual([]);
});

test('undo takes back the last confirmation, but never more than a lot', () => {
  expect(undoTarget(lists, 12, [{ from: 9, to: 12 }])).toBe(9);
  expect(undoTarget(lists, 17, [{ from: 0, to: 17 }])).toBe(12);
  expect(undoTarget(lists, 12, [{ from: 17, to: 12 }])).toBe(11);
  expect(undoTarget(lists, 0, [])).toBeUndefined();
});

test('more parts than a skid holds go to the loaded skids before it, as far as the lot has them', () => {
  const skids = paintedSkids(lists[0].lots[1], { start: 5, skids: 3 });
  expect(spread(8, skids)).toEqual([
    { skid: 7, parts: 6 },
    { skid: 6, parts: 2 },
  ]);
  expect(spread(13, skids)).toBeUndefined();
});

test('fixtures that went out while the link was down can come back', () => {
  const out = { kind: 'FIXTURES_OUT', category: 'Sill', count: 5, position: null, note: null } as const;
  const reports: Report[] = [
    out,
    { ...out, kind: 'FIXTURES_BACK', count: 2 },
    { kind: 'UNDONE', incident: { ...out, category: 'Door', count: 1 } },
  ];
  expect([...fixturesOutAfter([{ category: 'Door', fixtures: 1 }], reports)]).toEqual([['Sill', 3]]);
});

test('the rest of a lot has only its own skids, parts and fixture changes', () => {
  expect(restOf(lists[0].lots[1], 8)).toMatchObject({
    number: 9,
    parts: 12,
    stretches: [{ start: 8, skids: 2 }],
    fixtureChanges: [{ start: 8, skids: 1 }],
  });
});
