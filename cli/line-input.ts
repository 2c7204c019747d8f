import { InvalidArgumentError, Option, type Command } from 'commander';
import { questionChoices, type QuestionKind } from '../formats/findings/questions.ts';
import { limits } from '../formats/limits.ts';
import { columnRoles, type ColumnRole } from '../formats/read/options.ts';
import { fromKebab, kebab, repeated, wholeNumber } from './arguments.ts';

/** The options of every command that reads a line from a file. */
export interface LineFlags extends Readonly<Partial<Record<QuestionKind, string>>> {
  readonly absent?: readonly string[];
  readonly workers?: number;
  readonly date?: string;
  readonly encoding?: string;
  readonly sheet?: string;
  readonly headerRow?: number;
  readonly skipRow?: readonly number[];
  readonly column?: readonly ColumnFlag[];
}

interface ColumnFlag {
  readonly column: string;
  readonly role: ColumnRole;
}

const questionHelp: Record<QuestionKind, string> = {
  xMark: 'what an x in a time cell means',
  decimalMark: 'the decimal mark, for numbers such as 1.250',
  clock: "what a workbook's 1:30 means",
  unit: 'the unit of plain numbers',
};

/** Adds the FILE argument and the options for reading it. `loadLine` takes what they give. */
export function withLineInput(command: Command): Command {
  const rowNumber = wholeNumber(1, limits.rows);
  command
    .argument('<file>', 'a line file, a table or a research instance; - for standard input')
    .optionsGroup('The line:')
    .option('--absent <name>', 'a worker who is away (repeatable)', repeated)
    .option(
      '--workers <n>',
      'identical workers, for a file with one time per task',
      wholeNumber(1, limits.workers),
    )
    .option('--date <yyyy-mm-dd>', 'the day whose rules apply (default: today)', isoDate)
    .optionsGroup('Reading a table:')
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--header-row <n>', 'the row that holds the headings', rowNumber)
    .option(
      '--skip-row <n>',
      'a row to leave out (repeatable)',
      (text, earlier: number[] | undefined) => [...(earlier ?? []), rowNumber(text)],
    )
    .option(
      '--column <heading=role>',
      `a column's role: ${columnRoles.map(kebab).join(', ')} (repeatable)`,
      columnFlag,
    );
  for (const kind of Object.keys(questionChoices) as QuestionKind[]) {
    const option = new Option(`--${kebab(kind)} <answer>`, questionHelp[kind]);
    command.addOption(option.choices(questionChoices[kind].map(kebab)));
  }
  return command.optionsGroup('Options:');
}

function isoDate(text: string): string {
  const date = new Date(`${text}T00:00:00Z`);
  if (Number.isNaN(date.getTime()) || date.toISOString().slice(0, 10) !== text) {
    throw new InvalidArgumentError('Give a date such as 2026-03-02.');
  }
  return text;
}

function columnFlag(text: string, earlier: readonly ColumnFlag[] = []): ColumnFlag[] {
  const [, column, typed] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  const role = fromKebab(typed?.toLowerCase(), columnRoles);
  if (!column || !role) {
    throw new InvalidArgumentError(
      `Give a heading or a letter, "=", and one of: ${columnRoles.map(kebab).join(', ')}.`,
    );
  }
  return [...earlier, { column, role }];
}
