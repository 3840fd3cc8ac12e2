import { parseWith } from '@paintloop/model';
import type { GraphQLResolveInfo } from 'graphql';
import { z } from 'zod';
import { type Context, transact } from '../../platform/context.ts';
import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { optionalTextSchema, withoutNulls } from '../../platform/input/optional.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { stampOf } from '../runs/idempotency.ts';
import { closeLog, type OpenLog, openLog } from './open-log.ts';

type ReportArgs = { idempotencyKey?: string | null; occurredAt?: Date | null; note?: string | null } & (
  | { releaseId: string }
  | { lineId: string }
);

/** How far a station's clock may be ahead of ours. */
const SKEW_MINUTES = 5;
const OLDEST_DAYS = 366;

/**
 * The resolver of every report. A repeated request gets its answer before anything is checked again, so
 * it succeeds however far the line has moved since.
 * @param answer whether the caller gets the release that it named, or the event that it made
 */
export function reporting<Args extends ReportArgs>(
  answer: 'release' | 'event',
  report: (log: OpenLog, args: Args) => Promise<void>,
): (root: unknown, args: Args, context: Context, info: GraphQLResolveInfo) => Promise<RowRef> {
  return async (_root, args, context, info) => {
    const stamp = stampOf(info.fieldName, withoutNulls<ReportArgs>(args));
    const { note } = parseWith(z.object({ note: optionalTextSchema }), args);
    const occurredAt = timeOf(args.occurredAt);
    return transact(context, async (tx, { userId: authorId }) => {
      const lineId = await lineOf(tx, args);
      const log = await openLog(tx, lineId, { authorId, occurredAt, idempotencyKey: stamp?.idempotencyKey });
      const earlier =
        stamp &&
        (await tx.lineRequest.findFirst({ where: { lineId, idempotencyKey: stamp.idempotencyKey } }));
      if (!earlier) {
        refuseArchived('releaseId' in args ? 'releaseId' : 'lineId', log.line);
        await report(log, { ...args, note });
        await closeLog(log, { isReport: true });
        if (stamp) await tx.lineRequest.createMany({ data: { lineId, ...stamp, eventId: log.lastEventId } });
      } else if (earlier.requestDigest !== stamp.requestDigest) {
        refuse('idempotencyKey', 'idempotencyKeyReused', {
          en: 'This key was used for another report on this line. Use a new key for a new report.',
          zh: '此键已用于该产线的另一次上报，新的上报请使用新的键。',
        });
      }
      const id =
        answer === 'release' && 'releaseId' in args ? args.releaseId : (earlier?.eventId ?? log.lastEventId);
      return { id: id as string, plantId: log.line.plantId };
    });
  };
}

async function lineOf(tx: Transaction, args: ReportArgs): Promise<string> {
  if ('lineId' in args) return args.lineId;
  return (await tx.release.findUniqueOrThrow({ where: { id: args.releaseId }, select: { lineId: true } }))
    .lineId;
}

function timeOf(occurredAt: Date | null | undefined): Date {
  const now = new Date();
  if (!occurredAt) return now;
  const minutesAhead = (occurredAt.getTime() - now.getTime()) / 60_000;
  if (minutesAhead > SKEW_MINUTES) {
    refuse('occurredAt', 'inFuture', {
      en: `This is more than ${SKEW_MINUTES} minutes in the future. Check the clock of the device that sent it.`,
      zh: `该时间比当前时间晚 ${SKEW_MINUTES} 分钟以上，请检查发送设备的时钟。`,
    });
  }
  if (-minutesAhead > OLDEST_DAYS * 24 * 60) {
    refuse('occurredAt', 'tooLongAgo', {
      en: 'This is more than a year ago. Check the clock of the device that sent it.',
      zh: '该时间在一年以前，请检查发送设备的时钟。',
    });
  }
  return occurredAt;
}
