import { pipeline } from 'node:stream/promises';
import { schema } from '../../app/schema.ts';
import { downloads as reports } from '../../features/reporting/downloads.ts';
import { downloads as runs } from '../../features/runs/downloads.ts';
import { downloads as sheets } from '../../features/sheets/downloads.ts';
import { downloads as studies } from '../../features/studies/downloads.ts';
import { authorise } from '../authorisation/authorise.ts';
import { actorOf, type Context } from '../context.ts';
import { parsePublicId } from '../ids.ts';
import { NotFoundError } from '../refusals.ts';
import type { Download } from './download.ts';
import type { Exchange } from './exchange.ts';

export const DOWNLOADS: readonly Download[] = [...runs, ...studies, ...sheets, ...reports];

export async function serveDownload({ request, response, url }: Exchange, context: Context): Promise<void> {
  actorOf(context);
  const [, id = '', file] = /^\/downloads\/([^/]+)\/(.+)$/.exec(url.pathname) ?? [];
  const reference = parsePublicId(id);
  const download = DOWNLOADS.find((offer) => offer.of === reference.typename && offer.file === file);
  if (!download || (request.method !== 'GET' && request.method !== 'HEAD')) throw new NotFoundError();
  const { access } = download;
  const within = await authorise(context, schema, { access, references: [reference] });

  const { fileName, contentType, body } = await download.respond(reference.id, url.searchParams, {
    ...context,
    authorise: (references) => authorise(context, schema, { access, references, within }),
  });
  response.setHeader('content-type', contentType);
  response.setHeader('content-disposition', attachment(fileName));
  if (typeof body === 'string' || body instanceof Uint8Array) response.end(body);
  else await pipeline(body, response);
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
