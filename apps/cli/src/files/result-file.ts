import { extname } from 'node:path';
import type { Problem, Result } from '@paintloop/model';
import { FILE_FORMATS, type FileFormat, type WriteOptions, writeResult } from '@paintloop/sheets';
import { fileError } from './read-file.ts';
import { writeOutput } from './write-file.ts';

/** @throws InputError unless the extension names a format. Call it before a long solve. */
export function assertResultPath(path: string): FileFormat | 'json' {
  const extension = extname(path).slice(1).toLowerCase();
  const format = ([...FILE_FORMATS, 'json'] as const).find((each) => each === extension);
  if (format) return format;
  throw fileError(path, 'unknownFormat', {
    en: "The name of a result's file must end in .json, .csv or .xlsx.",
    zh: '结果文件的扩展名必须是 .json、.csv 或 .xlsx。',
  });
}

export async function writeResultFile(
  path: string,
  problem: Problem,
  result: Result,
  options: Omit<WriteOptions, 'format'> = {},
): Promise<void> {
  const format = assertResultPath(path);
  const content =
    format === 'json'
      ? `${JSON.stringify(result, null, 2)}\n`
      : await writeResult(problem, result, { ...options, format });
  await writeOutput(path, content);
}
