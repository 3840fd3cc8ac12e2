import { countSkids, type Fault, fault, grouped, type Problem, Timetable } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line, Release } from '../../platform/database/generated/client.ts';
import { releasesOf } from '../line-log/line-state.ts';
import { lastLossFrom } from '../line-log/losses.ts';
import { agreesUntil, clockOf, listOf } from '../line-log/run-list.ts';
import { numberAt } from '../line-log/skid-number.ts';
import { listLengthOf, type StoredRun } from '../runs/stored-run.ts';

export type ReleaseTiming = 'NOW' | 'AFTER_CURRENT';

/** Where a run would lie on its line. Places are positions of the line. */
export interface Placement {
  /** AFTER_CURRENT only if it has to wait. */
  when: ReleaseTiming;
  /** Of the run's first skid. */
  startsAt: number;
  /** From here on the skids are its own. Those before are as `blocksBetween` has them. */
  takesOverAt: number;
  /** Where the line is afterwards. Any difference from where it is now is presumed. */
  position: number;
  /** The length of its list, and how many of those skids count as loaded. */
  skids: number;
  loadedSkids: number;
  /** The station's number for the run's first skid. */
  firstNumber: number;
  /** The release whose list it goes on with. */
  continues?: Release;
  /** Whether the loading of the current list is being reported. */
  isReported: boolean;
  current?: Release;
  /** This would be withdrawn. */
  queued?: Release;
  /** Why it cannot go on the line. */
  refusal?: Fault;
}

type Spot = Pick<Placement, 'startsAt' | 'takesOverAt' | 'position' | 'continues' | 'refusal'>;

interface Situation {
  tx: Transaction;
  run: StoredRun;
  line: Line;
  when: ReleaseTiming | undefined;
  current: Release;
  queued: Release | undefined;
  /** The first of the runs that begin with the same skid as this one. */
  origin: { id: string; isNextShift: boolean; parentId: string | null };
  frozen: number;
}

/** How long a list without a clock is taken to last. */
const UNTIMED_LIST_MS = 12 * 3_600_000;

/** Reads only. `now` is when the release is made. */
export async function placementOf(
  tx: Transaction,
  run: StoredRun,
  line: Line,
  when?: ReleaseTiming | null,
  now = new Date(),
): Promise<Placement> {
  const { current, queued } = await releasesOf(tx, line);
  const frozen = run.lineStart === null ? countSkids((run.problem as Problem).frozen) : 0;
  let spot: Spot = { ...at(line.position, line), position: line.position + frozen };
  if (current) {
    const origin = await originOf(tx, run);
    const situation = { tx, run, line, when: when ?? undefined, current, queued, origin, frozen };
    spot = await (run.lineStart === null
      ? placeWhole(situation, now)
      : placeFromLine(situation, run.lineStart));
  }
  return {
    ...spot,
    when: spot.startsAt > spot.position ? 'AFTER_CURRENT' : 'NOW',
    skids: listLengthOf(run),
    loadedSkids: Math.max(0, spot.position - spot.startsAt),
    firstNumber: spot.continues ? Math.max(1, numberAt(spot.continues, spot.startsAt)) : 1,
    isReported: Boolean(current?.lastReportAt),
    ...{ current, queued },
  };
}

/** A run that was planned from the line knows its place, if the line has kept to what it assumed. */
async function placeFromLine(situation: Situation, lineStart: number): Promise<Spot> {
  const { tx, line, when, current, origin } = situation;
  const kin = await kinOf(situation);
  if (kin?.listId === current.listId && kin.state !== 'QUEUED') {
    return when === 'AFTER_CURRENT' ? cannotQueue(situation) : behindLoaded(situation, kin.startsAt, kin);
  }
  const parent = origin.parentId ? await latestOf(tx, line, { id: origin.parentId }) : undefined;
  const isBehindCurrent = parent?.listId === current.listId;
  if (origin.isNextShift && isBehindCurrent) {
    return when === 'NOW' ? cutIn(situation, !current.lastReportAt) : at(endOf(current), line);
  }
  const continues = origin.isNextShift ? undefined : parent;
  if (when === 'AFTER_CURRENT' && lineStart < endOf(current)) return cannotQueue(situation);
  if (lineStart <= line.position) return behindLoaded(situation, lineStart, continues);
  // An undo has taken the line back since.
  if (isBehindCurrent && lineStart <= current.ownTo) return { ...at(lineStart, line), continues };
  return { ...at(line.position, line), refusal: movedOn(situation) };
}

