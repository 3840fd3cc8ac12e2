import { transact } from '../../../platform/context.ts';
import { builder } from '../../../platform/graphql/builder.ts';
import { publicId } from '../../../platform/ids.ts';
import {
  acceptInvitation,
  findInvitation,
  invite,
  type OpenInvitation,
  revokeInvitation,
} from '../invitations.ts';
import { OneTimeLinkType, RemovedType, RoleType } from './shared.ts';

builder.prismaNode('Invitation', {
  description: 'An invitation that has not been accepted.',
  access: 'ADMIN',
  id: { field: 'id' },
  fields: (t) => ({
    email: t.exposeString('email', { description: 'Who is invited.' }),
    role: t.expose('role', { type: RoleType, description: 'The role that they will have.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When its link was made.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When its link stops working.' }),
  }),
});

builder.prismaObjectField('Plant', 'invitations', (t) =>
  t.relation('invitations', {
    description: 'Invitations not yet accepted, expired ones too, newest first. For admins.',
    access: 'ADMIN',
    query: { orderBy: { createdAt: 'desc' } },
  }),
);

const OfferType = builder.objectRef<OpenInvitation>('InvitationOffer').implement({
  description: 'An invitation, as the holder of its link sees it.',
  fields: (t) => ({
    email: t.exposeString('email', { description: 'Who is invited.' }),
    role: t.expose('role', { type: RoleType, description: 'The role that they will have.' }),
    plantName: t.exposeString('plantName', { description: 'The plant that they will join.' }),
    hasAccount: t.exposeBoolean('hasAccount', {
      description: 'True when they must sign in to accept, false when they choose a password.',
    }),
  }),
});

const AcceptedType = builder.objectRef<OpenInvitation>('AcceptedInvitation').implement({
  description: 'The person is now a member.',
  fields: (t) => ({
    plantId: t.id({
      description: 'The plant that they joined.',
      resolve: ({ plantId }) => publicId('Plant', plantId),
    }),
    email: t.exposeString('email', { description: 'The address to sign in with.' }),
  }),
});

const NewAccountInput = builder.inputType('NewAccountInput', {
  description: 'The account of someone who has none yet.',
  fields: (t) => ({
    name: t.string({ description: 'What colleagues call them.', required: true }),
    password: t.string({ description: 'From 10 to 128 characters.', required: true }),
  }),
});

builder.queryField('invitation', (t) =>
  t.field({
    description: 'What the link with this token offers. Null once it is used, withdrawn or expired.',
    type: OfferType,
    nullable: true,
    access: 'PUBLIC',
    args: { token: t.arg.string({ required: true }) },
    resolve: (_root, { token }, { db }) => findInvitation(db, token),
  }),
);

builder.mutationFields((t) => ({
  inviteMember: t.field({
    description: 'Makes a link by which one person joins within a week. No mail is sent.',
    type: OneTimeLinkType,
    access: 'ADMIN',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      email: t.arg.string({ required: true }),
      role: t.arg({ type: RoleType, required: true }),
    },
    resolve: (_root, args, context) =>
      transact(context, (tx, author) => invite(tx, author, args, context.origin)),
  }),
  revokeInvitation: t.field({
    description: 'Withdraws an invitation.',
    type: RemovedType,
    access: 'ADMIN',
    errors: {},
    args: { id: t.arg.id({ of: 'Invitation', required: true }) },
    resolve: async (_root, { id }, context) => {
      await transact(context, (tx, author) => revokeInvitation(tx, author, id));
      return { id: publicId('Invitation', id) };
    },
  }),
  acceptInvitation: t.field({
    description: 'Joins a plant: with a new account, or signed in as the person who was invited.',
    type: AcceptedType,
    access: 'PUBLIC',
    errors: {},
    args: { token: t.arg.string({ required: true }), account: t.arg({ type: NewAccountInput }) },
    resolve: (_root, { token, account }, { db, actor }) => acceptInvitation(db, actor, token, account),
  }),
}));
