import { lastPainted, type Problem } from '@paintloop/model';
import { Names } from '@paintloop/sheets';
import type { Colour } from '../../platform/database/generated/client.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { coloursOf } from '../catalogue/dictionary.ts';

const RunColourType = builder.objectRef<{ name: string; listed: Colour | undefined }>('RunColour').implement({
  description: 'A colour of a run, with what the catalogue says of it now.',
  fields: (t) => ({
    name: t.exposeString('name', { description: "Exactly as the run's problem and result spell it." }),
    swatch: t.string({
      nullable: true,
      description: 'How to draw it, as #rrggbb.',
      resolve: ({ listed }) => listed?.swatch,
    }),
    code: t.string({ nullable: true, description: 'Its code.', resolve: ({ listed }) => listed?.code }),
  }),
});

builder.prismaObjectField('Run', 'colours', (t) =>
  t.field({
    type: [RunColourType],
    description: 'The colours of its problem, in order of first appearance.',
    resolve: async ({ id, plantId }, _args, context, info) => {
      const { items, line } = (await documentReader(context, info)('run', id, ['problem']))
        .problem as Problem;
      const catalogue = await coloursOf(context.db, plantId);
      const names = new Names(catalogue);
      const byName = new Map(catalogue.map((colour) => [colour.name, colour]));
      const used = new Set([...items, ...[lastPainted(line) ?? []].flat()].map(({ colour }) => colour));
      return [...used].map((name) => ({ name, listed: byName.get(names.spell(name)) }));
    },
  }),
);
