import type { Highs } from 'highs';
import type { Random } from '../../search/random.ts';
import { complete, type Task } from '../../search/task.ts';
import { Breeder } from '../memetic/breeder.ts';
import { roundUp } from '../network/network.ts';
import type { Standing } from '../standing.ts';
import { closedWalks, tourFromRings, tourFromSteps } from '../tour/from-steps.ts';
import { appendLot, type Lots } from '../tour/tour.ts';
import { Weights } from '../tour/weights.ts';
import { BranchAndCut } from './branch-and-cut.ts';
import { frozenRunCuts, kindCuts } from './cuts.ts';
import { ExactModel } from './exact-model.ts';
import { integerBound } from './integer-bound.ts';
import { isWhole, type LinearAnswer, LinearModel } from './linear-model.ts';
import { layeredGraph, plainGraph, stepsTaken } from './state-graph.ts';

/** A turn of branch and cut, about half a second, and how many it gets before HiGHS's own search. */
const WORK_PER_TURN = 2_000_000;
const BRANCHING_TURNS = 14;
/** The first turns are shorter, since the population may be about to find a better tour. */
const SHORT_TURNS = 3;
/** HiGHS's own search: its first limit on branches, and a turn in simplex iterations. */
const FIRST_BRANCHES = 100;
const MOST_BRANCHES = 1_000_000_000;
const ITERATIONS_PER_TURN = 10_000;
const ITERATIONS_PER_START = 1_000;
const CORE_ARCS_PER_STATE = 12;
const LEAST_CORE = 3_000;

/** The arcs to be searched, and the least cost of a better tour that takes any other. */
interface Core {
  arcs: number[];
  beyond: number;
}

/** Closes the gap of a standing with HiGHS. It never looks at the clock, so its course repeats exactly. */
export class Prover {
  private readonly highs: Highs;
  private readonly standing: Standing;
  private readonly breeder: Breeder;
  private readonly branchingTurns: number;

  constructor(highs: Highs, standing: Standing, random: Random, branchingTurns = BRANCHING_TURNS) {
    this.branchingTurns = branchingTurns;
    this.highs = highs;
    this.standing = standing;
    this.breeder = new Breeder(new Weights(standing.network), random, standing.consider);
  }

  /** Yields after each turn, and ends when the standing is settled or no model is left to try. */
  *turns(): Task {
    const { standing } = this;
    const { network } = standing;
    const cuts = [...kindCuts(network), ...frozenRunCuts(network)];
    const graphs = this.breeder.pieces.weights.meters.length > 0 ? [plainGraph, layeredGraph] : [plainGraph];
    for (const build of graphs) {
      const graph = standing.isSettled() ? undefined : build(network);
      if (!graph) return;
      if (graph.from.length === 0) return standing.raiseBound(Infinity);
      const exact = new ExactModel(this.highs, network, graph, cuts);
      const root = this.solveRoot(exact);
      if (!root || standing.isSettled()) return;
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
    const { standing } = this;
    let turns = 0;
    for (let size = firstCoreSize(exact); !standing.isSettled(); size *= 4) {
      const { arcs, beyond } = this.core(root, size);
      const model = new LinearModel(exact, arcs);
      const search = new BranchAndCut(model, root.bound, {
        isTooDear: (bound) => this.isTooDear(bound),
        onAnswer: (values) => this.take(exact, arcs, values),
      });
      try {
        while (!search.isFinished && !standing.isSettled()) {
          if (turns === this.branchingTurns) return false;
          search.advance();
          const isSettled = this.raise(Math.min(search.bound, beyond, this.cutoff()));
          if (isSettled || model.work < WORK_PER_TURN / 2 ** Math.max(0, SHORT_TURNS - turns)) continue;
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
    const { standing } = this;
    let size = firstCoreSize(exact);
    let branches = FIRST_BRANCHES;
    for (let spent = 0; !standing.isSettled(); ) {
      if (spent >= ITERATIONS_PER_TURN) {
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
        onBound: (bound) => this.raise(Math.min(bound, beyond, cutoff)),
      });
      spent += iterations + ITERATIONS_PER_START;
      if (!finished) branches = Math.min(MOST_BRANCHES, branches * 8);
      else if (exact.cuts.length + exact.stateCuts.length === cutsBefore) {
        if (beyond === Infinity) return;
        size *= 4;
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
    const { cost, network } = this.standing;
    return cost - (network.costUnit > 0 ? network.costUnit / 4 : network.tolerance / 2);
  }

  private isTooDear(bound: number): boolean {
    return bound === Infinity || roundUp(this.standing.network, bound) >= this.cutoff();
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

function firstCoreSize({ graph }: ExactModel): number {
  return Math.max(LEAST_CORE, CORE_ARCS_PER_STATE * graph.nodeOf.length);
}
