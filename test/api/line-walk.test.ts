import { blockPerSkid, evaluate } from '@paintloop/model';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadDictionary } from '../../apps/api/src/features/catalogue/dictionary.ts';
import { ordersOnLine } from '../../apps/api/src/features/from-line/open-orders.ts';
import { blocksBetween } from '../../apps/api/src/features/line-log/stream.ts';
import { idOf, letterOf, openLine, planOf } from './line-bench.ts';
import { useWorkbench, type Workbench } from './workbench.ts';

const openPlant = useWorkbench({ env: { PAINTLOOP_REQUESTS_PER_MINUTE: '100000' } });

const SEED = 1;
const STEPS = 120;

/** What the log alone says, given each release's list and where it starts. */
function replay(events: any[], lists: Map<string, { startsAt: number; letters: string }>) {
  const line = { stream: '', owners: [] as string[], position: 0, current: null, fixtures: 0, lost: 0 };
  const live: string[] = [];
  let presumed: boolean[] = [];
  // Gathered, as an `expect` for each event of each replay is most of the walk's time.
  const astray: unknown[] = [];
  function lay(id: string, from: number) {
    const { startsAt, letters } = lists.get(id)!;
    line.stream = line.stream.slice(0, from) + letters.slice(from - startsAt);
    line.owners = [...line.owners.slice(0, from), ...Array(Math.max(0, line.stream.length - from)).fill(id)];
  }
  for (const [index, event] of events.entries()) {
    const { kind, releaseId, skidPosition } = event;
    if (kind === 'RELEASED') live.push(releaseId);
    if (kind === 'WITHDRAWN' && live.pop() !== releaseId) astray.push(event);
    if (kind === 'RELEASED' || kind === 'WITHDRAWN') lay(live.at(-1)!, skidPosition);
    if (kind === 'TOOK_OVER') line.current = releaseId;
    line.position += event.skids;
    presumed = Array.from({ length: line.position }, (_, at) => presumed[at] ?? event.presumed);
    line.fixtures += event.fixtures;
    line.lost += event.scrappedParts + event.missingParts;
    if (event.number !== index + 1 || event.position !== line.position) astray.push(event);
  }
  expect(astray).toEqual([]);
  return { ...line, live, presumedSkids: presumed.filter(Boolean).length };
}

/** The evaluator's figures for these skids as one plan. */
function judged(letters: string) {
  const { problem, sequence } = planOf(letters);
  const { colourChanges, fixtureChanges } = evaluate(problem, sequence.slice(0, letters.length));
  return { skids: letters.length, colourChanges, fixtureChanges };
}

const partsOn = (letters: string) => 2 * letters.replaceAll('.', '').length;

