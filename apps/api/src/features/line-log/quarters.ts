import type { Transaction } from '../../platform/database/client.ts';
import { type Line, type LineQuarter, Prisma } from '../../platform/database/generated/client.ts';
import { json } from '../../platform/database/sql.ts';

const QUARTER_MS = 900_000;

export const QUARTER_COLUMNS = {
  skids: 'skids',
  colourChanges: 'colour_changes',
  fixtureChanges: 'fixture_changes',
  goodParts: 'good_parts',
  dueParts: 'due_parts',
  onTimeParts: 'on_time_parts',
  scrappedParts: 'scrapped_parts',
  missingParts: 'missing_parts',
  presumedSkids: 'presumed_skids',
  presumedParts: 'presumed_parts',
  postponedSkids: 'postponed_skids',
} as const;

export type QuarterFigure = keyof typeof QUARTER_COLUMNS;
type Entry = Partial<Pick<LineQuarter, QuarterFigure>> & { at: Date };

const FIGURES = Object.keys(QUARTER_COLUMNS) as QuarterFigure[];

function listed(text: (column: string, figure: string) => string): Prisma.Sql {
  return Prisma.raw(FIGURES.map((figure) => text(QUARTER_COLUMNS[figure], figure)).join(', '));
}

export function quarterEnd(time: number): number {
  return (Math.floor(time / QUARTER_MS) + 1) * QUARTER_MS;
}

/** Adds figures to the quarters of an hour in which they fall, so that a report need not read every event. */
export async function addToQuarters(tx: Transaction, line: Line, entries: readonly Entry[]): Promise<void> {
  const rows = entries
    .filter((entry) => FIGURES.some((figure) => entry[figure]))
    .map((entry) => ({ ...entry, at: new Date(quarterEnd(entry.at.getTime()) - QUARTER_MS) }));
  if (rows.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO line_quarters (line_id, plant_id, at, ${listed((column) => column)})
    SELECT ${line.id}::uuid, ${line.plantId}::uuid, at, ${listed((_, figure) => `coalesce(sum("${figure}"), 0)`)}
    FROM jsonb_to_recordset(${json(rows)}) AS entry (at timestamptz, ${listed((_, figure) => `"${figure}" float8`)})
    GROUP BY at
    ON CONFLICT (line_id, at) DO UPDATE
    SET ${listed((column) => `${column} = line_quarters.${column} + excluded.${column}`)}`;
}
