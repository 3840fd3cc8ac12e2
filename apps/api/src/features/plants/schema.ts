import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { PlantType } from './plant-type.ts';
import { updatePlant } from './update-plant.ts';

builder.queryField('plant', (t) =>
  t.prismaField({
    type: PlantType,
    nullable: true,
    access: 'STATION',
    description: 'One of your plants.',
    args: { id: t.arg.id({ of: 'Plant', required: true, description: 'From `viewer { plants }`.' }) },
    resolve: (query, _root, { id }, { db }) => db.plant.findUnique({ ...query, where: { id } }),
  }),
);

const PlantInput = builder.inputType('PlantInput', {
  description: 'A change to a plant. What is left out stays as it is.',
  fields: (t) => ({
    name: t.string({ description: 'What the plant is called.' }),
    timeZone: t.string({ description: 'An IANA name, such as Asia/Shanghai.' }),
  }),
});

builder.mutationField('updatePlant', (t) =>
  t.field({
    type: PlantType,
    access: 'ADMIN',
    description: 'Renames a plant or sets its time zone.',
    errors: {},
    args: {
      id: t.arg.id({ of: 'Plant', required: true, description: 'The plant to change.' }),
      input: t.arg({ type: PlantInput, required: true, description: 'The change.' }),
    },
    resolve: (_root, { id, input }, context) =>
      transact(context, (tx, author) => updatePlant(tx, author, id, input)),
  }),
);
