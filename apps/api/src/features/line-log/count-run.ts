import { countSkids, type Problem, type Share, shareOf, tidyCost } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import { Prisma } from '../../platform/database/generated/client.ts';
import { loadRun, resultOf } from '../runs/stored-run.ts';

/** Stores what a released run adds to totals: the share of the skids that are its own on its line. */
export async function countRun(tx: Transaction, id: string): Promise<void> {
  const { releases, ...own } = await tx.run.findUniqueOrThrow({
    where: { id },
    select: {
      skids: true,
      releases: { select: { id: true, listId: true, startsAt: true, ownFrom: true, ownTo: true } },
    },
  });
  const spans = releases
    .filter(({ ownFrom, ownTo }) => ownTo > ownFrom)
    .map(({ id, listId, startsAt, ownFrom, ownTo }) => ({
      from: ownFrom - startsAt,
      to: ownTo - startsAt,
      beginsList: listId === id,
    }));
  const [first] = spans;
  const isWhole = spans.length === 1 && first.beginsList && first.to - first.from === own.skids;
  await tx.run.updateMany({
    where: { id },
    data: isWhole
      ? {
          ...{ countedSkids: own.skids, countedColourChanges: null, countedCost: null },
          ...{ countedEnteredChanges: null, countedEnteredCost: null, countedTransitions: Prisma.DbNull },
        }
      : await sharedColumns(tx, id, spans),
  });
}

async function sharedColumns(
  tx: Transaction,
  id: string,
  spans: readonly { from: number; to: number; beginsList: boolean }[],
): Promise<Prisma.RunUpdateManyMutationInput> {
  let shares: Share[] = [];
  if (spans.length > 0) {
    const run = await loadRun(tx, id);
    const problem = run.problem as Problem;
    const sequence = resultOf(run)?.sequence ?? [];
    shares = spans.map(({ from, to, beginsList }) =>
      shareOf(problem, sequence, { from, to, given: beginsList ? countSkids(problem.frozen) : 0 }),
    );
  }
  const sum = (figure: Exclude<keyof Share, 'colours'>): number =>
    tidyCost(shares.reduce((total, share) => total + (share[figure] ?? 0), 0));
  return {
    countedSkids: sum('skids'),
    countedColourChanges: sum('colourChanges'),
    countedCost: sum('cost'),
    countedEnteredChanges: sum('enteredColourChanges'),
    countedEnteredCost: shares[0]?.enteredCost === null ? null : sum('enteredCost'),
    countedTransitions: shares.flatMap(({ colours }) =>
      colours.slice(1).map((to, step) => [colours[step], to]),
    ),
  };
}
