const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Past this, the heartbeat does what handing back could not. */
const STOP_TIMEOUT_MS = 10_000;

/**
 * Starts something long-lived and ends the process cleanly on Ctrl-C, SIGTERM or a closed terminal,
 * also when that comes in mid-start. Repeats are ignored: npm passes on a Ctrl-C that we also get.
 * An uncaught exception ends it in the same way, with status 1: Next would log it and carry on.
 */
export function runUntilSignalled<T extends { close(): Promise<void> }>(start: () => Promise<T>): Promise<T> {
  const starting = start();
  let isStopping = false;
  let status = 0;

  async function stop(): Promise<void> {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => fail(`it took more than ${STOP_TIMEOUT_MS / 1000} seconds`), STOP_TIMEOUT_MS).unref();
    // Whoever called us reports a failed start.
    const running = await starting.catch(() => undefined);
    if (!running) return;
    await running.close().catch(fail);
    process.exit(status);
  }

  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  process.on('uncaughtException', (error) => {
    // Once, since a standard error that is closed would raise the next.
    if (status === 0) console.error('Paintloop is stopping after an uncaught exception.', error);
    status = 1;
    process.exitCode = status;
    void stop();
  });
  return starting;
}

function fail(reason: unknown): never {
  console.error(`Paintloop did not stop cleanly: ${reason}. Unfinished runs will be taken up again.`);
  process.exit(1);
}
