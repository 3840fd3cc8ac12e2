import { z } from 'zod';

/*
 * A backup is gzipped text. Its first line is the header, as JSON. Each table of the header follows
 * in the text form of Postgres's COPY, closed by END_OF_TABLE, which no row can equal. It holds no
 * SQL: the tables are rebuilt by the migrations that the header names. That needs no pg_dump, which
 * the embedded Postgres lacks, and it moves between versions of Postgres.
 */
export const END_OF_TABLE = '\\.\n';

export const NEWLINE = 0x0a;

export const FORMAT = 'paintloop-backup';
export const FORMAT_VERSION = 1;

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int().min(1),
  createdAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  tables: z
    .array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int().min(0) }))
    .refine((tables) => new Set(tables.map(({ name }) => name)).size === tables.length),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
export type Header = z.infer<typeof headerSchema>;
export type Table = Header['tables'][number];

export interface BackupSummary {
  tables: number;
  rows: number;
}

export function summarise({ tables }: Pick<Header, 'tables'>): BackupSummary {
  return { tables: tables.length, rows: tables.reduce((sum, { rows }) => sum + rows, 0) };
}
