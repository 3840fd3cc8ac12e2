import type { Status } from '@paintloop/model';

export const EXIT = { done: 0, wrongResult: 1, badInput: 2, infeasible: 3, unknown: 4 } as const;

export function exitStatusOf(status: Status): number {
  return status === 'infeasible' || status === 'unknown' ? EXIT[status] : EXIT.done;
}
