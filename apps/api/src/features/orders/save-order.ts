import {
  cutText,
  identityOf,
  LIMITS,
  type Locale,
  nameSchema,
  type OrderRow,
  parseWith,
} from '@paintloop/model';
import { z } from 'zod';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { nextVersion, refuseStale } from '../../platform/graphql/version-conflict.ts';
import { refuseArchived } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';
import { type OrderContent, type OrderInput, parseOrder, totalQuantity } from './order-content.ts';
import { type SentItem, withPartsLookedUp } from './part-rows.ts';

/** As a client may send it: null where GraphQL allows it, checked by `parseOrder`. */
type SentOrder = Omit<OrderInput, 'kind' | 'items'> & { kind?: OrderInput['kind'] | null; items: SentItem[] };

const NAME = { select: { name: true } } as const;

/** What the audit trail says of an order; its items would swamp the trail. */
const SUMMARY = {
  ...ROW_REF,
  name: true,
  kind: true,
  version: true,
  itemCount: true,
  quantity: true,
  laps: true,
  start: true,
  line: NAME,
  ruleSet: NAME,
} as const;

/** @throws InputError */
export async function createOrder(
  tx: Transaction,
  author: Author,
  plantId: string,
  input: SentOrder,
  externalId?: string,
): Promise<RowRef> {
  const content = parseOrder(await withPartsLookedUp(tx, plantId, input));
  const data = { ...columnsOf(content), plantId, externalId, authorId: author.userId };
  const order = await tx.order.create({ data, select: SUMMARY });
  const subject = { type: 'Order', id: order.id, name: order.name };
  await recordChange(tx, author, { plantId, action: 'order.created', subject, after: summaryOf(order) });
  return { id: order.id, plantId };
}

/**
 * Replaces the name and items; other fields that are left out stay as they are. An edit that changes
 * nothing succeeds from any version, so a request may be sent again when its answer was lost.
 * @throws InputError, VersionConflictError
 */
export async function updateOrder(
  tx: Transaction,
  author: Author,
  id: string,
  baseVersion: number | null | undefined,
  input: SentOrder,
): Promise<RowRef> {
  await takeTurn(tx, id);
  const before = await tx.order.findUniqueOrThrow({
    where: { id },
    include: { line: NAME, ruleSet: NAME },
  });
  const { plantId } = before;
  const {
    kind = before.kind,
    laps = before.laps,
    start = before.start,
    lineId = before.lineId,
    ruleSetId = before.ruleSetId,
  } = input;
  const edit = { ...input, kind, laps, start, lineId, ruleSetId };
  const content = parseOrder(await withPartsLookedUp(tx, plantId, edit));
  refuseArchived('id', before);
  if (changedFields(before, content).length === 0) return { id, plantId };
  await refuseStale(tx, before, baseVersion);
  const after = await tx.order.update({
    where: { id },
    data: { ...columnsOf(content), ...nextVersion(before, author) },
    select: SUMMARY,
  });
  // A line that has put the order aside as finished must add it up again.
  if (asksForMore(before.items as OrderRow[], content.items)) {
    await tx.orderPass.updateMany({ where: { orderId: id, isSettled: true }, data: { isSettled: false } });
  }
  await recordChange(tx, author, {
    plantId,
    action: 'order.updated',
    subject: { type: 'Order', id, name: after.name },
    before: summaryOf(before),
    after: summaryOf(after),
  });
  return { id, plantId };
}

/** @throws InputError */
export function readExternalId(sent: { externalId: string }): string {
  return parseWith(z.object({ externalId: nameSchema }), sent).externalId;
}

/**
 * Saves the order that another system knows by `externalId`: a new one the first time, and then as an update.
 * @throws InputError, VersionConflictError
 */
export async function putOrder(
  tx: Transaction,
  author: Author,
  plantId: string,
  sent: { externalId: string; baseVersion?: number | null; input: SentOrder },
): Promise<RowRef> {
  const externalId = readExternalId(sent);
  await takeTurn(tx, `order ${externalId} of ${plantId}`);
  const stored = await tx.order.findUnique({
    where: { plantId_externalId: { plantId, externalId } },
    select: { id: true, name: true, archivedAt: true },
  });
  if (!stored) return createOrder(tx, author, plantId, sent.input, externalId);
  refuseArchived('externalId', stored);
  return updateOrder(tx, author, stored.id, sent.baseVersion, sent.input);
}

/** @throws InputError */
export async function duplicateOrder(
  tx: Transaction,
  author: Author,
  id: string,
  { name, locale }: { name: string | null | undefined; locale: Locale },
): Promise<RowRef> {
  const original = await tx.order.findUniqueOrThrow({ where: { id } });
  const suffix = { en: ' (copy)', zh: '（副本）' }[locale];
  const stem = cutText(original.name, LIMITS.nameLength - suffix.length);
  const copy = { ...original, name: name ?? stem + suffix, items: original.items as OrderRow[] };
  return createOrder(tx, author, original.plantId, copy);
}

function columnsOf(content: OrderContent): OrderContent & { itemCount: number; quantity: number } {
  return { ...content, itemCount: content.items.length, quantity: totalQuantity(content.items) };
}

type Named = { name: string } | null;

function summaryOf(order: Record<keyof typeof SUMMARY, unknown> & { line: Named; ruleSet: Named }): object {
  const { name, kind, version, itemCount, quantity, laps, start, line, ruleSet } = order;
  return {
    name,
    kind,
    version,
    itemCount,
    quantity,
    laps,
    start,
    line: line?.name ?? null,
    ruleSet: ruleSet?.name ?? null,
  };
}

function asksForMore(before: readonly OrderRow[], after: readonly OrderRow[]): boolean {
  const added = new Map<string, number>();
  const add = (row: OrderRow, sign: number): void => {
    const identity = identityOf(row);
    added.set(identity, (added.get(identity) ?? 0) + sign * row.quantity);
  };
  for (const row of before) add(row, -1);
  for (const row of after) add(row, 1);
  return [...added.values()].some((quantity) => quantity > 0);
}
