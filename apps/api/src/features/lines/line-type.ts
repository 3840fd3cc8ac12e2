import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';

export const TopologyType = builder.enumType('Topology', {
  description: 'Whether the ends of a sequence meet.',
  values: {
    RING: {
      description: 'The first skid comes round after the last, so rules and costs apply to that step.',
    },
    OPEN: { description: 'The sequence has a start and an end.' },
  } as const,
});

export const LineType = builder.prismaNode('Line', {
  description: 'A paint line.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    plant: t.relation('plant', { description: 'The plant that it belongs to.' }),
    name: t.exposeString('name', { description: 'Unique in the plant.' }),
    topology: t.expose('topology', { type: TopologyType, description: 'How sequences are run on it.' }),
    skidsPerLap: t.exposeInt('skidsPerLap', {
      nullable: true,
      description: 'How many skids the ring holds. Plans need it.',
    }),
    partsPerSkid: t.exposeInt('partsPerSkid', {
      nullable: true,
      description: 'The most parts on a skid, unless their category says otherwise. Plans need it.',
    }),
    primerSkids: t.exposeInt('primerSkids', {
      description: 'How many primer skids a plan puts between two colours.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was added.' }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived; null while it is in use.',
    }),
  }),
});
