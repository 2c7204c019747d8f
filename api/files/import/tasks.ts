import type { ColumnRole, LineTask, Reading } from '../../../formats/index.ts';
import type { Records } from '../records.ts';

type StoredTask = Records['tasks'][number];

export interface TaskChanges {
  /** The line's tasks after the import, in order. */
  readonly all: readonly LineTask[];
  readonly added: readonly LineTask[];
  readonly changed: readonly (LineTask & Pick<StoredTask, 'id'>)[];
  /** The stored tasks that the file does not have. */
  readonly missing: readonly StoredTask[];
  /** The same, unless they are kept. */
  readonly removed: readonly StoredTask[];
}

/** What a file has no column for stays as it is, so that a table of times alone undoes no order. */
export function changeTasks(
  inFile: readonly LineTask[],
  stored: readonly StoredTask[],
  { format, table }: Reading,
  keepMissing: boolean,
): TaskChanges {
  const hasColumn = (...roles: ColumnRole[]) =>
    table?.columns.some(({ role }) => role && roles.includes(role));
  const givesOrder = hasColumn('PREDECESSORS', 'SUCCESSORS') ?? true;
  const givesInstructions = hasColumn('INSTRUCTION') ?? format === 'LINE_FILE';
  const givesStandardTimes = hasColumn('STANDARD_TIME') ?? format !== 'ALWABP';

  const storedByName = new Map(stored.map((task) => [task.name, task]));
  const named = new Set(inFile.map(({ name }) => name));
  const missing = stored.filter(({ name }) => !named.has(name));
  const keptPredecessors = (old: StoredTask | undefined) => {
    const names = new Set(old?.after);
    if (givesOrder) return [...names].filter((name) => keepMissing && !named.has(name));
    if (keepMissing) return [...names];
    // Whatever waited for a removed task waits for that task's predecessors.
    for (const name of names) {
      if (!named.has(name)) storedByName.get(name)?.after.forEach((earlier) => names.add(earlier));
    }
    return [...names].filter((name) => named.has(name));
  };
  const merged = inFile.map((task): LineTask => {
    const old = storedByName.get(task.name);
    return {
      name: task.name,
      after: [...task.after, ...keptPredecessors(old)],
      instruction: givesInstructions ? task.instruction : old?.instruction,
      standardTime: givesStandardTimes ? task.standardTime : old?.standardTime,
    };
  });

  const mergedByName = new Map(merged.map((task) => [task.name, task]));
  const added = merged.filter(({ name }) => !storedByName.has(name));
  const inStoredOrder = () => stored.map((task) => mergedByName.get(task.name) ?? task);
  return {
    all: keepMissing && missing.length > 0 ? [...inStoredOrder(), ...added] : merged,
    added,
    changed: merged.flatMap((task) => {
      const old = storedByName.get(task.name);
      return old && differ(old, task) ? { ...task, id: old.id } : [];
    }),
    missing,
    removed: keepMissing ? [] : missing,
  };
}

function differ(a: LineTask, b: LineTask): boolean {
  const contents = ({ after, instruction, standardTime }: LineTask) =>
    JSON.stringify([after.toSorted(), instruction, standardTime]);
  return contents(a) !== contents(b);
}
