import { example, type Server } from '../../test/support/deployment.ts';
import { nextWhere } from '../../test/support/run-client.ts';
import type { BenchOptions, Table } from '../suite.ts';
import { SPREAD_COLUMNS, spreadOf } from '../timing.ts';

export async function manySubscribers({ client }: Server, { quick }: BenchOptions): Promise<Table> {
  const [count, updates] = quick ? [100, 4] : [500, 20];
  const id = await client.start(example('plant-8-laps'), { timeLimitSeconds: 600 });
  const streams = Array.from({ length: count }, () => client.follow(id, 'state generation cost lowerBound'));
  await Promise.all(streams.map((events) => events.next()));

  let cancelledAt = 0;
  const endings = streams.map(async (events) => {
    await nextWhere(events, ({ state }) => state === 'CANCELLED');
    await events.return();
    return performance.now() - cancelledAt;
  });
  const pace = client.follow(id);
  for (let update = 0; update <= updates; update++) await pace.next();
  await pace.return();
  cancelledAt = performance.now();
  await client.cancel(id);

  const delays = (await Promise.allSettled(endings)).flatMap((ending) =>
    ending.status === 'fulfilled' ? [ending.value] : [],
  );
  return {
    title: 'Many subscribers',
    method: `The stock graphql-sse client follows one plant-8-laps run on ${count} connections. After ${updates} updates the run is cancelled; times are from that request to each final event.`,
    columns: ['Subscribers', 'Reached the final event', ...SPREAD_COLUMNS],
    rows: [[count, delays.length, ...spreadOf(delays)]],
  };
}
