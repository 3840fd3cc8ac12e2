import { counted } from '@paintloop/model';
import { type Command, Option } from 'commander';

// The server's libraries take a while to load, so each command imports them only when it runs.

const ENVIRONMENT = `
Environment:
  HOST                the address to listen on (default: 127.0.0.1)
  PORT                the port to listen on (default: 4000)
  DATABASE_URL        a Postgres to use instead of the embedded one
  PAINTLOOP_DATA_DIR  where the embedded Postgres keeps its data
The other settings are in docs/operations.md.`;

interface ServeFlags {
  dashboard: boolean;
  worker: boolean;
  dev?: boolean;
}

export function addInstallationCommands(program: Command): void {
  program
    .command('serve')
    .description('serve the dashboard and the API, and solve runs')
    .option('--no-dashboard', 'serve the API alone')
    .option('--no-worker', 'leave the solving to separate workers')
    .addOption(new Option('--dev', 'compile the dashboard from source as it is edited').hideHelp())
    .addHelpText('after', ENVIRONMENT)
    .action(async ({ dashboard, worker, dev }: ServeFlags) => {
      const { loadConfig, runUntilSignalled, serve } = await import('@paintloop/api');
      const mode = dev ? 'development' : 'production';
      const { url, setupLink } = await runUntilSignalled(() =>
        serve(loadConfig(), { dashboard: dashboard && mode, worker }),
      );
      const invitation = setupLink
        ? `\nOpen this link, which works once, to create the first admin:\n  ${setupLink}`
        : '';
      console.log(`Paintloop is running at ${url}${invitation}`);
    });

  program
    .command('worker')
    .description('solve runs from the queue')
    .action(async () => {
      const { loadConfig, runUntilSignalled, work } = await import('@paintloop/api');
      const { url } = await runUntilSignalled(() => work(loadConfig()));
      console.log(`Worker is ready${url ? `; health and metrics are at ${url}` : '.'}`);
    });

  program
    .command('backup')
    .description('save all of Paintloop’s data to a file')
    .argument('<file>', 'a file that does not exist yet')
    .action(async (file: string) => {
      const { backup, loadConfig } = await import('@paintloop/api');
      const { rows } = await backup(loadConfig(), file);
      console.log(`Saved ${counted(rows, 'row')} to ${file}.`);
    });

  program
    .command('restore')
    .description('load a backup into the database')
    .argument('<file>', 'a file written by backup')
    .option('--replace', 'discard what the database holds now')
    .action(async (file: string, flags: { replace?: boolean }) => {
      const { loadConfig, restore } = await import('@paintloop/api');
      const { rows, skipped } = await restore(loadConfig(), file, flags);
      console.log(`Restored ${counted(rows, 'row')} from ${file}.${leftOut(skipped)}`);
    });

  program
    .command('verify-backup')
    .description('try a backup on a temporary database, leaving yours alone')
    .argument('<file>', 'a file written by backup')
    .action(async (file: string) => {
      const { verifyBackup } = await import('@paintloop/api');
      const { rows, skipped } = await verifyBackup(file);
      console.log(`${file} is sound: it restores ${counted(rows, 'row')}.${leftOut(skipped)}`);
    });
}

function leftOut(skipped: readonly string[]): string {
  return skipped.length > 0 ? `\nLeft out, as not Paintloop’s: ${skipped.join(', ')}.` : '';
}
