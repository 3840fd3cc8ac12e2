import {
  counted,
  grouped,
  isPainted,
  message,
  openRows,
  type Schedule,
  sequenceMisfits,
  sliceBlocks,
} from '@paintloop/model';
import { nameWarnings } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { loadNamedEntries } from '../catalogue/dictionary.ts';
import { describeAmounts, type LineNotice, PLAN_FROM_LINE } from '../from-line/notices.ts';
import { ordersOnLine, unlistedOf } from '../from-line/open-orders.ts';
import { ordersOf } from '../line-log/run-list.ts';
import { numberAt } from '../line-log/skid-number.ts';
import { stretchesBetween } from '../line-log/stream.ts';
import { fixturesOf } from '../orders/order-problem.ts';
import type { StoredRun } from '../runs/stored-run.ts';
import type { Placement } from './placement.ts';

/** A run, and where it would lie on its line. */
export interface Candidate {
  tx: Transaction;
  run: StoredRun;
  line: Line;
  placement: Placement;
  today: Schedule;
}

/** What a planner should know before releasing a run, though it breaks nothing. */
export async function doubtsAbout(candidate: Candidate): Promise<LineNotice[]> {
  const { tx, line, today } = candidate;
  return [
    ...(await changedOrders(candidate)),
    ...(await doubtfulNames(candidate)),
    ...sequenceMisfits(today, {
      ...line,
      fixtures: await fixturesOf(tx, line.plantId, line, today.problem.items),
    }),
    ...(await displaced(candidate)),
  ];
}

/** A run from the line holds what was open when it was planned. Another list may have taken some of that since. */
export async function moreThanOpen({ tx, run, line, placement, today }: Candidate): Promise<LineNotice[]> {
  if (run.lineStart === null) return [];
  const itemOrders = ordersOf(run);
  const own = sliceBlocks(today.sequence, placement.takesOverAt - placement.startsAt).filter(isPainted);
  const orders = await ordersOnLine(tx, line, placement.takesOverAt, itemOrders);
  const withOwn = orders.map((each) => {
    const listed = own
      .filter(({ item }) => itemOrders[item] === (each.order?.id ?? null))
      .map(({ item, skids, load = 1 }) => {
        const { category, colour, reference } = today.problem.items[item];
        return { category, colour, reference, listed: each.kind === 'plan' ? skids * load : skids };
      });
    const left = each.rows.map((row) => ({ ...row.row, quantity: unlistedOf(row) }));
    return { ...each, rows: openRows(left, listed) };
  });
  // A plan may spread the parts of an ordered skid over several.
  const comparable = withOwn.filter(({ kind }) => kind === today.problem.kind);
  const surplus = describeAmounts(comparable, ({ open, listed }) => listed - open);
  if (!surplus) return [];
  return [
    message('moreThanOpen', {
      en: `It paints more than is still open, by ${surplus.en}. ${PLAN_FROM_LINE.en}`,
      zh: `喷涂数量超过了未完成的数量，多出：${surplus.zh}。${PLAN_FROM_LINE.zh}`,
    }),
  ];
}

async function changedOrders({ tx, run }: Candidate): Promise<LineNotice[]> {
  const ids = [...new Set(ordersOf(run))].flatMap((id) => id ?? []);
  const orders = await tx.order.findMany({
    where: { id: { in: ids } },
    select: { id: true, name: true, version: true, updatedAt: true, archivedAt: true },
  });
  // A run knows the version of one order only. The others were read when it, or what it derives from, was made.
  const { createdAt: readAt } = run.originId
    ? await tx.run.findUniqueOrThrow({ where: { id: run.originId }, select: { createdAt: true } })
    : run;
  return orders.flatMap(({ id, name, version, updatedAt, archivedAt }) => {
    if (archivedAt) {
      return message('orderChanged', { en: `${name} has been archived.`, zh: `${name}已归档。` });
    }
    const hasChanged =
      id === run.orderId && run.orderVersion ? version !== run.orderVersion : updatedAt > readAt;
    if (!hasChanged) return [];
    return message('orderChanged', {
      en: `${name} has changed since run ${run.number} was planned. The run paints it as it was.`,
      zh: `${name}在第 ${run.number} 次求解之后已被修改，该求解仍按修改前的内容排产。`,
    });
  });
}

/** A misspelt name keeps every rule, since none applies to it. */
async function doubtfulNames({ tx, line, today: { problem } }: Candidate): Promise<LineNotice[]> {
  const catalogue = await loadNamedEntries(tx, line.plantId);
  return nameWarnings({ items: problem.items, rules: problem.rules }, catalogue).filter(
    ({ suggestion }) => suggestion,
  );
}

/** What the release does to the lists that the line has. */
async function displaced({ tx, run, line, placement }: Candidate): Promise<LineNotice[]> {
  const { current, queued, continues, takesOverAt } = placement;
  const notices: LineNotice[] = [];
  const cut = current && !continues ? await stretchesBetween(tx, line.id, takesOverAt, current.ownTo) : [];
  const painted = cut
    .filter(({ fill }) => fill === null)
    .reduce((sum, { startsAt, endsAt }) => sum + endsAt - Math.max(startsAt, takesOverAt), 0);
  if (current && painted > 0) {
    const skid = numberAt(current, takesOverAt);
    const wording = {
      en: `The current list is cut short at skid ${grouped(skid)}, with ${counted(painted, 'skid')} of parts not loaded. Their order stays open.`,
      zh: `当前清单将在第 ${grouped(skid)} 个滑橇处中止，还有 ${grouped(painted)} 个装件滑橇未上线，其订单仍为未完成。`,
    };
    notices.push({ ...message('cutsListShort', wording), skid });
  }
  const overrun =
    current && continues ? placement.startsAt + placement.skids - current.startsAt - current.skids : 0;
  if (overrun > 0) {
    notices.push(
      message('endsLater', {
        en: `The list will end ${counted(overrun, 'skid')} later than it does now.`,
        zh: `清单将比现在晚 ${grouped(overrun)} 个滑橇结束。`,
      }),
    );
  }
  if (queued && queued.runId !== run.id) {
    const { number } = await tx.run.findUniqueOrThrow({
      where: { id: queued.runId },
      select: { number: true },
    });
    const remedy =
      placement.when === 'NOW'
        ? {
            en: ' It was planned behind another ending: plan it again afterwards.',
            zh: '它是按原来的结尾排产的，请随后重新排产。',
          }
        : { en: '', zh: '' };
    notices.push(
      message('withdrawsQueued', {
        en: `Run ${number}, which is queued, will be withdrawn.${remedy.en}`,
        zh: `排队中的第 ${number} 次求解将被撤回。${remedy.zh}`,
      }),
    );
  }
  return notices;
}