/** Any other run is placed by its kinship with what is on the line. */
async function placeWhole(situation: Situation, now: Date): Promise<Spot> {
  const { run, line, when, current, queued, origin, frozen } = situation;
  const isReported = current.lastReportAt !== null;
  const kin = await kinOf(situation);
  if (kin?.state === 'QUEUED' && kin.listId !== current.listId) {
    return when === 'NOW' ? cutIn(situation, false) : at(endOf(current), line);
  }
  const replaced = await replacedBy(situation, kin, now);
  if (replaced && (frozen > 0 || (when !== 'AFTER_CURRENT' && line.position < endOf(current)))) {
    if (when === 'AFTER_CURRENT') return cannotQueue(situation);
    const startsAt = replaced === kin ? kin.startsAt : replaced.startsAt - replaced.firstNumber + 1;
    return (isReported || replaced.lastReportAt ? behindLoaded : presuming)(situation, startsAt, replaced);
  }
  if (when === 'NOW') return cutIn(situation, false);
  if (!when && !isReported) return cutIn(situation, true);
  if (!when && !origin.isNextShift) return cutIn(situation, false);
  if (queued && origin.isNextShift && origin.parentId === queued.runId) {
    const refusal = fault('runId', 'followsQueued', {
      en: `Run ${run.number} follows the run that is still queued. Release it once that has taken over.`,
      zh: `第 ${run.number} 次求解接在仍在排队的序列之后，请在该序列开始后再发布。`,
    });
    return { ...at(endOf(current), line), refusal };
  }
  return at(endOf(current), line);
}

/** The release of which this run is another version: by descent, by its order, or by its frozen skids. */
async function replacedBy(
  situation: Situation,
  kin: Release | undefined,
  now: Date,
): Promise<Release | undefined> {
  const { tx, run, line, current, origin, frozen } = situation;
  if (kin?.listId === current.listId) return kin;
  // A replan that comes after its list has ended is still about that list's skids.
  if (kin && frozen > 0 && (kin.lastReportAt || current.lastReportAt)) return kin;
  if (origin.isNextShift) return undefined;
  const sameOrder = run.orderId && (await latestOf(tx, line, { orderId: run.orderId }, current.listId));
  if (sameOrder && (current.lastReportAt || frozen > 0 || (await isUnderWay(situation, now))))
    return sameOrder;
  if (frozen === 0) return undefined;
  const startsAt = current.startsAt - current.firstNumber + 1;
  const to = Math.min(startsAt + frozen, endOf(current));
  return (await agreement(situation, startsAt, to)) === to ? current : undefined;
}

/** With no reports to go by, an order that is released again meanwhile is a correction, and later a repeat. */
async function isUnderWay({ tx, current }: Situation, now: Date): Promise<boolean> {
  const clock = await clockOf(tx, current.id);
  const sinceRelease = now.getTime() - current.createdAt.getTime();
  if (!clock) return sinceRelease < UNTIMED_LIST_MS;
  return (
    sinceRelease < (current.ownTo - current.ownFrom) * clock.secondsPerSkid * 1000 ||
    new Timetable(clock).movedBy(now.getTime()) < current.skids
  );
}

function at(startsAt: number, { position }: Line): Spot {
  return { startsAt, takesOverAt: startsAt, position };
}

/** A new list from the next skid, which is behind the whole current list if that is presumed finished. */
function cutIn({ line, current, frozen }: Situation, isFinished: boolean): Spot {
  const startsAt = isFinished ? endOf(current) : line.position;
  return { startsAt, takesOverAt: startsAt, position: startsAt + (current.lastReportAt ? 0 : frozen) };
}

