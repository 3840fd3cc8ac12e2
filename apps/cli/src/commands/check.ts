import { checkResult, counted, outcomeOf, parseWith, resultSchema } from '@paintloop/model';
import type { Command } from 'commander';
import { EXIT, exitStatusOf } from '../exit-status.ts';
import { addOrderOptions, type OrderFlags, readJsonFile } from '../files/index.ts';
import { partsAmiss } from '../output/plan-text.ts';
import { violationLines } from '../output/result-text.ts';
import { readOrder } from '../read-order.ts';

/** Results of other programs are welcome, so only what can be checked is read. */
const claimsSchema = resultSchema.pick({
  status: true,
  sequence: true,
  cost: true,
  colourChanges: true,
  lowerBound: true,
  shortfall: true,
  fixtureChanges: true,
});

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('check that a result keeps every rule and that its figures are true')
    .argument('<problem>', 'a problem in JSON, or an order in CSV or xlsx')
    .argument('<result>', 'a result in JSON');
  addOrderOptions(command).action(check);
}

async function check(problemFile: string, resultFile: string, flags: OrderFlags): Promise<void> {
  const problem = await readOrder(problemFile, flags);
  const result = await readJsonFile(resultFile, (input) => parseWith(claimsSchema, input));
  const violations = checkResult(problem, result);
  if (violations.length > 0) {
    console.log(
      [`Invalid: ${counted(violations.length, 'fault')}.`, ...violationLines(violations)].join('\n'),
    );
    process.exitCode = EXIT.wrongResult;
    return;
  }
  const outcome = problem.kind === 'plan' && result.sequence && outcomeOf(problem, result.sequence);
  const amiss = outcome ? partsAmiss(outcome.totals) : [];
  console.log(
    result.sequence
      ? `Valid: ${counted(result.colourChanges ?? 0, 'colour change')}, cost ${[result.cost, ...amiss].join(', ')}.`
      : `The result is ${result.status}, so it has no sequence to check.`,
  );
  process.exitCode = exitStatusOf(result.status);
}
