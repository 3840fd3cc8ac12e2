import type { PlanProblem, SettingsInput } from '@paintloop/model';
import { measure } from './measure.ts';

process.on('message', async ({ problem, settings }: { problem: PlanProblem; settings: SettingsInput }) => {
  process.send?.(await measure(problem, settings));
});
