import {
  instantIn,
  type Locale,
  listSkids,
  lotsOf,
  type OrderRow,
  type PlanProblem,
  type Schedule,
  type Timetable,
  timetableOf,
  wallTime,
} from '@paintloop/model';
import type { Config } from '../../platform/config.ts';
import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { inTransaction, sql } from '../../platform/database/sql.ts';
import type { Author } from '../audit/record-change.ts';
import { reportLoss } from '../line-log/losses.ts';
import { closeLog, openLog } from '../line-log/open-log.ts';
import { reportLoaded } from '../line-log/report-loading.ts';
import { createLine } from '../lines/save-line.ts';
import { createOrder } from '../orders/save-order.ts';
import { releaseRun } from '../releases/release-run.ts';
import { createRun } from '../runs/create-run.ts';
import { draftFromOrder } from '../runs/drafts.ts';
import { endRun } from '../runs/queue/end-run.ts';
import { perform } from '../worker/thread/perform.ts';
import { TITLES } from './names.ts';

/** With no shifts the line is running whenever the example is loaded, and its four laps last a day. */
const LINE = { skidsPerLap: 120, partsPerSkid: 6, primerSkids: 1, secondsPerSkid: 180, frozenSkids: 20 };
const LAPS = 4;

/** As the dashboard proposes for a new rule set. */
export const DAY_PRICES = { fixtureChangeCost: 0.05 };

/** The hours that have gone since the day began, or up to one more. */
const HOURS_GONE = 7;
const HOUR_MS = 3_600_000;

/** Each order takes a share of the rows of the eight-lap demand that have `least` parts and fewer than `most`. */
const DAYS = {
  today: { least: 200, most: Infinity, share: 2 / 9, beginsHour: 0 },
  tomorrow: { least: 170, most: 580, share: 1 / 3, beginsHour: 24 },
};

/** Hours from the start of a day. The last skid is off the line after 30. */
const DUE_HOURS = { small: 24, large: 36 };
const SMALL_PARTS = 60;

/** Which of the loaded skids that are full lose parts, and how many. */
const SCRAP = [
  { nth: 30, parts: 2 },
  { nth: 70, parts: 3 },
];

/** The first plans of the search are enough, and a count of them gives the same plan on any machine. */
const SETTINGS = { generations: 2, seed: 1, weights: null };
/** Well within the time that a transaction has. */
const MOST_SECONDS = 20;

interface DaySource {
  plantId: string;
  ruleSetId: string;
  lineName: string;
  /** In the plant's own names. */
  demand: PlanProblem['items'];
  locale: Locale;
  config: Config;
}

/** Adds a line on which today's order was planned, released and partly loaded, and tomorrow's order for it. */
export async function addDay(
  tx: Transaction,
  author: Author,
  { plantId, ruleSetId, lineName, demand, locale, config }: DaySource,
): Promise<RowRef> {
  const { timeZone } = await tx.plant.findUniqueOrThrow({ where: { id: plantId } });
  const began = (Math.floor(Date.now() / HOUR_MS) - HOURS_GONE) * HOUR_MS;
  // A start stays an instant, since the plant's clocks may show a time twice.
  const hour = (hours: number): string => instantIn(began + hours * HOUR_MS, timeZone);
  const line = await createLine(tx, author, plantId, { ...LINE, name: lineName });

  function addOrder(day: keyof typeof DAYS): Promise<RowRef> {
    const { least, most, share, beginsHour } = DAYS[day];
    const items = demand
      .filter(({ parts }) => parts >= least && parts < most)
      .map(({ category, colour, parts }): OrderRow => {
        const quantity = Math.round((parts * share) / LINE.partsPerSkid) * LINE.partsPerSkid;
        const dueHour = beginsHour + DUE_HOURS[quantity <= SMALL_PARTS ? 'small' : 'large'];
        return { category, colour, quantity, due: wallTime(hour(dueHour), timeZone), mayBeLate: true };
      });
    return createOrder(tx, author, plantId, {
      ...{ name: TITLES[day][locale], kind: 'PLAN', laps: LAPS, items },
      ...{ start: hour(beginsHour), lineId: line.id, ruleSetId },
    });
  }

  const today = await addOrder('today');
  await addOrder('tomorrow');
  const { runId, schedule } = await solveAt(tx, author, today.id, new Date(began), config);
  // The plant's own rules or stocks may allow no plan. The run then says why.
  if (!schedule) return line;
  const release = await releaseRun(tx, author, { runId }, new Date(began));
  await loadUntilNow(tx, author, { lineId: line.id, releaseId: release.id }, schedule);
  return line;
}

/** Does a worker's part too, so that the day is whole when the transaction ends. The run's ticket is then a spare one. */
async function solveAt(
  tx: Transaction,
  author: Author,
  orderId: string,
  time: Date,
  config: Config,
): Promise<{ runId: string; schedule?: Schedule }> {
  const draft = await draftFromOrder(tx, { source: { orderId }, settings: SETTINGS });
  const { id } = await createRun(tx, author, draft, config);
  const { problem, settings } = draft;
  const answer = await perform(
    { kind: 'SOLVE', problem, settings, startFrom: null, progress: null, history: [] },
    {
      ...config.worker,
      maxSeconds: MOST_SECONDS,
      cancelled: new AbortController().signal,
      onSnapshot() {},
      onDeadline() {},
    },
  );
  await endRun(inTransaction(tx), sql`id = ${id}::uuid and state = 'QUEUED'`, {
    state: 'COMPLETED',
    ...answer,
  });
  await tx.run.updateMany({ where: { id }, data: { createdAt: time, startedAt: time, finishedAt: time } });
  const sequence = 'sequence' in answer.result && answer.result.sequence;
  return { runId: id, schedule: sequence ? { problem, sequence } : undefined };
}

/** Confirms each lot as its last skid went on, and then the skids of the lot in hand. */
async function loadUntilNow(
  tx: Transaction,
  { userId: authorId }: Author,
  { lineId, releaseId }: { lineId: string; releaseId: string },
  { problem, sequence }: Schedule,
): Promise<void> {
  const timetable = timetableOf(problem) as Timetable;
  const loaded = timetable.movedBy(Date.now());
  const ends = lotsOf(problem, sequence).map(({ start, skids }) => start + skids);
  const full = listSkids(problem, sequence, 0, loaded).filter(({ parts }) => parts === LINE.partsPerSkid);
  const losses = SCRAP.flatMap(({ nth, parts }) => {
    const skid = full.at(nth);
    return skid ? { skid: skid.position - 1, parts } : [];
  });
  let before = 0;
  for (const loadedSkids of [...ends.filter((end) => end < loaded), loaded]) {
    const log = await openLog(tx, lineId, {
      authorId,
      occurredAt: new Date(timetable.loadedAt(loadedSkids)),
    });
    await reportLoaded(log, { releaseId, loadedSkids });
    for (const loss of losses.filter(({ skid }) => skid >= before && skid < loadedSkids)) {
      await reportLoss(log, 'SCRAPPED', { releaseId, ...loss });
    }
    await closeLog(log, { isReport: true });
    before = loadedSkids;
  }
}
