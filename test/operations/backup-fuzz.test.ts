import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '@paintloop/model';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { BackupReader } from '../../apps/api/src/platform/database/backup/backup-reader.ts';
import { restore } from '../../apps/api/src/platform/database/backup/restore.ts';
import { releasedFiles } from '../../scripts/database/released.ts';
import { temporaryFolder } from '../support/folders.ts';
import { createDatabase, query } from '../support/postgres.ts';

/** FUZZ_SCALE=50 tries fifty times as many. */
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const LARGEST_PIECE = 2 ** 17;

const zipped = readFileSync(releasedFiles('0.1.0').backup);
const text = gunzipSync(zipped);
const headerEnd = text.indexOf('\n');
const headerOf = () => JSON.parse(text.toString('utf8', 0, headerEnd));
const zip = (...parts: (string | Buffer)[]) =>
  gzipSync(Buffer.concat(parts.map((part) => Buffer.from(part))), { level: 1 });

const insertion = fc.oneof(
  fc
    .constantFrom('', '\n', '\t', '\r', '\\', '\\.\n', '\\N', '\0', '"', '[')
    .map((part) => Buffer.from(part)),
  fc.uint8Array({ maxLength: 8 }),
);
const spliced = (bytes: Buffer, within = bytes.length) =>
  fc
    .tuple(fc.noBias(fc.nat(within)), fc.constantFrom(0, 1, 7, 500, bytes.length), insertion)
    .map(([at, removed, added]) =>
      Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]),
    );

/** One value of the header, at any depth, becomes something else. */
const withOddHeader = fc
  .tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), fc.oneof(fc.jsonValue(), fc.integer()))
  .map(([steps, value]) => {
    const header = headerOf();
    let parent = header;
    for (const [depth, step] of steps.entries()) {
      const keys = Object.keys(parent);
      const key = keys[step % keys.length] ?? 0;
      if (depth === steps.length - 1 || typeof parent[key] !== 'object') {
        parent[key] = value;
        break;
      }
      parent = parent[key];
    }
    return zip(JSON.stringify(header), text.subarray(headerEnd));
  });

const withOddRows = spliced(text).map((bytes) => zip(bytes));
const anyFile = fc.oneof(
  fc.uint8Array(),
  spliced(zipped),
  spliced(text, headerEnd).map((bytes) => zip(bytes)),
  withOddHeader,
  withOddRows,
);

let file: string;
beforeEach(() => {
  file = join(temporaryFolder(), 'fuzzed.backup');
});

function sentenceOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return error.message;
}

async function read(bytes: Uint8Array): Promise<string> {
  writeFileSync(file, bytes);
  const reader = new BackupReader(file);
  try {
    for (const table of (await reader.header()).tables) {
      for await (const piece of reader.rows(table)) if (piece.length > LARGEST_PIECE) return 'held too much';
    }
    await reader.finish();
    return 'sound';
  } catch (error) {
    return sentenceOf(error);
  } finally {
    await reader.close();
  }
}

test('any file is read in small pieces, or refused with a sentence', async () => {
  const property = fc.asyncProperty(anyFile, async (bytes) => {
    expect(await read(bytes)).toMatch(/^sound$|is damaged or cut short|not a Paintloop backup|is newer/);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 * SCALE });
});

test('a small file that unpacks to a great deal is never held whole', async () => {
  const flood = (part: string) => Array(64).fill(zip(part.repeat(2 ** 20)));
  const header = zip(text.subarray(0, headerEnd + 1));
  expect(await read(Buffer.concat(flood('[')))).toMatch(/not a Paintloop backup/);
  expect(await read(Buffer.concat([header, ...flood('\n')]))).toMatch(/is damaged/);
  expect(await read(Buffer.concat([header, ...flood('x')]))).toMatch(/is damaged/);
});

test('any file restores, or is refused with a sentence and leaves nothing behind', async () => {
  const DATABASE_URL = await createDatabase({ migrated: false });
  const property = fc.asyncProperty(fc.oneof(withOddHeader, withOddRows), async (bytes) => {
    writeFileSync(file, bytes);
    const refusal = await restore(loadConfig({ DATABASE_URL }), file).then(() => undefined, sentenceOf);
    const tables = await query(DATABASE_URL, `select from pg_tables where schemaname = 'public'`);
    expect(tables.length > 0).toBe(refusal === undefined);
    if (!refusal) await query(DATABASE_URL, 'drop schema public cascade');
  });
  await fc.assert(property, { seed: 1, numRuns: 12 * SCALE });
});
