import { COST_TOLERANCE } from '@paintloop/model';
import type { Highs } from 'highs';
import type { Random } from '../../search/random.ts';
import { Breeder } from '../memetic/breeder.ts';
import type { Standing } from '../standing.ts';
import { complete, type Task } from '../task.ts';
import { closedWalks, tourFromRings, tourFromSteps } from '../tour/from-steps.ts';
import { appendLot, type Lots } from '../tour/tour.ts';
import { Weights } from '../tour/weights.ts';
import { kindCuts } from './cuts.ts';
import { ExactModel } from './exact-model.ts';
import { integerBound } from './integer-bound.ts';
import { type LinearBound, linearBound } from './linear-bound.ts';
import { layeredGraph, plainGraph, stepsTaken } from './state-graph.ts';

const FIRST_BRANCHES = 100;
const MOST_BRANCHES = 1_000_000_000;
const CORE_ARCS_PER_STATE = 8;
const LEAST_CORE = 1_000;
/** The simplex iterations after which the prover lets the population have a turn. */
const ITERATIONS_PER_TURN = 20_000;
/** What setting up one integer search counts as. */
const ITERATIONS_PER_SEARCH = 1_000;

/** Closes the gap of a standing with HiGHS. It never looks at the clock, so its course repeats exactly. */
export class Prover {
  private readonly highs: Highs;
  private readonly standing: Standing;
  private readonly breeder: Breeder;
  private iterations = 0;

  constructor(highs: Highs, standing: Standing, random: Random) {
    this.highs = highs;
    this.standing = standing;
    this.breeder = new Breeder(new Weights(standing.network), random, standing.consider);
  }

  /** Yields after each turn, and ends when the standing is settled or no model is left to try. */
  *turns(): Task {
    const { standing } = this;
    const { network } = standing;
    const cuts = kindCuts(network);
    const hasRunLimits = this.breeder.pieces.weights.meters.length > 0;
    for (const build of hasRunLimits ? [plainGraph, layeredGraph] : [plainGraph]) {
      const graph = standing.isSettled() ? undefined : build(network);
      if (!graph) return;
      if (graph.from.length === 0) return standing.raiseBound(Infinity);
      const exact = new ExactModel(this.highs, network, graph, cuts);
      const linear = linearBound(exact, (bound) => this.raise(bound));
      if (linear && !standing.isSettled()) yield* this.branch(exact, linear);
    }
  }

  /**
   * Searches a core of the arcs with the lowest surcharge, which grows until it holds every arc that
   * could be in a better tour. An answer that is not one ring adds cuts, and the search starts again.
   */
  private *branch(exact: ExactModel, { bound, surcharge, values }: LinearBound): Task {
    const { standing } = this;
    const everyArc = exact.graph.from.map((_, arc) => arc);
    if (values.every((value) => Math.abs(value - Math.round(value)) < 1e-7))
      this.take(exact, everyArc, values);
    const rank = (arc: number): number => (values[arc] > 1e-7 ? -1 : surcharge[arc]);
    const ranked = everyArc.sort((a, b) => rank(a) - rank(b));
    let core = Math.max(LEAST_CORE, CORE_ARCS_PER_STATE * exact.graph.nodeOf.length);
    let branches = FIRST_BRANCHES;
    while (!standing.isSettled()) {
      const best = standing.cost;
      const cutoff = best - Math.max(standing.network.costUnit * 0.5, COST_TOLERANCE * 0.5);
      const useful = ranked.filter((arc) => rank(arc) < 0 || bound + surcharge[arc] <= cutoff);
      const arcs = useful.slice(0, core);
      // A tour that the search cannot see is either no better than the best, or takes an arc left out.
      const unseen = useful.slice(core).reduce((least, arc) => Math.min(least, bound + surcharge[arc]), best);
      const cutsBefore = exact.cuts.length + exact.stateCuts.length;
      const { finished, iterations } = integerBound(exact, {
        arcs,
        cutoff,
        branches,
        onAnswer: (answer) => this.take(exact, arcs, answer),
        onBound: (seen) => this.raise(Math.min(seen, unseen)),
      });
      if (!finished) branches = Math.min(MOST_BRANCHES, branches * 8);
      else if (exact.cuts.length + exact.stateCuts.length === cutsBefore) {
        if (useful.length <= core) return;
        core *= 3;
      }
      this.iterations += iterations + ITERATIONS_PER_SEARCH;
      if (this.iterations < ITERATIONS_PER_TURN || standing.isSettled()) continue;
      this.iterations = 0;
      yield;
    }
  }

  private raise(bound: number): boolean {
    this.standing.raiseBound(bound);
    return this.standing.isSettled();
  }

  /** Makes a tour of an answer, and cuts the answer off if it is more than one ring. */
  private take(exact: ExactModel, arcs: readonly number[], values: Float64Array): void {
    const { graph } = exact;
    const { pieces } = this.breeder;
    const steps = stepsTaken(graph, arcs, values);
    const partsNodes = exact.separate(arcs, values).length > 0;
    if (graph.nodeOf.length === exact.network.size) {
      complete(this.breeder.improve(tourFromSteps(pieces, steps)));
      return;
    }
    const walks = closedWalks(steps);
    if (walks.length > 1 && !partsNodes) exact.stateCuts.push(...walks.map((walk) => new Set(walk)));
    const rings = walks.map((walk) => {
      const ring: Lots = { nodes: [], sizes: [] };
      for (const state of walk) if (!graph.isExit[state]) appendLot(ring, graph.nodeOf[state], 1);
      return ring;
    });
    complete(this.breeder.improve(tourFromRings(pieces, rings)));
  }
}
