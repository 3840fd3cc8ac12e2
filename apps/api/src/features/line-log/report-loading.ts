import { counted, grouped } from '@paintloop/model';
import type { Release } from '../../platform/database/generated/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { loadRun } from '../runs/stored-run.ts';
import { lastLossFrom } from './losses.ts';
import { moveLine } from './move-line.ts';
import { append, lastEventOf, type OpenLog } from './open-log.ts';
import { agreesUntil, listOf } from './run-list.ts';
import { numberAt } from './skid-number.ts';
import { withdrawBehind } from './withdraw.ts';

interface Loading {
  releaseId: string;
  loadedSkids: number;
}

interface Unloading extends Loading {
  fromLoadedSkids?: number | null;
  reportKey?: string | null;
}

/** @throws InputError */
export async function reportLoaded(log: OpenLog, { releaseId, loadedSkids }: Loading): Promise<void> {
  const { tx, line } = log;
  const release = await releaseWithin(log, releaseId, loadedSkids);
  const position = release.startsAt + loadedSkids;
  if (release.state === 'CURRENT' && position === line.position && !release.lastReportAt) {
    // Nothing moves, but from now on nothing is presumed.
    await append(log, { kind: 'LOADED', releaseId });
    return noteReport(log, release);
  }
  if (loadedSkids <= release.loadedSkids) return;
  // Whoever is loading a queued list has finished what was ahead of it.
  if (release.state === 'QUEUED') await moveLine(log, release.startsAt, { presumed: true });
  if (position > release.ownTo || release.state === 'WITHDRAWN') await reconcile(log, release, position);
  const hasMoved = position > line.position;
  if (hasMoved) await moveLine(log, position);
  await tx.release.updateMany({ where: { id: releaseId, state: 'ENDED' }, data: { loadedSkids } });
  if (hasMoved) await noteReport(log, release);
}

/** A station that was out of touch has gone on with a list that was replaced meanwhile. */
async function reconcile(log: OpenLog, release: Release, position: number): Promise<void> {
  const { tx, line } = log;
  const { startsAt, state } = release;
  const list = await listOf(tx, await loadRun(tx, release.runId), line);
  const from = Math.max(startsAt, release.ownTo);
  const parting = await agreesUntil(tx, line.id, list, { startsAt, from, to: position });
  if (state === 'WITHDRAWN' && (parting < position || position > line.position)) {
    refuse('releaseId', 'releaseWithdrawn', {
      en: "This release was withdrawn. Report on the line's current release.",
      zh: '此发布已被撤回，请对产线的当前发布上报。',
    });
  }
  if (parting === position) return;
  if (parting < line.position || release.ownTo < startsAt) {
    const number = grouped(numberAt(release, parting));
    refuse('loadedSkids', 'contradictsLine', {
      en: `This list was replaced, and from skid ${number} on the line has loaded other skids. Check the ring against the current list.`,
      zh: `此清单已被替换，且产线从第 ${number} 个滑橇起上线的是其他滑橇。请对照当前清单核对产线。`,
    });
  }
  // The old list is what was hung, so the skids that both lists share go back to it too.
  if (line.position > release.ownTo) await moveLine(log, release.ownTo);
  await withdrawBehind(log, release, { overtaken: true });
}

/** @throws InputError */
export async function undoLoaded(log: OpenLog, undoing: Unloading): Promise<void> {
  const { tx, line } = log;
  const { releaseId, loadedSkids, fromLoadedSkids, reportKey } = undoing;
  const release = await releaseWithin(log, releaseId, loadedSkids);
  if (release.startsAt + loadedSkids >= line.position) return;
  const current = await tx.release.findUniqueOrThrow({ where: { id: line.currentReleaseId ?? releaseId } });
  const isAtHand = release.listId === current.listId || release.ownTo >= current.startsAt;
  if (release.state === 'WITHDRAWN' || !isAtHand) {
    refuse('releaseId', 'tooLateToUndo', {
      en: 'The line has moved on from this release. Only the current list, and the one before it, can be undone.',
      zh: '产线已不再使用此发布。只能撤销当前清单及其前一份清单的上线记录。',
    });
  }
  const added = reportKey == null ? undefined : await addedBy(log, reportKey);
  const position = Math.max(release.startsAt + loadedSkids, added?.from ?? 0);
  const isElsewhere = fromLoadedSkids != null && release.startsAt + fromLoadedSkids !== line.position;
  if (isElsewhere || position >= line.position || (added && added.to !== line.position)) {
    const next = grouped(numberAt(current, line.position));
    refuse(isElsewhere ? 'fromLoadedSkids' : 'reportKey', 'lineMovedOn', {
      en: `Other reports have brought the line to skid ${next}, so nothing was undone. Check the ring, and undo again if that is wrong.`,
      zh: `其他上报已使产线到达第 ${next} 个滑橇，因此未撤销。请核对产线，如有误请再次撤销。`,
    });
  }
  const loss = await lastLossFrom(tx, line.id, position);
  if (loss !== undefined) {
    const number = grouped(numberAt(loss >= current.startsAt ? current : release, loss));
    refuse('loadedSkids', 'skidHasReports', {
      en: `Skid ${number} has scrap or missing parts reported. Undo that report first.`,
      zh: `第 ${number} 个滑橇已上报报废或缺件，请先撤销该上报。`,
    });
  }
  await moveLine(log, position);
  await noteReport(log, release);
}

/** More than one request ever appends, which keeps the search for its events short. */
const MOST_EVENTS_OF_REPORT = 100;

/** The positions between which a report moved the line: none, if others had confirmed its skids already. */
async function addedBy(log: OpenLog, reportKey: string): Promise<{ from: number; to: number }> {
  const { tx, line } = log;
  const id = await lastEventOf(log, reportKey);
  if (!id) return { from: line.position, to: line.position };
  const { number, position, idempotencyKey } = await tx.lineEvent.findUniqueOrThrow({ where: { id } });
  const { _sum: added } = await tx.lineEvent.aggregate({
    where: { lineId: line.id, idempotencyKey, number: { gt: number - MOST_EVENTS_OF_REPORT, lte: number } },
    _sum: { skids: true },
  });
  return { from: position - (added.skids ?? 0), to: position };
}

async function releaseWithin({ tx }: OpenLog, id: string, loadedSkids: number): Promise<Release> {
  const release = await tx.release.findUniqueOrThrow({ where: { id } });
  if (loadedSkids >= 0 && loadedSkids <= release.skids) return release;
  return refuse('loadedSkids', 'loadedOutOfRange', {
    en: `This release has ${counted(release.skids, 'skid')}, so the count must be from 0 to ${grouped(release.skids)}.`,
    zh: `此发布共 ${grouped(release.skids)} 个滑橇，已上线数必须在 0 到 ${grouped(release.skids)} 之间。`,
  });
}

/** The release that is current afterwards is being reported on too, even if it has only just taken over. */
async function noteReport({ tx, line, signature }: OpenLog, { id }: Release): Promise<void> {
  const lastReportAt = signature.occurredAt;
  await tx.release.updateMany({
    where: {
      id: { in: [id, line.currentReleaseId ?? id] },
      OR: [{ lastReportAt: null }, { lastReportAt: { lt: lastReportAt } }],
    },
    data: { lastReportAt },
  });
}
