import {
  type CompiledProblem,
  compileInSteps,
  evaluate,
  type SequenceProblem,
  sequenceAsEntered,
} from '@paintloop/model';
import { run, type Task } from '../../search/task.ts';
import { byColour, toNodeLots } from '../arrange/reference.ts';
import { buildNetwork, type Classes } from '../network/build-network.ts';
import { type Effort, optimise } from '../optimise.ts';
import { Weights } from '../tour/weights.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import { TUNING } from '../tuning.ts';

export interface ConflictingRules {
  /** Proven not to hold together. */
  rules: number[];
  /** Whether the order was shown to be possible without each one of them. */
  isMinimal: boolean;
}

export type Verdict = 'possible' | 'impossible' | 'unknown';

/**
 * Drops rules for as long as the order stays impossible: by halves at first, and at last one by one.
 * @param suspects rules that are proven not to hold together
 */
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
  let rules = suspects;
  for (let chunk = Math.ceil(rules.length / 2); ; chunk = Math.ceil(Math.min(chunk, rules.length) / 2)) {
    let isMinimal = true;
    for (let end = rules.length; end > 0; end -= chunk) {
      const rest = rules.toSpliced(Math.max(0, end - chunk), Math.min(chunk, end));
      const verdict = rest.length === 0 ? 'possible' : await decide(withRules(problem, rest), trial);
      if (verdict === 'impossible') rules = rest;
      if (verdict === 'unknown') isMinimal = false;
      if (effort.scheduler.isInterrupted() && verdict === 'unknown')
        return { rules, isMinimal: rules.length === 1 };
    }
    if (chunk === 1) return { rules, isMinimal: isMinimal || rules.length === 1 };
  }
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
  if (incumbent.isImpossible) return 'impossible';
  return incumbent.cost < Infinity ? 'possible' : 'unknown';
}
