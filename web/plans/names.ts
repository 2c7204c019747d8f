export interface Named {
  readonly id: string;
  readonly name: string;
  readonly pictureUrl?: string | null;
}

/** The solver speaks in ids. These give the people and tasks behind them. */
export interface Names {
  readonly worker: (id: string) => Named;
  readonly task: (id: string) => Named;
}

/** An id that is in neither list, because it was deleted or erased, is shown as a dash. */
export function namesOf(workers: readonly Named[], tasks: readonly Named[]): Names {
  return { worker: finder(workers), task: finder(tasks) };
}

function finder(items: readonly Named[]) {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id: string) => byId.get(id) ?? { id, name: '—' };
}
