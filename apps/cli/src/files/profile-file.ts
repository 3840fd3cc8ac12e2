import { basename, extname } from 'node:path';
import { message, parseWith } from '@paintloop/model';
import { type ImportProfile, importProfileSchema } from '@paintloop/sheets';
import { readJsonFile } from './read-file.ts';
import { assertWritable, writeOutput } from './write-file.ts';

export const NO_PROFILE_FITS = message('noProfileFits', {
  en: "None of the profiles has this file's headers, so none was applied.",
  zh: '没有与此文件表头一致的导入方案，因此均未应用。',
});

/** @throws InputError */
export function loadProfile(path: string): Promise<ImportProfile> {
  return readJsonFile(path, (input) => parseWith(importProfileSchema, input));
}

/** @throws InputError */
export async function saveProfile(path: string, profile: ImportProfile, inputs: string[]): Promise<void> {
  assertWritable(path, inputs, '--save-profile');
  const name = profile.name ?? basename(path, extname(path));
  await writeOutput(path, `${JSON.stringify({ ...profile, name }, null, 2)}\n`);
}
