import type { Plan, Result } from '../../solver/index.ts';
import type { LoadedLine } from '../load-line.ts';
import { closingNotes, withoutPlan } from '../report/explanation.ts';
import { stationTable } from '../report/station-table.ts';
import { counted, inSeconds } from '../report/wording.ts';

/** The result for a person to read. */
export function textReport(result: Result, input: LoadedLine): string {
  const { line } = input;
  const { plan, idleWorkers, changes } = result;
  const notes = [
    plan && '* The bottleneck, which sets the cycle time.',
    changes !== null &&
      `${counted(changes, 'task')} ${changes === 1 ? 'changes' : 'change'} worker.`,
    plan && idleWorkers.length > 0 && `Without a station: ${idleWorkers.join(', ')}.`,
    ...closingNotes(result, input),
  ];
  const body = plan
    ? [headline(plan, result, input), stationTable(plan)]
    : [withoutPlan(result, input)];
  return [line.name, ...body, notes.filter(Boolean).join('\n')].filter(Boolean).join('\n\n');
}

function headline(
  { cycleTime, stations }: Plan,
  { status, lowerBound }: Result,
  input: LoadedLine,
): string {
  const output = cycleTime > 0 ? ` (${Number((3600 / cycleTime).toFixed(1))} units per hour)` : '';
  const pace = inSeconds(cycleTime) + output;
  if (input.cycleTime !== undefined) {
    const workers = counted(stations.flatMap((station) => station.workers).length, 'worker');
    const quality =
      status === 'OPTIMAL' ? 'the fewest possible' : `at least ${lowerBound ?? 1} are needed`;
    return `${workers} for a cycle time of ${pace}: ${quality}.`;
  }
  if (status === 'OPTIMAL') return `Cycle time ${pace}: the best possible.`;
  if (!lowerBound) return `Cycle time ${pace}: the best found.`;
  const gap = Math.ceil((cycleTime / lowerBound - 1) * 1000 - 1e-6) / 10;
  return `Cycle time ${pace}: within ${gap}% of the best possible.`;
}
