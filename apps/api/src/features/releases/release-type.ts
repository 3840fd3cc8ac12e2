import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';

export const ReleaseType = builder.prismaNode('Release', {
  description: "A run that was made a line's current sequence. It remains when a later one takes its place.",
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    line: t.relation('line', { description: 'The line that it was released to.' }),
    run: t.relation('run', { description: 'What was released.' }),
    author: t.relation('author', { nullable: true, description: 'Who released it.' }),
    note: t.exposeString('note', { nullable: true, description: 'A word to the loading station.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was released.' }),
    isCurrent: t.boolean({
      description: 'Whether it is still the latest release of its line.',
      select: { currentOf: { select: { id: true } } },
      resolve: ({ currentOf }) => currentOf !== null,
    }),
  }),
});
