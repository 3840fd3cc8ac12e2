import { join } from 'node:path';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';

export const RELEASED_FOLDER = join(packageRoot, 'test', 'released');

/** What is kept of a release, so that later ones can be tried against it. */
export function releasedFiles(
  version: string,
): Record<'folder' | 'backup' | 'schema' | 'credentials', string> {
  const folder = join(RELEASED_FOLDER, version);
  return {
    folder,
    backup: join(folder, 'database.backup'),
    schema: join(folder, 'schema.graphql'),
    // Made for this backup, and good for nothing else.
    credentials: join(folder, 'credentials.json'),
  };
}
