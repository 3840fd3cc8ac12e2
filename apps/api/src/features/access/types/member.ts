import { transact } from '../../../platform/context.ts';
import { builder } from '../../../platform/graphql/builder.ts';
import { publicId } from '../../../platform/ids.ts';
import { ConflictError } from '../../../platform/refusals.ts';
import { changeRole, removeMember } from '../members.ts';
import { RemovedType, RoleType } from './shared.ts';

const MemberType = builder.prismaNode('Membership', {
  name: 'Member',
  description: "A person's place in a plant.",
  id: { field: 'id' },
  fields: (t) => ({
    person: t.relation('user', { description: 'Who it is.' }),
    role: t.expose('role', { type: RoleType, description: 'What they may do here.' }),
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
