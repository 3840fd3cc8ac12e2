import { createHash } from 'node:crypto';
import type { GraphQLSchema } from 'graphql';
import { authorise } from '../authorisation/authorise.ts';
import { type Answer, actorOf, type Context } from '../context.ts';
import type { Role } from '../database/generated/client.ts';
import { parsePublicId, publicId, type Reference } from '../ids.ts';
import { NotFoundError } from '../refusals.ts';
import type { Call, Reply } from '../workload/call.ts';
import { weighAsHeavy } from '../workload/weigh.ts';
import type { Exchange } from './exchange.ts';
import { sendReply } from './send.ts';

interface DownloadedFile {
  /** Any text: it is encoded for the header. */
  fileName: string;
  contentType: string;
  /** Text gets an ETag. An iterable is streamed, at the client's pace. */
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
  /** Its work is in proportion to the rows that it reads. Any other file is made on a thread for heavy requests. */
  isProportionate?: boolean;
  /** `id` is the database id, and the caller's access to it has been checked. */
  respond(id: string, query: URLSearchParams, context: DownloadContext): Promise<DownloadedFile>;
}

export function downloadPath(typename: string, id: string, file: string): string {
  return `/downloads/${publicId(typename, id)}/${file}`;
}

export async function serveDownload(
  { request, response, url }: Exchange,
  context: Context,
  answer: Answer,
): Promise<void> {
  const headers: Call['headers'] = [['if-none-match', request.headers['if-none-match'] ?? '']];
  const call: Call = { route: 'download', url: url.href, method: request.method ?? '', headers };
  await sendReply(response, await answer(call, context));
}

export async function answerDownload(
  call: Call,
  context: Context,
  schema: GraphQLSchema,
  downloads: readonly Download[],
): Promise<Reply> {
  actorOf(context);
  const url = new URL(call.url);
  const [, id = '', file] = /^\/downloads\/([^/]+)\/(.+)$/.exec(url.pathname) ?? [];
  const reference = parsePublicId(id);
  const download = downloads.find((offer) => offer.of === reference.typename && offer.file === file);
  if (!download || (call.method !== 'GET' && call.method !== 'HEAD')) throw new NotFoundError();
  const { access } = download;
  const within = await authorise(context, schema, { access, references: [reference] });
  if (!download.isProportionate) weighAsHeavy();

  const { fileName, contentType, body } = await download.respond(reference.id, url.searchParams, {
    ...context,
    authorise: (references) => authorise(context, schema, { access, references, within }),
  });
  const headers = Object.entries({
    'content-type': contentType,
    'content-disposition': attachment(fileName),
  });
  if (typeof body !== 'string') return { status: 200, headers, body };
  const tag = `"${createHash('sha256').update(body).digest('base64url')}"`;
  if (isHeld(tag, call)) return { status: 304, headers: [['etag', tag]], body: '' };
  return { status: 200, headers: [...headers, ['etag', tag]], body };
}

/** RFC 9110 compares weakly here, so a tag still counts after a compressing proxy has put W/ before it. */
function isHeld(tag: string, { headers }: Call): boolean {
  const held = new Map(headers).get('if-none-match') ?? '';
  return held === '*' || held.includes(tag);
}

/** RFC 6266: the name in UTF-8, after a plain one for clients that know no better. */
function attachment(fileName: string): string {
  const name = Buffer.from(fileName.replace(/[\p{Cc}/\\]/gu, '_')).toString();
  const plain = name.replace(/[^\w .()-]/g, '_');
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
