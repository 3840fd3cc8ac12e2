import type { Message, Result, StudyReport } from '@paintloop/model';
import { type Execute, json, type Sql, sql } from '../../../platform/database/sql.ts';
import { type PartColumns, partColumns, resultColumns } from '../result-columns.ts';
import { resultOfProgress } from '../result-of-progress.ts';
import { changeRun } from './change-run.ts';
import { setSnapshot } from './save-progress.ts';
import type { Snapshot, StoredInput } from './stored-input.ts';

export type Ending =
  | {
      state: 'COMPLETED' | 'CANCELLED';
      result: Result | StudyReport | undefined;
      parts?: PartColumns;
      snapshot?: Snapshot;
    }
  | { state: 'FAILED'; failure: Message };

/**
 * The only way into a final state. `where` must demand a state that is not final, which makes the
 * first ending the only one. Returns whether this was it.
 */
export async function endRun(execute: Execute, where: Sql, ending: Ending): Promise<boolean> {
  let set = sql`state = ${ending.state}::run_state, finished_at = now()`;
  if (ending.state === 'FAILED') {
    set = sql`${set}, failure = ${json(ending.failure)}, failed_attempts = failed_attempts + 1`;
  } else {
    const { result, parts, snapshot } = ending;
    set = sql`${set}, result = ${json(result)}`;
    if (snapshot) set = sql`${set}, ${setSnapshot(snapshot)}`;
    if (result && 'status' in result) set = sql`${set}, ${setFigures(result)}`;
    if (parts) {
      set = sql`${set}, waiting_parts = ${parts.waitingParts}, late_parts = ${parts.lateParts},
        entered_colour_changes = ${parts.enteredColourChanges}`;
    }
  }
  return (await changeRun(execute, { set, where, tell: ['run', 'plant'] })) !== undefined;
}

/** Cancels a run that no solver is working on, with the best that one had saved, if any. */
export async function cancelWithSavedBest(execute: Execute, where: Sql): Promise<boolean> {
  const [saved] = await execute<StoredInput>(
    sql`select kind::text, problem, settings, progress from runs where ${where} and progress is not null`,
  );
  const result =
    saved?.kind === 'SOLVE' && saved.progress
      ? resultOfProgress(saved.problem, saved.settings, saved.progress, 'cancel')
      : (saved?.progress as StudyReport | undefined);
  const parts = result && 'status' in result ? partColumns(saved.problem, result) : undefined;
  return endRun(execute, where, { state: 'CANCELLED', result, parts });
}

function setFigures(result: Result): Sql {
  const figures = resultColumns(result);
  return sql`status = ${figures.status}::result_status, cost = ${figures.cost},
    colour_changes = ${figures.colourChanges}, lower_bound = ${figures.lowerBound},
    shortfall = ${figures.shortfall}, fixture_changes = ${figures.fixtureChanges},
    solve_ms = ${figures.solveMs}, colour_order = ${figures.colourOrder}::text[]`;
}
