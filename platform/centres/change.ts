import type { Centre, Prisma, Role } from '../../prisma/generated/client.ts';
import type { Db } from '../database.ts';
import type { Topic } from '../events/event.ts';
import type { Platform } from '../platform.ts';
import type { QueuedRun } from '../runs/queues.ts';
import { passOn } from './pass-on.ts';
import { permits, type Permission } from './permissions.ts';

/** A member of staff, with their roles in the centre at hand. */
export interface Actor {
  readonly id: string;
  readonly name: string;
  readonly roles: readonly Role[];
}

export interface AuditFacts {
  readonly workerIds?: readonly string[];
  readonly lineId?: string | null;
  /** Never a private note, nor a worker's name or id. */
  readonly details?: Prisma.InputJsonObject;
}

/** One transaction that changes a centre. What it announces or queues goes out after its commit. */
export interface Change {
  readonly db: Db;
  readonly centre: Centre;
  /** Null for the platform's own jobs. */
  readonly actor: Actor | null;
  readonly can: (permission: Permission) => boolean;
  /** Says what the audit entry is about. Each change by staff has one, with or without facts. */
  readonly audit: (facts: AuditFacts) => void;
  readonly announce: (...topics: Topic[]) => void;
  readonly hasAnnounced: (topic: Topic) => boolean;
  readonly enqueue: (run: QueuedRun) => void;
  readonly interrupt: (runId: string) => void;
}

export interface ChangeOptions {
  readonly centreId: string;
  /** Names the change in the audit log. */
  readonly action: string;
  readonly actor?: Actor;
}

export async function changeCentre<T>(
  { database, events, queues, log }: Platform,
  { centreId, action, actor }: ChangeOptions,
  work: (change: Change) => Promise<T>,
): Promise<T> {
  const topics = new Set<Topic>();
  const queued: QueuedRun[] = [];
  const interrupted: string[] = [];
  const can = (permission: Permission) => permits(actor?.roles ?? [], permission);

  const result = await database.write({ centreId, notes: can('note:read') }, async (db) => {
    let facts: AuditFacts = {};
    const outcome = await work({
      db,
      centre: await db.centre.findUniqueOrThrow({ where: { id: centreId } }),
      actor: actor ?? null,
      can,
      audit: (more) => (facts = { ...facts, ...more }),
      announce: (...more) => more.forEach((topic) => topics.add(topic)),
      hasAnnounced: (topic) => topics.has(topic),
      enqueue: (run) => queued.push(run),
      interrupt: (runId) => interrupted.push(runId),
    });
    if (actor) {
      const workerIds = [...new Set(facts.workerIds)];
      await db.auditEntry.create({
        data: { ...facts, centreId, action, actorId: actor.id, actorName: actor.name, workerIds },
      });
    }
    return outcome;
  });

  for (const runId of interrupted) void passOn(log, events.publish({ kind: 'interrupt', runId }));
  for (const run of queued) {
    log.info({ runId: run.id, centreId, action }, 'A run was stored');
    void passOn(log, queues.enqueue(run));
  }
  if (topics.size > 0) {
    void passOn(log, events.publish({ kind: 'change', centreId, topics: [...topics] }));
  }
  return result;
}
