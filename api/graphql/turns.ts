const lastInLine = new Map<string, Promise<unknown>>();

/**
 * Runs a centre's mutations one after another. The database would make them take turns anyway, but
 * each would wait there on a connection that other centres need, and ahead of the job runner.
 */
export function inTurn<T>(centreId: string, work: () => Promise<T>): Promise<T> {
  const result = (lastInLine.get(centreId) ?? Promise.resolve()).then(work);
  const ended = Promise.allSettled([result]).then(() => {
    if (lastInLine.get(centreId) === ended) lastInLine.delete(centreId);
  });
  lastInLine.set(centreId, ended);
  return result;
}
