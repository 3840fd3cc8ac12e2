import { builder } from '../../platform/graphql/builder.ts';
import { publicId } from '../../platform/ids.ts';
import { numberAt } from '../line-log/skid-number.ts';
import { releaseAhead } from '../runs/line-offset.ts';

builder.prismaObjectFields('Run', (t) => ({
  lineStart: t.exposeInt('lineStart', {
    nullable: true,
    description: "For a run from the line: the line's `position` at its first skid.",
  }),
  firstNumber: t.int({
    description: "The station's number for its first skid. It is 1, but for a replan from the line.",
    select: { lineId: true, lineStart: true, originId: true },
    resolve: async (run, _args, { db }) => {
      if (run.lineStart === null) return 1;
      const { derivation, parentId } = await db.run.findUniqueOrThrow({
        where: { id: run.originId ?? run.id },
        select: { derivation: true, parentId: true },
      });
      const release = derivation === 'REPLAN' && parentId ? await releaseAhead(db, parentId, run) : null;
      return release ? numberAt(release, run.lineStart) : 1;
    },
  }),
  itemOrderIds: t.idList({
    nullable: { list: true, items: true },
    description: 'For a run from the line: the order of each item of its problem, or null for none.',
    select: { itemOrders: true },
    resolve: ({ itemOrders }) =>
      (itemOrders as (string | null)[] | null)?.map((id) => id && publicId('Order', id)),
  }),
}));
