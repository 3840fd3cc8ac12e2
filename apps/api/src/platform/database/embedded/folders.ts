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
 */
export async function createAtomically(
  folder: string,
  fill: (draft: string) => void | Promise<void>,
): Promise<void> {
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    await fill(draft);
    try {
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
