import { fitnessByGenerationSvg, fitnessByRunSvg } from '@paintloop/ga';
import type { Status, StudyCell, StudyReport, StudyTrial } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { AlgorithmType, ResultStatusType } from '../runs/enums.ts';

const StudyTrialType = builder.objectRef<StudyTrial>('StudyTrial').implement({
  description: 'One solve of a study.',
  fields: (t) => ({
    seed: t.exposeInt('seed', { description: 'Its seed.' }),
    status: t.field({
      type: ResultStatusType,
      description: 'What its result established.',
      resolve: ({ status }) => status.toUpperCase() as Uppercase<Status>,
    }),
    fitness: t.exposeFloat('fitness', { description: 'Its final cost plus its broken rules.' }),
    hit: t.exposeBoolean('hit', { description: "Whether it reached the study's optimum." }),
    solveMs: t.exposeFloat('solveMs', { description: 'How many milliseconds it took.' }),
  }),
});

const FitnessPointType = builder.objectRef<StudyCell['curve'][number]>('FitnessPoint').implement({
  description: 'One point of a fitness curve.',
  fields: (t) => ({
    generation: t.exposeInt('generation', { description: 'Generations so far.' }),
    fitness: t.exposeFloat('fitness', { description: 'The best fitness so far.' }),
  }),
});

const StudyCellType = builder.objectRef<StudyCell>('StudyCell').implement({
  description: "One row of a study's table: one algorithm at one population and generation limit.",
  fields: (t) => ({
    algorithm: t.expose('algorithm', { type: AlgorithmType, description: 'The solver.' }),
    population: t.exposeInt('population', { nullable: true, description: "Null for the solver's default." }),
    generations: t.exposeInt('generations', {
      nullable: true,
      description: "Null for the solver's default.",
    }),
    hitRate: t.exposeFloat('hitRate', {
      description: 'The share of trials that reached the optimum, from 0 to 1.',
    }),
    best: t.exposeFloat('best', { description: 'The lowest final fitness.' }),
    worst: t.exposeFloat('worst', { description: 'The highest final fitness.' }),
    mean: t.exposeFloat('mean', { description: 'The mean final fitness.' }),
    standardDeviation: t.exposeFloat('standardDeviation', { description: 'Of the final fitness.' }),
    meanSolveMs: t.exposeFloat('meanSolveMs', { description: 'The mean time of a trial, in milliseconds.' }),
    trials: t.expose('trials', { type: [StudyTrialType], description: 'Its trials, by seed.' }),
    curve: t.expose('curve', { type: [FitnessPointType], description: 'How its best trial converged.' }),
  }),
});

export const StudyReportType = builder.objectRef<StudyReport>('StudyReport').implement({
  description: 'What a study has found so far.',
  fields: (t) => ({
    optimum: t.exposeFloat('optimum', {
      nullable: true,
      description: 'The cost that counts as a hit; null when no valid sequence is known.',
    }),
    optimumProven: t.exposeBoolean('optimumProven', {
      description: 'Whether that cost is proven to be the lowest.',
    }),
    completedTrials: t.exposeInt('completedTrials', { description: 'How many solves have ended.' }),
    totalTrials: t.exposeInt('totalTrials', { description: 'How many solves the study has in all.' }),
    cells: t.expose('cells', { type: [StudyCellType], description: 'Its table.' }),
    fitnessByGenerationSvg: t.string({
      description: "An SVG plot of how each row's best trial converged.",
      resolve: (report, _args, { locale }) => fitnessByGenerationSvg(report, locale),
    }),
    fitnessByRunSvg: t.string({
      description: 'An SVG plot of the final fitness of each trial.',
      resolve: (report, _args, { locale }) => fitnessByRunSvg(report, locale),
    }),
  }),
});
