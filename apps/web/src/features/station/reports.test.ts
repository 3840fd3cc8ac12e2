import { expect, test } from 'vitest';
import { type List, lotsBetween, paintedSkids, placeAt, restOf } from './lists.ts';
import {
  fixturesOutAfter,
  lastIncident,
  moveReport,
  oneTouchReports,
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
    runningNumber: start + 301,
    category: { name: `${id} ${start}` },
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
    runningNumber: 309,
    parts: 12,
    stretches: [{ start: 8, skids: 2 }],
    fixtureChanges: [{ start: 8, skids: 1 }],
  });
});

const entriesOf = (...reports: (Report | undefined)[]) =>
  reports.map((report, index) => ({ key: String(index), madeAt: index, report: report as Report }));

test('an undo says what it undoes, and does not move a line that others have moved', () => {
  const undo = moveReport(lists, { from: 17, to: 12 }, entriesOf(move(7, 12), move(12, 17))) as Report;
  expect(undo).toMatchObject({ loadedSkids: 5, fromLoadedSkids: 10, reportKey: '1' });
  expect([17, 19].map((position) => positionAfter(position, [undo]))).toEqual([12, 19]);
});

test('one touch reports on the last skid with parts, the category in hand and the fixtures last out', () => {
  const out = fixturesOutAfter(
    ['Door', 'Sill'].map((category) => ({ category, fixtures: 1 })),
    [],
    ['Grille', 'Sill', 'Door'].map((category) => ({ kind: 'FIXTURES_OUT', category })),
  );
  // The skid just loaded is the primer of the replan's first lot.
  expect(oneTouchReports(lists, 8, [...out.keys()])).toMatchObject({
    SCRAPPED: { releaseId: 'first', skid: 6, count: 1 },
    FIXTURES_OUT: { category: 'replan 0', count: 1 },
    FIXTURES_BACK: { category: 'Sill', count: 1 },
  });
  expect(oneTouchReports(lists, 1, [])).toMatchObject({ MISSING: undefined, FIXTURES_BACK: undefined });
});

test('undo takes back the reports since the last confirmation first, and like ones show as their sum', () => {
  const { SCRAPPED: scrap, MISSING: missing } = oneTouchReports(lists, 3, []);
  const undone = { kind: 'UNDONE', reportKey: '5' } as Report;
  const entries = entriesOf(scrap, move(3, 4), missing, scrap, scrap, scrap, undone);
  expect(lastIncident(entries, [])).toMatchObject({ key: '4', incident: { count: 1 }, sum: { count: 2 } });
  expect(lastIncident(entries, ['3', '4'])).toMatchObject({ key: '2', sum: { kind: 'MISSING', count: 1 } });
  expect(lastIncident(entries, ['2', '3', '4'])).toBeUndefined();
});
