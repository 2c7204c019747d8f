import type { ColumnRole } from '../read/options.ts';
import type { Heading, Meaning } from './heading.ts';
import { textOf, type Cell } from './sheet.ts';
import { TaskIndex } from './task-index.ts';
import { faceValue, parseTimeCell, type TimeCell } from './time-cell.ts';

/** A column on its way to a role. It has none while it is undecided, or stays unclear. */
export interface Draft extends Heading {
  readonly column: number;
  readonly heading: string;
  readonly cells: readonly Cell[];
  role?: ColumnRole;
}

const PLAIN_ROLES: Partial<Record<Meaning, ColumnRole>> = {
  PREDECESSORS: 'PREDECESSORS',
  SUCCESSORS: 'SUCCESSORS',
  WORKER: 'WORKER',
  ASIDE: 'IGNORED',
};
const CELLS_SAMPLED = 100;

/**
 * Gives each column without a role the one that its heading or, failing that, its cells show.
 * A column that could be misread is left without one.
 */
export function assignRoles(drafts: readonly Draft[]): void {
  for (const draft of drafts) draft.role ??= PLAIN_ROLES[draft.meaning];
  assignTaskAndId(drafts);
  assignOnce('INSTRUCTION', open(drafts, 'INSTRUCTION', 'DESCRIPTION'), drafts);

  const qualified = open(drafts, 'QUALIFIED_TIME');
  const durations = [...open(drafts, 'TIME'), ...(qualified.length === 1 ? qualified : [])];
  const unknown = open(drafts, 'UNKNOWN', 'WORKER_NAMES');
  for (const draft of unknown) draft.role = roleFromCells(draft, drafts);
  // A column of "yes" and "no" beside columns of times is as likely a checklist as a person.
  if (withRole(drafts, 'WORKER').some((draft) => count(draft, 'AMOUNT') > 0)) {
    for (const draft of unknown.filter(isChecklist)) draft.role = undefined;
  }

  const workers = withRole(drafts, 'WORKER');
  for (const draft of open(drafts, 'EXTREME'))
    draft.role = isExtremeOf(draft, workers) ? 'IGNORED' : 'WORKER';
  if (qualified.length > 1 && workers.length === 0)
    for (const draft of qualified) draft.role = 'WORKER';
  // Without workers every plan rests on the standard time, so the user picks among several.
  if (
    durations.length === 1 ||
    withRole(drafts, 'WORKER').length > 0 ||
    withRole(drafts, 'STANDARD_TIME').length > 0
  ) {
    assignOnce('STANDARD_TIME', durations, drafts);
  }
}

const withRole = (drafts: readonly Draft[], role: ColumnRole) =>
  drafts.filter((draft) => draft.role === role);

const open = (drafts: readonly Draft[], ...meanings: Meaning[]) =>
  meanings.flatMap((meaning) => drafts.filter((draft) => !draft.role && draft.meaning === meaning));

/** Gives a role that only one column can have to the first candidate, and ignores the others. */
function assignOnce(
  role: ColumnRole,
  candidates: readonly Draft[],
  drafts: readonly Draft[],
): void {
  for (const draft of candidates) draft.role = withRole(drafts, role).length > 0 ? 'IGNORED' : role;
}

function assignTaskAndId(drafts: readonly Draft[]): void {
  const headed = open(drafts, 'TASK');
  const task = withRole(drafts, 'TASK')[0] ?? likeliestNames(headed) ?? unheadedTask(drafts);
  if (!task) return;
  task.role = 'TASK';

  const spare = headed.filter((draft) => draft !== task);
  const leading = open(drafts, 'UNKNOWN').filter(
    (draft) =>
      draft.column < task.column &&
      (isRunningNumber(draft) || (holdsText(draft) && holdsCodes(draft))),
  );
  const ids = [...open(drafts, 'ID'), ...spare.filter(holdsCodes), ...leading];
  const links = [...withRole(drafts, 'PREDECESSORS'), ...withRole(drafts, 'SUCCESSORS')];
  const usage = (id: Draft) =>
    links.flatMap((link) => referencesIn(link, task, id)).filter(({ isKnown }) => isKnown).length;
  assignOnce('ID', ids.length > 1 ? ids.toSorted((a, b) => usage(b) - usage(a)) : ids, drafts);
  for (const draft of spare) draft.role ??= 'IGNORED';
}

function unheadedTask(drafts: readonly Draft[]): Draft | undefined {
  const [description] = open(drafts, 'DESCRIPTION');
  if (description) return description;
  if (open(drafts, 'WORKER_NAMES').some(holdsText)) return undefined;
  const [id] = open(drafts, 'ID');
  const texts = open(drafts, 'UNKNOWN').filter(holdsText);
  const first = id ?? texts[0];
  if (!first) return undefined;
  const others = texts.filter(
    (draft) =>
      draft !== first && draft.cells.every(Boolean) && !refersToTasks(referencesIn(draft, first)),
  );
  return holdsCodes(first) ? (likeliestNames(others) ?? first) : first;
}

