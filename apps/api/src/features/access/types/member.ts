import { transact } from '../../../platform/context.ts';
import { builder } from '../../../platform/graphql/builder.ts';
import { publicId } from '../../../platform/ids.ts';
import { ConflictError } from '../../../platform/refusals.ts';
import { COMPANY_PROVIDER } from '../accounts.ts';
import { unlinkMember } from '../company-links.ts';
import { changeRole, removeMember } from '../members.ts';
import { RemovedType, RoleType } from './shared.ts';

const MemberType = builder.prismaNode('Membership', {
  name: 'Member',
  description: "A person's place in a plant.",
  id: { field: 'id' },
  fields: (t) => ({
    person: t.relation('user', { description: 'Who it is.' }),
    role: t.expose('role', { type: RoleType, description: 'What they may do here.' }),
    usesCompanySignIn: t.boolean({
      description: "Whether they are linked to an account at the company's identity provider.",
      resolve: async ({ userId }, _args, { db }) => {
        // Asked through findUnique, so that Prisma gathers a list of members into one query.
        const where = { providerId: COMPANY_PROVIDER };
        const user = await db.user.findUnique({
          where: { id: userId },
          select: { accounts: { where, select: { id: true } } },
        });
        return Boolean(user?.accounts.length);
      },
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When they joined.' }),
  }),
});

builder.prismaObjectField('Plant', 'members', (t) =>
  t.relation('memberships', {
    description: 'Everyone who belongs to the plant, by name.',
    query: { orderBy: [{ user: { name: 'asc' } }, { id: 'asc' }] },
  }),
);

builder.mutationFields((t) => ({
  changeMemberRole: t.field({
    description: "Changes a member's role at once. The last admin cannot step down.",
    type: MemberType,
    access: 'ADMIN',
    errors: { types: [ConflictError] },
    args: {
      memberId: t.arg.id({ of: 'Member', required: true }),
      role: t.arg({ type: RoleType, required: true }),
    },
    resolve: (_root, { memberId, role }, context) =>
      transact(context, (tx, author) => changeRole(tx, author, memberId, role)),
  }),
  unlinkCompanySignIn: t.field({
    description:
      "Forgets which company account is the member's, and signs them out everywhere. The next one to sign in with their address is linked. The caller must be an admin of every plant that the member belongs to.",
    type: MemberType,
    access: 'ADMIN',
    errors: { types: [ConflictError] },
    args: { memberId: t.arg.id({ of: 'Member', required: true }) },
    resolve: (_root, { memberId }, context) =>
      transact(context, (tx, author) => unlinkMember(tx, author, memberId)),
  }),
  removeMember: t.field({
    description: 'Removes a member, revokes their keys and ends their subscriptions. The last admin stays.',
    type: RemovedType,
    access: 'ADMIN',
    errors: { types: [ConflictError] },
    args: { memberId: t.arg.id({ of: 'Member', required: true }) },
    resolve: async (_root, { memberId }, context) => {
      await transact(context, (tx, author) => removeMember(tx, author, memberId));
      return { id: publicId('Member', memberId) };
    },
  }),
}));
