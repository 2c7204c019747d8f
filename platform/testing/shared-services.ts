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
export async function sharedService(name: 'postgres' | 'redis' | 'web-build'): Promise<string> {
  const response = await fetch(`${inject('sharedServicesUrl')}/${name}`);
  const answer = await response.text();
  if (!response.ok) throw new Error(`The tests' ${name} is not available: ${answer}`);
  return answer;
}
