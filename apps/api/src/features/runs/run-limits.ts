import { grouped, message } from '@paintloop/model';
import type { Limits } from '../../platform/config.ts';
import type { Transaction } from '../../platform/database/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { LimitError } from '../../platform/refusals.ts';

/**
 * Call it with the plant's row locked, so that requests which arrive together cannot pass the limit.
 * @throws InputError or LimitError
 */
export async function assertRunAllowed(
  tx: Transaction,
  { solveSeconds, queuedRuns }: Limits,
  plantId: string,
  timeLimitSeconds: number | undefined,
): Promise<void> {
  if (timeLimitSeconds !== undefined && timeLimitSeconds > solveSeconds) {
    refuse('settings.timeLimitSeconds', 'pastLimit', {
      en: `Is past this installation's limit of ${grouped(solveSeconds)} seconds for a run.`,
      zh: `超过了本系统每次求解 ${grouped(solveSeconds)} 秒的上限。`,
    });
  }
  if ((await tx.run.count({ where: { plantId, state: 'QUEUED' } })) < queuedRuns) return;
  throw new LimitError(
    message('queueFull', {
      en: `This plant is at its limit of ${grouped(queuedRuns)} waiting runs. Let some finish, or cancel them.`,
      zh: `本工厂排队的求解已达 ${grouped(queuedRuns)} 个的上限。请等待部分完成，或将其取消。`,
    }),
  );
}
