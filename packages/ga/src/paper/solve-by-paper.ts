import {
  blockOf,
  blockPerSkid,
  COST_TOLERANCE,
  type CompiledProblem,
  type Problem,
  type Result,
  type SequenceProblem,
  tidyCost,
} from '@paintloop/model';
import type { Search } from '../search/search.ts';
import { run, runEagerly, type Task } from '../search/task.ts';
import { Population } from './population.ts';
import { assertWithinPaperModel } from './scope.ts';
import { reportedFitness, tourOf } from './tour.ts';
import { TUNING } from './tuning.ts';

/** Keeps the table of steps, and one generation's work, small enough to answer a cancel at once. */
const MAX_SKIDS = 3_500;

/** @throws InputError */
export function assertPaperCanSolve(problem: Problem): void {
  assertWithinPaperModel(problem, { en: 'The paper algorithm', zh: '论文算法' }, MAX_SKIDS);
}

function defaultSizes(skids: number): { population: number; generations: number } {
  const { small, medium, large } = TUNING.sizes;
  return [small, medium].find(({ mostSkids }) => skids <= mostSkids) ?? large;
}

/**
 * The published genetic algorithm. Like the original it starts at random and does not notice
 * when it has reached the optimum: it runs until a limit or a target stops it.
 * @param onFitter told f1 + f2 + f3 whenever the fittest chromosome improves
 */
export async function solveByPaper(
  search: Search<SequenceProblem>,
  onFitter?: (fitness: number) => void,
): Promise<Result> {
  const { problem, compiled, settings } = search;
  const tour = await search.setUp(tourOf(problem, compiled, settings.weights ?? TUNING.weights));
  if (!tour) return search.resultAsGiven();
  const frozenSkids = blockPerSkid(problem.frozen).map(({ item }) => item);
  const defaults = defaultSizes(frozenSkids.length + tour.genes.length);
  const unlimited = settings.generations === undefined && settings.timeLimitSeconds === undefined;
  const lastGeneration = unlimited ? defaults.generations : Infinity;
  const size = settings.population ?? defaults.population;
  const population = new Population(tour, size, search.random);

  let record = Infinity;
  let fitness = Infinity;
  const noteFittest = (): void => {
    const member = population.fittest();
    if (population.fitness[member] >= record - COST_TOLERANCE) return;
    record = population.fitness[member];
    const skids = [...frozenSkids, ...population.genesOf(member)];
    search.offer(skids.map((item) => blockOf(problem, item, 1)));
    fitness = tidyCost(reportedFitness(compiled, skids));
    onFitter?.(fitness);
  };

  function* found(): Task {
    for (let member = 0; member < size; member++) {
      population.randomise(member);
      // An everyday population never yields, and so is always founded whole.
      if (search.isDueToPause()) yield;
    }
  }

  function* evolve(): Task {
    while (search.generation < lastGeneration && !search.stopReason()) {
      population.nextGeneration();
      search.generation++;
      noteFittest();
      yield;
    }
  }

  await runEagerly(found(), search);
  noteFittest();
  // A run taken up again after a crash does not end worse than its saved best.
  search.offerStart();

  const canMutate = tour.genes.length > 1;
  if (canMutate) await run(evolve(), search);
  const stoppedBy = search.stopReason() ?? (canMutate ? 'generationLimit' : 'exhausted');
  search.raiseBound(colourBound(compiled));
  return { ...search.result(), fitness, stoppedBy };
}

/** The paper's bound, the number of colours, with each colour at its cheapest way in. */
function colourBound({ ring, colour, changeoverCost }: CompiledProblem): number {
  const size = colour.names.length;
  const waysIn = [...new Set(colour.ofItem)].map((to) => {
    if (size === 1 || to === colour.previous) return 0;
    return Math.min(
      ...colour.names.map((_, from) => (from === to ? Infinity : changeoverCost[from * size + to])),
    );
  });
  const total = waysIn.reduce((sum, cost) => sum + cost, 0);
  return ring || colour.previous !== undefined ? total : total - Math.max(...waysIn);
}
