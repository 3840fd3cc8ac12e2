import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import { backup } from '../../apps/api/src/platform/database/backup/backup.ts';
import { listTables } from '../../apps/api/src/platform/database/backup/tables.ts';
import { withConnection } from '../../apps/api/src/platform/database/connection.ts';
import {
  Derivation,
  LineEventKind,
  ReleaseState,
  ResultStatus,
  RunKind,
  RunState,
} from '../../apps/api/src/platform/database/generated/enums.ts';
import { packageRoot } from '../../apps/api/src/platform/package-root.ts';
import { ADMIN, type Deployment } from '../../test/support/deployment.ts';
import { withDeployment } from '../../test/support/with-deployment.ts';
import { populate } from './populate/index.ts';
import { releasedFiles } from './released.ts';

// Keeps a populated database and the GraphQL schema of the version in package.json. Run it once, on releasing.

function absentFrom(rows: object[], enums: Record<string, string>[]): string[] {
  const present = new Set(rows.flatMap(Object.values));
  return enums.flatMap(Object.values).filter((value) => !present.has(value));
}

async function assertComplete(url: string, { db }: Deployment): Promise<void> {
  const runs = await db.run.findMany({ select: { kind: true, state: true, status: true, derivation: true } });
  const events = await db.lineEvent.findMany({ select: { kind: true } });
  const releases = await db.release.findMany({ select: { state: true } });
  const missing = [
    ...(await withConnection(url, listTables)).filter(({ rows }) => rows === 0).map(({ name }) => name),
    ...absentFrom(runs, [RunKind, RunState, ResultStatus, Derivation]),
    ...absentFrom(events, [LineEventKind]),
    ...absentFrom(releases, [ReleaseState]),
  ];
  if (missing.length > 0) throw new Error(`scripts/database/populate must also make: ${missing.join(', ')}.`);
}

const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
const files = releasedFiles(version);
await withDeployment({}, async (deployment, url) => {
  await populate(deployment);
  await assertComplete(url, deployment);
  rmSync(files.folder, { recursive: true, force: true });
  mkdirSync(files.folder, { recursive: true });
  const { rows } = await backup(loadConfig({ DATABASE_URL: url }), files.backup);
  copyFileSync(join(packageRoot, 'apps', 'api', 'schema.graphql'), files.schema);
  const credentials = { email: ADMIN.email, password: ADMIN.password, key: deployment.key };
  writeFileSync(files.credentials, `${JSON.stringify(credentials, null, 2)}\n`);
  console.log(`Wrote ${relative('.', files.folder)}, with ${rows} rows.`);
});
