import { downloads as reports } from '../features/reporting/downloads.ts';
import { downloads as runs } from '../features/runs/downloads.ts';
import { downloads as sheets } from '../features/sheets/downloads.ts';
import { downloads as studies } from '../features/studies/downloads.ts';
import type { Answer } from '../platform/context.ts';
import { createGraphqlServer } from '../platform/graphql/server.ts';
import { answerDownload, type Download } from '../platform/http/download.ts';
import { schema } from './schema.ts';

export const DOWNLOADS: readonly Download[] = [...runs, ...studies, ...sheets, ...reports];

/** The same on the shared thread and on those for heavy requests. */
export function createAnswer(): Answer {
  const graphql = createGraphqlServer(schema);
  return (call, context) =>
    call.route === 'graphql' ? graphql(call, context) : answerDownload(call, context, schema, DOWNLOADS);
}
