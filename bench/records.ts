import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { packageRoot } from '../platform/package-root.ts';
import { checkPlan, type Plan } from '../solver/index.ts';
import type { BenchmarkData, Instance } from './data.ts';
import { writeFormatted } from './report/docs.ts';

const FOLDER = path.join(packageRoot, 'bench/records');

/** What `taktful solve --json` prints, with the name of its instance. */
const recordSchema = z.object({
  instance: z.string(),
  cycleTime: z.number(),
  stations: z.array(
    z.object({ number: z.number(), workers: z.array(z.string()), tasks: z.array(z.string()) }),
  ),
});

export function recordFiles(): string[] {
  return existsSync(FOLDER) ? readdirSync(FOLDER).map((name) => path.join(FOLDER, name)) : [];
}

/** Keeps a plan that beats both the 2014 table and the plan that is kept already. */
export async function keepRecord({ instance, bestKnown }: Instance, plan: Plan): Promise<void> {
  const file = path.join(FOLDER, `${instance.replace('/', '-')}.json`);
  if (plan.cycleTime >= (readRecord(file)?.cycleTime ?? bestKnown)) return;
  mkdirSync(FOLDER, { recursive: true });
  const { cycleTime, stations } = plan;
  await writeFormatted(file, JSON.stringify({ instance, cycleTime, stations }));
}

export async function verifyRecord(
  file: string,
  data: BenchmarkData,
): Promise<{ isValid: boolean; message: string }> {
  const invalid = (message: string) => ({ isValid: false, message });
  const record = readRecord(file);
  if (!record) return invalid('not a JSON file with "instance", "cycleTime" and "stations".');
  const known = data.instances().find(({ instance }) => instance === record.instance);
  if (!known) return invalid(`there is no instance "${record.instance}".`);

  const { violations, plan } = checkPlan(await data.problem(record.instance), record.stations);
  if (violations.length > 0) return invalid(`not a valid plan: ${JSON.stringify(violations)}`);
  if (plan.cycleTime !== record.cycleTime) {
    return invalid(`it claims a cycle time of ${record.cycleTime}, and has ${plan.cycleTime}.`);
  }
  const verb = plan.cycleTime < known.bestKnown ? 'beats' : 'does not beat';
  const message = `valid; ${plan.cycleTime} ${verb} the 2014 table's ${known.bestKnown}.`;
  return { isValid: true, message };
}

function readRecord(file: string): z.infer<typeof recordSchema> | null {
  try {
    return recordSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return null;
  }
}
