import { builder } from '../../../platform/graphql/builder.ts';
import type { OneTimeLink } from '../tokens.ts';

export const RoleType = builder.enumType('Role', {
  description: 'What someone may do in a plant. A planner may do all that an operator and a viewer may.',
  values: {
    OPERATOR: { description: 'Sees the loading stations and reports from them, and nothing else.' },
    VIEWER: { description: 'Reads, follows runs and downloads.' },
    PLANNER: { description: 'Also edits, solves and releases.' },
    ADMIN: { description: "Also manages the plant's members, keys and settings." },
  } as const,
});

export const OneTimeLinkType = builder.objectRef<OneTimeLink>('OneTimeLink').implement({
  description: 'A link to hand to one person. It is shown only now, and works once.',
  fields: (t) => ({
    url: t.exposeString('url', { description: 'The whole address.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
  }),
});

export const RemovedType = builder.objectRef<{ id: string }>('Removed').implement({
  description: 'Something that is now gone.',
  fields: (t) => ({ id: t.exposeID('id', { description: 'The id that it had.' }) }),
});
