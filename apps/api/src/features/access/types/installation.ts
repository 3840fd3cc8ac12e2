import { builder } from '../../../platform/graphql/builder.ts';
import { needsSetup, setUpByLink, setupLinkWorks } from '../setup.ts';

const InstallationType = builder.objectRef<object>('Installation').implement({
  description: 'What the sign-in page needs to know.',
  fields: (t) => ({
    needsSetup: t.boolean({
      description: 'True until the first admin has been created.',
      resolve: (_installation, _args, { db }) => needsSetup(db),
    }),
    setupLinkWorks: t.boolean({
      description: 'Whether this is the token of the setup link, and is still unused.',
      args: { token: t.arg.string({ required: true }) },
      resolve: (_installation, { token }, { db }) => setupLinkWorks(db, token),
    }),
    companySignIn: t.string({
      description: "The name of the company's identity provider, if there is one.",
      nullable: true,
      resolve: (_installation, _args, { services }) => services.config.oidc?.name,
    }),
  }),
});

builder.queryField('installation', (t) =>
  t.field({
    description: 'This installation.',
    type: InstallationType,
    access: 'PUBLIC',
    resolve: () => ({}),
  }),
);

const SetupInput = builder.inputType('SetupInput', {
  description: 'The first admin and their plant.',
  fields: (t) => ({
    name: t.string({ description: 'What colleagues call them. The start of their address unless given.' }),
    email: t.string({ description: 'The address to sign in with.', required: true }),
    password: t.string({ description: 'From 10 to 128 characters.', required: true }),
    plantName: t.string({ description: 'The name of the first plant.', required: true }),
    timeZone: t.string({ description: 'An IANA name, such as Asia/Shanghai. UTC unless given.' }),
  }),
});

builder.mutationField('completeSetup', (t) =>
  t.prismaField({
    description: 'Creates the first admin and plant, with the token of the link that the server printed.',
    type: 'Plant',
    access: 'PUBLIC',
    errors: {},
    args: { token: t.arg.string({ required: true }), input: t.arg({ type: SetupInput, required: true }) },
    resolve: async (query, _root, { token, input }, context) => {
      const { plantId, userId } = await setUpByLink(context.db, token, input);
      // The caller has just chosen the admin's password, so the reply may show them the plant.
      context.actor = { userId, sessionId: null, apiKeyId: null, roles: new Map([[plantId, 'ADMIN']]) };
      return context.db.plant.findUniqueOrThrow({ ...query, where: { id: plantId } });
    },
  }),
);
