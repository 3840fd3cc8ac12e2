import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { Deployment, ENDLESS, example, type Server } from '../support/deployment.ts';
import { createDatabase } from '../support/postgres.ts';
import type { Environment } from '../support/processes.ts';

/** For the tests of one file: a database and an API process that does not solve. */
export function useDeployment() {
  const fixture = {
    deployment: undefined as unknown as Deployment,
    api: undefined as unknown as Server,

    /** A worker that lasts for one test. */
    async worker(environment?: Environment) {
      const worker = await fixture.deployment.worker(environment);
      onTestFinished(async () => void (await worker.stop()));
      return worker;
    },

    startEndless: () => fixture.api.client.start(example('paper-64'), ENDLESS),

    /** The row of a run, once it matches. */
    async rowOnce(id: string, expected: object) {
      let row: any;
      const read = async () => {
        row = await fixture.deployment.row(id);
        return row;
      };
      await expect.poll(read).toMatchObject(expected);
      return row;
    },

    /** The row of a run, once a valid sequence of it has been saved. */
    rowWithBest: (id: string) => fixture.rowOnce(id, { progress: { cost: expect.any(Number) } }),

    /** Spares the test the wait for a silent worker's heartbeat to run out. */
    expireHeartbeat: (id: string) => fixture.deployment.change(id, { heartbeatAt: new Date(0) }),
  };
  beforeAll(async () => {
    fixture.deployment = await Deployment.on(await createDatabase());
    fixture.api = await fixture.deployment.server();
  });
  afterAll(() => fixture.deployment.close());
  return fixture;
}
