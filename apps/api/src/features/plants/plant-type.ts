import { builder } from '../../platform/graphql/builder.ts';

export const PlantType = builder.prismaNode('Plant', {
  description: 'A site with its own people, lines, catalogue, orders and runs. Plants share nothing.',
  id: { field: 'id', access: 'STATION' },
  select: { id: true },
  fields: (t) => ({
    name: t.exposeString('name', { access: 'STATION', description: 'What the plant is called.' }),
    timeZone: t.exposeString('timeZone', {
      access: 'STATION',
      description: 'The IANA name of the time zone in which its days begin, such as Asia/Shanghai.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was created.' }),
  }),
});
