import type { Plan } from '../../solver/index.ts';
import { labels } from './labels.ts';
import type { ExportFormat } from './line.ts';
import { writeCsv, writeWorkbook, type Language } from './table.ts';

/** A plan whose workers and tasks are given by name, and whatever else its JSON should say. */
export interface NamedPlan extends Plan {
  readonly details?: Readonly<Record<string, unknown>>;
}

export const inHundredths = (seconds: number): number => Math.round(seconds * 100) / 100;

/** A plan as `taktful solve --json` gives it, and as `--from` reads it. */
export function planFields(plan: Plan | null) {
  return {
    cycleTime: plan && inHundredths(plan.cycleTime),
    stations: (plan?.stations ?? []).map(({ number, workers, tasks, time }) => ({
      number,
      workers,
      tasks,
      time: inHundredths(time),
    })),
  };
}

/** A plan as a file. Its table has a row per task, so that it can be sorted and filtered. */
export async function writePlan(
  plan: NamedPlan,
  format: ExportFormat,
  language: Language = 'en',
): Promise<Uint8Array> {
  const { cycleTime, stations } = planFields(plan);
  if (format === 'json') {
    return Buffer.from(`${JSON.stringify({ ...plan.details, cycleTime, stations }, null, 2)}\n`);
  }
  const words = labels[language];
  const rows = stations.flatMap(({ number, workers, tasks, time }) =>
    tasks.map((task) => [number, workers.join(' + '), task, time, cycleTime ?? '']),
  );
  const headings = [words.station, words.worker, words.task, words.stationTime, words.cycleTime];
  const table = { name: words.plan, rows: [headings, ...rows] };
  return format === 'csv' ? writeCsv(table, language) : writeWorkbook([table]);
}
