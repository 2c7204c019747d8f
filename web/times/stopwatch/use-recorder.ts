import { useState } from 'react';
import { TimingRecordDocument, type TimingRecordInput } from '../../generated/graphql.ts';
import { useAction, useQueue } from '../../graphql/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useLeaveWarning } from '../use-leave-warning.ts';

export type Observation = Omit<TimingRecordInput, 'centreId'>;

/** Saves timings in order. One that fails, as on a floor with poor Wi-Fi, is kept for another try. */
export function useRecorder() {
  const centre = useCentre();
  const action = useAction(TimingRecordDocument, { feature: 'times', inline: true });
  const enqueue = useQueue();
  const [unsaved, setUnsaved] = useState<readonly Observation[]>([]);
  useLeaveWarning(action.isPending || unsaved.length > 0);

  function record(observation: Observation): void {
    void enqueue(async () => {
      const saved = await action.run({ input: { centreId: centre.id, ...observation } });
      if (!saved) setUnsaved((earlier) => [...earlier, observation]);
    });
  }

  function retry(): void {
    setUnsaved([]);
    unsaved.forEach(record);
  }

  return { record, unsaved, errors: action.errors, retry, discard: () => setUnsaved([]) };
}
