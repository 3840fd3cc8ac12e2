export { createKeyFor, resetPasswordOf, setUp } from './access/operator.ts';
export { loadConfig } from './config.ts';
export { backup } from './database/backup/backup.ts';
export { restore } from './database/backup/restore.ts';
export { serve } from './serve.ts';
export { withServices } from './services.ts';
export { runUntilSignalled } from './signals.ts';
export { work } from './work.ts';