/** The run must begin with all that has been loaded since `startsAt`. */
async function behindLoaded(situation: Situation, startsAt: number, continues?: Release): Promise<Spot> {
  const { position } = situation.line;
  const parting = await agreement(situation, startsAt, position);
  const refusal = parting < position ? rewritesLoaded(situation, parting) : undefined;
  return { startsAt, takesOverAt: Math.max(startsAt, position), position, continues, refusal };
}

/** Nobody has reported, so the run's frozen skids are the latest word on what is loaded. */
async function presuming(situation: Situation, startsAt: number, continues: Release): Promise<Spot> {
  const { tx, line, current, frozen } = situation;
  const position = startsAt + frozen;
  const takesOverAt = await agreement(situation, startsAt, Math.min(position, current.ownTo));
  const hasLosses = (await lastLossFrom(tx, line.id, takesOverAt)) !== undefined;
  return hasLosses
    ? behindLoaded(situation, startsAt, continues)
    : { startsAt, takesOverAt, position, continues };
}

async function agreement({ tx, run, line }: Situation, startsAt: number, to: number): Promise<number> {
  if (to <= startsAt) return to;
  const range = { startsAt, from: startsAt, to, byOrder: run.lineStart !== null };
  return agreesUntil(tx, line.id, await listOf(tx, run, line), range);
}

/** Where a list ends when nothing cuts it short. */
function endOf({ startsAt, skids }: Release): number {
  return startsAt + skids;
}

async function originOf(tx: Transaction, run: StoredRun): Promise<Situation['origin']> {
  const { id, derivation, parentId } = run.originId
    ? await tx.run.findUniqueOrThrow({
        where: { id: run.originId },
        select: { id: true, derivation: true, parentId: true },
      })
    : run;
  return { id, isNextShift: derivation === 'NEXT_SHIFT', parentId };
}

/** The latest release of a run that begins with the same skid as this one. */
function kinOf({ tx, line, origin }: Situation): Promise<Release | undefined> {
  return latestOf(tx, line, { OR: [{ id: origin.id }, { originId: origin.id }] });
}

async function latestOf(
  tx: Transaction,
  { id: lineId }: Line,
  run: object,
  listId?: string | null,
): Promise<Release | undefined> {
  const release = await tx.release.findFirst({
    where: { lineId, listId, run, number: { not: null }, state: { not: 'WITHDRAWN' } },
    // By no index, so that Postgres starts from the few runs and not from the line's whole past.
    orderBy: [{ ownFrom: 'desc' }, { number: 'desc' }],
  });
  return release ?? undefined;
}

function rewritesLoaded(situation: Situation, parting: number): Fault {
  const { run, line, current } = situation;
  const [first, last] = [parting, line.position - 1].map((at) => numberAt(current, at));
  if (first < 1) return movedOn(situation);
  return fault('runId', 'rewritesLoaded', {
    en: `${line.name} has loaded up to skid ${grouped(last)}, and run ${run.number} differs from skid ${grouped(first)} on. Plan from the line instead.`,
    zh: `${line.name}已上线至第 ${grouped(last)} 个滑橇，而第 ${run.number} 次求解从第 ${grouped(first)} 个起与之不同。请改为按产线现状排产。`,
  });
}

function movedOn({ run, line }: Situation): Fault {
  return fault('runId', 'rewritesLoaded', {
    en: `${line.name} has gone on to another list since run ${run.number} was planned. Plan from the line instead.`,
    zh: `第 ${run.number} 次求解之后，${line.name}已改用另一份清单。请改为按产线现状排产。`,
  });
}

function cannotQueue({ run, line }: Situation): Spot {
  const refusal = fault('when', 'replanCannotQueue', {
    en: `Run ${run.number} takes the place of the current list, so behind it parts would be painted twice. Release it now.`,
    zh: `第 ${run.number} 次求解用于替换当前清单，排在其后会重复喷涂。请立即发布。`,
  });
  return { ...at(line.position, line), refusal };
}
