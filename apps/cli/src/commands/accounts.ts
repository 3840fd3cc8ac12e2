import { type Command, Option } from 'commander';
import { toDate } from '../flags.ts';
import { readNewPassword } from '../password.ts';

interface SetupFlags {
  email: string;
  plant: string;
  name?: string;
  timeZone?: string;
}

interface KeyFlags {
  email: string;
  plant: string;
  scope: 'read' | 'write';
  name?: string;
  expires?: Date;
}

export function addAccountCommands(program: Command): void {
  program
    .command('setup')
    .description('create the first admin and plant; the password comes from a prompt or PAINTLOOP_PASSWORD')
    .requiredOption('--email <email>', "the admin's email address")
    .requiredOption('--plant <name>', "the plant's name")
    .option('--name <name>', "the admin's name")
    .option('--time-zone <zone>', "the plant's time zone, such as Asia/Shanghai")
    .action(async ({ email, plant, name, timeZone }: SetupFlags) => {
      const password = await readNewPassword();
      const { loadConfig, setUp, withServices } = await import('@paintloop/api');
      await withServices(loadConfig(), ({ db }) =>
        setUp(db, { email, password, plantName: plant, name, timeZone }),
      );
      console.log(`${email} is the admin of ${plant}.`);
    });

  program
    .command('key')
    .description('manage API keys')
    .command('create')
    .description('create an API key and print it, this once')
    .requiredOption('--email <email>', 'the member for whom the key acts')
    .requiredOption('--plant <name>', 'the plant that it opens')
    .addOption(
      new Option('--scope <scope>', 'what it may do').choices(['read', 'write']).makeOptionMandatory(),
    )
    .option('--name <name>', 'what the key is for')
    .option('--expires <date>', 'when it stops working, such as 2030-01-31', toDate)
    .action(async ({ email, plant, scope, name, expires }: KeyFlags) => {
      const { createKeyFor, loadConfig, withServices } = await import('@paintloop/api');
      const key = await withServices(loadConfig(), ({ db }) =>
        createKeyFor(db, { email, plantName: plant, scope, name, expiresAt: expires }),
      );
      console.log(key);
    });

  program
    .command('reset-password')
    .description("set a person's password, from a prompt or PAINTLOOP_PASSWORD, and end their sign-ins")
    .requiredOption('--email <email>', 'whose password')
    .action(async ({ email }: { email: string }) => {
      const password = await readNewPassword();
      const { loadConfig, resetPasswordOf, withServices } = await import('@paintloop/api');
      await withServices(loadConfig(), ({ db }) => resetPasswordOf(db, { email, password }));
      console.log(`The password of ${email} has been changed.`);
    });

  program
    .command('unlink')
    .description("forget a person's company account, so that the next with their address is linked")
    .requiredOption('--email <email>', 'whose account')
    .action(async ({ email }: { email: string }) => {
      const { loadConfig, unlinkPerson, withServices } = await import('@paintloop/api');
      await withServices(loadConfig(), ({ db }) => unlinkPerson(db, email));
      console.log(`${email} is unlinked, and signed out everywhere.`);
    });
}
