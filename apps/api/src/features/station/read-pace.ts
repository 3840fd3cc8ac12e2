import type { Calendar, Clock } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Release } from '../../platform/database/generated/client.ts';
import type { Pace } from './pace.ts';

type Progress = Pick<Release, 'lineId' | 'runId' | 'startsAt' | 'skids' | 'loadedSkids' | 'lastReportAt'>;

/** Undefined with no clock. It is asked at every report, so it reads neither the run's problem nor its result. */
export async function paceOf(tx: Transaction, release: Progress): Promise<Pace | undefined> {
  const { lineId, runId, startsAt, skids, loadedSkids } = release;
  const [{ clock, calendar, timeZone, lotEnd }] = await tx.$queryRaw<
    { clock: Clock | null; calendar: Calendar; timeZone: string; lotEnd: number | null }[]
  >`
    WITH in_hand AS (
      SELECT * FROM line_stretches WHERE line_id = ${lineId}::uuid AND fill IS NULL AND starts_at >= (
        SELECT max(starts_at) FROM line_stretches
        WHERE line_id = ${lineId}::uuid AND starts_at <= ${startsAt + loadedSkids}::int
      ) ORDER BY starts_at LIMIT 1
    )
    SELECT runs.problem -> 'line' -> 'clock' AS clock, lines.calendar, plants.time_zone AS "timeZone", (
      SELECT min(later.starts_at) FROM line_stretches later
      WHERE later.line_id = ${lineId}::uuid AND later.starts_at > in_hand.starts_at AND later.fill IS NULL
        AND (later.category, later.colour, later.reference)
          IS DISTINCT FROM (in_hand.category, in_hand.colour, in_hand.reference)
    ) AS "lotEnd"
    FROM lines JOIN plants ON plants.id = lines.plant_id JOIN runs ON runs.id = ${runId}::uuid
    LEFT JOIN in_hand ON true
    WHERE lines.id = ${lineId}::uuid`;
  if (!clock) return undefined;
  return {
    ...{ clock, skids, loadedSkids },
    timing: { calendar, timeZone },
    lastReportAt: release.lastReportAt?.getTime(),
    lotEnd: Math.min(skids, (lotEnd ?? Infinity) - startsAt),
  };
}
