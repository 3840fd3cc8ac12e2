import { parseWith } from '@paintloop/model';
import { z } from 'zod';
import { ProblemKind, RunState } from '../../platform/database/generated/client.ts';
import { dateSchema } from '../../platform/graphql/scalars.ts';
import { databaseId, type Reference } from '../../platform/ids.ts';
import { PERIODS } from './periods.ts';

function idOf(typename: string): z.ZodType<string | undefined> {
  return z
    .string()
    .transform((text) => databaseId(typename, text))
    .optional();
}

const upperCase = z.string().toUpperCase();

const formatSchema = z.strictObject({
  delimiter: z.enum(['comma', 'semicolon']).default('comma'),
  lang: z.string().optional(),
});

const period = z.string().toLowerCase().pipe(z.enum(PERIODS)).default('month');

const linesSchema = formatSchema.extend({
  from: dateSchema.optional(),
  to: dateSchema.optional(),
  lineId: idOf('Line'),
});

const reportSchema = linesSchema.extend({
  orderId: idOf('Order'),
  authorId: idOf('Person'),
  problemKind: upperCase.pipe(z.enum(ProblemKind)).optional(),
  released: z.stringbool().optional(),
});

/** What each file takes in its query string. The names are those of the GraphQL filters. */
export const PARAMETERS = {
  skids: formatSchema,
  transitions: reportSchema,
  totals: reportSchema.extend({ period }),
  lineTotals: linesSchema.extend({ period }),
  runs: reportSchema.extend({
    states: upperCase
      .transform((list) => list.split(','))
      .pipe(z.array(z.enum(RunState)))
      .optional(),
  }),
};

/**
 * An unknown parameter is refused, since a misspelt filter would give wrong totals in silence. A blank
 * one counts as left out, which is how dashboards send an unset variable.
 * @throws InputError
 */
export function parseParameters<Schema extends z.ZodType>(
  schema: Schema,
  query: URLSearchParams,
): z.infer<Schema> {
  return parseWith(schema, Object.fromEntries([...query].filter(([, value]) => value !== '')));
}

/** The rows that a filter names. A wrong id must be "not found", as in GraphQL, and not a report of zeros. */
export function referencesIn({ lineId, orderId }: { lineId?: string; orderId?: string }): Reference[] {
  return Object.entries({ Line: lineId, Order: orderId }).flatMap(([typename, id]) =>
    id ? { typename, id } : [],
  );
}
