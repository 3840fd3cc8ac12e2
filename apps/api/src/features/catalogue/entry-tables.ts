import type { RuleSubject } from '@paintloop/model';
import type { z } from 'zod';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { Versioned } from '../../platform/graphql/version-conflict.ts';
import { categorySchema, colourSchema, type EntryInput } from './entry-schemas.ts';
import type { NamedEntry } from './spellings.ts';

type StoredEntry = NamedEntry & Versioned & { plantId: string };

/** Colours and categories are kept alike, and differ only in their extra fields. */
interface EntryTable {
  type: 'Colour' | 'Category';
  plural: 'colours' | 'categories';
  schema: z.ZodType<EntryInput>;
  list(tx: Transaction, where: { id: string } | { plantId: string }): Promise<StoredEntry[]>;
  insert(
    tx: Transaction,
    rows: (EntryInput & { plantId: string; authorId: string })[],
  ): Promise<StoredEntry[]>;
  update(
    tx: Transaction,
    id: string,
    data: EntryInput & Omit<Versioned, 'name'> & { archivedAt?: null },
  ): Promise<unknown>;
}

export const ENTRY_TABLES: Record<RuleSubject, EntryTable> = {
  colour: {
    type: 'Colour',
    plural: 'colours',
    schema: colourSchema,
    list: (tx, where) => tx.colour.findMany({ where }),
    insert: (tx, data) => tx.colour.createManyAndReturn({ data }),
    update: (tx, id, data) => tx.colour.updateMany({ where: { id }, data }),
  },
  category: {
    type: 'Category',
    plural: 'categories',
    schema: categorySchema,
    list: (tx, where) => tx.category.findMany({ where }),
    insert: (tx, data) => tx.category.createManyAndReturn({ data }),
    update: (tx, id, data) => tx.category.updateMany({ where: { id }, data }),
  },
};

/** Names are checked against each other in code, so a plant's catalogue has one writer at a time. */
export function lockCatalogue(tx: Transaction, plantId: string): Promise<void> {
  return takeTurn(tx, `catalogue of ${plantId}`);
}
