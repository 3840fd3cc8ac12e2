import { compareSequences, restOf, type SequenceComparison, type SkidChange } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { skidsAheadOf } from './line-offset.ts';
import { attemptOf } from './stored-run.ts';

const SkidChangeKindType = builder.enumType('SkidChangeKind', {
  description: 'What happened to some skids between two results.',
  values: {
    MOVED: { value: 'moved', description: 'They take another turn.' },
    ADDED: { value: 'added', description: 'They are new.' },
    REMOVED: { value: 'removed', description: 'They are gone.' },
    RELOADED: { value: 'reloaded', description: 'They keep their turn and carry another number of parts.' },
  } as const,
});

const SkidChangeType = builder.objectRef<SkidChange>('SkidChange').implement({
  description: 'Neighbouring skids of one item, to which the same thing happened.',
  fields: (t) => ({
    kind: t.expose('kind', { type: SkidChangeKindType, description: 'What happened.' }),
    category: t.exposeString('category', { description: 'Their category.' }),
    colour: t.exposeString('colour', { description: 'Their colour.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'Their part or order number.' }),
    skids: t.exposeInt('skids', { description: 'How many they are.' }),
    from: t.exposeInt('from', {
      nullable: true,
      description: 'Where the first stood, from 0; null when added.',
    }),
    to: t.exposeInt('to', { nullable: true, description: 'Where the first stands now; null when removed.' }),
    fromLoad: t.exposeInt('fromLoad', {
      nullable: true,
      description: 'In a plan, the parts that each carried.',
    }),
    toLoad: t.exposeInt('toLoad', {
      nullable: true,
      description: 'In a plan, the parts that each carries now.',
    }),
  }),
});

const SequenceComparisonType = builder
  .objectRef<SequenceComparison & { offset: number }>('SequenceComparison')
  .implement({
    description: 'How one result differs from another. It counts painted skids only.',
    fields: (t) => ({
      kept: t.exposeInt('kept', { description: 'Skids that keep their turn and their load.' }),
      shifted: t.exposeInt('shifted', {
        description: 'Those of the kept skids that were pushed to another position.',
      }),
      moved: t.exposeInt('moved', { description: 'Skids that take another turn.' }),
      added: t.exposeInt('added', { description: 'Skids that are new.' }),
      removed: t.exposeInt('removed', { description: 'Skids that are gone.' }),
      reloaded: t.exposeInt('reloaded', { description: 'Skids that carry another number of parts.' }),
      offset: t.exposeInt('offset', {
        description:
          'For a run from the line: by how many skids it begins after the other, or below 0 before it. Those skids are left out, and `from` and `to` count from the later beginning.',
      }),
      changes: t.expose('changes', {
        type: [SkidChangeType],
        description: 'Each change, in order of position.',
      }),
    }),
  });

const ATTEMPT = ['kind', 'problem', 'result'] as const;

builder.prismaObjectField('Run', 'comparison', (t) =>
  t.field({
    type: SequenceComparisonType,
    nullable: true,
    description: 'What moved since its parent. Null unless both runs have a sequence, valid or not.',
    args: {
      against: t.arg.id({ of: 'Run', description: 'Another run to compare with, in place of the parent.' }),
    },
    select: { parentId: true },
    resolve: async (run, { against }, context, info) => {
      const otherId = against ?? run.parentId;
      if (!otherId) return null;
      const read = documentReader(context, info);
      const runs = await Promise.all([otherId, run.id].map((id) => read('run', id, ATTEMPT)));
      const [before, after] = runs.map(attemptOf);
      if (!before || !after) return null;
      const offset = await skidsAheadOf(context.db, run.id, otherId);
      return {
        ...compareSequences(restOf(before, Math.max(0, offset)), restOf(after, Math.max(0, -offset))),
        offset,
      };
    },
  }),
);
