import { countSkids, lastPainted, sliceBlocks, timetableOf } from '@paintloop/model';
import type { LineStretch, Release } from '../../platform/database/generated/client.ts';
import type { OpenLog } from './open-log.ts';
import { cutSlots, planSlots } from './planned-slots.ts';
import { alongside, type Ring, type RunList, ringBefore } from './run-list.ts';
import { cutStream, extendStream } from './stream.ts';

/** What stands a lap before some skids. Of the time before the log, nothing may be known. */
interface LapBefore {
  skids: number;
  category?: string | null;
}

const UNPAINTED = {
  category: null,
  colour: null,
  reference: null,
  orderId: null,
  load: 0,
  isLoadAssumed: false,
};

/**
 * Adds a release's list to the stream, which must end at `from`. Its colour and fixture changes are
 * measured here, once, against the skids that are really ahead.
 */
export async function layList(
  log: OpenLog,
  { id: releaseId, startsAt, skids: length }: Pick<Release, 'id' | 'startsAt' | 'skids'>,
  list: RunList,
  from: number,
): Promise<LineStretch[]> {
  const blocks = sliceBlocks(list.blocks, from - startsAt, length);
  const ring = await ringBefore(log.tx, log.line, list, startsAt, from);
  const stretches: LineStretch[] = [];
  let inGuns = await colourAhead(log, list, from);
  let position = from;
  for (const [block, before, skids] of alongside(blocks, lapBefore(blocks, ring))) {
    const { category, colour, reference, orderId, load, isLoadAssumed } = 'fill' in block ? UNPAINTED : block;
    // No spreads: over a long list they are most of the work.
    stretches.push({
      lineId: log.line.id,
      releaseId,
      startsAt: position,
      endsAt: position + skids,
      category,
      colour,
      orderId,
      load,
      isLoadAssumed,
      fill: 'fill' in block ? block.fill : null,
      reference: reference ?? null,
      colourChange: colour !== null && inGuns !== undefined && colour !== inGuns,
      fixtureChange: before.category !== undefined && before.category !== category,
      dueBy: block.dueBy === undefined ? null : startsAt + block.dueBy,
      loadBy: block.loadBy ?? null,
      lateFrom: null,
    });
    inGuns = colour ?? inGuns;
    position += skids;
  }
  await extendStream(log.tx, stretches);
  await planSlots(log, stretches, startsAt, timetableOf(list.problem));
  return stretches;
}

/** Ends the stream at a position, and returns the stretches that reached beyond it as they were. */
export async function cutList(log: OpenLog, position: number): Promise<LineStretch[]> {
  await cutSlots(log, position);
  return cutStream(log.tx, log.line.id, position);
}

/** Before the line's first skid, only the run can say what was there. */
async function colourAhead(
  { tx, line }: OpenLog,
  { problem, dictionary }: RunList,
  from: number,
): Promise<string | undefined> {
  const painted = await tx.lineStretch.findFirst({
    where: { lineId: line.id, startsAt: { lt: from }, fill: null },
    orderBy: { startsAt: 'desc' },
    select: { colour: true },
  });
  const colour = painted?.colour ?? lastPainted(problem.line)?.colour;
  return colour && dictionary.colour.spell(colour);
}

function lapBefore(blocks: RunList['blocks'], { skidsPerLap, ahead }: Ring): LapBefore[] {
  if (!skidsPerLap) return [{ skids: countSkids(blocks) }];
  const known = [...sliceBlocks(ahead, countSkids(ahead) - skidsPerLap), ...blocks].map((block) => ({
    skids: block.skids,
    category: 'fill' in block ? null : block.category,
  }));
  return [{ skids: Math.max(0, skidsPerLap - countSkids(ahead)) }, ...known];
}
