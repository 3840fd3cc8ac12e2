import type { Release } from '../../platform/database/generated/client.ts';
import { replanned } from '../line-log/figures.ts';
import { cutList, layList } from '../line-log/lay-list.ts';
import { moveLine, updateReleases } from '../line-log/move-line.ts';
import { append, type OpenLog } from '../line-log/open-log.ts';
import { latestPass } from '../line-log/passes.ts';
import { listOf, ordersOf } from '../line-log/run-list.ts';
import { withdrawBehind } from '../line-log/withdraw.ts';
import type { StoredRun } from '../runs/stored-run.ts';
import type { Placement } from './placement.ts';

type Layout = Omit<Placement, 'when' | 'loadedSkids' | 'isReported'>;

/** Puts a new release where its placement says, with all that this implies for the line. */
export async function layRelease(
  log: OpenLog,
  { id, note }: { id: string; note?: string | null },
  run: StoredRun,
  placement: Layout,
): Promise<void> {
  const { tx, line } = log;
  const { startsAt, takesOverAt, position, skids, current, continues } = placement;
  if (current) await withdrawBehind(log, current);
  const handover = Math.min(takesOverAt, position);
  if (handover !== line.position) await moveLine(log, handover, { presumed: true });

  const removed = await cutList(log, takesOverAt);
  const shortened = await tx.$queryRaw<{ runId: string }[]>`
    UPDATE releases SET own_from = least(own_from, ${takesOverAt}::int), own_to = ${takesOverAt}::int
    WHERE line_id = ${line.id}::uuid AND own_to > ${takesOverAt}::int RETURNING run_id AS "runId"`;
  for (const { runId } of [...shortened, { runId: run.id }]) log.relaidRunIds.add(runId);
  await beginPasses(log, id, run, placement);
  const added = await layList(log, { id, startsAt, skids }, await listOf(tx, run, line), takesOverAt);
  const planned = replanned(takesOverAt, removed, added);
  const number = await append(log, {
    kind: 'RELEASED',
    releaseId: id,
    skidPosition: takesOverAt,
    note,
    ...planned,
  });
  await tx.release.updateMany({
    where: { id },
    data: {
      ...{ number, startsAt, skids, ownFrom: takesOverAt, ownTo: startsAt + skids },
      listId: continues?.listId ?? id,
      firstNumber: placement.firstNumber,
      lastReportAt: continues && (current?.lastReportAt ?? continues.lastReportAt),
      ...demandColumns(run, placement),
    },
  });
  await updateReleases(log, handover);
  if (position !== line.position) await moveLine(log, position, { presumed: true });
}

/** A run from the line holds only what was open, so the demand stays that of the run before it. */
function demandColumns(run: StoredRun, { current, startsAt }: Layout): Partial<Release> {
  const { demandRunId, demandFrom } = current ?? {};
  if (run.lineStart !== null && demandRunId) return { demandRunId, demandFrom };
  return ordersOf(run).every((order) => !order) ? { demandRunId: run.id, demandFrom: startsAt } : {};
}

/** An order's count goes on from what was painted before, unless the whole of it is being painted again. */
async function beginPasses(
  log: OpenLog,
  releaseId: string,
  run: StoredRun,
  { startsAt, continues }: Layout,
): Promise<void> {
  const { tx, line } = log;
  const isWhole = run.lineStart === null;
  if (isWhole && continues) await handOverOrder(log, continues, run, startsAt);
  for (const orderId of new Set(ordersOf(run))) {
    if (!orderId) continue;
    const pass = await latestPass(tx, line.id, orderId);
    if (pass && !(isWhole && !continues && (await ranToItsEnd(log, orderId, pass.beganAt)))) {
      await tx.orderPass.updateMany({
        where: { releaseId: pass.releaseId, orderId },
        data: { isSettled: false },
      });
    } else {
      await tx.orderPass.createMany({ data: { releaseId, orderId, lineId: line.id, beganAt: startsAt } });
    }
  }
}

async function ranToItsEnd({ tx, line }: OpenLog, orderId: string, beganAt: number): Promise<boolean> {
  const last = await tx.lineStretch.findFirst({
    where: { lineId: line.id, orderId, endsAt: { gt: beganAt } },
    orderBy: { endsAt: 'desc' },
  });
  if (!last) return false;
  const release = await tx.release.findUniqueOrThrow({ where: { id: last.releaseId } });
  return release.ownTo === release.startsAt + release.skids;
}

/** A replan with another order counts the loaded skids toward that, and the earlier order is no longer wanted. */
async function handOverOrder(
  { tx, line }: OpenLog,
  continues: Release,
  { orderId }: StoredRun,
  startsAt: number,
): Promise<void> {
  const earlier = await tx.run.findUniqueOrThrow({
    where: { id: continues.runId },
    select: { orderId: true },
  });
  if (earlier.orderId === orderId) return;
  const where = { lineId: line.id, orderId: earlier.orderId };
  await tx.lineStretch.updateMany({ where: { ...where, endsAt: { gt: startsAt } }, data: { orderId } });
  if (earlier.orderId) {
    await tx.orderPass.deleteMany({
      where: { ...where, orderId: earlier.orderId, beganAt: { gte: startsAt } },
    });
  }
}
