import { evaluate, needsOnly, type SequenceProblem, sequenceAsEntered } from '@paintloop/model';
import { deal } from '../sequence/arrange/deal.ts';
import { inEnteredOrder } from '../sequence/arrange/entered-order.ts';
import { type Given, toNodeLots } from '../sequence/arrange/reference.ts';
import { withRules } from '../sequence/explain/minimal-rules.ts';
import { type Effort, optimise } from '../sequence/optimise.ts';
import { Weights } from '../sequence/tour/weights.ts';
import { TourIncumbent } from '../sequence/tour-incumbent.ts';
import { type Setting, toNodes } from './setting.ts';

/** The places of the rules that a network keeps. */
export function networkRules({ rules }: SequenceProblem): number[] {
  return [...rules.keys()].filter((index) => needsOnly(rules[index], ['forbiddenSteps', 'runLimit']));
}

/** The order without its spacing and shortest runs. Its bound holds for the whole, and its best tour is a good start. */
export class Relaxation {
  private readonly setting: Setting;
  private readonly given: Given;
  private readonly weights: Weights;
  private readonly incumbent: TourIncumbent;

  constructor(setting: Setting, given: Given) {
    const { classes } = setting;
    this.setting = setting;
    this.given = given;
    this.weights = new Weights(classes.network);
    this.incumbent = new TourIncumbent(
      classes.network,
      this.weights.score(toNodeLots(classes, given.reference)),
    );
  }

  get bound(): number {
    return this.incumbent.bound + this.incumbent.network.fixedCost;
  }

  /** No bound from here can be higher. Infinity while no tour is valid. */
  get cost(): number {
    return this.incumbent.cost + this.incumbent.network.fixedCost;
  }

  get isSettled(): boolean {
    return this.incumbent.network.size === 1 || this.incumbent.isSettled();
  }

  async solve(effort: Effort): Promise<void> {
    const { incumbent, weights } = this;
    const { isFromPlanner } = this.given;
    if (incumbent.network.size > 1) return optimise({ incumbent, weights, isFromPlanner }, effort);
    const { problem } = this.setting;
    const relaxed = withRules(problem, networkRules(problem));
    if (evaluate(relaxed, sequenceAsEntered(relaxed)).violations.length > 0) incumbent.raiseBound(Infinity);
  }

  /** The best tour as the nodes of a row. */
  bestNodes(): Uint16Array {
    const { classes } = this.setting;
    const lots = deal(classes, this.incumbent.best, this.given.reference);
    const sorted = this.given.isFromPlanner ? undefined : inEnteredOrder(classes, lots);
    return toNodes(this.setting, sorted ?? lots);
  }
}
