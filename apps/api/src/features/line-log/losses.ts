import { counted, grouped, parseWith, partCountSchema } from '@paintloop/model';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import type { Release } from '../../platform/database/generated/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { loadRun } from '../runs/stored-run.ts';
import { append, type OpenLog } from './open-log.ts';
import { reopenPasses } from './passes.ts';
import { agreesUntil, listOf } from './run-list.ts';
import { numberAt } from './skid-number.ts';
import { stretchesBetween } from './stream.ts';

export interface Loss {
  releaseId: string;
  skid: number;
  parts: number;
  note?: string | null;
}

const lossSchema = z.object({ skid: z.int().min(0), parts: partCountSchema });

/**
 * Takes parts of a loaded skid off the good ones, so that they are open again.
 * @throws InputError
 */
export async function reportLoss(log: OpenLog, kind: 'SCRAPPED' | 'MISSING', loss: Loss): Promise<void> {
  const { tx, line } = log;
  const { skid, parts } = parseWith(lossSchema, loss);
  const release = await tx.release.findUniqueOrThrow({ where: { id: loss.releaseId } });
  const skidPosition = release.startsAt + skid;
  const number = grouped(numberAt(release, skidPosition));
  if (!(await isLoaded(log, release, skidPosition))) {
    refuse('skid', 'skidNotLoaded', {
      en: `Skid ${number} of this list has not been reported as loaded.`,
      zh: `此清单的第 ${number} 个滑橇尚未上报为已上线。`,
    });
  }
  const [stretch] = await stretchesBetween(tx, line.id, skidPosition, skidPosition + 1);
  const { _sum: lost } = await tx.lineEvent.aggregate({
    where: { lineId: line.id, skidPosition },
    _sum: { goodParts: true },
  });
  const good = stretch.load + (lost.goodParts ?? 0);
  if (parts > good) {
    refuse('parts', 'moreThanOnSkid', {
      en: `Skid ${number} has ${counted(good, 'good part')}, so it cannot lose ${grouped(parts)}.`,
      zh: `第 ${number} 个滑橇上只有 ${grouped(good)} 件良品，不能扣除 ${grouped(parts)} 件。`,
    });
  }
  const { releaseId, category, colour, reference, dueBy, lateFrom } = stretch;
  const dueParts = dueBy === null ? 0 : -parts;
  await append(log, {
    ...{ kind, releaseId, skidPosition, category, colour, reference, dueParts, note: loss.note },
    [kind === 'SCRAPPED' ? 'scrappedParts' : 'missingParts']: parts,
    goodParts: -parts,
    onTimeParts: skidPosition < (lateFrom ?? Infinity) ? dueParts : 0,
  });
  await reopenPasses(tx, line.id, [stretch]);
}

/** Beyond its own part, a replaced list names a loaded skid only as far as the line has followed it. */
async function isLoaded({ tx, line }: OpenLog, release: Release, position: number): Promise<boolean> {
  const { startsAt, skids, ownTo } = release;
  if (position >= Math.min(line.position, startsAt + skids)) return false;
  if (position < ownTo) return true;
  const list = await listOf(tx, await loadRun(tx, release.runId), line);
  const [from, to] = [Math.max(startsAt, ownTo), position + 1];
  return (await agreesUntil(tx, line.id, list, { startsAt, from, to })) === to;
}

/** The last position, from this one on, with scrap or missing parts that have not been undone. */
export async function lastLossFrom(
  tx: Transaction,
  lineId: string,
  from: number,
): Promise<number | undefined> {
  const loss = await tx.lineEvent.findFirst({
    where: { lineId, skidPosition: { gte: from }, kind: { in: ['SCRAPPED', 'MISSING'] }, undoneBy: null },
    orderBy: { skidPosition: 'desc' },
    select: { skidPosition: true },
  });
  return loss?.skidPosition ?? undefined;
}
