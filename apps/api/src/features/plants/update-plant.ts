import { nameSchema, parseWith } from '@paintloop/model';
import { z } from 'zod';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';

const plantSchema = z.object({ name: nameSchema.optional(), timeZone: nameSchema.optional() });

/** @throws InputError */
export async function updatePlant(
  tx: Transaction,
  author: Author,
  id: string,
  input: unknown,
): Promise<{ id: string }> {
  const after = parseWith(plantSchema, input);
  if (after.timeZone) after.timeZone = await knownTimeZone(tx, after.timeZone);
  await takeTurn(tx, id);
  const before = await tx.plant.findUniqueOrThrow({ where: { id } });
  if (changedFields(before, after).length === 0) return { id };
  const { name } = await tx.plant.update({ where: { id }, data: after });
  const subject = { type: 'Plant', id, name };
  await recordChange(tx, author, { plantId: id, action: 'plant.updated', subject, before, after });
  return { id };
}

/**
 * A time zone as Postgres spells it. Reports are cut in Postgres and dates are shown by Intl, so
 * both must know it.
 * @throws InputError
 */
export async function knownTimeZone(tx: Transaction, timeZone: string): Promise<string> {
  const [known] = isKnownToIntl(timeZone)
    ? await tx.$queryRaw<{ name: string }[]>`
        SELECT name FROM pg_timezone_names WHERE lower(name) = lower(${timeZone}) LIMIT 1`
    : [];
  return (
    known?.name ??
    refuse('timeZone', 'unknownTimeZone', {
      en: `${timeZone} is not a time zone. Use a name such as Asia/Shanghai or Europe/Berlin.`,
      zh: `${timeZone} 不是有效的时区。请使用 Asia/Shanghai 或 Europe/Berlin 这样的名称。`,
    })
  );
}

function isKnownToIntl(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}
