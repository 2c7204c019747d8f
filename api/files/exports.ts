import {
  writePlan,
  writeTemplate,
  type ExportFormat,
  type Language,
  type Line,
} from '../../formats/index.ts';
import { localTime } from '../../platform/calendar/dates.ts';
import { cycleTimeOf, stationsOf } from '../../platform/days/published.ts';
import type { Centre } from '../../prisma/generated/client.ts';
import { workersOf } from '../../solver/index.ts';
import type { Context } from '../graphql/context.ts';
import { ApiError } from '../graphql/errors.ts';
import { scalars } from '../graphql/scalars.ts';
import { inThread } from './in-thread.ts';
import { loadRecords, type Records } from './records.ts';

export interface ExportedFile {
  readonly name: string;
  readonly mediaType: string;
  readonly content: Uint8Array;
}

export interface ExportRequest {
  readonly context: Context;
  readonly centre: Centre;
  readonly format: ExportFormat;
  readonly language: Language;
}

const mediaTypes: Record<ExportFormat, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json; charset=utf-8',
};

const words = {
  en: { template: 'Taktful template', draft: 'draft' },
  es: { template: 'Plantilla de Taktful', draft: 'borrador' },
};

/** Stands for a person who has been erased. */
const NOBODY = '—';
const LONGEST_FILE_NAME = 100;

export async function exportLine(request: ExportRequest, id: string): Promise<ExportedFile> {
  const { context, centre, format, language } = request;
  const { line, records } = await context.read(centre.id, async (db) => {
    const line = await db.line.findUnique({ where: { id } });
    if (!line) throw new ApiError('NOT_FOUND', 'There is no such line.');
    return { line, records: await loadRecords(db, line) };
  });
  const { name, everyoneWorks, maxStations, workersPerStation, dailyTarget } = line;
  const whole: Line = {
    name,
    ...contentsOf(records, localTime(centre).date),
    everyoneWorks,
    maxStations,
    workersPerStation: workersPerStation > 1 ? workersPerStation : undefined,
    dailyTarget: dailyTarget ?? undefined,
  };
  return fileOf(name, format, await inThread('writeLine', whole, format, language));
}

/** Everybody who belongs to the line, or has a time or rule on it, unless they have left. */
function contentsOf({ line, tasks, workers, rules }: Records, today: string) {
  const ruled = new Set(rules.flatMap((each) => (each.isForAllLines ? [] : workersOf(each.rule))));
  const crew = workers.filter(
    ({ name, homeLineId, times, leftOn }) =>
      (homeLineId === line?.id || times.size > 0 || ruled.has(name)) && (leftOn ?? today) >= today,
  );
  const names = new Set(crew.map(({ name }) => name));
  return {
    tasks,
    workers: crew,
    rules: rules
      .map(({ rule }) => rule)
      .filter((rule) => workersOf(rule).every((name) => names.has(name))),
  };
}

export async function exportPlan(request: ExportRequest, id: string): Promise<ExportedFile> {
  const { context, centre, format, language } = request;
  const { plan, workers } = await context.read(centre.id, async (db) => ({
    plan: await db.plan.findUnique({
      where: { id },
      include: { line: { include: { tasks: true } } },
    }),
    workers: await db.worker.findMany(),
  }));
  if (!plan) throw new ApiError('NOT_FOUND', 'There is no such plan.');
  const { line, date, status } = plan;
  const names = new Map([...line.tasks, ...workers].map(({ id, name }) => [id, name]));
  const named = (ids: readonly string[]) => ids.map((id) => names.get(id) ?? NOBODY);
  const stations = stationsOf(plan).map((station) => ({
    ...station,
    workers: named(station.workers),
    tasks: named(station.tasks),
  }));
  const [from, until] = [plan.fromMinute, plan.untilMinute].map(scalars.TimeOfDay.serialize);
  const details = { line: line.name, date, from, until, status };
  const cycleTime = cycleTimeOf(plan);
  const content = await writePlan({ stations, cycleTime, details }, format, language);
  const mark = status === 'DRAFT' && words[language].draft;
  const title = [date, from?.replace(':', '.'), mark, line.name].filter(Boolean).join(' ');
  return fileOf(title, format, content);
}

export async function exportTemplate({ format, language }: ExportRequest): Promise<ExportedFile> {
  if (format === 'json') throw new ApiError('BAD_USER_INPUT', 'The template is XLSX or CSV.');
  return fileOf(words[language].template, format, await writeTemplate(format, language));
}

function fileOf(title: string, format: ExportFormat, content: Uint8Array): ExportedFile {
  const harmless = Array.from(title.replace(/[\p{C}\\/:*?"<>|%]|^\./gu, '_'));
  const name = `${harmless.slice(0, LONGEST_FILE_NAME).join('')}.${format}`;
  return { name, mediaType: mediaTypes[format], content };
}
