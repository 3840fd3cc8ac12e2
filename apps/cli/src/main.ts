#!/usr/bin/env node
import { InputError } from '@paintloop/model';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAccountCommands } from './commands/accounts.ts';
import { addCheckCommand } from './commands/check.ts';
import { addExportCommands } from './commands/export.ts';
import { addInstallationCommands } from './commands/installation.ts';
import { addSolveCommand } from './commands/solve.ts';
import { addStudyCommand } from './commands/study.ts';
import { EXIT } from './exit-status.ts';

const program = new Command('paintloop')
  .description(manifest.description)
  .version(manifest.version)
  .showSuggestionAfterError()
  .exitOverride();
addSolveCommand(program);
addCheckCommand(program);
addStudyCommand(program);
addExportCommands(program);
addInstallationCommands(program);
addAccountCommands(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = EXIT.badInput;
  } else {
    throw error;
  }
}
