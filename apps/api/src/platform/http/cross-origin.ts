import { message } from '@paintloop/model';
import { ForbiddenError } from '../refusals.ts';
import type { Exchange } from './exchange.ts';

/**
 * Lets the pages of listed origins call the API with a key. Credentials are never allowed, so no
 * other site can read anything by a visitor's cookie.
 */
export function allowListedOrigin({ request, response }: Exchange, origins: readonly string[]): void {
  if (origins.length === 0) return;
  response.setHeader('vary', 'Origin');
  const { origin } = request.headers;
  if (!origin || !origins.includes(origin)) return;
  response.setHeader('access-control-allow-origin', origin);
  response.setHeader('access-control-expose-headers', 'Content-Disposition, Retry-After, ETag');
  if (request.method !== 'OPTIONS') return;
  response.setHeader('access-control-allow-methods', 'GET, POST');
  response.setHeader(
    'access-control-allow-headers',
    'Authorization, Content-Type, Accept, Accept-Language, If-None-Match',
  );
  response.setHeader('access-control-max-age', 3_600);
}

/**
 * Stops another site's page from acting by a visitor's cookie. Browsers say where a POST comes
 * from, and pages cannot alter that; a request that says nothing is not from a browser.
 * @throws ForbiddenError
 */
export function refuseForgery({ request, url }: Exchange): void {
  const { origin, host, 'sec-fetch-site': site } = request.headers;
  if (request.method === 'GET' || request.method === 'HEAD') return;
  if (site === 'same-origin' || site === 'none') return;
  // Over plain HTTP browsers send Origin alone.
  if (!site && (!origin || origin === url.origin || URL.parse(origin)?.host === host)) return;
  throw new ForbiddenError(
    message('crossSite', {
      en: 'A page of another site may call Paintloop only with an API key.',
      zh: '其他网站的页面只能使用 API 密钥调用 Paintloop。',
    }),
  );
}
