import { toCsv } from './csv.ts';
import { type OutputSheet, plain, type WriteOptions } from './output.ts';

/** A CSV file has room for the first sheet only. */
export async function render(
  sheets: OutputSheet[],
  { format, delimiter }: WriteOptions,
): Promise<Uint8Array> {
  // Loaded on demand: most commands write no workbook.
  if (format === 'xlsx') return (await import('./xlsx.ts')).toXlsx(sheets);
  const [{ header, rows }] = sheets;
  return Buffer.from(toCsv([...(header ? [header] : []), ...rows.map((row) => row.map(plain))], delimiter));
}
