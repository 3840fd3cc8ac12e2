import { mkdirSync, writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';

/** The library's types, with those of the unpublished workspaces written in. */
const entries = ['index', 'model'];

const declarations = generateDtsBundle(
  entries.map((name) => ({
    filePath: `packages/library/src/${name}.ts`,
    output: { noBanner: true, exportReferencedTypes: false },
  })),
  { preferredConfigPath: 'packages/library/tsconfig.json' },
);
mkdirSync('dist', { recursive: true });
for (const [index, name] of entries.entries()) writeFileSync(`dist/${name}.d.ts`, declarations[index]);
