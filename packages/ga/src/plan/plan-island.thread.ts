import { workerData } from 'node:worker_threads';
import type { Block, Progress } from '@paintloop/model';
import { serveIsland } from '../search/islands.ts';
import { Search } from '../search/search.ts';
import type { IslandOrder } from './islands.ts';
import { unpack } from './parcel.ts';
import { solverFor } from './solve-plan.ts';

const { parcel, settings, endsAt } = workerData as IslandOrder;
const { problem, startFrom } = unpack(parcel);

serveIsland<Block[]>(async (send) => {
  let sent: Block[] | undefined;
  const onProgress = ({ sequence }: Progress): void => {
    if (sequence && sequence !== sent) send(sequence);
    sent = sequence;
  };
  const timeLimitSeconds = (endsAt - Date.now()) / 1000;
  const search = new Search(problem, { ...settings, timeLimitSeconds }, { startFrom, onProgress });
  if (timeLimitSeconds > 0 && (await search.compile())) {
    await (await solverFor(search))?.optimise();
    search.report();
  }
  return 'last';
});
