import type { Line } from '../../formats/index.ts';
import type { Station } from '../../solver/index.ts';
import { readInput } from '../read-input.ts';
import { UsageError } from '../usage-error.ts';

/** The stations of an earlier `--json` result. The line may have changed since. */
export async function readEarlierPlan(file: string, line: Line): Promise<readonly Station[]> {
  const { readPlanFile } = await import('../../formats/read/plan-file.ts');
  const stations = readPlanFile(await readInput(file));
  if (!stations)
    throw new UsageError(`${file} is not a plan. Give a result of "taktful solve --json".`);

  const tasks = new Set(line.tasks.map(({ name }) => name));
  const planned = stations.flatMap((station) => station.tasks);
  if (planned.length === 0) throw new UsageError(`${file} holds no plan to stay close to.`);
  if (new Set(planned).size < planned.length)
    throw new UsageError(`${file} has a task at two stations.`);
  const gone = planned.filter((task) => !tasks.has(task));
  if (gone.length === planned.length)
    throw new UsageError(`${file} is a plan for another line: it has none of these tasks.`);
  if (gone.length > 0)
    console.error(`warning: ${file} has tasks that the line has not: ${gone.join(', ')}.`);
  return stations.map((station) => ({
    ...station,
    tasks: station.tasks.filter((task) => tasks.has(task)),
  }));
}
