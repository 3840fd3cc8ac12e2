import { join } from 'node:path';
import { assertStudiable, fitnessByGenerationSvg, fitnessByRunSvg, runStudy } from '@paintloop/ga';
import { parseStudySettings, type Settings } from '@paintloop/model';
import type { Command } from 'commander';
import { addOrderOptions, makeFolder, type OrderFlags, writeOutput } from '../files/index.ts';
import { parseFlags, toNumber, toNumbers, weightsOption } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { clearStatus, showStatus } from '../output/status-line.ts';
import { studyText } from '../output/study-text.ts';
import { readOrder } from '../read-order.ts';

interface StudyFlags extends OrderFlags {
  algorithm?: string[];
  seeds?: number;
  population?: number[];
  generations?: number[];
  timeLimit?: number;
  optimum?: number;
  weights?: Settings['weights'];
  json?: boolean;
  out?: string;
}

export function addStudyCommand(program: Command): void {
  const command = program
    .command('study')
    .description("repeat the paper's experiment over many seeds and a grid of sizes")
    .argument('<file>', 'a problem in JSON, or an order in CSV or xlsx')
    .option('--algorithm <names>', 'the solvers to compare (default: paper,memetic)', (text) =>
      text.split(','),
    )
    .option('--seeds <n>', 'run seeds 1 to n (default: 30)', toNumber)
    .option('--population <sizes>', 'population sizes, such as 100,200', toNumbers)
    .option('--generations <limits>', 'generation limits, such as 1000,5000', toNumbers)
    .option('--time-limit <seconds>', 'the longest that one run may take', toNumber)
    .option('--optimum <cost>', 'the cost that counts as a hit (default: found by solving)', toNumber)
    .addOption(weightsOption())
    .option('--json', 'print the report alone, as JSON')
    .option('--out <folder>', 'write the report and its two SVG plots there');
  addOrderOptions(command).action(study);
}

async function study(file: string, flags: StudyFlags): Promise<void> {
  const { algorithm, seeds, population, generations, timeLimit, optimum, weights, out } = flags;
  const settings = parseFlags(parseStudySettings, {
    algorithms: algorithm,
    seeds,
    populations: population,
    generations,
    timeLimitSeconds: timeLimit,
    optimum,
    weights,
  });
  const problem = await readOrder(file, flags);
  assertStudiable(problem, settings);
  if (out !== undefined) await makeFolder(out);
  const report = await runStudy(problem, settings, {
    signal: interruptSignal(),
    onProgress: ({ completedTrials, totalTrials }) => showStatus(`Run ${completedTrials} of ${totalTrials}`),
  });
  clearStatus();
  const json = JSON.stringify(report, null, 2);
  console.log(flags.json ? json : studyText(report));
  if (out === undefined) return;
  await writeOutput(join(out, 'study.json'), `${json}\n`);
  await writeOutput(join(out, 'fitness-by-generation.svg'), fitnessByGenerationSvg(report));
  await writeOutput(join(out, 'fitness-by-run.svg'), fitnessByRunSvg(report));
}
