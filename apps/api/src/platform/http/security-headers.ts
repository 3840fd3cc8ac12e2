import { randomBytes } from 'node:crypto';
import type { Exchange } from './exchange.ts';

const HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
  // The address of a page can hold the token of a one-time link.
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

export function setSecurityHeaders({ response, url }: Exchange): void {
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  if (url.protocol === 'https:') response.setHeader('strict-transport-security', 'max-age=31536000');
  // Browsers ignore this one on an origin that they do not trust, and complain of it in the console.
  else response.removeHeader('cross-origin-opener-policy');
}

/** Lets a page load from this origin alone, and run only the inline scripts that bear the nonce. */
export function setPagePolicy({ response }: Exchange): { policy: string; nonce: string } {
  const nonce = randomBytes(16).toString('base64');
  // React rebuilds the server's call stacks with eval while developing.
  const development = process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : '';
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${development}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
  response.setHeader('content-security-policy', policy);
  return { policy, nonce };
}
