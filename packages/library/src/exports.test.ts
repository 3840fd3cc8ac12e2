import { expect, it } from 'vitest';
import * as library from './index.ts';
import * as model from './model.ts';

// A name is added here when it is published, and never taken away.
const MODEL = [
  'InputError',
  'LIMITS',
  'checkResult',
  'colourBlocks',
  'compareSequences',
  'evaluate',
  'isPainted',
  'jsonSchemaOf',
  'listSkids',
  'localise',
  'nextShift',
  'outcomeOf',
  'parseProblem',
  'parseStudySettings',
  'replan',
];
const SOLVERS = ['runStudy', 'solve', 'toLinearProgramme'];

it('publishes the model as paintloop/model', () => {
  expect(Object.keys(model).toSorted()).toEqual(MODEL.toSorted());
});

it('publishes the model and the solvers as paintloop', () => {
  expect(Object.keys(library).toSorted()).toEqual([...MODEL, ...SOLVERS].toSorted());
});
