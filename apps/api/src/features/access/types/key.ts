import { transact } from '../../../platform/context.ts';
import { builder } from '../../../platform/graphql/builder.ts';
import { type CreatedKey, createKey, revokeKey } from '../keys.ts';

const ScopeType = builder.enumType('KeyScope', {
  description: 'What a key may do in its plant.',
  values: {
    READ: { description: "What a viewer may. An operator's sees only the loading stations." },
    WRITE: { description: 'What a planner may, and never more than its owner.' },
  } as const,
});

const KeyType = builder.prismaNode('ApiKey', {
  description: 'Lets a program into one plant, in the name of its owner. Only its hash is stored.',
  access: 'ADMIN',
  id: { field: 'id' },
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What it is for.' }),
    scope: t.expose('scope', { type: ScopeType, description: 'What it may do.' }),
    prefix: t.exposeString('prefix', { description: 'Its first characters, to recognise it by.' }),
    owner: t.relation('owner', { description: 'Who it acts for. It is revoked when they are removed.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true, description: 'Null for never.' }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null until it is revoked.',
    }),
    lastUsedAt: t.expose('lastUsedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Its last use, to the minute.',
    }),
  }),
});

const CreatedKeyType = builder.objectRef<CreatedKey>('CreatedApiKey').implement({
  description: 'A new key, with its secret.',
  fields: (t) => ({
    secret: t.exposeString('secret', {
      description: 'Send it as `Authorization: Bearer`. It is shown only now.',
    }),
    apiKey: t.expose('apiKey', { type: KeyType, description: 'What is kept of it.' }),
  }),
});

builder.prismaObjectField('Plant', 'apiKeys', (t) =>
  t.relation('apiKeys', {
    description: 'Every key, revoked and expired ones too, newest first. For admins.',
    access: 'ADMIN',
    query: { orderBy: [{ createdAt: 'desc' }, { id: 'desc' }] },
  }),
);

builder.mutationFields((t) => ({
  createApiKey: t.field({
    description: 'Makes a key that the caller owns.',
    type: CreatedKeyType,
    access: 'ADMIN',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      name: t.arg.string({ required: true }),
      scope: t.arg({ type: ScopeType, required: true }),
      expiresAt: t.arg({ type: 'DateTime', description: 'Never, unless given.' }),
    },
    resolve: (_root, args, context) =>
      transact(context, (tx, author) => createKey(tx, author, { ...args, ownerId: author.userId })),
  }),
  revokeApiKey: t.field({
    description: 'Stops a key for good, and ends its subscriptions.',
    type: KeyType,
    access: 'ADMIN',
    errors: {},
    args: { id: t.arg.id({ of: 'ApiKey', required: true }) },
    resolve: (_root, { id }, context) => transact(context, (tx, author) => revokeKey(tx, author, id)),
  }),
}));
