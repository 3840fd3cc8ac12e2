import { toLinearProgramme } from '@paintloop/ga';
import { jsonSchemaOf } from '@paintloop/model';
import { profileJsonSchema } from '@paintloop/sheets';
import { Argument, type Command } from 'commander';
import { addOrderOptions, assertWritable, inputsOf, type OrderFlags, writeOutput } from '../files/index.ts';
import { readOrder } from '../read-order.ts';

export function addExportCommands(program: Command): void {
  const command = program
    .command('export')
    .description("write an order as the paper's 0-1 programme, in LP format")
    .argument('<file>', 'a problem in JSON, or an order in CSV or xlsx')
    .option('--out <file>', 'write there instead of standard output');
  addOrderOptions(command).action(exportProgramme);

  program
    .command('schema')
    .description('print the JSON Schema of a file format')
    .addArgument(new Argument('<format>').choices(['problem', 'result', 'profile']))
    .action((format: 'problem' | 'result' | 'profile') =>
      console.log(JSON.stringify(format === 'profile' ? profileJsonSchema() : jsonSchemaOf(format), null, 2)),
    );
}

async function exportProgramme(file: string, flags: OrderFlags & { out?: string }): Promise<void> {
  if (flags.out !== undefined) assertWritable(flags.out, inputsOf(file, flags));
  const programme = toLinearProgramme(await readOrder(file, flags));
  if (flags.out === undefined) process.stdout.write(programme);
  else await writeOutput(flags.out, programme);
}
