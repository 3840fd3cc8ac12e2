import { parentPort, workerData } from 'node:worker_threads';
import type { Answer, Context } from '../context.ts';
import { createDb } from '../database/client.ts';
import { createPool } from '../database/connection.ts';
import { namespaceOf } from '../database/namespace.ts';
import { explain, type PublicError } from '../explain.ts';
import { createLog } from '../observability/log.ts';
import type { Services } from '../services.ts';
import { answerTooLarge, type Call, isStreamed, type Reply } from './call.ts';

export type ThreadSettings = Pick<Services, 'config' | 'databaseUrl'>;
export type Job = { call: Call } & Pick<Context, 'actor' | 'locale' | 'origin'>;
export type Outcome = { reply: Reply } | { error: PublicError };

const CONNECTIONS = 2;

/** The life of a thread for heavy requests. It is sent one job at a time. */
export function serveJobs(answer: Answer): void {
  const { config, databaseUrl }: ThreadSettings = workerData;
  const log = createLog(config.logLevel);
  const pool = createPool(databaseUrl, CONNECTIONS, log);
  const db = createDb(pool, namespaceOf(databaseUrl).schema);
  // Events and metrics are for streams and the HTTP server, which never come here.
  const services = { config, databaseUrl, log, pool, db } as Services;

  async function outcomeOf({ call, ...caller }: Job): Promise<Outcome> {
    try {
      const reply = await answer(call, { ...caller, services, db, signal: new AbortController().signal });
      return { reply: { ...reply, body: await whole(reply.body, config.limits.documentBytes) } };
    } catch (error) {
      return { error: explain(error, caller.locale, log) };
    }
  }

  parentPort?.on('message', async (job: Job) => {
    const outcome = await outcomeOf(job);
    const moved = 'reply' in outcome ? [(outcome.reply.body as Uint8Array<ArrayBuffer>).buffer] : [];
    parentPort?.postMessage(outcome, moved);
  });
}

/** In memory of its own, which can be handed over without a copy. A slow client then holds no thread. */
async function whole(body: Reply['body'], limitBytes: number): Promise<Uint8Array> {
  const parts: (Uint8Array | string)[] = [];
  let bytes = 0;
  for await (const part of isStreamed(body) ? body : [body]) {
    bytes += Buffer.byteLength(part);
    if (bytes > limitBytes) throw answerTooLarge(limitBytes);
    parts.push(part);
  }
  return new Uint8Array(await new Blob(parts as string[]).arrayBuffer());
}
