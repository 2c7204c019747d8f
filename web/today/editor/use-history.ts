import { useState } from 'react';

/** A value with undo and redo. */
export function useHistory<Value>(initial: Value) {
  const [{ past, value, future }, setState] = useState({
    past: [] as readonly Value[],
    value: initial,
    future: [] as readonly Value[],
  });
  const previous = past.at(-1);
  const [next, ...later] = future;
  return {
    value,
    set: (changed: Value) => setState({ past: [...past, value], value: changed, future: [] }),
    /** Undefined when there is nothing to undo. */
    undo:
      previous &&
      (() => setState({ past: past.slice(0, -1), value: previous, future: [value, ...future] })),
    redo: next && (() => setState({ past: [...past, value], value: next, future: later })),
  };
}
