import { setImmediate } from 'node:timers/promises';

/** Gives the event loop a whole turn. The first wait may only finish the present one, past its timers and messages. */
export async function letCancelArrive(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