async function walk(bench: Workbench, seed: number) {
  const { db } = bench.installation;
  const { lineId, run, report, order } = await openLine(bench);
  const where = { lineId: idOf(lineId) };
  const dictionary = await loadDictionary(db, bench.plant.databaseId);
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: STEPS * 40 });
  const below = (limit: number) => dice.pop()! % limit;
  const pick = <T>(list: readonly T[]) => list[below(list.length)];
  const anySkids = (length: number) => Array.from({ length }, () => pick([...'rrbRB.'])).join('');
  // So large that it stays open.
  const orderId = await order('rbRB', 10_000);
  const lists = new Map<string, { id: string; runId: string; startsAt: number; letters: string }>();
  const reports: string[] = [];
  const outcomes = new Set<string>();
  let line = replay([], lists);
  /** Skids that an operator has confirmed, and nobody has undone, can never change. */
  let hung = '';

  async function release(skids: string, options: object, when?: string) {
    const letters = skids.padEnd(Math.ceil(skids.length / 4) * 4, '.');
    const runId = await run(letters, options);
    const made = await bench.attempt('releaseRun', { runId, when, acceptWarnings: true }, 'id startsAt');
    if (made.id) lists.set(idOf(made.id), { ...made, runId, letters });
    return made;
  }

  async function act(action: string) {
    const list = below(3) ? lists.get(line.current!)! : pick([...lists.values()].slice(-3));
    const { id: releaseId, runId, startsAt, letters } = list;
    const here = Math.max(0, Math.min(letters.length, line.position - startsAt));
    const when = pick([undefined, undefined, 'NOW', 'AFTER_CURRENT']);
    if (action === 'other') return release(anySkids(4 + below(5)), { columns: { orderId: null } }, when);
    if (action === 'next') return release(anySkids(4 + below(5)), { follows: runId }, when);
    if (action === 'replan') {
      const frozen = Math.min(letters.length, Math.max(0, here + below(4) - 1));
      return release(letters.slice(0, frozen) + anySkids(1 + below(5)), { replans: runId, frozen }, when);
    }
    if (action === 'fromLine') {
      const lineStart = Math.max(0, line.position - below(2));
      const skids = line.stream.slice(lineStart, lineStart + below(3)) + anySkids(1 + below(5));
      return release(skids, { replans: lists.get(line.current!)!.runId, columns: { lineStart, orderId } });
    }
    if (action === 'withdraw')
      return bench.attempt('withdrawRelease', { releaseId: lists.get(line.live.at(-1)!)!.id });
    if (action === 'load') {
      const loadedSkids = Math.min(letters.length, here + 1 + below(3));
      const answer = await report('reportLoaded', { releaseId, loadedSkids }, 'loadedSkids');
      if (!answer.faults && startsAt + loadedSkids > line.position) {
        expect(answer.loadedSkids).toBe(loadedSkids);
        hung = line.stream.slice(0, line.position) + letters.slice(line.position - startsAt, loadedSkids);
      }
      return answer;
    }
    if (action === 'undo') {
      const loadedSkids = Math.max(0, here - 1 - below(3));
      const answer = await report('undoLoaded', { releaseId, loadedSkids });
      if (!answer.faults) hung = hung.slice(0, startsAt + loadedSkids);
      return answer;
    }
    if (action === 'undoReport') return report('undoReport', { lineId, eventId: reports.pop() });
    const answer = await (action === 'fixtures'
      ? report('reportFixtures', { lineId, category: 'Sill', [pick(['out', 'back'])]: 1 + below(2) })
      : report(pick(['reportScrap', 'reportMissing']), { releaseId, skid: below(here + 1), parts: 1 }));
    if (answer.id) reports.push(answer.id);
    return answer;
  }

  async function check() {
    const [events, blocks, stored, [reported]] = await Promise.all([
      db.lineEvent.findMany({ where, orderBy: { number: 'asc' } }),
      blocksBetween(db, where.lineId, 0, Infinity, dictionary),
      db.line.findUniqueOrThrow({
        where: { id: where.lineId },
        include: { releases: true, fixturesOut: true },
      }),
      db.$queryRaw<object[]>`
        SELECT * FROM (
          SELECT coalesce(sum(skids), 0) AS skids, coalesce(sum(good_parts), 0) AS "goodParts",
            coalesce(sum(colour_changes), 0) AS "colourChanges",
            coalesce(sum(presumed_skids), 0) AS "presumedSkids" FROM line_quarters) done,
          (SELECT sum(skids) AS "plannedSkids", sum(colour_changes) AS "plannedChanges" FROM planned_slots) planned,
          (SELECT sum(counted_skids)::int AS "countedSkids" FROM runs) counted`,
    ]);
    line = replay(events, lists);
    const { stream, owners, position, current, lost } = line;
    const loaded = stream.slice(0, position);
    const skids = blockPerSkid(blocks);
    expect(loaded.slice(0, hung.length)).toBe(hung);
    expect(skids.map(letterOf).join('')).toBe(stream);

    expect([stored.position, stored.currentReleaseId]).toEqual([position, current]);
    expect(stored.fixturesOut[0]?.fixtures ?? 0).toBe(line.fixtures);
    for (const { id, state, startsAt, ownFrom, ownTo, loadedSkids } of stored.releases) {
      expect(owners.flatMap((owner, at) => (owner === id ? at : []))).toEqual(
        Array.from({ length: ownTo - ownFrom }, (_, skid) => ownFrom + skid),
      );
      expect([state === 'CURRENT', state === 'WITHDRAWN']).toEqual([id === current, !line.live.includes(id)]);
      if (state === 'CURRENT') expect(loadedSkids).toBe(position - startsAt);
      else expect(state === 'QUEUED').toBe(ownTo > Math.max(position, ownFrom) && startsAt > position);
      expect(lists.get(id)!.letters.slice(0, loadedSkids)).toBe(
        loaded.slice(startsAt, startsAt + loadedSkids),
      );
    }

    const sum = (column: string) => events.reduce((total, event: any) => total + event[column], 0);
    expect(['skids', 'colourChanges', 'fixtureChanges', 'goodParts'].map(sum)).toEqual([
      ...Object.values(judged(loaded)),
      partsOn(loaded) - lost,
    ]);
    expect(
      ['Skids', 'ColourChanges', 'FixtureChanges', 'GoodParts'].map((name) => sum(`planned${name}`)),
    ).toEqual([...Object.values(judged(stream)), partsOn(stream)]);

    expect(reported).toEqual({
      ...{ skids: position, goodParts: sum('goodParts'), colourChanges: sum('colourChanges') },
      ...{ plannedSkids: stream.length, plannedChanges: sum('plannedColourChanges') },
      countedSkids: stream.length,
      presumedSkids: line.presumedSkids,
    });

    for (const { order, beganAt = 0, rows } of await ordersOnLine(db, stored, position)) {
      const counts = (at: number | null) =>
        at !== null && at >= beganAt && at < position && (skids[at] as any)?.orderId === (order?.id ?? null);
      const losses = events.filter(({ skidPosition }) => counts(skidPosition));
      expect(rows.reduce((total, { good }) => total + good, 0)).toBe(
        losses.reduce(
          (total, { goodParts }) => total + goodParts,
          2 * [...skids.keys()].filter(counts).length,
        ),
      );
    }
  }

  await release('rrbbRRBB', { columns: { orderId } });
  await check();
  const releasing = ['other', 'next', 'replan', 'replan', 'fromLine', 'withdraw'];
  const reporting = [...Array(6).fill('load'), 'undo', 'undo', 'loss', 'loss', 'undoReport', 'fixtures'];
  for (let step = 0; step < STEPS; step++) {
    // At first nobody reports, so that loading is presumed.
    const action = pick(step < 8 ? releasing : [...releasing, ...reporting]);
    outcomes.add((await act(action)).faults?.[0].code ?? action);
    await check();
  }
  return outcomes;
}

it('keeps every projection equal to a replay of the log, and its sums to the evaluator', async () => {
  expect([...(await walk(await openPlant(), SEED))]).toEqual(
    expect.arrayContaining(['fromLine', 'withdraw', 'undo', 'loss', 'undoReport', 'rewritesLoaded']),
  );
}, 120_000);
