import type { IncomingMessage } from 'node:http';
import type { Config } from '../../platform/config.ts';

/**
 * Whether another site's page made the request, with the browser's cookies. Programs send no
 * Origin. Any host name of ours will do, so that a centre's own network needs no setting.
 */
export function isCrossOrigin({ headers }: IncomingMessage, { publicUrl }: Config): boolean {
  const { origin, host } = headers;
  if (origin === undefined || origin === publicUrl) return false;
  return !URL.canParse(origin) || new URL(origin).host !== host;
}
