import { localise, type Message } from '@paintloop/model';
import { builder } from './builder.ts';

export const ExplanationInterface = builder.interfaceRef<Message>('Explanation').implement({
  description: 'Something that Paintloop has to say, in the words of the plant.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'A stable name for the kind of message.' }),
    message: t.string({
      description: 'The text, in the language that Accept-Language asks for.',
      resolve: (said, _args, { locale }) => localise(said, locale),
    }),
  }),
});
