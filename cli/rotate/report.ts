import { inHundredths, planFields } from '../../formats/index.ts';
import type { RotationAnswer } from '../../solver/index.ts';
import type { LoadedLine } from '../load-line.ts';
import { closingNotes, conflictFields, withoutPlan } from '../report/explanation.ts';
import { stationTable } from '../report/station-table.ts';
import { counted, inSeconds } from '../report/wording.ts';

/** What `--json` prints. Scripts rely on it, so fields are only ever added. */
export function jsonReport(rotation: RotationAnswer, input: LoadedLine): object {
  const { status, variety, varietyBound, meanCycleTime, setAsideRules, conflict } = rotation;
  return {
    status,
    variety,
    varietyBound,
    meanCycleTime: meanCycleTime === null ? null : inHundredths(meanCycleTime),
    periods: rotation.periods.map(planFields),
    lapsedRules: rotation.lapsedRules,
    ...(setAsideRules.length > 0 && { setAsideRules }),
    ...(conflict && { conflict: conflictFields(conflict, input) }),
    seconds: Math.round(rotation.seconds * 1000) / 1000,
  };
}

export function textReport(rotation: RotationAnswer, input: LoadedLine): string {
  const periods = rotation.periods.map(
    (plan, index) =>
      `Period ${index + 1}, cycle time ${inSeconds(plan.cycleTime)}\n${stationTable(plan)}`,
  );
  const notes = closingNotes(rotation, input);
  if (periods.length > 0) notes.unshift("* The bottleneck, which sets a period's cycle time.");
  return [input.line.name, headline(rotation, input), ...periods, notes.join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

function headline(rotation: RotationAnswer, input: LoadedLine): string {
  const { status, variety, varietyBound, meanCycleTime } = rotation;
  if (variety === null || meanCycleTime === null) return withoutPlan(rotation, input);
  const quality =
    status === 'OPTIMAL' ? 'the most possible' : `no more than ${varietyBound ?? 0} are possible`;
  const pairs = counted(variety, 'different pair');
  return `${pairs} of worker and task, at a mean cycle time of ${inSeconds(meanCycleTime)}: ${quality}.`;
}
