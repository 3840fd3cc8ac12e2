import { expect, test } from 'vitest';
import { ENDLESS, example } from '../support/deployment.ts';
import { useDeployment } from './fixture.ts';

const site = useDeployment();

test('a solver that crashes or outgrows its memory is retried, then fails; other runs go on', async () => {
  const { client } = site.api;
  const bystander = await site.startEndless();
  const corrupt = await client.start(example('paper-64'));
  await site.deployment.change(corrupt, { problem: { kind: 'sequence', items: null } });
  const order = example('paper-293');
  const large = { ...order, items: order.items.map((item: any) => ({ ...item, skids: item.skids * 11 })) };
  const greedy = await client.start(large, { ...ENDLESS, population: 10_000 });

  const worker = await site.worker({
    PAINTLOOP_SOLVE_SLOTS: '2',
    PAINTLOOP_SOLVER_MEMORY_MB: '56',
    PAINTLOOP_MAX_ATTEMPTS: '2',
  });
  const failed = { state: 'FAILED', attempt: 2, result: null, finishedAt: expect.any(Date) };
  await site.rowOnce(corrupt, { ...failed, failure: { code: 'solverCrashed' } });
  await site.rowOnce(greedy, {
    ...failed,
    failure: { code: 'outOfMemory', message: expect.stringContaining('56 MB') },
  });
  expect(worker.stderr()).toContain('TypeError');
  expect((await client.ending(corrupt)).state).toBe('FAILED');

  expect(await client.ending(await client.start(order))).toMatchObject({ state: 'COMPLETED', cost: 10 });
  expect(await site.deployment.row(bystander)).toMatchObject({ state: 'RUNNING', attempt: 1 });
  await client.cancel(bystander);
});

test('work with no time limit of its own ends at the installation’s, with what it has', async () => {
  const { client } = site.api;
  const solve = await client.start(example('paper-64'), { ...ENDLESS, timeLimitSeconds: undefined });
  const study = await client.startStudy(example('paper-64'), { algorithms: ['PAPER'], seeds: 1_000 });
  await site.worker({ PAINTLOOP_MAX_SOLVE_SECONDS: '1' });
  await site.rowOnce(solve, { state: 'COMPLETED', result: { stoppedBy: 'timeLimit' } });
  const { result } = await site.rowOnce(study, { state: 'COMPLETED' });
  expect(result.completedTrials).toBeLessThan(result.totalTrials);
});
