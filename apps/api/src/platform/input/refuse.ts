import { type Fault, fault, InputError, type Wording } from '@paintloop/model';

/** @throws InputError with this one fault */
export function refuse(path: string, code: string, wording: Wording): never {
  throw new InputError([fault(path, code, wording)]);
}

/** @throws InputError when there are any faults */
export function refuseFaults(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new InputError(faults);
}

/** @throws InputError when the row is archived */
export function refuseArchived(path: string, row: { name: string; archivedAt: Date | null }): void {
  if (!row.archivedAt) return;
  refuse(path, 'archived', {
    en: `${row.name} is archived. Bring it back first.`,
    zh: `${row.name}已归档，请先恢复。`,
  });
}

/** Runs `read` on one part of the input, and places its faults under that part's path. */
export function within<T>(parent: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map((inner: Fault) => ({
        ...inner,
        path: /^\w/.test(inner.path) ? `${parent}.${inner.path}` : parent + inner.path,
      })),
    );
  }
}
