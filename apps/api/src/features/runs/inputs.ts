import { DEFAULT_TIME_LIMIT_SECONDS } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';
import { RunSourceInput } from '../orders/inputs.ts';
import { AlgorithmType } from './enums.ts';

export const WeightsInput = builder.inputType('WeightsInput', {
  description: "The terms of PAPER's fitness. Each weighs 1 when left out.",
  fields: (t) => ({
    changeover: t.float({ description: 'For each unit of changeover cost.' }),
    colourRules: t.float({ description: 'For each broken colour rule.' }),
    categoryRules: t.float({ description: 'For each broken category rule.' }),
  }),
});

const SettingsInput = builder.inputType('SettingsInput', {
  description: 'How to solve. The defaults suit daily work.',
  fields: (t) => ({
    algorithm: t.field({ type: AlgorithmType, description: 'MEMETIC by default.' }),
    seed: t.int({ description: 'Fixes the random choices; 1 by default.' }),
    timeLimitSeconds: t.float({
      description: `Stop after this long; ${DEFAULT_TIME_LIMIT_SECONDS} when neither this nor \`generations\` is given.`,
    }),
    generations: t.int({ description: 'Stop after this many generations.' }),
    population: t.int({ description: 'How many sequences evolve side by side.' }),
    target: t.float({ description: 'Stop on reaching this cost. That is no proof.' }),
    threads: t.int({ description: 'The most threads to search on; 1 by default.' }),
    weights: t.field({ type: WeightsInput, description: 'For PAPER only.' }),
  }),
});

export const StockChangeInput = builder.inputType('StockChangeInput', {
  description: "A category's fixtures, from a skid of a plan on.",
  fields: (t) => ({
    category: t.string({
      required: true,
      description: 'The name, code or alias of a category in the order.',
    }),
    stock: t.int({ required: true, description: 'How many fixtures there are from then on.' }),
    fromSkid: t.int({
      description: 'Counted from 0. By default, and at the earliest, the first that is not loaded.',
    }),
  }),
});

export const idempotencyArg = builder.args((t) => ({
  idempotencyKey: t.string({
    description:
      'Any text of up to 200 characters that is new to the plant, such as a UUID. Sending the same request with the same key again returns the same run.',
  }),
}));

export const solveArgs = {
  ...builder.args((t) => ({ settings: t.field({ type: SettingsInput, description: 'How to solve.' }) })),
  ...idempotencyArg,
};

export const problemArgs = builder.args((t) => ({
  plantId: t.id({ of: 'Plant', required: true, description: 'The plant to keep the run in.' }),
  problem: t.field({ type: 'JSON', required: true, description: 'The contents of a problem file.' }),
  lineId: t.id({
    of: 'Line',
    description: 'The line to file the run under. The problem keeps its own geometry.',
  }),
}));

export const parentArg = builder.args((t) => ({
  parentId: t.id({ of: 'Run', required: true, description: 'The run to start from.' }),
}));

export const followOnArgs = builder.args((t) => ({
  source: t.field({
    type: RunSourceInput,
    description:
      "What to solve, as a stored order. Unless it says otherwise, the line is the parent's, as are changes of stock, and in a replan so are the rule set, topology, start and the skids ahead.",
  }),
  problem: t.field({
    type: 'JSON',
    description: "What to solve, as a problem file. With neither this nor `source`, the parent's problem.",
  }),
}));
