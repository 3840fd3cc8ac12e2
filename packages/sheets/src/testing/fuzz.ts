import { readCatalogue, readOrder, readRules } from '../index.ts';
import { mutant } from './mutants.ts';

// Reads mutants with every reader, and prints how they ended. Run it as: tsx fuzz.ts FIRST_SEED COUNT
const [first, count] = process.argv.slice(2).map(Number);
const outcome = { read: 0, refused: 0, failures: [] as string[] };
for (let seed = first; seed < first + count; seed++) {
  const bytes = mutant(seed);
  for (const read of [readOrder, readRules, readCatalogue]) {
    try {
      const { content, faults, questions } = await read(bytes);
      if (content === undefined && faults.length + questions.length === 0)
        throw new Error('No cause is given.');
      outcome[content === undefined ? 'refused' : 'read']++;
    } catch (error) {
      outcome.failures.push(`${read.name}, seed ${seed}: ${(error as Error).stack?.slice(0, 300)}`);
    }
  }
}
process.stdout.write(JSON.stringify(outcome));
