import { readFile, writeFile } from 'node:fs/promises';
import { printSchema } from 'graphql';
import { schema } from '../apps/api/src/app/schema.ts';

const file = new URL('../apps/api/schema.graphql', import.meta.url);
const sdl = `${printSchema(schema)}\n`;

if (!process.argv.includes('--check')) {
  await writeFile(file, sdl);
} else if ((await readFile(file, 'utf8')) !== sdl) {
  console.error('apps/api/schema.graphql is out of date: run npm run sdl.');
  process.exitCode = 1;
}
