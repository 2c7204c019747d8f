import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Reading } from '../../../formats/index.ts';
import { localTime } from '../../../platform/calendar/dates.ts';
import type { Change } from '../../../platform/centres/change.ts';
import type { Db } from '../../../platform/database.ts';
import type { Worker } from '../../../prisma/generated/client.ts';
import { found, nameText, validate } from '../../graphql/checks.ts';
import { Refusal, type UserError } from '../../graphql/errors.ts';
import { expectFreeToMove } from '../../workers/home-line.ts';
import { loadRecords, type Records } from '../records.ts';
import { brokenRules } from './broken-rules.ts';
import { matchByName, tidied } from './matching.ts';
import { obstaclesTo } from './obstacles.ts';
import { matchPeople, type Person, type PersonChoice } from './people.ts';
import { propose, type Proposal, type Wishes } from './proposal.ts';

/** Where a file is to go, and what is to become of its people. */
export interface Choices extends Wishes {
  readonly lineId?: string | null;
  readonly name?: string | null;
  readonly fallbackName?: string | null;
  readonly people: readonly PersonChoice[];
  readonly movePeople: boolean;
}

/** All that an import would do. The import itself works this out again, and stores it. */
export interface Preview {
  readonly reading: Reading;
  /** The line's name, or empty if nothing gives one. */
  readonly name: string;
  readonly records: Records;
  readonly people: readonly Person[];
  /** Null while the file has an error or an open question. */
  readonly proposal: Proposal | null;
  /** The ids of those who have no home line, and would get this one. */
  readonly joiners: readonly string[];
  /** The ids of those who would leave another home line for this one. */
  readonly movers: readonly string[];
  readonly obstacles: readonly UserError[];
}

type Scope = Pick<Change, 'db' | 'centre' | 'can'>;

export async function previewImport(
  scope: Scope,
  reading: Reading,
  choices: Choices,
): Promise<Preview> {
  const { db, centre, can } = scope;
  const { line: file } = reading;
  const name = tidied(choices.name ?? file?.name ?? choices.fallbackName ?? '');
  const records = await loadRecords(db, await targetOf(db, choices.lineId, name));
  const people = matchPeople(file?.workers ?? [], records.workers, choices.people);
  const proposal = file && propose({ ...reading, line: file }, people, records, choices);
  const broken = proposal ? brokenRules(proposal, records, localTime(centre).date) : [];

  const elsewhere = people
    .flatMap(({ worker }) => worker ?? [])
    .filter(({ homeLineId }) => homeLineId !== records.line?.id);
  const idsOf = (hasHome: boolean) =>
    elsewhere.filter(({ homeLineId }) => (homeLineId !== null) === hasHome).map(({ id }) => id);
  const preview = {
    reading,
    name: records.line?.name ?? name,
    records,
    people,
    proposal: proposal && { ...proposal, rules: [...proposal.rules, ...broken] },
    joiners: can('worker:write') ? idsOf(false) : [],
    movers: choices.movePeople ? idsOf(true) : [],
  };
  const moving = elsewhere.filter(({ id }) => preview.movers.includes(id));
  const obstacles = [...obstaclesTo(preview, can), ...(await obstaclesToMoving(scope, moving))];
  return { ...preview, obstacles };
}

async function obstaclesToMoving(scope: Scope, workers: readonly Worker[]): Promise<UserError[]> {
  const obstacles: UserError[] = [];
  for (const worker of workers) {
    await expectFreeToMove(scope, worker).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      const [message, values] = [error.message, { name: worker.name }];
      obstacles.push({ code: 'PERSON_HELD_BY_RULE', field: ['movePeople'], message, values });
    });
  }
  return obstacles;
}

/** The line with this id, or else with this name. */
async function targetOf(db: Db, id: string | null | undefined, name: string) {
  if (id != null) return found(await db.line.findUnique({ where: { id } }), 'lineId');
  if (name === '') return null;
  validate(z.object({ name: nameText }), { name });
  return matchByName([name], await db.line.findMany()).get(name) ?? null;
}

/** Changes whenever anything does that an import could overwrite. A new line has none. */
export function fingerprintOf({ line, tasks, workers, rules }: Records): string | null {
  if (!line) return null;
  const hash = createHash('sha256').update(JSON.stringify([line, tasks, rules]));
  for (const { id, times, estimates = [] } of workers.filter(({ times }) => times.size > 0)) {
    hash.update(JSON.stringify([id, [...times], [...estimates]]));
  }
  return hash.digest('base64url');
}
