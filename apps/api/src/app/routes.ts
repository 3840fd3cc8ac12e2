import { createAdmit } from '../features/access/admit.ts';
import { createAuth } from '../features/access/auth.ts';
import { serveAuth } from '../features/access/auth-routes.ts';
import { downloads as reports } from '../features/reporting/downloads.ts';
import { downloads as runs } from '../features/runs/downloads.ts';
import { downloads as sheets } from '../features/sheets/downloads.ts';
import { downloads as studies } from '../features/studies/downloads.ts';
import { createGraphqlServer } from '../platform/graphql/server.ts';
import { type Download, serveDownload } from '../platform/http/download.ts';
import { serveGraphql } from '../platform/http/graphql-route.ts';
import type { Api } from '../platform/http/request-handler.ts';
import type { Services } from '../platform/services.ts';
import { schema } from './schema.ts';

export const DOWNLOADS: readonly Download[] = [...runs, ...studies, ...sheets, ...reports];

export async function createApi(services: Services): Promise<Api> {
  const authAt = await createAuth(services);
  const graphql = createGraphqlServer(schema);
  return {
    admit: createAdmit(services, authAt),
    routes: [
      {
        name: 'graphql',
        path: '/graphql',
        serve: (exchange, context) => serveGraphql(exchange, context, graphql),
      },
      {
        name: 'auth',
        path: '/api/auth/',
        serve: (exchange, context) => serveAuth(exchange, context, authAt),
      },
      {
        name: 'download',
        path: '/downloads/',
        serve: (exchange, context) => serveDownload(exchange, context, schema, DOWNLOADS),
      },
    ],
  };
}
