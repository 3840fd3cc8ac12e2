import { explainFaults, type Fault, InputError, localise } from '@paintloop/model';
import { ConflictError, ForbiddenError, LimitError, NotFoundError, type Refusal } from '../refusals.ts';
import { builder } from './builder.ts';

export const ErrorInterface = builder.interfaceRef<Refusal | InputError>('Error').implement({
  description: 'A reason why a mutation changed nothing.',
  fields: (t) => ({
    code: t.string({
      description: 'A stable name for the reason, such as `notFound`.',
      resolve: (error) => ('said' in error ? error.said.code : 'invalidInput'),
    }),
    message: t.string({
      description: 'The reason, in the language of the Accept-Language header.',
      resolve: (error, _args, { locale }) =>
        'said' in error ? localise(error.said, locale) : explainFaults(error.faults, locale),
    }),
  }),
});

const FaultType = builder.objectRef<Fault>('Fault').implement({
  description: 'One thing wrong with the input.',
  fields: (t) => ({
    path: t.exposeString('path', {
      description: 'Where it is, such as `items[3].skids`. Empty when it concerns the whole input.',
    }),
    code: t.exposeString('code', { description: 'A stable name for the kind of fault.' }),
    message: t.string({
      description: 'What is wrong, in the language of the Accept-Language header.',
      resolve: (fault, _args, { locale }) => localise(fault, locale),
    }),
  }),
});

const FAULTS_RETURNED = 1_000;

builder.objectType(InputError, {
  name: 'InputError',
  description: 'The input needs mending.',
  interfaces: [ErrorInterface],
  fields: (t) => ({
    faults: t.field({
      description: 'What is wrong: the first 1,000 faults at most.',
      type: [FaultType],
      resolve: ({ faults }) => faults.slice(0, FAULTS_RETURNED),
    }),
  }),
});

builder.objectType(NotFoundError, {
  name: 'NotFoundError',
  description: 'An id names nothing, or something of another plant.',
  interfaces: [ErrorInterface],
});

builder.objectType(ForbiddenError, {
  name: 'ForbiddenError',
  description: "The caller's role or key does not allow this.",
  interfaces: [ErrorInterface],
});

builder.objectType(ConflictError, {
  name: 'ConflictError',
  description: 'The present state of things does not allow this.',
  interfaces: [ErrorInterface],
});

builder.objectType(LimitError, {
  name: 'LimitError',
  description: 'This would pass a limit of the installation.',
  interfaces: [ErrorInterface],
});
