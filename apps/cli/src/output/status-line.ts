import { cutText } from '@paintloop/model';

/** Overwrites one line of a terminal's standard error. Pipes and logs get nothing. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r${cutText(text, (process.stderr.columns || 80) - 1)}\u001b[K`);
}

export function clearStatus(): void {
  showStatus('');
}
