import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';

declare module 'vitest' {
  interface ProvidedContext {
    sharedServicesUrl: string;
  }
}

/**
 * Asks the test run's main process for something that all test files share, and gives its address.
 * It is started on the first request, so a run that needs no database starts none.
 */
export async function sharedService(name: 'postgres' | 'redis' | 'web-build' | 'product') {
  // Not fetch, which gives up after five minutes: a first build on a busy machine can take longer.
  const request = get(`${inject('sharedServicesUrl')}/${name}`, { agent: false });
  const [response] = await once(request, 'response');
  const answer = await text(response);
  if (response.statusCode !== 200) throw new Error(`The tests have no ${name}: ${answer}`);
  return JSON.parse(answer);
}
