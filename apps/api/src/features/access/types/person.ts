import { builder } from '../../../platform/graphql/builder.ts';
import { publicId } from '../../../platform/ids.ts';

// People are the one thing that plants share, so this type must never lead on to a plant.
builder.prismaObject('User', {
  name: 'Person',
  description: 'A member of the plant, now or in the past.',
  select: { id: true, name: true, email: true },
  fields: (t) => ({
    id: t.id({ description: 'Filters runs by author.', resolve: ({ id }) => publicId('Person', id) }),
    name: t.exposeString('name', { description: 'What colleagues call them.' }),
    email: t.exposeString('email', { description: 'The address that they sign in with.' }),
  }),
});
