import { transact } from '../../../platform/context.ts';
import { builder } from '../../../platform/graphql/builder.ts';
import { createResetLink, findReset, resetPasswordByLink } from '../password-resets.ts';
import { OneTimeLinkType } from './shared.ts';

const PasswordResetType = builder.objectRef<{ email: string }>('PasswordReset').implement({
  description: 'A password reset, as the holder of its link sees it.',
  fields: (t) => ({ email: t.exposeString('email', { description: 'Whose password it is.' }) }),
});

builder.queryField('passwordReset', (t) =>
  t.field({
    description: 'What the link with this token resets. Null once it is used or expired.',
    type: PasswordResetType,
    nullable: true,
    access: 'PUBLIC',
    args: { token: t.arg.string({ required: true }) },
    resolve: (_root, { token }, { db }) => findReset(db, token),
  }),
);

builder.mutationFields((t) => ({
  createPasswordReset: t.field({
    description:
      'Makes a link by which a member chooses a new password within a day. The caller must be an admin of every plant that the member belongs to.',
    type: OneTimeLinkType,
    access: 'ADMIN',
    errors: {},
    args: { memberId: t.arg.id({ of: 'Member', required: true }) },
    resolve: (_root, { memberId }, context) =>
      transact(context, (tx, author) => createResetLink(tx, author, memberId, context.origin)),
  }),
  resetPassword: t.field({
    description:
      'Sets a password of 10 to 128 characters by a reset link, and signs the person out everywhere.',
    type: PasswordResetType,
    access: 'PUBLIC',
    errors: {},
    args: { token: t.arg.string({ required: true }), password: t.arg.string({ required: true }) },
    resolve: (_root, { token, password }, { db }) => resetPasswordByLink(db, token, password),
  }),
}));
