import {
  readCatalogue,
  readFixtures,
  readOrder,
  readRules,
  writeOrder,
  writeResult,
  writeRules,
  writeTemplate,
} from '@paintloop/sheets';

/** What a sheets thread can be asked to do. Arguments and results are plain data. */
const JOBS = {
  readCatalogue,
  readFixtures,
  readOrder,
  readRules,
  writeOrder,
  writeResult,
  writeRules,
  writeTemplate,
};
export type Jobs = typeof JOBS;

export function runJob(name: keyof Jobs, args: unknown[]): Promise<unknown> {
  return (JOBS[name] as (...args: unknown[]) => Promise<unknown>)(...args);
}
