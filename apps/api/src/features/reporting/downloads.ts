import { listSkids } from '@paintloop/model';
import { CSV_BOM, type CsvValue, csvLine } from '@paintloop/sheets';
import type { z } from 'zod';
import type { Db } from '../../platform/database/client.ts';
import type { Download } from '../../platform/http/download.ts';
import { runWhere } from '../runs/run-filter.ts';
import { loadRun, validScheduleOf } from '../runs/stored-run.ts';
import { PARAMETERS, parseParameters, referencesIn } from './csv-parameters.ts';
import { LINE_FIGURES } from './line-fields.ts';
import { type LineFigure, lineTotalsByPeriod } from './line-totals.ts';
import { dateOf } from './plan-rows.ts';
import type { ReportedPlant } from './report-filter.ts';
import { runRows } from './run-rows.ts';
import { totalsByPeriod } from './totals.ts';
import { colourTransitions } from './transitions.ts';

type Row<Column extends string> = Partial<Record<Column, CsvValue>>;

interface Report<Parameters, Column extends string> {
  of: 'Plant' | 'Run';
  name: string;
  parameters: z.ZodType<Parameters>;
  /** The names of the GraphQL fields, in every language: programs read them. Add new ones at the end. */
  columns: Column[];
  read(
    db: Db,
    id: string,
    parameters: Parameters,
  ): Promise<Row<NoInfer<Column>>[] | AsyncIterable<Row<NoInfer<Column>>[]>>;
}

function csvReport<
  Parameters extends { delimiter: string; lineId?: string; orderId?: string },
  Column extends string,
>(report: Report<Parameters, Column>): Download {
  const { of, name, columns } = report;
  return {
    of,
    file: `${name}.csv`,
    access: 'VIEWER',
    isProportionate: true,
    async respond(id, query, context) {
      const parameters = parseParameters(report.parameters, query);
      await context.authorise(referencesIn(parameters));
      const delimiter = parameters.delimiter === 'semicolon' ? ';' : ',';
      const rows = await report.read(context.db, id, parameters);
      async function* text(): AsyncGenerator<string, void> {
        yield CSV_BOM + csvLine(columns, delimiter);
        for await (const page of Array.isArray(rows) ? [rows] : rows) {
          yield page
            .map((row) =>
              csvLine(
                columns.map((column) => row[column]),
                delimiter,
              ),
            )
            .join('');
        }
      }
      return { fileName: `${name}.csv`, contentType: 'text/csv; charset=utf-8', body: text() };
    },
  };
}

function plantOf(db: Db, id: string): Promise<ReportedPlant> {
  return db.plant.findUniqueOrThrow({ where: { id } });
}

export const downloads: Download[] = [
  csvReport({
    of: 'Plant',
    name: 'totals',
    parameters: PARAMETERS.totals,
    columns: [
      'start',
      'startsAt',
      'runs',
      'colourChanges',
      'cost',
      'enteredColourChanges',
      'colourChangesSaved',
      'costSaved',
      'skids',
      'solveMs',
    ],
    read: async (db, id, filter) => totalsByPeriod(db, await plantOf(db, id), filter.period, filter),
  }),
  csvReport({
    of: 'Plant',
    name: 'line-totals',
    parameters: PARAMETERS.lineTotals,
    columns: ['start', 'startsAt', ...(Object.keys(LINE_FIGURES) as LineFigure[])],
    read: async (db, id, filter) => lineTotalsByPeriod(db, await plantOf(db, id), filter.period, filter),
  }),
  csvReport({
    of: 'Plant',
    name: 'transitions',
    parameters: PARAMETERS.transitions,
    columns: ['from', 'to', 'count'],
    read: async (db, id, filter) => colourTransitions(db, await plantOf(db, id), filter),
  }),
  csvReport({
    of: 'Plant',
    name: 'runs',
    parameters: PARAMETERS.runs,
    columns: [
      'id',
      'number',
      'name',
      'kind',
      'problemKind',
      'state',
      'status',
      'createdAt',
      'finishedAt',
      'releasedAt',
      'line',
      'order',
      'author',
      'cost',
      'colourChanges',
      'lowerBound',
      'enteredColourChanges',
      'colourChangesSaved',
      'skids',
      'shortfall',
      'fixtureChanges',
      'solveMs',
      'shortParts',
      'waitingParts',
      'lateParts',
      'countedSkids',
      'countedColourChanges',
      'countedColourChangesSaved',
      'countedCost',
    ],
    read: async (db, id, filter) => runRows(db, await runWhere(db, id, filter)),
  }),
  csvReport({
    of: 'Run',
    name: 'skids',
    parameters: PARAMETERS.skids,
    columns: [
      'position',
      'lap',
      'lapPosition',
      'content',
      'category',
      'colour',
      'reference',
      'parts',
      'colourChange',
      'fixtureChange',
      'frozen',
      'loadedAt',
      'offAt',
      'late',
    ],
    async read(db, id) {
      // Says why there are no skids, where an empty file would not.
      const { problem, sequence } = validScheduleOf('', await loadRun(db, id));
      return listSkids(problem, sequence).map((skid) => ({
        ...skid,
        content: skid.content.toUpperCase(),
        loadedAt: dateOf(skid.loadedAt),
        offAt: dateOf(skid.offAt),
        late: skid.late ?? false,
      }));
    },
  }),
];
