import { useRef } from 'react';

/** Runs requests one after another, so that quick edits reach the server in the order they were made. */
export function useQueue() {
  const last = useRef<Promise<unknown>>(Promise.resolve());
  return <Result>(request: () => Promise<Result>): Promise<Result> => {
    const result = last.current.then(request, request);
    last.current = result;
    return result;
  };
}
