import { startThread } from '@paintloop/ga';
import { createAdmit } from '../features/access/admit.ts';
import { createAuth } from '../features/access/auth.ts';
import { serveAuth } from '../features/access/auth-routes.ts';
import { serveDownload } from '../platform/http/download.ts';
import { serveGraphql } from '../platform/http/graphql-route.ts';
import type { Api } from '../platform/http/request-handler.ts';
import type { Services } from '../platform/services.ts';
import { withHeavyThreads } from '../platform/workload/heavy-threads.ts';
import { createAnswer } from './answer.ts';

export async function createApi(services: Services): Promise<Api> {
  const authAt = await createAuth(services);
  const { answer, close } = withHeavyThreads(createAnswer(), services, (options) =>
    startThread('heavy-requests', import.meta.url, options),
  );
  return {
    close,
    admit: createAdmit(services, authAt),
    routes: [
      {
        name: 'graphql',
        path: '/graphql',
        serve: (exchange, context) => serveGraphql(exchange, context, answer),
      },
      {
        name: 'auth',
        path: '/api/auth/',
        serve: (exchange, context) => serveAuth(exchange, context, authAt),
      },
      {
        name: 'download',
        path: '/downloads/',
        serve: (exchange, context) => serveDownload(exchange, context, answer),
      },
    ],
  };
}
