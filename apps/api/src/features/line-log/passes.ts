import type { Transaction } from '../../platform/database/client.ts';
import type { Line, LineStretch, OrderPass } from '../../platform/database/generated/client.ts';

/** One painting of an order on a line. */
export interface Pass {
  /** Null for parts of no order, for which the items of the run `runId` are the demand. */
  orderId: string | null;
  runId?: string;
  /** The position from which its parts count. Undefined until it has been current. */
  beganAt?: number;
}

const HAS_BEEN_CURRENT = { release: { state: { in: ['CURRENT' as const, 'ENDED' as const] } } };

/** Those that may still have open parts, and those of `alsoOrderIds`: oldest first, and last the orders that are new to the line. */
export async function passesOnLine(
  tx: Transaction,
  { id: lineId, currentReleaseId }: Line,
  alsoOrderIds: readonly (string | null)[],
): Promise<Pass[]> {
  const unsettled = await tx.orderPass.findMany({
    where: { lineId, isSettled: false, order: { archivedAt: null }, ...HAS_BEEN_CURRENT },
  });
  const begun: (Pass & { beganAt: number })[] = [];
  const fresh: Pass[] = [];
  for (const orderId of new Set([...alsoOrderIds, ...unsettled.map((pass) => pass.orderId)])) {
    if (!orderId) continue;
    const pass = await latestPass(tx, lineId, orderId);
    if (!pass) fresh.push({ orderId });
    else if (!pass.isSettled || alsoOrderIds.includes(orderId)) begun.push(pass);
  }
  const current = currentReleaseId ? await tx.release.findUnique({ where: { id: currentReleaseId } }) : null;
  if (current?.demandRunId)
    begun.push({ orderId: null, runId: current.demandRunId, beganAt: current.demandFrom });
  begun.sort((a, b) => a.beganAt - b.beganAt || (a.orderId ?? '').localeCompare(b.orderId ?? ''));
  return [...begun, ...fresh];
}

/** Parts of these stretches are no longer good. */
export async function reopenPasses(
  tx: Transaction,
  lineId: string,
  stretches: readonly LineStretch[],
): Promise<void> {
  const starts = new Map(stretches.map(({ orderId, startsAt }) => [orderId, startsAt]));
  for (const [orderId, startsAt] of starts) {
    if (!orderId) continue;
    const pass = await latestPass(tx, lineId, orderId);
    if (!pass?.isSettled || pass.beganAt > startsAt) continue;
    await tx.orderPass.updateMany({
      where: { releaseId: pass.releaseId, orderId },
      data: { isSettled: false },
    });
  }
}

export function latestPass(tx: Transaction, lineId: string, orderId: string): Promise<OrderPass | null> {
  return tx.orderPass.findFirst({
    where: { lineId, orderId, ...HAS_BEEN_CURRENT },
    orderBy: [{ beganAt: 'desc' }, { releaseId: 'desc' }],
  });
}
