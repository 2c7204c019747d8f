import { randomBytes } from 'node:crypto';
import type { RequestHandler } from 'express';

const ONE_YEAR_SECONDS = 365 * 24 * 60 * 60;

function contentSecurityPolicy(development: boolean): string {
  const nonce = randomBytes(16).toString('base64');
  return [
    "default-src 'self'",
    // React's development build rebuilds stack traces with eval.
    `script-src 'self' 'nonce-${nonce}'${development ? " 'unsafe-eval'" : ''}`,
    // Charts and popovers are sized through style attributes, which take no nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function securityHeaders(options: { https: boolean; development: boolean }): RequestHandler {
  return (request, response, next) => {
    const policy = contentSecurityPolicy(options.development);
    // Next reads the nonce from the request, and puts it on the scripts that it writes.
    request.headers['content-security-policy'] = policy;
    response.set({
      'Content-Security-Policy': policy,
      'Cross-Origin-Resource-Policy': 'same-origin',
      'Permissions-Policy': 'geolocation=(), microphone=(), payment=()',
      // One-time links carry their secret in the address.
      'Referrer-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
      'X-Frame-Options': 'DENY',
    });
    if (options.https) {
      response.set({
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Strict-Transport-Security': `max-age=${ONE_YEAR_SECONDS}`,
      });
    }
    next();
  };
}
