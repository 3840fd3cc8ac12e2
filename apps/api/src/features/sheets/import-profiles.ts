import { transact } from '../../platform/context.ts';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { downloadPath } from '../../platform/http/download.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { LimitError } from '../../platform/refusals.ts';
import { PlantType } from '../plants/plant-type.ts';
import {
  createProfile,
  LATEST_SAVED_FIRST,
  MOST_PROFILES,
  profileIn,
  removeProfile,
  updateProfile,
} from './save-profile.ts';

const STORED = { name: true, content: true } as const;
const NAME = 'Unique in the plant.';
const CONTENT = "An `OrderImportPreview.profileContent`, or what the command's `--save-profile` writes.";

export const ImportProfileType = builder.prismaNode('ImportProfile', {
  description: "A plant's answers about one kind of order file, so that they are not asked for again.",
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    name: t.exposeString('name', { description: NAME }),
    headers: t.stringList({
      description:
        'A file with just these headers, in any order and with any columns of days, is recognised.',
      select: STORED,
      resolve: (profile) => profileIn(profile).headers,
    }),
    content: t.field({
      description: 'The whole profile, in the format that `paintloop schema profile` prints.',
      type: 'JSON',
      select: STORED,
      resolve: profileIn,
    }),
    savedAt: t.expose('savedAt', { description: 'When its content last changed.', type: 'DateTime' }),
    downloadPath: t.string({
      description:
        "Where to download it for the command's `--profile`. Fetch it with the same cookie or key.",
      resolve: ({ id }) => downloadPath('ImportProfile', id, 'profile.json'),
    }),
  }),
});

builder.prismaObjectField('Plant', 'importProfiles', (t) =>
  t.relation('importProfiles', {
    description: `Its import profiles, ${MOST_PROFILES} at most, in the order in which they are tried: the latest saved first.`,
    query: { orderBy: LATEST_SAVED_FIRST },
  }),
);

builder.prismaObjectField('Order', 'importedWith', (t) =>
  t.exposeString('importedWith', {
    description: 'The name of the import profile that `importOrder` applied, as it was then.',
    nullable: true,
  }),
);

builder.mutationFields((t) => ({
  createImportProfile: t.field({
    description: 'Saves answers about an order file. Later imports of files with its headers apply them.',
    type: ImportProfileType,
    access: 'PLANNER',
    errors: { types: [LimitError] },
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true }),
      name: t.arg.string({ description: NAME, required: true }),
      content: t.arg({ description: CONTENT, type: 'JSON', required: true }),
    },
    resolve: (_root, { plantId, ...input }, context) =>
      transact(context, (tx, author) => createProfile(tx, author, plantId, input)),
  }),
  updateImportProfile: t.field({
    description: 'Renames an import profile, or replaces its content. What is left out stays as it is.',
    type: ImportProfileType,
    access: 'PLANNER',
    errors: {},
    args: {
      id: t.arg.id({ of: 'ImportProfile', required: true }),
      name: t.arg.string({ description: NAME }),
      content: t.arg({ description: CONTENT, type: 'JSON' }),
    },
    resolve: (_root, { id, ...input }, context) =>
      transact(context, (tx, author) => updateProfile(tx, author, id, withoutNulls(input))),
  }),
  removeImportProfile: t.field({
    description: 'Deletes an import profile. Orders that were imported with it stay as they are.',
    type: PlantType,
    access: 'PLANNER',
    errors: {},
    args: { id: t.arg.id({ of: 'ImportProfile', required: true }) },
    resolve: (_root, { id }, context) =>
      transact(context, async (tx, author) => ({ id: await removeProfile(tx, author, id) })),
  }),
}));
