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
import { Population } from './population.ts';
import { assertWithinPaperModel } from './scope.ts';
import { reportedFitness, tourOf } from './tour.ts';

/** Keeps the table of steps, and one generation's work, small enough to answer a cancel at once. */
const MAX_SKIDS = 3_500;

const EQUAL_WEIGHTS = { changeover: 1, colourRules: 1, categoryRules: 1 };

/** @throws InputError */
export function assertPaperCanSolve(problem: Problem): void {
  assertWithinPaperModel(problem, { en: 'The paper algorithm', zh: '论文算法' }, MAX_SKIDS);
}

/** The paper's parameter table is not available; these sizes reproduce its hit rates. */
function defaultSizes(skids: number): { population: number; generations: number } {
  if (skids <= 64) return { population: 100, generations: 1_000 };
  return skids <= 100 ? { population: 100, generations: 2_000 } : { population: 200, generations: 5_000 };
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
  const tour = await search.setUp(tourOf(problem, compiled, settings.weights ?? EQUAL_WEIGHTS));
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

  for (let member = 0; member < size; member++) {
    population.randomise(member);
    if (!search.isDueToPause()) continue;
    await search.pause();
    if (search.isInterrupted()) break;
  }
  noteFittest();
  // A run taken up again after a crash does not end worse than its saved best.
  search.offerStart();

  const canMutate = tour.genes.length > 1;
  while (canMutate && search.generation < lastGeneration && !search.stopReason()) {
    population.nextGeneration();
    search.generation++;
    noteFittest();
    if (search.isDueToPause()) await search.pause();
  }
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
