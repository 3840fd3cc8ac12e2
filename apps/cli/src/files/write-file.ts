import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { InputError, Wording } from '@paintloop/model';
import { asFileError, fileError } from './read-file.ts';

/**
 * Asked before the work starts, so that a long solve is not lost to a slip in `--out`.
 * @throws InputError when the file cannot be written, or is one of the `inputs`
 */
export function assertWritable(path: string, inputs: string[], flag = '--out'): void {
  const refuse = (wording: Wording): InputError => fileError(flag, 'cannotWrite', wording);
  const exists = existsSync(path);
  if (exists && statSync(path).isDirectory()) {
    throw refuse({ en: `${path} is a folder. Name a file.`, zh: `${path} 是文件夹，请指定文件。` });
  }
  if (exists && inputs.some((input) => existsSync(input) && realpathSync(input) === realpathSync(path))) {
    throw refuse({ en: `${path} is an input, and would be lost.`, zh: `${path} 是输入文件，不能覆盖。` });
  }
  const folder = `${dirname(path)}/`;
  if (!existsSync(folder)) {
    throw refuse({
      en: `${path} cannot be written: its folder is missing.`,
      zh: `无法写入 ${path}：文件夹不存在。`,
    });
  }
  try {
    accessSync(exists ? path : folder, constants.W_OK);
  } catch (error) {
    throw asFileError(path, error);
  }
}

/** @throws InputError naming the file and the cause */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(path, content).catch((error) => Promise.reject(asFileError(path, error)));
}

/** @throws InputError naming the folder and the cause */
export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error) => Promise.reject(asFileError(path, error)));
}
