import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import type { Suite, Table } from './suite.ts';

const SUITES = [
  'sequences',
  'days',
  'beside',
  'ablation',
  'plans',
  'limits',
  'sheets',
  'server',
  'stalls',
  'reporting',
  'dashboard',
];

function toMarkdown({ title, method, columns, rows }: Table): string {
  const lines = [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${method}\n\n${lines.join('\n')}\n`;
}

async function load(name: string): Promise<Suite> {
  const isFolder = readdirSync(new URL('.', import.meta.url)).includes(name);
  return (await import(isFolder ? `./${name}/index.ts` : `./${name}.ts`)).default;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    data: { type: 'string' },
    cases: { type: 'string' },
    only: { type: 'string' },
    checker: { type: 'string' },
    beside: { type: 'string' },
  },
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${memory} GiB\n`);
for (const name of positionals.length > 0 ? positionals : SUITES) {
  const suite = await load(name);
  const tables = await suite({
    quick: values.quick,
    dataDir: values.data,
    casesDir: values.cases,
    only: values.only,
    checker: values.checker,
    besideDir: values.beside,
  });
  console.log(tables.map(toMarkdown).join('\n'));
}
