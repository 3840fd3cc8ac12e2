/** Aborts at the first Ctrl-C or SIGTERM, so that work can end in good order. A second one kills. */
export function interruptSignal(): AbortSignal {
  const interrupt = new AbortController();
  const onSignal = (): void => {
    interrupt.abort();
    // npm passes on the Ctrl-C that the terminal has already sent; that echo is not a second one.
    setTimeout(() => process.off('SIGINT', onSignal).off('SIGTERM', onSignal), 500).unref();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return interrupt.signal;
}
