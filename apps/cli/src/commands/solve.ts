import { solveParsed } from '@paintloop/ga';
import { ALGORITHMS, DEFAULT_TIME_LIMIT_SECONDS, parseSettings, type SettingsInput } from '@paintloop/model';
import { type Command, Option } from 'commander';
import { exitStatusOf } from '../exit-status.ts';
import {
  addOrderOptions,
  assertResultPath,
  assertWritable,
  inputsOf,
  type OrderFlags,
  writeResultFile,
} from '../files/index.ts';
import { parseFlags, toNumber, weightsOption } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { progressText, resultText } from '../output/result-text.ts';
import { clearStatus, showStatus } from '../output/status-line.ts';
import { readOrder } from '../read-order.ts';

interface SolveFlags extends OrderFlags, Omit<SettingsInput, 'timeLimitSeconds'> {
  timeLimit?: number;
  json?: boolean;
  out?: string;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find the best sequence or plan for an order')
    .argument('<file>', 'a problem in JSON, or an order in CSV or xlsx')
    .option('--json', 'print the result alone, as JSON')
    .option('--out <file>', 'also write the result as .json, .csv or .xlsx')
    .addOption(new Option('--algorithm <name>', 'the solver').choices(ALGORITHMS).default('memetic'))
    .option('--seed <n>', 'the seed of the random numbers', toNumber, 1)
    .option(
      '--time-limit <seconds>',
      `stop after this long (default: ${DEFAULT_TIME_LIMIT_SECONDS}, unless --generations is given)`,
      toNumber,
    )
    .option('--generations <n>', 'stop after this many generations', toNumber)
    .option('--population <n>', 'the size of the population', toNumber)
    .option('--target <cost>', 'stop at this cost; it proves nothing', toNumber)
    .option('--threads <n>', 'search on this many threads when the problem is hard', toNumber, 1)
    .addOption(weightsOption());
  addOrderOptions(command).action(solveFile);
}

async function solveFile(file: string, flags: SolveFlags): Promise<void> {
  const { algorithm, seed, timeLimit, generations, population, target, threads, weights, out, timeZone } =
    flags;
  const settings = parseFlags(parseSettings, {
    algorithm,
    seed,
    timeLimitSeconds: timeLimit,
    generations,
    population,
    target,
    threads,
    weights,
  });
  if (out !== undefined) {
    assertResultPath(out);
    assertWritable(out, inputsOf(file, flags));
  }
  const problem = await readOrder(file, flags);
  const result = await solveParsed(problem, settings, {
    signal: interruptSignal(),
    onProgress: process.stderr.isTTY ? (progress) => showStatus(progressText(progress)) : undefined,
  });
  clearStatus();
  console.log(flags.json ? JSON.stringify(result, null, 2) : resultText(problem, result, timeZone));
  if (out !== undefined) await writeResultFile(out, problem, result, { timeZone });
  process.exitCode = exitStatusOf(result.status);
}
