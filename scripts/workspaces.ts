import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

/** The folders of the workspaces that make up the product, from the root. */
export const SOURCE_WORKSPACES: readonly string[] = ['apps', 'packages'].flatMap((group) =>
  readdirSync(join(ROOT, group), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${group}/${name}`),
);

function librariesOf(folder: string): string[] {
  const manifest = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  return Object.entries<string>(manifest.dependencies)
    .filter(([name]) => !name.startsWith('@paintloop/'))
    .map(([name, range]) => `${name}@${range}`);
}

/**
 * The libraries that an installed copy needs. Only the root package is published, so its
 * dependencies repeat those of the workspaces.
 * @throws when the two lists differ, since the tests would then pass on other libraries than users get
 */
export function publishedLibraries(): string[] {
  const published = librariesOf('.');
  const used = SOURCE_WORKSPACES.flatMap(librariesOf);
  const faults = [
    ...used.filter((library) => !published.includes(library)).map((library) => `lacks ${library}`),
    ...published.filter((library) => !used.includes(library)).map((library) => `has no use for ${library}`),
  ];
  if (faults.length > 0) throw new Error(`The root package.json ${faults.join(', and ')}.`);
  return published.map((library) => library.slice(0, library.lastIndexOf('@')));
}
