import { matchItems, type Problem } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Derivation } from '../../platform/database/generated/client.ts';

/** What a run that was planned from the line knows of its place there. See the columns of `Run`. */
export interface LinePlace {
  lineStart?: number | null;
  lineSkids?: number | null;
  itemOrders?: (string | null)[];
}

type Draft = LinePlace & {
  problem: Problem;
  parentId?: string;
  derivation?: Derivation;
  orderId?: string | null;
};

/** A rerun, an adjustment and a replan by hand begin with the same skid as their parent, and so share its place. */
export async function placeColumns(
  tx: Transaction,
  draft: Draft,
): Promise<LinePlace & { originId?: string }> {
  const { parentId, derivation, lineStart, lineSkids, itemOrders } = draft;
  if (!parentId || derivation === 'NEXT_SHIFT' || typeof lineStart === 'number') {
    return { lineStart, lineSkids, itemOrders };
  }
  const parent = await tx.run.findUniqueOrThrow({
    where: { id: parentId },
    select: { originId: true, lineStart: true, lineSkids: true, itemOrders: true },
  });
  const orders = (parent.itemOrders as LinePlace['itemOrders']) ?? undefined;
  return {
    originId: parent.originId ?? parentId,
    lineStart: parent.lineStart,
    lineSkids: parent.lineSkids,
    itemOrders:
      itemOrders ??
      (orders && derivation === 'REPLAN' ? await ordersAfterEdit(tx, parentId, orders, draft) : orders),
  };
}

async function ordersAfterEdit(
  tx: Transaction,
  parentId: string,
  orders: readonly (string | null)[],
  { problem, orderId = null }: Draft,
): Promise<(string | null)[]> {
  const parent = await tx.run.findUniqueOrThrow({ where: { id: parentId }, select: { problem: true } });
  const edited = problem.items.map(() => orderId);
  for (const [old, item] of matchItems((parent.problem as Problem).items, problem.items).entries()) {
    if (item !== undefined) edited[item] = orders[old];
  }
  return edited;
}
