import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { publishedLibraries } from './workspaces.ts';

// Writes the library's types, with those of the unpublished workspaces taken in. The plugin could
// read the source itself, but it compiles file by file and takes a minute over it.
const EMITTED = 'dist/emitted';

execSync(`tsc -p packages/library/tsconfig.declarations.json --outDir ${EMITTED}`, { stdio: 'inherit' });

const declarations = await rollup({
  input: { index: `${EMITTED}/library/src/index.d.ts`, model: `${EMITTED}/library/src/model.d.ts` },
  external: [/^node:/, ...publishedLibraries()],
  treeshake: { moduleSideEffects: false },
  plugins: [
    {
      name: 'emitted-workspaces',
      resolveId(source, importer) {
        if (source.startsWith('@paintloop/')) return resolve(EMITTED, source.split('/')[1], 'src/index.d.ts');
        return importer ? resolve(importer, '..', source.replace(/\.ts$/, '.d.ts')) : null;
      },
    },
    dts(),
  ],
});
await declarations.write({ dir: 'dist', format: 'es' });
rmSync(EMITTED, { recursive: true });
