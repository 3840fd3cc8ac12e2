import type { Context } from '../context.ts';
import type { Role } from '../database/generated/client.ts';
import { publicId, type Reference } from '../ids.ts';

interface DownloadedFile {
  /** Any text: it is encoded for the header. */
  fileName: string;
  contentType: string;
  /** An iterable is streamed, at the client's pace. */
  body: Uint8Array | string | AsyncIterable<string>;
}

interface DownloadContext extends Context {
  /**
   * For ids in the query string, which must lie in the same plant as the row.
   * @throws NotFoundError
   */
  authorise(references: readonly Reference[]): Promise<unknown>;
}

/** A file made from one row, served at `/downloads/<id>/<file>`. */
export interface Download {
  /** The GraphQL type of the row. */
  of: string;
  file: string;
  access: Role;
  /** `id` is the database id, and the caller's access to it has been checked. */
  respond(id: string, query: URLSearchParams, context: DownloadContext): Promise<DownloadedFile>;
}

export function downloadPath(typename: string, id: string, file: string): string {
  return `/downloads/${publicId(typename, id)}/${file}`;
}
