import { readMigrations } from '../../apps/api/src/platform/database/migrations.ts';
import { sqlToReachSchema } from './schema-diff.ts';

const drift = await sqlToReachSchema(readMigrations());
if (drift) {
  console.error(`prisma/schema has changes that no migration makes:\n\n${drift}`);
  console.error('Write one with: npm run db:migration -- NAME');
  process.exitCode = 1;
} else {
  console.log('The migrations match prisma/schema.');
}