/** Names are words rather than codes, and differ from each other. */
function likeliestNames(candidates: readonly Draft[]): Draft | undefined {
  const variety = (draft: Draft) =>
    holdsCodes(draft) ? 0 : new Set(filled(draft).map(textOf)).size;
  return candidates.toSorted((a, b) => variety(b) - variety(a))[0];
}

function roleFromCells(draft: Draft, drafts: readonly Draft[]): ColumnRole | undefined {
  if (draft.meaning === 'WORKER_NAMES' && holdsText(draft)) return 'IGNORED';
  const [task] = withRole(drafts, 'TASK');
  const [id] = withRole(drafts, 'ID');
  const isOrdered = drafts.some(({ role }) => role === 'PREDECESSORS' || role === 'SUCCESSORS');
  const times = count(draft, 'AMOUNT') + sampled(draft).filter(isFailedTime).length;

  if (task && (holdsText(draft) || !isOrdered)) {
    const references = referencesIn(draft, task, id);
    // Small times also pass for ids, but then every row has one.
    const mayBeLinks =
      times === 0 ? refersToTasks(references) : refersOnlyToTasks(references, draft);
    const isBackwards = references.every(({ isEarlier }) => isEarlier);
    if (mayBeLinks) return times === 0 && isBackwards && !isOrdered ? 'PREDECESSORS' : undefined;
  }
  if (holdsText(draft)) return times === 0 ? 'IGNORED' : undefined;
  if (draft.label !== '') return 'WORKER';
  return times === 0 ? 'IGNORED' : undefined;
}

interface Reference {
  readonly isKnown: boolean;
  readonly isEarlier: boolean;
}

/** How each cell that lists anything fares when it is read as a list of tasks. */
function referencesIn(draft: Draft, task: Draft, id?: Draft): Reference[] {
  const rows = task.cells.map((name, row) => ({
    row,
    name: textOf(name),
    id: textOf(id?.cells[row] ?? ''),
  }));
  const index = new TaskIndex(rows);
  return draft.cells.slice(0, CELLS_SAMPLED).flatMap((cell, row) => {
    const { tasks, unknown } = index.resolve(textOf(cell));
    if (tasks.length + unknown.length === 0) return [];
    const isKnown = unknown.length === 0 && tasks.every((other) => other.row !== row);
    return { isKnown, isEarlier: tasks.every((other) => other.row < row) };
  });
}

const refersToTasks = (references: readonly Reference[]) =>
  references.length > 0 &&
  2 * references.filter(({ isKnown }) => isKnown).length >= references.length;

const refersOnlyToTasks = (references: readonly Reference[], { cells }: Draft) =>
  references.length > 0 &&
  references.length < Math.min(cells.length, CELLS_SAMPLED) &&
  references.every(({ isKnown }) => isKnown);

const filled = ({ cells }: Draft) => cells.filter((cell) => cell !== '');
const sampled = (draft: Draft) => filled(draft).slice(0, CELLS_SAMPLED);
const count = (draft: Draft, kind: TimeCell['kind']) =>
  sampled(draft).filter((cell) => parseTimeCell(cell).kind === kind).length;
const isChecklist = (draft: Draft) =>
  draft.role === 'WORKER' && count(draft, 'CAN') > 0 && count(draft, 'AMOUNT') === 0;

/** A slip such as "1O", or a formula gone wrong: meant as a time, unlike a word. */
function isFailedTime(cell: Cell): boolean {
  if (typeof cell !== 'string')
    return cell.type === 'ERROR' || cell.type === 'FORMULA_WITHOUT_VALUE';
  return /^(\d[^%€$£]{0,5}|#.*[!?A])$/.test(cell) && parseTimeCell(cell).kind === 'UNREADABLE';
}

function holdsText(draft: Draft): boolean {
  const failed = sampled(draft).filter(isFailedTime).length;
  return count(draft, 'UNREADABLE') - failed > 2 * (count(draft, 'AMOUNT') + failed);
}

function holdsCodes(draft: Draft): boolean {
  const texts = sampled(draft).map(textOf);
  return (
    2 * texts.filter((text) => /^(\p{L}{0,3}[-_.]?\d[\d.]*|\p{Lu}{1,2})$/u.test(text)).length >
    texts.length
  );
}

function isRunningNumber(draft: Draft): boolean {
  const values = filled(draft)
    .map(faceValue)
    .filter((value) => value !== undefined);
  const [first = NaN] = values;
  return first <= 1 && values.length > 1 && values.every((value, index) => value === first + index);
}

function isExtremeOf(draft: Draft, workers: readonly Draft[]): boolean {
  const extreme = /^max/i.test(draft.label) ? Math.max : Math.min;
  const matches = draft.cells.map((cell, row) => {
    const times = workers.flatMap(({ cells }) => faceValue(cells[row] ?? '') ?? []);
    return times.length > 0 && faceValue(cell) === extreme(...times);
  });
  // A row of totals need not match.
  return workers.length > 1 && matches.filter(Boolean).length >= Math.max(2, matches.length - 1);
}
