import type { Refit, Stretch } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import type { ShownLot, ShownName } from './release-lots.ts';

const START = "Its first skid, counted from 0 in the release's run.";
const SKIDS = 'How many skids it has.';

const ShownNameType = builder.objectRef<ShownName>('ShownName').implement({
  description: 'What a colour or category is called.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'As the catalogue spells it today.' }),
    localName: t.exposeString('localName', { description: 'In the language of the Accept-Language header.' }),
  }),
});

const SkidContentType = builder.enumType('StretchContent', {
  description: 'What the skids of a stretch carry.',
  values: {
    PARTS: { value: 'parts', description: "The lot's parts." },
    PRIMER: { value: 'primer', description: 'No parts, while the guns change colour.' },
    EMPTY: { value: 'empty', description: 'Nothing.' },
  } as const,
});

const StretchType = builder.objectRef<Stretch>('LotStretch').implement({
  description: 'Neighbouring skids of a lot that are loaded alike.',
  fields: (t) => ({
    start: t.exposeInt('start', { description: START }),
    skids: t.exposeInt('skids', { description: SKIDS }),
    content: t.expose('content', { type: SkidContentType, description: 'What they carry.' }),
    load: t.exposeInt('load', { nullable: true, description: 'In a plan, the parts on each skid.' }),
  }),
});

const RefitType = builder.objectRef<Refit & Pick<ShownLot, 'named'>>('LotFixtureChange').implement({
  description: 'Neighbouring skids that come back with other fixtures than they need.',
  fields: (t) => ({
    start: t.exposeInt('start', { description: START }),
    skids: t.exposeInt('skids', { description: SKIDS }),
    takeOff: t.field({
      type: ShownNameType,
      nullable: true,
      description: 'The category whose fixtures they come back with. Null when they are bare.',
      resolve: ({ named, takeOff }) => named('category', takeOff),
    }),
    putOn: t.field({
      type: ShownNameType,
      nullable: true,
      description: 'The category whose fixtures they need. Null for primer and empty skids.',
      resolve: ({ named, putOn }) => named('category', putOn),
    }),
  }),
});

export const LotType = builder.objectRef<ShownLot>('Lot').implement({
  description:
    'The skids of one part in one colour, with the primer and up to five empty skids before and among them. It ends with its lap at the latest.',
  fields: (t) => ({
    start: t.exposeInt('start', { description: START }),
    skids: t.exposeInt('skids', { description: SKIDS }),
    lap: t.exposeInt('lap', { nullable: true, description: 'From 1, through replans. Null in a sequence.' }),
    number: t.exposeInt('number', {
      description:
        "The station's number for its first skid: from 1 in each lap, or in the whole of a sequence.",
    }),
    runningNumber: t.exposeInt('runningNumber', {
      description: 'The same skid counted on through laps and replans, as refusals and notices name it.',
    }),
    category: t.field({
      type: ShownNameType,
      nullable: true,
      description: 'Null when it has only primer and empty skids.',
      resolve: ({ named, category }) => named('category', category),
    }),
    colour: t.field({
      type: ShownNameType,
      nullable: true,
      description: 'Null when it has only primer and empty skids.',
      resolve: ({ named, colour }) => named('colour', colour),
    }),
    swatch: t.exposeString('swatch', {
      nullable: true,
      description: 'How to draw its colour, as #rrggbb. It is a guess where the catalogue has none.',
    }),
    reference: t.exposeString('reference', { nullable: true, description: 'Of its parts.' }),
    parts: t.exposeFloat('parts', { nullable: true, description: 'In a plan, how many parts it has.' }),
    assumedLoad: t.exposeInt('assumedLoad', {
      nullable: true,
      description: 'In a sequence, the parts that each of its skids is taken to carry.',
    }),
    colourChange: t.exposeBoolean('colourChange', { description: 'Whether the guns change colour for it.' }),
    loadedAt: t.expose('loadedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When its first skid is planned to go on. Null with no clock.',
    }),
    stretches: t.expose('stretches', { type: [StretchType], description: 'All its skids, in order.' }),
    fixtureChanges: t.field({
      type: [RefitType],
      description: 'Against the skids that are really on the ring, as far as those are known.',
      resolve: ({ refits, named }) => refits.map((refit) => ({ ...refit, named })),
    }),
  }),
});
