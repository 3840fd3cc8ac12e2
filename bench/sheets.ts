import { FILE_FORMATS, readOrder, writeOrder } from '@paintloop/sheets';
import { median } from './figures.ts';
import type { BenchOptions, Table } from './suite.ts';

/** Like an ERP's export: every row has its own order number, so nothing can be shared or cached. */
function erpRows(count: number): Parameters<typeof writeOrder>[0]['items'] {
  return Array.from({ length: count }, (_, row) => ({
    category: `前保 Bumper ${(row * 7) % 31}`,
    colour: `Colour ${(row * 3) % 20}`,
    quantity: 1 + (row % 9),
    reference: String(row).padStart(10, '0'),
    dueLap: 1 + (row % 3),
  }));
}

async function medianMs(file: Uint8Array, parts: number, repeats: number): Promise<number> {
  const times: number[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    const start = performance.now();
    const { content } = await readOrder(file);
    times.push(performance.now() - start);
    if (content?.totals.parts !== parts)
      throw new Error(`Read ${content?.totals.parts} parts, not ${parts}.`);
  }
  return median(times);
}

export default async function sheets({ quick }: BenchOptions): Promise<Table[]> {
  const sizes = quick ? [5_000] : [12_500, 25_000, 50_000, 100_000];
  const repeats = quick ? 1 : 3;
  const rows: Table['rows'] = [];
  for (const format of FILE_FORMATS) {
    for (const size of sizes) {
      const items = erpRows(size);
      const file = await writeOrder({ unit: 'parts', items }, { format });
      const ms = await medianMs(
        file,
        items.reduce((sum, { quantity }) => sum + quantity, 0),
        repeats,
      );
      rows.push([
        format,
        size,
        (file.length / 2 ** 20).toFixed(1),
        Math.round(ms),
        ((ms * 1000) / size).toFixed(1),
      ]);
    }
  }
  return [
    {
      title: 'Importing an order',
      method: `From the bytes of a five-column order to its checked and merged items; the median of ${repeats} readings. The time is linear when the last column is level.`,
      columns: ['Format', 'Rows', 'MB', 'ms', 'µs a row'],
      rows,
    },
  ];
}
