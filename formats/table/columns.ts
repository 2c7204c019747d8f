import { columnLetters } from '../findings/place.ts';
import { fold } from '../names.ts';
import { reportUnknown } from '../read/checks.ts';
import type { ColumnRole, Context } from '../read/options.ts';
import { parseHeading, type Heading } from './heading.ts';
import { assignRoles, type Draft } from './roles.ts';
import { cellAt, filledTexts, textOf, type Row } from './sheet.ts';

export interface Column extends Omit<Heading, 'meaning'> {
  /** Counted from 1. */
  readonly column: number;
  readonly heading: string;
  /** Null where the user has to say. */
  readonly role: ColumnRole | null;
  /** Its first few cells that are filled. */
  readonly examples: readonly string[];
}

const SINGLE_ROLES: readonly ColumnRole[] = ['TASK', 'ID', 'INSTRUCTION', 'STANDARD_TIME'];
const EXAMPLES = 3;

/** Every column that has a heading or a value, with the role that it was given or seems to have. */
export function readColumns(
  headings: readonly string[],
  body: readonly Row[],
  context: Context,
): Column[] {
  // Notes and section titles, which have one cell, say nothing about the columns.
  const full = body.filter((row) => filledTexts(row).length > 1);
  const sample = full.length > 0 ? full : body;
  const width = Math.max(
    headings.length,
    ...sample.map(({ cells }) => cells.findLastIndex(Boolean) + 1),
  );
  const drafts = Array.from({ length: width }, (_, index) => index + 1)
    .filter(
      (column) => Boolean(headings[column - 1]) || sample.some((row) => cellAt(row, column) !== ''),
    )
    .map((column): Draft => {
      const heading = headings[column - 1] ?? '';
      return {
        ...parseHeading(heading),
        column,
        heading,
        cells: sample.map((row) => cellAt(row, column)),
      };
    });

  const chosen = applyChoices(drafts, context);
  assignRoles(drafts);
  report(drafts, chosen, context);
  return drafts.map(({ column, heading, label, unit, role = null, cells }) => {
    const examples = cells.filter(Boolean).slice(0, EXAMPLES).map(textOf);
    return { column, heading, label, unit, role, examples };
  });
}

function applyChoices(drafts: readonly Draft[], { options, findings }: Context): Set<Draft> {
  const chosen = new Set<Draft>();
  for (const { column, role } of options.columns ?? []) {
    const name = String(column);
    const draft =
      typeof column === 'number'
        ? drafts.find((each) => each.column === column)
        : (drafts.find(({ heading, label }) => [heading, label].map(fold).includes(fold(name))) ??
          drafts.find((each) => columnLetters(each.column) === name.toUpperCase()));
    if (draft) {
      draft.role = role;
      chosen.add(draft);
    } else {
      reportUnknown(
        'UNKNOWN_COLUMN',
        name,
        drafts.map(({ heading }) => heading),
        {},
        findings,
      );
    }
  }
  return chosen;
}

function report(drafts: readonly Draft[], chosen: ReadonlySet<Draft>, { findings }: Context): void {
  for (const draft of drafts) {
    const { column, heading, role, meaning } = draft;
    const place = { column, heading };
    if (!role) {
      findings.error('COLUMN_UNCLEAR', place);
    } else if (SINGLE_ROLES.includes(role) && drafts.find((each) => each.role === role) !== draft) {
      findings.error('COLUMN_REPEATED', place);
    } else if (!chosen.has(draft)) {
      if (role === 'IGNORED') findings.warn('COLUMN_IGNORED', place);
      if (role === 'PREDECESSORS' && meaning !== role)
        findings.warn('COLUMN_TAKEN_AS_PREDECESSORS', place);
    }
  }
  const has = (role: ColumnRole) => drafts.some((draft) => draft.role === role);
  const listsWorkers = drafts.some(({ meaning }) => meaning === 'WORKER_NAMES');
  if (!has('TASK')) findings.error(listsWorkers ? 'WORKERS_IN_ROWS' : 'NO_TASK_COLUMN', {});
  else if (!has('PREDECESSORS') && !has('SUCCESSORS')) findings.warn('NO_PREDECESSOR_COLUMN', {});
}
