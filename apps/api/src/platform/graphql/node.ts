import { resolveNodes } from '@pothos/plugin-relay';
import { isObjectType } from 'graphql';
import { parsePublicId } from '../ids.ts';
import { builder } from './builder.ts';

builder.queryField('node', (t) =>
  t.field({
    description: "Anything of the caller's plants, by its id.",
    type: builder.nodeInterfaceRef(),
    nullable: true,
    access: 'VIEWER',
    args: { id: t.arg.id({ of: 'Node', required: true }) },
    resolve: async (_root, { id }, context, info) => {
      const reference = parsePublicId(id);
      const type = info.schema.getType(reference.typename);
      if (!isObjectType(type) || !type.getInterfaces().some(({ name }) => name === 'Node')) return null;
      const [node] = await resolveNodes(builder, context, info, [reference]);
      return node as object;
    },
  }),
);
