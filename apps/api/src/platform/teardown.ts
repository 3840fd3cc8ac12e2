type Step = () => unknown;

/** What has been opened so far, to be closed in the opposite order. */
export class Teardown {
  private readonly steps: Step[] = [];
  private running: Promise<void> | undefined;

  add(step: Step): void {
    this.steps.push(step);
  }

  /** Takes every step once, even after one has failed, and then throws the first failure. */
  readonly run = (): Promise<void> => {
    this.running ??= this.unwind();
    return this.running;
  };

  private async unwind(): Promise<void> {
    const failures: unknown[] = [];
    for (const step of this.steps.toReversed()) {
      try {
        await step();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

/** Runs `open`, and if it fails part of the way, closes what it had opened. */
export async function openWhole<T>(open: (teardown: Teardown) => Promise<T>): Promise<T> {
  const teardown = new Teardown();
  try {
    return await open(teardown);
  } catch (error) {
    await teardown.run().catch(() => {});
    throw error;
  }
}
