import type { Problem } from '@paintloop/model';
import { loadProblem, type OrderFlags } from './files/index.ts';

/** Notices go to standard error, so that standard output holds the answer alone. */
export async function readOrder(file: string, flags: OrderFlags): Promise<Problem> {
  const { problem, notices } = await loadProblem(file, flags);
  for (const { message } of notices) console.error(`Note: ${message}`);
  return problem;
}
