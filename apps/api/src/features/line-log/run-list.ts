import {
  type Clock,
  countSkids,
  deadlinesOf,
  isDated,
  isPainted,
  type LoadedBlock,
  nameKey,
  type Problem,
  sliceBlocks,
  timetableOf,
} from '@paintloop/model';
import type { Dictionary } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { loadDictionary, respelt } from '../catalogue/dictionary.ts';
import { listLengthOf, resultOf, type StoredRun } from '../runs/stored-run.ts';
import { blocksBetween, type LineBlock } from './stream.ts';

/** The columns of `LineStretch`, with `dueBy` counted from the run's first skid. */
interface Deadline {
  dueBy?: number;
  loadBy?: Date;
}

/** A run's skids as they would go on a line, with names as the catalogue spells them today. */
export interface RunList {
  problem: Problem;
  blocks: (LineBlock & Deadline)[];
  dictionary: Dictionary;
}

/** The order of each item. */
export function ordersOf({ problem, itemOrders, orderId }: StoredRun): (string | null)[] {
  return (itemOrders as (string | null)[] | null) ?? (problem as Problem).items.map(() => orderId);
}

export async function listOf(tx: Transaction, run: StoredRun, line: Line): Promise<RunList> {
  const problem = run.problem as Problem;
  const dictionary = await loadDictionary(tx, line.plantId);
  const fullLoadOf = await fullLoadsOn(tx, line);
  const [orders, deadlines] = [ordersOf(run), deadlinesOfItems(problem)];
  const blocks = sliceBlocks(resultOf(run)?.sequence ?? [], 0, listLengthOf(run)).map((block) => {
    if (!isPainted(block)) return block;
    const item = problem.items[block.item];
    const category = dictionary.category.spell(item.category);
    return {
      category,
      colour: dictionary.colour.spell(item.colour),
      reference: item.reference,
      skids: block.skids,
      load: block.load ?? fullLoadOf(category),
      isLoadAssumed: block.load === undefined,
      orderId: orders[block.item],
      ...deadlines[block.item],
    };
  });
  return { problem, blocks, dictionary };
}

export interface Ring {
  skidsPerLap: number | undefined;
  ahead: LoadedBlock[];
}

/** What the line has before a position in a list that begins at `startsAt`: a lap of it, or with no laps one skid. */
export async function ringBefore(
  tx: Transaction,
  line: Line,
  { problem, dictionary }: Omit<RunList, 'blocks'>,
  startsAt: number,
  position: number,
): Promise<Ring> {
  const skidsPerLap = problem.kind === 'plan' ? problem.line.skidsPerLap : (line.skidsPerLap ?? undefined);
  // Of the time before the line's first skid, only the run can tell.
  const declared: readonly LoadedBlock[] = problem.line.loaded ?? [];
  const ahead = [
    ...sliceBlocks(declared, 0, countSkids(declared) - startsAt).map((block) =>
      isPainted(block) ? respelt(block, dictionary) : block,
    ),
    ...(await blocksBetween(tx, line.id, position - (skidsPerLap ?? 1), position, dictionary)),
  ];
  return { skidsPerLap, ahead };
}

/** Without reading the rest of its run's problem. */
export async function clockOf(tx: Transaction, releaseId: string): Promise<Clock | null> {
  const [{ clock }] = await tx.$queryRaw<{ clock: Clock | null }[]>`
    SELECT problem -> 'line' -> 'clock' AS clock
    FROM releases JOIN runs ON runs.id = run_id WHERE releases.id = ${releaseId}::uuid`;
  return clock;
}

/** The parts on a full skid of a category. Where nobody has said, a skid counts as one part. */
export async function fullLoadsOn(tx: Transaction, line: Line): Promise<(category: string) => number> {
  const categories = await tx.category.findMany({
    where: { plantId: line.plantId, partsPerSkid: { not: null } },
    select: { name: true, partsPerSkid: true },
  });
  const loads = new Map(categories.map(({ name, partsPerSkid }) => [name, partsPerSkid]));
  return (category) => loads.get(category) ?? line.partsPerSkid ?? 1;
}

/** Far beyond any plan, and small enough for a position to be added to it in 32 bits. */
const FAR_OFF = 100_000_000;

function deadlinesOfItems(problem: Problem): Deadline[] {
  if (problem.kind !== 'plan') return [];
  const timetable = timetableOf(problem);
  return deadlinesOf(problem).map((deadline, index) => {
    const item = problem.items[index];
    if (!isDated(item)) return {};
    const dueBy = Math.min(deadline, FAR_OFF);
    const isTimed = timetable && item.due !== undefined && dueBy > 0;
    return { dueBy, ...(isTimed && { loadBy: new Date(timetable.loadedAt(dueBy)) }) };
  });
}

/**
 * The first position from `from` up to `to` at which a list that starts at `startsAt` is not what the
 * line has there, or at which either has ended. It is `to` when they agree throughout.
 */
export async function agreesUntil(
  tx: Transaction,
  lineId: string,
  { blocks, dictionary }: RunList,
  { startsAt, from, to, byOrder = false }: { startsAt: number; from: number; to: number; byOrder?: boolean },
): Promise<number> {
  const onLine = await blocksBetween(tx, lineId, from, to, dictionary);
  let position = from;
  for (const [listed, there, skids] of alongside(
    sliceBlocks(blocks, from - startsAt, to - startsAt),
    onLine,
  )) {
    if (!areAlike(listed, there, byOrder)) break;
    position += skids;
  }
  return Math.min(position, to);
}

/** What one of them leaves unsaid is no difference. */
function areAlike(a: LineBlock, b: LineBlock, byOrder: boolean): boolean {
  if ('fill' in a || 'fill' in b) return 'fill' in a && 'fill' in b && a.fill === b.fill;
  return (
    a.category === b.category &&
    a.colour === b.colour &&
    (a.load === b.load || a.isLoadAssumed || b.isLoadAssumed) &&
    (!a.reference || !b.reference || nameKey(a.reference) === nameKey(b.reference)) &&
    (!byOrder || !a.orderId || !b.orderId || a.orderId === b.orderId)
  );
}

/** Two rows of blocks side by side, cut wherever either changes, until the shorter ends. */
export function* alongside<A extends { skids: number }, B extends { skids: number }>(
  left: readonly A[],
  right: readonly B[],
): Generator<[A, B, skids: number]> {
  let [index, used] = [0, 0];
  for (const block of left) {
    for (let rest = block.skids; rest > 0; ) {
      const other = right.at(index);
      if (!other) return;
      const skids = Math.min(rest, other.skids - used);
      if (skids > 0) yield [block, other, skids];
      rest -= skids;
      used += skids;
      if (used === other.skids) [index, used] = [index + 1, 0];
    }
  }
}
