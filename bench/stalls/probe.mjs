// Loaded into the server. At each SIGUSR2 it prints the longest wait of a timer since the last, and the most
// processor time that the main thread spent in one wait, which other programs on the machine do not lengthen.
import { existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATISTICS = '/proc/thread-self/schedstat';
const hasStatistics = existsSync(STATISTICS);

function clocks() {
  const processorMs = hasStatistics
    ? Number.parseInt(readFileSync(STATISTICS, 'utf8'), 10) / 1e6
    : Number.NaN;
  return [performance.now(), processorMs];
}

if (isMainThread) {
  let last = clocks();
  let longest = [0, 0];
  const look = () => {
    const now = clocks();
    longest = longest.map((most, clock) => Math.max(most, now[clock] - last[clock]));
    last = now;
  };
  setInterval(look, 2).unref();
  process.on('SIGUSR2', () => {
    look();
    console.log(`stall ${longest.map(Math.round).join(' ')}`);
    longest = [0, 0];
  });
}
