import type { Centre, Prisma } from '../generated/client.ts';
import { demoLines, type DemoLine, type Words } from './lines.ts';
import { demoRules } from './rules.ts';
import { timedDemoLines, type TimedDemoLine } from './times.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
/** Weekly timings against today's time, the newest first. */
const LEARNING_CURVE = [0.98, 1, 0.99, 1.03, 1.02, 1.1, 1.16, 1.3];

/** Fills an empty centre with invented lines, people, times, rules and absences. */
export async function seedDemo(db: Prisma.TransactionClient, centre: Centre): Promise<void> {
  const demo = new Demo(db, centre);
  for (const line of demoLines) await demo.addLine(line);
  for (const line of timedDemoLines()) {
    await demo.addTimes(line);
    await demo.addTimings(line);
  }
  await demo.addRules();
  await demo.addAbsences();
}

class Demo {
  readonly #db: Prisma.TransactionClient;
  readonly #centre: Centre;
  /** Of lines, tasks and workers, by their English names. */
  readonly #ids = new Map<string, string>();

  constructor(db: Prisma.TransactionClient, centre: Centre) {
    this.#db = db;
    this.#centre = centre;
  }

  async addLine({ name, dailyTarget, tasks, crew }: DemoLine): Promise<void> {
    const centreId = this.#centre.id;
    const maxStations = Object.keys(crew).length + 1;
    const { id: lineId } = await this.#db.line.create({
      data: { centreId, name: this.#say(name), dailyTarget, maxStations },
    });
    this.#ids.set(name[0], lineId);

    const rows = await this.#db.task.createManyAndReturn({
      data: tasks.map(([words, standardSeconds], position) => ({
        centreId,
        lineId,
        name: this.#say(words),
        position,
        standardSeconds,
      })),
    });
    for (const { id, position } of rows) this.#ids.set(tasks[position]?.[0][0] ?? '', id);
    await this.#db.precedence.createMany({
      data: tasks.flatMap(([[task], , ...predecessors]) =>
        predecessors.map((place) => ({
          centreId,
          beforeId: this.#id(tasks[place - 1]?.[0][0]),
          afterId: this.#id(task),
        })),
      ),
    });

    const workers = await this.#db.worker.createManyAndReturn({
      data: Object.keys(crew).map((worker) => ({ centreId, name: worker, homeLineId: lineId })),
    });
    for (const worker of workers) this.#ids.set(worker.name, worker.id);
  }

  async addTimes({ tasks, crew, times, untried }: TimedDemoLine): Promise<void> {
    const data = Object.entries(times).flatMap(([worker, own]) =>
      tasks.flatMap(([[task]], index): Prisma.TaskTimeCreateManyInput | [] => {
        if (untried[worker] === index + 1) return [];
        const pair = {
          centreId: this.#centre.id,
          workerId: this.#id(worker),
          taskId: this.#id(task),
        };
        const seconds = own[index] ?? null;
        if (seconds === null) return { ...pair, kind: 'CANNOT_DO' };
        return { ...pair, kind: worker in crew ? 'MEASURED' : 'ESTIMATED', seconds };
      }),
    );
    await this.#db.taskTime.createMany({ data });
  }

  /** Two months in which each of the crew has grown quicker at their first task. */
  async addTimings({ tasks, crew, times }: TimedDemoLine): Promise<void> {
    const data = Object.keys(crew).flatMap((worker) => {
      const own = times[worker] ?? [];
      const first = own.findIndex((seconds) => seconds !== null);
      return LEARNING_CURVE.map((factor, weeksAgo) => ({
        centreId: this.#centre.id,
        workerId: this.#id(worker),
        taskId: this.#id(tasks[first]?.[0][0]),
        seconds: Math.round(10 * factor * (own[first] ?? 0)) / 10,
        takenAt: new Date(Date.now() - (7 * weeksAgo + 1) * DAY_MS),
      }));
    });
    await this.#db.timing.createMany({ data });
  }

  async addRules(): Promise<void> {
    const centreId = this.#centre.id;
    for (const { columns, reviewInDays, note } of demoRules((name) => this.#id(name))) {
      const reviewOn = reviewInDays === undefined ? null : inDays(reviewInDays);
      const { id: ruleId } = await this.#db.rule.create({
        data: { ...columns, centreId, reviewOn },
      });
      if (note) {
        await this.#db.ruleNote.create({ data: { centreId, ruleId, text: this.#say(note) } });
      }
    }
  }

  /** From next week on, so that the first morning starts with everybody present. */
  async addAbsences(): Promise<void> {
    const absence = (worker: string) => ({
      centreId: this.#centre.id,
      workerId: this.#id(worker),
      startsOn: inDays(7),
    });
    await this.#db.absence.createMany({
      data: [
        { ...absence('Bruno Vidal'), weekdays: [2], fromMinute: 10 * 60, untilMinute: 11 * 60 },
        { ...absence('Inés Navarro'), endsOn: inDays(11) },
      ],
    });
  }

  #say([english, spanish]: Words): string {
    return this.#centre.language === 'ES' ? spanish : english;
  }

  #id(name = ''): string {
    const id = this.#ids.get(name);
    if (id === undefined) throw new Error(`The demo has nothing named "${name}".`);
    return id;
  }
}

function inDays(days: number): string {
  return new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);
}
