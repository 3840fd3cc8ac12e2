/** As many as fit side by side on a tablet. */
export const MOST_COMPARED = 4;

export function comparePage(runIds: readonly string[]): string {
  return runIds.length > 0 ? `compare?runs=${runIds.join()}` : 'compare';
}
