import { createHash } from 'node:crypto';
import { nameSchema, parseWith } from '@paintloop/model';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { refuse, within } from '../../platform/input/refuse.ts';

/** The columns by which a run is found again when its request is repeated. */
export interface RequestStamp {
  idempotencyKey: string;
  requestDigest: string;
}

/** @throws InputError */
export function stampOf(
  mutation: string,
  args: { idempotencyKey?: string | null },
): RequestStamp | undefined {
  if (args.idempotencyKey === undefined || args.idempotencyKey === null) return undefined;
  return {
    idempotencyKey: within('idempotencyKey', () => parseWith(nameSchema, args.idempotencyKey)),
    requestDigest: createHash('sha256').update(mutation).update(JSON.stringify(args, sortKeys)).digest('hex'),
  };
}

/**
 * The run that an earlier request with this key made. Until the transaction ends, other requests
 * with the key wait here, so if there is none the caller is the one to make it.
 * @throws InputError when the key was used for another request
 */
export async function earlierRun(
  tx: Transaction,
  plantId: string,
  { idempotencyKey, requestDigest }: RequestStamp,
): Promise<RowRef | undefined> {
  await takeTurn(tx, `key ${idempotencyKey} of ${plantId}`);
  const run = await tx.run.findUnique({
    where: { plantId_idempotencyKey: { plantId, idempotencyKey } },
    select: { ...ROW_REF, number: true, requestDigest: true },
  });
  if (!run || run.requestDigest === requestDigest) return run ?? undefined;
  return refuse('idempotencyKey', 'idempotencyKeyReused', {
    en: `This key started run ${run.number} with other arguments. Use a new key for a new run.`,
    zh: `此键已用于参数不同的第 ${run.number} 次求解，新的求解请使用新的键。`,
  });
}

/** A client that builds the request again may write its keys in another order. */
function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
