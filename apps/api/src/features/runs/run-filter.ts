import type { Db } from '../../platform/database/client.ts';
import type { Prisma } from '../../platform/database/generated/client.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { containing } from '../../platform/input/text-search.ts';
import { ProblemKindType } from '../orders/order-type.ts';
import { ResultStatusType, RunKindType, RunStateType } from './enums.ts';

export const RunFilterInput = builder.inputType('RunFilter', {
  description: 'Which runs to take. A run must meet every condition that is given.',
  fields: (t) => ({
    from: t.field({ type: 'Date', description: "Asked for on this day or later, in the plant's time zone." }),
    to: t.field({ type: 'Date', description: "Asked for on this day or earlier, in the plant's time zone." }),
    createdFrom: t.field({ type: 'DateTime', description: 'Asked for at this moment or later.' }),
    createdBefore: t.field({ type: 'DateTime', description: 'Asked for before this moment.' }),
    lineId: t.id({ of: 'Line', description: 'Made for this line, or released to it.' }),
    orderId: t.id({ of: 'Order', description: 'Made from this order.' }),
    authorId: t.id({ of: 'Person', description: 'Asked for by this person.' }),
    states: t.field({ type: [RunStateType], description: 'In one of these states.' }),
    statuses: t.field({ type: [ResultStatusType], description: 'With a result of one of these statuses.' }),
    kinds: t.field({ type: [RunKindType], description: 'Of one of these kinds.' }),
    problemKind: t.field({ type: ProblemKindType, description: 'Only sequences, or only plans.' }),
    released: t.boolean({ description: 'Released at some time, or never.' }),
    search: t.string({ description: 'With this text in its name, or with this number.' }),
  }),
});
type RunFilter = typeof RunFilterInput.$inferInput;

/** @throws InputError */
export async function runWhere(
  db: Db,
  plantId: string,
  filter: RunFilter | null | undefined,
): Promise<Prisma.RunWhereInput> {
  const given = withoutNulls(filter ?? {});
  const { lineId, orderId, authorId, problemKind, states, statuses, kinds, released, search } = given;
  const { dayStart, dayEnd } = await dayBounds(db, plantId, given);
  return {
    ...{ plantId, lineId, orderId, authorId, problemKind },
    state: states && { in: states },
    status: statuses && { in: statuses },
    kind: kinds && { in: kinds },
    releasedAt: released === undefined ? undefined : released ? { not: null } : null,
    createdAt: { gte: given.createdFrom, lt: given.createdBefore },
    AND: [
      { createdAt: { gte: dayStart ?? undefined, lt: dayEnd ?? undefined } },
      search ? matching(search) : {},
    ],
  };
}

function matching(search: string): Prisma.RunWhereInput {
  const number = /^\s*#?(\d{1,9})\s*$/.exec(search)?.[1];
  return { OR: [{ name: containing(search) }, ...(number ? [{ number: Number(number) }] : [])] };
}

interface DayBounds {
  dayStart?: Date | null;
  dayEnd?: Date | null;
}

async function dayBounds(
  db: Db,
  plantId: string,
  { from, to }: { from?: string; to?: string },
): Promise<DayBounds> {
  if (!from && !to) return {};
  const [bounds] = await db.$queryRaw<DayBounds[]>`
    SELECT ${from ?? null}::date::timestamp AT TIME ZONE time_zone AS "dayStart",
           (${to ?? null}::date + 1)::timestamp AT TIME ZONE time_zone AS "dayEnd"
    FROM plants WHERE id = ${plantId}::uuid`;
  return bounds;
}
