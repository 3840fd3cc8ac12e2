import { findChromium } from './chromium.ts';

/** Vitest's global setup. Test files that unpacked the browser at once would start a half-written one. */
export default async function setup(): Promise<void> {
  await findChromium();
}
