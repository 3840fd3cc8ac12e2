import type { BenchOptions, Table } from '../suite.ts';
import { hitRates, speed } from './paper-cases.ts';
import { proven } from './proven.ts';
import { roadef, tsplib } from './public-data.ts';

export default async function sequences(options: BenchOptions): Promise<Table[]> {
  const { dataDir } = options;
  if (!dataDir) console.error('Without --data, the TSPLIB and Renault tables are left out.');
  return [
    await hitRates(options),
    await speed(options),
    await proven(options),
    ...(dataDir ? [await tsplib(dataDir, options), await roadef(dataDir, options)] : []),
  ];
}
