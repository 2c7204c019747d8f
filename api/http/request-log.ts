import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { logContext, type Log } from '../../platform/log.ts';
import { metrics } from '../../platform/metrics.ts';

/**
 * Gives a request an id, which its answer and every line that it logs carry. Only the route is
 * logged, because the rest of an address may hold a secret.
 */
export function logRequests(log: Log): RequestHandler {
  return (request, response, next) => {
    const requestId = randomUUID();
    const route = request.baseUrl.toLowerCase();
    const stopTimer = metrics.requestTime.startTimer({ route });
    response.set('X-Request-Id', requestId).once('finish', () => {
      const status = response.statusCode;
      const milliseconds = Math.round(1000 * stopTimer({ status }));
      log.info({ requestId, route, status, milliseconds }, 'A request was answered');
    });
    logContext.run({ requestId }, next);
  };
}
