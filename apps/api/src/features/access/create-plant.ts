import type { Transaction } from '../../platform/database/client.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { knownTimeZone } from '../plants/update-plant.ts';
import { parseName } from './accounts.ts';

/**
 * The author becomes its only admin.
 * @returns its id
 * @throws InputError
 */
export async function createPlant(
  tx: Transaction,
  author: Author,
  input: { name: string; timeZone?: string | null },
): Promise<string> {
  const name = parseName('name', input.name);
  const timeZone = input.timeZone ? await knownTimeZone(tx, parseName('timeZone', input.timeZone)) : 'UTC';
  const { id } = await tx.plant.create({
    data: { name, timeZone, memberships: { create: { userId: author.userId, role: 'ADMIN' } } },
  });
  const subject = { type: 'Plant', id, name };
  await recordChange(tx, author, {
    plantId: id,
    action: 'plant.created',
    subject,
    after: { name, timeZone },
  });
  return id;
}
