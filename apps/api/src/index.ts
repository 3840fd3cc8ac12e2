export { serve } from './app/serve.ts';
export { runUntilSignalled } from './app/signals.ts';
export { work } from './app/work.ts';
export { createKeyFor, resetPasswordOf, unlinkPerson } from './features/access/commands.ts';
export { setUp } from './features/access/setup.ts';
export { loadConfig } from './platform/config.ts';
export { backup } from './platform/database/backup/backup.ts';
export { restore, verifyBackup } from './platform/database/backup/restore.ts';
export { withServices } from './platform/services.ts';
