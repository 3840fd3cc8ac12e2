import { nameSchema, parseWith } from '@paintloop/model';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { Line, Prisma } from '../../platform/database/generated/client.ts';
import { notify } from '../../platform/events/notify.ts';
import { within } from '../../platform/input/refuse.ts';
import { countRun } from './count-run.ts';
import { addToQuarters } from './quarters.ts';

/** What all the events of one request share. */
interface Signature {
  authorId: string | null;
  occurredAt: Date;
  idempotencyKey?: string;
}

/** A line's log while one request has the turn to write to it. */
export interface OpenLog {
  tx: Transaction;
  /** Kept up to date here, and saved by `closeLog`. */
  line: Line;
  signature: Signature;
  lastEventId?: string;
  /** The runs whose own skids on the line have changed, which `closeLog` counts again. */
  relaidRunIds: Set<string>;
}

type NewEvent = Partial<Prisma.LineEventCreateManyInput> & Pick<Prisma.LineEventCreateManyInput, 'kind'>;

export async function openLog(tx: Transaction, lineId: string, signature: Signature): Promise<OpenLog> {
  await takeTurn(tx, lineId);
  return {
    tx,
    line: await tx.line.findUniqueOrThrow({ where: { id: lineId } }),
    signature,
    relaidRunIds: new Set(),
  };
}

/**
 * The figures of skids are left to `countLoading`, which knows their time.
 * @returns the event's number
 */
export async function append(log: OpenLog, event: NewEvent): Promise<number> {
  const { id: lineId, plantId, position } = log.line;
  const number = ++log.line.eventCount;
  const { id } = await log.tx.lineEvent.create({
    data: { lineId, plantId, number, position, ...log.signature, ...event },
    select: { id: true },
  });
  log.lastEventId = id;
  const { skids, occurredAt = log.signature.occurredAt } = event;
  if (!skids) await addToQuarters(log.tx, log.line, [{ ...event, at: new Date(occurredAt) }]);
  return number;
}

/**
 * The id of the last event that the report with this key made, if it made any.
 * @throws InputError
 */
export async function lastEventOf({ tx, line }: OpenLog, reportKey: string): Promise<string | undefined> {
  const idempotencyKey = within('reportKey', () => parseWith(nameSchema, reportKey));
  const request = await tx.lineRequest.findFirst({ where: { lineId: line.id, idempotencyKey } });
  return request?.eventId ?? undefined;
}

/** @param isReport whether the plant's followers have no new release by which to hear of the change */
export async function closeLog(
  { tx, line, lastEventId, relaidRunIds }: OpenLog,
  { isReport = false } = {},
): Promise<void> {
  if (!lastEventId) return;
  for (const runId of relaidRunIds) await countRun(tx, runId);
  const { position, eventCount, currentReleaseId } = line;
  await tx.line.updateMany({
    where: { id: line.id },
    data: { position, eventCount, currentReleaseId, ...(isReport && { lastReportNumber: eventCount }) },
  });
  await notify(tx, 'line', line.id);
  await notify(tx, 'plant', line.plantId);
}
