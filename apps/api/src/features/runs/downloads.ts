import { toLinearProgramme } from '@paintloop/ga';
import type { Locale, Problem } from '@paintloop/model';
import type { Download } from '../../platform/http/download.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { loadRun, refuseUnfinished, type StoredRun } from './stored-run.ts';

/** Offers a file that is made from a run's row. */
export function runDownload(
  file: string,
  contentType: string,
  write: (run: StoredRun, locale: Locale) => string,
): Download {
  return {
    of: 'Run',
    file,
    access: 'VIEWER',
    respond: async (id, _query, { db, locale }) => {
      const run = await loadRun(db, id);
      return { fileName: `run-${run.number}-${file}`, contentType, body: write(run, locale) };
    },
  };
}

/** @throws InputError until the run has ended with one */
export function finalResult(run: StoredRun): unknown {
  refuseUnfinished('', run);
  return (
    run.result ??
    refuse('', 'noResult', {
      en: `Run ${run.number} ended without a result.`,
      zh: `第 ${run.number} 次求解结束时没有结果。`,
    })
  );
}

function jsonDownload(file: string, pick: (run: StoredRun) => unknown): Download {
  return {
    ...runDownload(file, 'application/json', (run) => JSON.stringify(pick(run))),
    isProportionate: true,
  };
}

export const downloads: Download[] = [
  jsonDownload('problem.json', (run) => run.problem),
  jsonDownload('result.json', finalResult),
  runDownload('programme.lp', 'text/plain; charset=utf-8', (run) =>
    toLinearProgramme(run.problem as Problem),
  ),
];
