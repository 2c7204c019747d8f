import type { Control, Progress } from './model/control.ts';

/** The same limits, for a search that is to stop as soon as it reports enough. */
export function stoppingWhen(isEnough: (progress: Progress) => boolean, limits: Control): Control {
  let hasEnough = false;
  return {
    ...limits,
    onProgress: (progress) => (hasEnough ||= isEnough(progress)),
    isCancelled: () => hasEnough || limits.isCancelled?.() === true,
  };
}
