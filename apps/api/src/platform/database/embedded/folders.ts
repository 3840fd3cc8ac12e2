import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** The folder and everything in it. */
export function pathsUnder(folder: string): string[] {
  return [
    folder,
    ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  ];
}

/**
 * Makes `folder` appear whole or not at all. When two processes try at once, the first to finish
 * wins and the other's work is thrown away.
 * @param fill may return a folder within the draft, which is then all that is kept
 */
export async function createAtomically(
  folder: string,
  fill: (draft: string) => undefined | Promise<string>,
): Promise<void> {
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    const filled = (await fill(draft)) ?? draft;
    try {
      renameSync(filled, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
