import type { Db } from '../../platform/database/client.ts';
import type { Prisma } from '../../platform/database/generated/client.ts';
import { publicId } from '../../platform/ids.ts';
import { MAX_PAGE_SIZE } from '../../platform/paging/paging.ts';
import { changesSaved, shortPartsOf } from '../runs/result-columns.ts';
import { COUNTED_SELECTION, type CountedFigures, countedFiguresOf } from './counted-figures.ts';

const NAME = { select: { name: true } } as const;

const SELECTION = {
  ...{ id: true, number: true, name: true, kind: true, problemKind: true, state: true, status: true },
  ...{ createdAt: true, finishedAt: true, releasedAt: true, line: NAME, order: NAME, author: NAME },
  ...{ lowerBound: true, shortfall: true, fixtureChanges: true, solveMs: true },
  ...{ waitingParts: true, lateParts: true },
  ...COUNTED_SELECTION,
} as const;

type SelectedRun = Prisma.RunGetPayload<{ select: typeof SELECTION }>;

export type RunRow = Omit<SelectedRun, 'line' | 'order' | 'author'> &
  Record<'line' | 'order' | 'author', string | undefined> &
  Record<'colourChangesSaved' | 'shortParts', number | null> &
  CountedFigures;

/** Every matching run, oldest first, a page at a time: memory does not grow with their number. */
export async function* runRows(db: Db, where: Prisma.RunWhereInput): AsyncGenerator<RunRow[], void> {
  let last: SelectedRun | undefined;
  for (;;) {
    const beyond: Prisma.RunWhereInput = last
      ? {
          createdAt: { gte: last.createdAt },
          OR: [{ createdAt: { gt: last.createdAt } }, { id: { gt: last.id } }],
        }
      : {};
    const runs = await db.run.findMany({
      where: { AND: [where, beyond] },
      select: SELECTION,
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
      take: MAX_PAGE_SIZE,
    });
    yield runs.map(rowOf);
    if (runs.length < MAX_PAGE_SIZE) return;
    last = runs.at(-1);
  }
}

function rowOf(run: SelectedRun): RunRow {
  const { id, line, order, author } = run;
  return {
    ...run,
    ...countedFiguresOf(run),
    id: publicId('Run', id),
    line: line?.name,
    order: order?.name,
    author: author?.name,
    shortParts: shortPartsOf(run),
    colourChangesSaved: changesSaved(run.enteredColourChanges, run.colourChanges),
  };
}
