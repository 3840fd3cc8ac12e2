import { administersAnyPlant } from '../../../platform/authorisation/actor.ts';
import { actorOf, transact } from '../../../platform/context.ts';
import type { Role, User } from '../../../platform/database/generated/client.ts';
import { builder } from '../../../platform/graphql/builder.ts';
import { publicId } from '../../../platform/ids.ts';
import { PASSWORD_PROVIDER, parseName } from '../accounts.ts';
import { createPlant } from '../create-plant.ts';
import { renameSelf } from '../members.ts';
import { RoleType } from './shared.ts';

const ViewerType = builder.objectRef<User>('Viewer').implement({
  description: 'The person who is signed in, or who owns the key in use.',
  fields: (t) => ({
    id: t.id({ description: 'Their id as a `Person`.', resolve: ({ id }) => publicId('Person', id) }),
    name: t.exposeString('name', { description: 'What colleagues call them.' }),
    email: t.exposeString('email', { description: 'The address that they sign in with.' }),
    hasPassword: t.boolean({
      description: 'False for someone who uses company sign-in.',
      resolve: async ({ id }, _args, { db }) =>
        (await db.account.count({ where: { userId: id, providerId: PASSWORD_PROVIDER } })) > 0,
    }),
    canCreatePlants: t.boolean({
      description: 'True for an admin of any plant, and never for a key.',
      resolve: (_user, _args, context) => administersAnyPlant(actorOf(context)),
    }),
    plants: t.prismaField({
      description: 'Their plants, by name. A key sees only its own.',
      type: ['Plant'],
      resolve: (query, _user, _args, context) =>
        context.db.plant.findMany({
          ...query,
          where: { id: { in: [...actorOf(context).roles.keys()] } },
          orderBy: [{ name: 'asc' }, { id: 'asc' }],
        }),
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({
    description: 'Who is asking. Null without a session or key.',
    type: ViewerType,
    nullable: true,
    access: 'PUBLIC',
    resolve: (_root, _args, { db, actor }) => actor && db.user.findUnique({ where: { id: actor.userId } }),
  }),
);

builder.prismaObjectField('Plant', 'viewerRole', (t) =>
  t.field({
    description:
      "The caller's role here. A read key is a viewer, and a write key a planner, unless its owner is less.",
    type: RoleType,
    access: 'STATION',
    resolve: ({ id }, _args, context) => {
      const held = actorOf(context).roles.get(id);
      return held === 'STATION' ? 'OPERATOR' : (held as Role);
    },
  }),
);

builder.mutationFields((t) => ({
  updateProfile: t.field({
    description: "Changes the caller's own name.",
    type: ViewerType,
    access: 'PERSON',
    errors: {},
    args: { name: t.arg.string({ required: true }) },
    resolve: (_root, { name }, context) =>
      transact(context, (tx, author) => renameSelf(tx, author, parseName('name', name))),
  }),
  createPlant: t.prismaField({
    description: 'Adds a plant, with the caller as its admin. Any admin may.',
    type: 'Plant',
    access: 'ANY_ADMIN',
    errors: {},
    args: {
      name: t.arg.string({ required: true }),
      timeZone: t.arg.string({ description: 'An IANA name, such as Asia/Shanghai. UTC unless given.' }),
    },
    resolve: async (query, _root, args, context) => {
      const id = await transact(context, (tx, author) => createPlant(tx, author, args));
      actorOf(context).roles.set(id, 'ADMIN');
      return context.db.plant.findUniqueOrThrow({ ...query, where: { id } });
    },
  }),
}));
