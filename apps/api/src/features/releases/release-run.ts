import { counted, evaluate, parseWith } from '@paintloop/model';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import { takeTurn } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { notify } from '../../platform/events/notify.ts';
import { optionalTextSchema } from '../../platform/input/optional.ts';
import { refuse, refuseArchived, refuseFaults } from '../../platform/input/refuse.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { runLabel } from '../runs/create-run.ts';
import { loadRun, type StoredRun, validScheduleOf } from '../runs/stored-run.ts';

interface ReleaseRequest {
  runId: string;
  lineId?: string | null;
  note?: string | null;
}

/**
 * Makes a run its line's current sequence. Releasing the current one again changes nothing.
 * @throws InputError
 */
export async function releaseRun(tx: Transaction, author: Author, request: ReleaseRequest): Promise<RowRef> {
  const { note } = parseWith(z.object({ note: optionalTextSchema }), request);
  await takeTurn(tx, request.runId);
  const run = await loadRun(tx, request.runId);
  const { id: runId, plantId } = run;
  const { problem, sequence } = validScheduleOf('runId', run);
  // This goes to the shop floor, so the stored verdict is not taken on trust.
  refuseFaults(evaluate(problem, sequence).violations.map((violation) => ({ ...violation, path: 'runId' })));

  const lineId = chosenLine(run, request.lineId);
  await takeTurn(tx, lineId);
  const line = await tx.line.findUniqueOrThrow({
    where: { id: lineId },
    include: {
      currentRelease: { select: { ...ROW_REF, run: { select: { id: true, number: true, name: true } } } },
    },
  });
  refuseArchived('lineId', line);
  const current = line.currentRelease;
  if (current?.run.id === runId) return { id: current.id, plantId };
  if (problem.kind === 'plan' && line.skidsPerLap !== null && line.skidsPerLap !== problem.line.skidsPerLap) {
    refuse('lineId', 'otherLapLength', {
      en: `The plan has laps of ${counted(problem.line.skidsPerLap, 'skid')}, and ${line.name} holds ${line.skidsPerLap}.`,
      zh: `该计划每圈 ${problem.line.skidsPerLap} 个滑橇，而${line.name}每圈为 ${line.skidsPerLap} 个。`,
    });
  }

  const { id, createdAt } = await tx.release.create({
    data: { plantId, lineId, runId, note, authorId: author.userId },
  });
  await tx.line.updateMany({ where: { id: lineId }, data: { currentReleaseId: id } });
  await tx.run.updateMany({ where: { id: runId }, data: { lineId, releasedAt: createdAt } });
  await recordChange(tx, author, {
    plantId,
    action: 'run.released',
    subject: { type: 'Run', id: runId, name: runLabel(run) },
    before: { currentRun: current && runLabel(current.run) },
    after: { line: line.name, currentRun: runLabel(run), note },
  });
  await notify(tx, 'plant', plantId);
  return { id, plantId };
}

function chosenLine(run: StoredRun, requested: string | null | undefined): string {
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
