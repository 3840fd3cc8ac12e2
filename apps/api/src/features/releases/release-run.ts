import { evaluate, parseWith } from '@paintloop/model';
import { z } from 'zod';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { optionalTextSchema } from '../../platform/input/optional.ts';
import { refuse, refuseArchived, refuseFaults } from '../../platform/input/refuse.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { releasesOf } from '../line-log/line-state.ts';
import { closeLog, openLog } from '../line-log/open-log.ts';
import { runLabel } from '../runs/create-run.ts';
import { loadRun, type StoredRun, validScheduleOf } from '../runs/stored-run.ts';
import { layRelease } from './lay-release.ts';
import { placementOf, type ReleaseTiming } from './placement.ts';
import { checkRelease } from './release-check.ts';
import { settlePasses } from './settle-passes.ts';

interface ReleaseRequest {
  runId: string;
  lineId?: string | null;
  when?: ReleaseTiming | null;
  acceptWarnings?: boolean | null;
  note?: string | null;
}

/**
 * Lays a run on its line, now or behind the current list. Releasing it again changes nothing.
 * @param madeAt when, if not now
 * @throws InputError
 */
export async function releaseRun(
  tx: Transaction,
  author: Author,
  request: ReleaseRequest,
  madeAt?: Date,
): Promise<RowRef> {
  const { note } = parseWith(z.object({ note: optionalTextSchema }), request);
  await takeTurn(tx, request.runId);
  const run = await loadRun(tx, request.runId);
  const { id: runId, plantId } = run;
  const { problem, sequence } = validScheduleOf('runId', run);
  // This goes to the shop floor, so the stored verdict is not taken on trust.
  refuseFaults(evaluate(problem, sequence).violations.map((violation) => ({ ...violation, path: 'runId' })));

  const lineId = chosenLine(run, request.lineId);
  const log = await openLog(tx, lineId, { authorId: author.userId, occurredAt: madeAt ?? new Date() });
  const { line } = log;
  refuseArchived('lineId', line);
  const { current, queued } = await releasesOf(tx, line);
  if (current?.runId === runId) return { id: current.id, plantId };
  if (queued?.runId === runId && request.when !== 'NOW') return { id: queued.id, plantId };

  const placement = await placementOf(tx, run, line, request.when);
  const { refusals, grave } = await checkRelease(tx, run, line, placement);
  refuseFaults(refusals.map((refusal) => ({ path: 'runId', ...refusal })));
  if (!request.acceptWarnings) refuseFaults(grave.map((warning) => ({ ...warning, path: 'acceptWarnings' })));

  const { id, createdAt } = await tx.release.create({
    data: { plantId, lineId, runId, note, authorId: author.userId, createdAt: madeAt },
  });
  await layRelease(log, { id, note }, run, placement);
  await settlePasses(tx, line, current);
  await closeLog(log);
  await tx.run.updateMany({ where: { id: runId }, data: { lineId, releasedAt: createdAt } });
  const before =
    current &&
    (await tx.run.findUnique({ where: { id: current.runId }, select: { number: true, name: true } }));
  await recordChange(tx, author, {
    plantId,
    action: 'run.released',
    subject: { type: 'Run', id: runId, name: runLabel(run) },
    before: { currentRun: before && runLabel(before) },
    after: { line: line.name, [placement.when === 'NOW' ? 'currentRun' : 'queuedRun']: runLabel(run), note },
  });
  return { id, plantId };
}

/** @throws InputError */
export function chosenLine(run: StoredRun, requested: string | null | undefined): string {
  if (requested && run.lineId && requested !== run.lineId) {
    refuse('lineId', 'otherLine', {
      en: `Run ${run.number} belongs to another line. Start a run for this one.`,
      zh: `第 ${run.number} 次求解属于另一条产线，请为此产线重新求解。`,
    });
  }
  return (
    run.lineId ??
    requested ??
    refuse('lineId', 'lineNeeded', {
      en: `Run ${run.number} was not made for a line. Say which line to release it to.`,
      zh: `第 ${run.number} 次求解未指定产线，请选择要发布到的产线。`,
    })
  );
}
