import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { weighed } from '../workload/weighed-adapter.ts';
import { type Prisma, PrismaClient } from './generated/client.ts';

export type Db = PrismaClient;

/** What `db.$transaction` passes to its callback. `Db` is one too. */
export type Transaction = Prisma.TransactionClient;

export function createDb(pool: pg.Pool, schema: string): Db {
  return new PrismaClient({
    adapter: weighed(new PrismaPg(pool, { schema })),
    // Prisma's two and five seconds are too few for a large import on a busy machine.
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
}

/**
 * Makes changes to one thing take turns until the transaction ends. What is read after this call
 * includes everything that earlier holders wrote.
 */
export async function takeTurn(tx: Transaction, thing: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(current_setting('paintloop.channel') || ${thing}, 0))`;
}
