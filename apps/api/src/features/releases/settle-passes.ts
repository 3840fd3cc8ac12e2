import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Release } from '../../platform/database/generated/client.ts';
import { isOpen, ordersOfPasses } from '../from-line/open-orders.ts';
import { latestPass } from '../line-log/passes.ts';

/**
 * Puts aside the passes that were over when the `outgoing` release began, so that the work of
 * `ordersOnLine` does not grow with the line's age. Later ones stay, since their orders may yet be raised.
 */
export async function settlePasses(
  tx: Transaction,
  line: Line,
  outgoing: Release | undefined,
): Promise<void> {
  if (!outgoing) return;
  const lineId = line.id;
  const before = await tx.release.findFirst({
    where: { lineId, number: { lt: outgoing.number ?? 0 }, state: 'ENDED' },
    orderBy: { number: 'desc' },
  });
  const painted = await tx.lineStretch.groupBy({
    by: ['orderId'],
    where: { lineId, startsAt: { gte: before?.startsAt ?? 0, lt: outgoing.startsAt } },
  });
  for (const { orderId } of painted) {
    const pass = orderId && (await latestPass(tx, lineId, orderId));
    if (!pass) continue;
    const isOver =
      !(await tx.lineStretch.findFirst({ where: { lineId, orderId, endsAt: { gt: outgoing.startsAt } } })) &&
      !(await ordersOfPasses(tx, line, [pass], line.position)).some(isOpen);
    await tx.orderPass.updateMany({
      where: { lineId, orderId, isSettled: false, beganAt: { lt: pass.beganAt + Number(isOver) } },
      data: { isSettled: true },
    });
  }
}
