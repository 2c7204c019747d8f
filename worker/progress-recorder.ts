import { toJson } from '../platform/database.ts';
import type { Platform } from '../platform/platform.ts';
import type { RunProgress } from '../platform/runs/runs.ts';
import type { Prisma, Run } from '../prisma/generated/client.ts';
import type { Progress } from '../solver/index.ts';

const INTERVAL_MS = 250;
const MAX_HISTORY = 400;

/** Stores a search's progress a few times a second, however often the search reports. */
export class ProgressRecorder {
  readonly #platform: Platform;
  readonly #run: Run;
  #progress: RunProgress | undefined;
  #timer: NodeJS.Timeout | undefined;
  #stored = Promise.resolve();

  constructor(platform: Platform, run: Run) {
    this.#platform = platform;
    this.#run = run;
  }

  add(report: Progress): void {
    const { latest, history = [] } = this.#progress ?? {};
    const { seconds, best, bound } = report;
    const kept = history.length < MAX_HISTORY ? history : history.filter((_, at) => at % 2 === 0);
    const isNews = best !== (latest?.best ?? null) || bound !== (latest?.bound ?? null);
    this.#progress = {
      latest: { ...report, plan: report.plan ?? latest?.plan ?? null },
      history: isNews ? [...kept, { seconds, best, bound }] : history,
    };
    this.#timer ??= setTimeout(() => {
      this.#stored = this.#store();
    }, INTERVAL_MS);
  }

  /** Stops storing, and returns the last progress, to be stored with the answer. */
  async close(): Promise<Prisma.InputJsonValue | undefined> {
    clearTimeout(this.#timer);
    await this.#stored;
    return this.#progress && toJson(this.#progress);
  }

  async #store(): Promise<void> {
    const { database, events, log } = this.#platform;
    const { id, centreId } = this.#run;
    const progress = this.#progress && toJson(this.#progress);
    this.#timer = undefined;
    await this.#stored;
    try {
      await database.write({ centreId }, (db) =>
        db.run.updateMany({ where: { id, status: 'RUNNING' }, data: { progress } }),
      );
      await events.publish({ kind: 'progress', runId: id });
    } catch (err) {
      log.warn({ err, runId: id }, 'Progress could not be stored');
    }
  }
}
