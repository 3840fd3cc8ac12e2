import { useTranslations } from 'next-intl';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';

export const studyCellFragment = graphql(`
  fragment StudyCellFigures on StudyCell @_unmask {
    algorithm
    population
    generations
    hitRate
    best
    worst
    mean
    standardDeviation
    meanSolveMs
    curve {
      generation
      fitness
    }
    trials {
      seed
      fitness
      hit
    }
  }
`);

export type StudyCell = ResultOf<typeof studyCellFragment>;

export function keyOf({ algorithm, population, generations }: StudyCell): string {
  return [algorithm, population, generations].join();
}

/** Each algorithm's best point of the grid: by hits, then by mean fitness. */
export function bestCells(cells: readonly StudyCell[]): StudyCell[] {
  const ranked = cells.toSorted((a, b) => b.hitRate - a.hitRate || a.mean - b.mean);
  return cells.filter((cell) => cell === ranked.find(({ algorithm }) => algorithm === cell.algorithm));
}

/** "Paper 100 × 1,000": the algorithm, then its population and generations where the study set them. */
export function useCellName(): (cell: Pick<StudyCell, 'algorithm'> & Partial<StudyCell>) => string {
  const t = useTranslations('results.value');
  const format = useFormat();
  return ({ algorithm, population, generations }) => {
    const name = t(algorithm === 'PAPER' ? 'paper' : 'memetic');
    return population == null && generations == null
      ? name
      : `${name} ${format.number(population)} × ${format.number(generations)}`;
  };
}
