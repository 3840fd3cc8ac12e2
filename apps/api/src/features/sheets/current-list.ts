import { blockPerSkid, lapAndPosition, listSkids, nameKey } from '@paintloop/model';
import type { CsvValue } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import { publicId } from '../../platform/ids.ts';
import { weigh } from '../../platform/workload/weigh.ts';
import { listOf } from '../line-log/run-list.ts';
import { loadRun, validScheduleOf } from '../runs/stored-run.ts';

/** The same in every language, since programs read them. Add new ones at the end. */
const COLUMNS = [
  'releaseId',
  'skid',
  'loadedSkids',
  'lap',
  'number',
  'content',
  'category',
  'colour',
  'partNumber',
  'reference',
  'orderExternalId',
  'parts',
  'colourChange',
  'fixtureChange',
  'loadedAt',
  'offAt',
] as const;

const BYTES_PER_ROW = 150;

const dateOf = (time: number | undefined): Date | undefined =>
  time === undefined ? undefined : new Date(time);

/**
 * A header, and a row for each skid of the line's current release. It says nothing of how far the
 * line has got, so that it stays the same while it is worked through.
 */
export async function currentListOf(tx: Transaction, lineId: string): Promise<(readonly CsvValue[])[]> {
  const { currentRelease: release, ...line } = await tx.line.findUniqueOrThrow({
    where: { id: lineId },
    include: { currentRelease: true },
  });
  if (!release) return [COLUMNS];
  const length = release.ownTo - release.startsAt;
  weigh(length * BYTES_PER_ROW);
  const run = await loadRun(tx, release.runId);
  const { problem, sequence } = validScheduleOf('', run);
  const { blocks } = await listOf(tx, run, line);
  const painted = blocks.flatMap((block) => ('fill' in block ? [] : block));
  const partNumbers = await partNumbersAmong(
    tx,
    line.plantId,
    painted.flatMap(({ reference }) => reference || []),
  );
  const externalIds = await externalIdsOf(
    tx,
    painted.flatMap(({ orderId }) => orderId ?? []),
  );

  const onLine = blockPerSkid(blocks);
  const releaseId = publicId('Release', release.id);
  const rows = listSkids(problem, sequence, 0, length).map((listed, skid) => {
    const block = onLine[skid];
    const { category, colour, orderId } = 'fill' in block ? ({} as Partial<(typeof painted)[number]>) : block;
    const inDay = release.firstNumber - 1 + skid;
    const [lap, number] = problem.kind === 'plan' ? lapAndPosition(problem, inDay) : [undefined, inDay + 1];
    const row: Partial<Record<(typeof COLUMNS)[number], CsvValue>> = {
      ...listed,
      ...{ releaseId, skid, lap, number, category, colour },
      loadedSkids: skid + 1,
      content: listed.content.toUpperCase(),
      partNumber: partNumbers.get(listed.reference ?? ''),
      orderExternalId: externalIds.get(orderId ?? ''),
      loadedAt: dateOf(listed.loadedAt),
      offAt: dateOf(listed.offAt),
    };
    return COLUMNS.map((column) => row[column]);
  });
  return [COLUMNS, ...rows];
}

/** The catalogue's number for each reference that is one. */
async function partNumbersAmong(
  tx: Transaction,
  plantId: string,
  references: readonly string[],
): Promise<Map<string, string | undefined>> {
  const keys = new Map([...new Set(references)].map((reference) => [reference, nameKey(reference)]));
  const parts = await tx.part.findMany({
    where: { plantId, numberKey: { in: [...keys.values()] } },
    select: { number: true, numberKey: true },
  });
  const numbers = new Map(parts.map(({ number, numberKey }) => [numberKey, number]));
  return new Map([...keys].map(([reference, key]) => [reference, numbers.get(key)]));
}

async function externalIdsOf(
  tx: Transaction,
  orderIds: readonly string[],
): Promise<Map<string, string | null>> {
  const orders = await tx.order.findMany({
    where: { id: { in: [...new Set(orderIds)] } },
    select: { id: true, externalId: true },
  });
  return new Map(orders.map(({ id, externalId }) => [id, externalId]));
}
