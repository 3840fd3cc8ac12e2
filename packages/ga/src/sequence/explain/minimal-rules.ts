import {
  type CompiledProblem,
  compileInSteps,
  evaluate,
  type SequenceProblem,
  sequenceAsEntered,
} from '@paintloop/model';
import { ConflictingRules, type Verdict } from '../../search/conflict.ts';
import { run, type Task } from '../../search/task.ts';
import { byColour, toNodeLots } from '../arrange/reference.ts';
import { buildNetwork, type Classes } from '../network/build-network.ts';
import { type Effort, optimise } from '../optimise.ts';
import { Weights } from '../tour/weights.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import { TUNING } from '../tuning.ts';

/** @param suspects rules that are proven not to hold together */
export async function minimalRules(
  problem: SequenceProblem,
  effort: Effort,
  decide = decideByNetwork,
  suspects = problem.rules.map((_, index) => index),
): Promise<ConflictingRules> {
  const trial = {
    ...effort,
    threads: 1,
    population: undefined,
    generations: effort.generations < Infinity ? TUNING.conflict.trialGenerations : Infinity,
  };
  const conflicting = new ConflictingRules(suspects);
  for (const rules of conflicting.trials()) {
    const verdict = await decide(withRules(problem, rules), trial);
    conflicting.note(rules, verdict);
    if (verdict === 'unknown' && effort.scheduler.isInterrupted()) break;
  }
  return conflicting;
}

/** The problem under some of its rules, and without its costs. */
export function withRules(problem: SequenceProblem, rules: readonly number[]): SequenceProblem {
  return {
    ...problem,
    rules: rules.map((index) => problem.rules[index]),
    changeover: { default: 0, costs: [] },
  };
}

/** The tables and the network on which to try some rules. */
export function* prepareTrial(
  problem: SequenceProblem,
): Task<{ compiled: CompiledProblem; classes: Classes }> {
  const compiled = yield* compileInSteps(problem);
  yield;
  return { compiled, classes: yield* buildNetwork(problem, compiled, true) };
}

export async function decideByNetwork(problem: SequenceProblem, effort: Effort): Promise<Verdict> {
  const { scheduler } = effort;
  if (scheduler.isDueToPause()) await scheduler.pause();
  const trial = await run(prepareTrial(problem), scheduler);
  if (!trial) return 'unknown';
  const { compiled, classes } = trial;
  if (classes.network.size === 1) {
    return evaluate(problem, sequenceAsEntered(problem), compiled).violations.length > 0
      ? 'impossible'
      : 'possible';
  }
  const weights = new Weights(classes.network);
  const incumbent = new TourIncumbent(classes.network, weights.score(toNodeLots(classes, byColour(classes))));
  await optimise({ incumbent, weights }, effort);
  return incumbent.verdict;
}
