import { fitnessByGenerationSvg, fitnessByRunSvg } from '@paintloop/ga';
import type { StudyReport } from '@paintloop/model';
import type { Download } from '../../platform/http/download.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { finalResult, runDownload } from '../runs/downloads.ts';
import type { StoredRun } from '../runs/stored-run.ts';

function reportOf(run: StoredRun): StudyReport {
  if (run.kind !== 'STUDY') {
    refuse('', 'notAStudy', {
      en: `Run ${run.number} is not a study.`,
      zh: `第 ${run.number} 次求解不是算法实验。`,
    });
  }
  return finalResult(run) as StudyReport;
}

export const downloads: Download[] = [
  runDownload('fitness-by-generation.svg', 'image/svg+xml', (run, locale) =>
    fitnessByGenerationSvg(reportOf(run), locale),
  ),
  runDownload('fitness-by-run.svg', 'image/svg+xml', (run, locale) => fitnessByRunSvg(reportOf(run), locale)),
];
