import type { Highs } from 'highs';
import type { Random } from '../../search/random.ts';
import { complete, type Task } from '../../search/task.ts';
import { Breeder } from '../memetic/breeder.ts';
import { roundUp } from '../network/network.ts';
import { closedWalks, tourFromRings, tourFromSteps } from '../tour/from-steps.ts';
import { appendLot, type Lots } from '../tour/tour.ts';
import { Weights } from '../tour/weights.ts';
import type { TourIncumbent } from '../tour-incumbent.ts';
import { TUNING } from '../tuning.ts';
import { BranchAndCut } from './branch-and-cut.ts';
import { frozenRunCuts, kindCuts } from './cuts.ts';
import { ExactModel } from './exact-model.ts';
import { integerBound } from './integer-bound.ts';
import { isWhole, type LinearAnswer, LinearModel } from './linear-model.ts';
import { layeredGraph, plainGraph, stepsTaken } from './state-graph.ts';

/** The arcs to be searched, and the least cost of a better tour that takes any other. */
interface Core {
  arcs: number[];
  beyond: number;
}

/** Closes the gap of an incumbent with HiGHS. It never looks at the clock, so its course repeats exactly. */
export class Prover {
  private readonly highs: Highs;
  private readonly incumbent: TourIncumbent;
  private readonly breeder: Breeder;
  private readonly branchingTurns: number;

  constructor(
    highs: Highs,
    incumbent: TourIncumbent,
    random: Random,
    branchingTurns = TUNING.proof.branchingTurns,
  ) {
    this.branchingTurns = branchingTurns;
    this.highs = highs;
    this.incumbent = incumbent;
    this.breeder = new Breeder(new Weights(incumbent.network), random, incumbent.consider);
  }

  /** Yields after each turn, and ends when the incumbent is settled or no model is left to try. */
  *turns(): Task {
    const { incumbent } = this;
    const { network } = incumbent;
    const cuts = [...kindCuts(network), ...frozenRunCuts(network)];
    const graphs = this.breeder.pieces.weights.meters.length > 0 ? [plainGraph, layeredGraph] : [plainGraph];
    for (const build of graphs) {
      const graph = incumbent.isSettled() ? undefined : build(network);
      if (!graph) return;
      if (graph.from.length === 0) return incumbent.raiseBound(Infinity);
      const exact = new ExactModel(this.highs, network, graph, cuts);
      const root = this.solveRoot(exact);
      if (!root || incumbent.isSettled()) return;
      const isSolved = yield* this.branchAndCut(exact, root);
      if (!isSolved || build === graphs.at(-1)) yield* this.searchWithHighs(exact, root);
    }
  }

  private solveRoot(exact: ExactModel): LinearAnswer | undefined {
    const model = new LinearModel(exact, [...exact.graph.from.keys()]);
    const root = model.solve((bound) => this.raise(bound));
    model.dispose();
    if (root && !this.raise(root.bound) && root.values.every(isWhole))
      this.take(exact, model.arcs, root.values);
    return root;
  }

  /** @returns whether the model's optimum was reached */
  private *branchAndCut(exact: ExactModel, root: LinearAnswer): Task<boolean> {
    const { incumbent } = this;
    let turns = 0;
    for (let size = firstCoreSize(exact); !incumbent.isSettled(); size *= TUNING.proof.coreGrowth) {
      const { arcs, beyond } = this.core(root, size);
      const model = new LinearModel(exact, arcs);
      const search = new BranchAndCut(model, root.bound, {
        isTooDear: (bound) => this.isTooDear(bound),
        onAnswer: (values) => this.take(exact, arcs, values),
      });
      try {
        while (!search.isFinished && !incumbent.isSettled()) {
          if (turns === this.branchingTurns) return false;
          search.advance();
          const isSettled = this.raise(Math.min(search.bound, beyond, this.cutoff()));
          if (
            isSettled ||
            model.work < TUNING.proof.workPerTurn / 2 ** Math.max(0, TUNING.proof.shortTurns - turns)
          )
            continue;
          model.work = 0;
          yield;
          turns++;
        }
      } finally {
        model.dispose();
      }
      if (search.bound <= beyond) break;
    }
    return true;
  }

  /** Slower, but it has cutting planes of its own, and it can tell rings of states apart. */
  private *searchWithHighs(exact: ExactModel, root: LinearAnswer): Task {
    const { incumbent } = this;
    let size = firstCoreSize(exact);
    let branches = TUNING.proof.firstBranches;
    for (let spent = 0; !incumbent.isSettled(); ) {
      if (spent >= TUNING.proof.iterationsPerTurn) {
        spent = 0;
        yield;
      }
      const cutoff = this.cutoff();
      const { arcs, beyond } = this.core(root, size);
      const cutsBefore = exact.cuts.length + exact.stateCuts.length;
      const { finished, iterations } = integerBound(exact, {
        arcs,
        cutoff,
        branches,
        onAnswer: (values) => this.take(exact, arcs, values),
        onBound: (bound) => this.raise(Math.min(bound, beyond)),
      });
      spent += iterations + TUNING.proof.iterationsPerStart;
      if (!finished) branches = Math.min(TUNING.proof.mostBranches, branches * TUNING.proof.branchGrowth);
      else if (exact.cuts.length + exact.stateCuts.length === cutsBefore) {
        if (beyond === Infinity) return;
        size *= TUNING.proof.coreGrowth;
      }
    }
  }

  /** The arcs with the lowest surcharge, of those that could be in a better tour. */
  private core({ bound, surcharge, values }: LinearAnswer, size: number): Core {
    const rank = (arc: number): number => (values[arc] > 1e-7 ? -1 : surcharge[arc]);
    const useful = [...surcharge.keys()]
      .filter((arc) => rank(arc) < 0 || !this.isTooDear(bound + surcharge[arc]))
      .sort((a, b) => rank(a) - rank(b));
    const beyond = useful
      .slice(size)
      .reduce((least, arc) => Math.min(least, bound + surcharge[arc]), Infinity);
    return { arcs: useful.slice(0, size), beyond };
  }

  /** Every better tour costs less than this, and as a bound it proves the best. */
  private cutoff(): number {
    const { cost, network } = this.incumbent;
    return cost - (network.costUnit > 0 ? network.costUnit / 4 : network.tolerance / 2);
  }

  private isTooDear(bound: number): boolean {
    return bound === Infinity || roundUp(this.incumbent.network, bound) >= this.cutoff();
  }

  private raise(bound: number): boolean {
    this.incumbent.raiseBound(bound);
    return this.incumbent.isSettled();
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

function firstCoreSize({ graph }: ExactModel): number {
  return Math.max(TUNING.proof.leastCore, TUNING.proof.coreArcsPerState * graph.nodeOf.length);
}
