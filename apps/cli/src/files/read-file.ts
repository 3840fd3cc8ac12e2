import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type Fault, fault, InputError, LIMITS, type Wording } from '@paintloop/model';
import { assertFileSize, decodeAs, unicodeEncodingOf } from '@paintloop/sheets';

export const fileError = (path: string, code: string, wording: Wording): InputError =>
  new InputError([fault(path, code, wording)]);

export function faultsInFile(path: string, faults: readonly Fault[]): Fault[] {
  return faults.map((each) => ({ ...each, path: each.path ? `${path}, ${each.path}` : path }));
}

/** Says which file the faults of `read` are in. */
export function inFile<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(faultsInFile(path, error.faults)) : error;
  }
}

const MISSING = { en: 'There is no such file or folder.', zh: '文件或文件夹不存在。' };
const DENIED = { en: 'Permission is denied.', zh: '没有权限。' };
const SYSTEM_ERRORS: Record<string, Wording> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: { en: 'This is a folder, not a file.', zh: '这是文件夹，不是文件。' },
  EEXIST: { en: 'This is a file, not a folder.', zh: '这是文件，不是文件夹。' },
  ENOSPC: { en: 'The disk is full.', zh: '磁盘已满。' },
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: DENIED,
  EBUSY: {
    en: 'Another program has the file open. Close it there first.',
    zh: '文件正被其他程序占用，请先关闭。',
  },
};

export function asFileError(path: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return fileError(path, 'fileAccess', SYSTEM_ERRORS[code] ?? { en: message, zh: message });
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    const { size } = await stat(path);
    inFile(path, () => assertFileSize(size));
    // A pipe has no size, so the read stops one byte past the limit.
    const bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes }));
    inFile(path, () => assertFileSize(bytes.length));
    return bytes;
  } catch (error) {
    throw asFileError(path, error);
  }
}

export function isJson(path: string, bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 256).replaceAll('\0', '');
  return !start.startsWith('PK') && (/\.json$/i.test(path) || /^[\xef\xbb\xbf\xfe\xff\s]*\{/.test(start));
}

/** @throws InputError naming the file */
export async function readJsonFile<Value>(path: string, parse: (input: unknown) => Value): Promise<Value> {
  const input = parseJson(path, await readBytes(path));
  return inFile(path, () => parse(input));
}

export function parseJson(path: string, bytes: Buffer, fallbackEncoding?: string): unknown {
  const encoding = unicodeEncodingOf(bytes) ?? fallbackEncoding;
  if (!encoding) {
    throw fileError(path, 'badEncoding', {
      en: 'The file is not UTF-8 or UTF-16 text. Save it again as UTF-8.',
      zh: '文件不是 UTF-8 或 UTF-16 文本。请重新保存为 UTF-8。',
    });
  }
  const text = inFile(path, () => decodeAs(bytes, encoding));
  if (text.trim() === '') throw fileError(path, 'emptyFile', { en: 'The file is empty.', zh: '文件为空。' });
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, cause, position] =
      /^(.*?)(?:(?: in JSON)? at position (\d+).*| is not valid JSON)?$/s.exec((error as Error).message) ??
      [];
    const lines = text.slice(0, Number(position)).split(/\r\n?|\n/);
    const place = position
      ? `${path}, line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}`
      : path;
    const reason = cause.replace(/\s+/g, ' ');
    throw fileError(place, 'badJson', {
      en: `This is not valid JSON: ${reason}.`,
      zh: `不是有效的 JSON：${reason}。`,
    });
  }
}
