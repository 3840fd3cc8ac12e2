import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'prisma')) && existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('The prisma folder is missing from this installation.');
  return findRoot(dirname(folder));
}

/** The checkout or the installed package, whether this code runs from source or from the bundle. */
export const packageRoot = findRoot(dirname(fileURLToPath(import.meta.url)));
