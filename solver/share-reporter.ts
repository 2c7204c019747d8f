import type { Budget } from './budget.ts';
import type { Control } from './model/control.ts';

/** Reports the share done, once for each further percent. */
export function shareReporter(control: Control, budget: Budget): (share: number) => void {
  let reported = 0;
  return (share) => {
    if (Math.floor(share * 100) <= Math.floor(reported * 100)) return;
    reported = share;
    control.onProgress?.({ seconds: budget.seconds, best: null, bound: null, plan: null, share });
  };
}
