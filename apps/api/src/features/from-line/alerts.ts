import { InputError, message, type Wording } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Release } from '../../platform/database/generated/client.ts';
import { lineStateOf } from '../line-log/line-state.ts';
import { ordersBetween } from '../line-log/stream.ts';
import { loadRun } from '../runs/stored-run.ts';
import { scheduleToday, verdictOn } from './line-today.ts';
import { describeAmounts, faultNotice, type LineNotice, PLAN_FROM_LINE } from './notices.ts';
import { openOrdersOf, ordersOnLine, unlistedOf } from './open-orders.ts';

/** What calls for a new plan, most urgent first. */
export async function alertsOf(tx: Transaction, lineId: string): Promise<LineNotice[]> {
  const state = await lineStateOf(tx, lineId);
  const { line, current, queued } = state;
  if (!current) return [];
  const isReported = current.lastReportAt !== null;
  // An order that was cut may have nothing open, and yet skids on the list.
  const orders = await openOrdersOf(tx, state, await ordersBetween(tx, lineId, line.position, current.ownTo));
  // A queued list that paints a whole order is not too long for it, and does cover what is open.
  const covered =
    queued && orders.some(({ rows }) => rows.some(unlistedOf))
      ? await ordersOnLine(tx, line, queued.ownTo)
      : orders;
  const unlisted = describeAmounts(
    covered.filter(({ order }) => !order?.archivedAt),
    unlistedOf,
  );
  const unordered = describeAmounts(
    orders,
    ({ open, listed }, { order }) => listed - (order?.archivedAt ? 0 : open),
  );
  const say = (code: string, { en, zh }: Wording): LineNotice =>
    message(code, { en: `${en} ${PLAN_FROM_LINE.en}`, zh: zh + PLAN_FROM_LINE.zh });
  const overtaken = await lastOvertaken(tx, line);
  return [
    ...(await listAlerts(tx, line, current, isReported)),
    overtaken &&
      say('releaseOvertaken', {
        en: `The station went on with the earlier list, so the release of run ${overtaken} was withdrawn.`,
        zh: `上件工位仍按原清单继续上线，因此第 ${overtaken} 次求解的发布已被撤回。`,
      }),
    ...(queued ? await listAlerts(tx, line, queued, isReported) : []),
    unordered &&
      say('listedNotOrdered', {
        en: `Listed, and no longer ordered: ${unordered.en}.`,
        zh: `已排入清单但订单不再需要：${unordered.zh}。`,
      }),
    unlisted &&
      say('openNotListed', {
        en: `Open, and on no list: ${unlisted.en}.`,
        zh: `尚未完成且未排入任何清单：${unlisted.zh}。`,
      }),
  ].flatMap((alert) => alert || []);
}

async function listAlerts(
  tx: Transaction,
  line: Line,
  release: Release,
  isReported: boolean,
): Promise<LineNotice[]> {
  const { startsAt, ownTo, firstNumber, state } = release;
  if (ownTo <= line.position) return [];
  const [code, lead] =
    state === 'QUEUED'
      ? [
          'queuedListBroken',
          { en: 'of the queued list cannot go on as listed', zh: '（排队中的清单）不能按清单上线' },
        ]
      : [
          'currentListBroken',
          { en: 'of the current list cannot go on as listed', zh: '（当前清单）不能按清单上线' },
        ];
  const position = Math.max(line.position, startsAt);
  try {
    const today = await scheduleToday(tx, await loadRun(tx, release.runId), line);
    const { faults, joins } = await verdictOn(tx, line, today, { startsAt, takesOverAt: position, position });
    // Where nobody reports, the line never gets past a join.
    return [...faults, ...(isReported ? joins : [])]
      .sort((a, b) => a.position - b.position)
      .map((fault) => faultNotice(code, fault, firstNumber, lead));
  } catch (error) {
    // Today's rules and the run's skids may together be past a limit.
    if (error instanceof InputError) return [...error.faults];
    throw error;
  }
}

/** The number of its run, until something else has been released. */
async function lastOvertaken(tx: Transaction, line: Line): Promise<number | undefined> {
  const latest = await tx.release.findFirst({
    where: { lineId: line.id, number: { not: null } },
    orderBy: { number: 'desc' },
    select: { overtakenAt: true, run: { select: { number: true } } },
  });
  return latest?.overtakenAt ? latest.run.number : undefined;
}
