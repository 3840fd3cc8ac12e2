import type { Locale, StudyCell, StudyReport } from '@paintloop/model';
import { drawChart, type Series } from './svg-chart.ts';

const WORDS = {
  en: {
    byGeneration: 'Fitness by generation, best run',
    byRun: 'Final fitness by run',
    generation: 'Generation',
    run: 'Run',
    fitness: 'Fitness',
    population: 'population',
    generations: 'generations',
  },
  zh: {
    byGeneration: '最优一次运行的适应度进化曲线',
    byRun: '各次运行的最终适应度',
    generation: '代数',
    run: '运行序号',
    fitness: '适应度',
    population: '种群',
    generations: '代数',
  },
} satisfies Record<Locale, Record<string, string>>;

export function fitnessByGenerationSvg({ cells }: StudyReport, locale: Locale = 'en'): string {
  const words = WORDS[locale];
  const series = cells.map(
    (cell): Series => ({
      label: labelOf(cell, locale),
      points: cell.curve.map(({ generation, fitness }) => [generation, fitness]),
    }),
  );
  return drawChart({
    title: words.byGeneration,
    xLabel: words.generation,
    yLabel: words.fitness,
    series,
    style: 'steps',
  });
}

export function fitnessByRunSvg({ cells }: StudyReport, locale: Locale = 'en'): string {
  const words = WORDS[locale];
  const series = cells.map(
    (cell): Series => ({
      label: labelOf(cell, locale),
      points: cell.trials.map(({ seed, fitness }) => [seed, fitness]),
    }),
  );
  return drawChart({
    title: words.byRun,
    xLabel: words.run,
    yLabel: words.fitness,
    series,
    style: 'markers',
  });
}

function labelOf({ algorithm, population, generations }: StudyCell, locale: Locale): string {
  const parts: string[] = [algorithm];
  if (population !== undefined) parts.push(`${WORDS[locale].population} ${population}`);
  if (generations !== undefined) parts.push(`${WORDS[locale].generations} ${generations}`);
  return parts.join(', ');
}
