import { type Command, Option } from 'commander';
import { DIRECTIONS, type Method, PRIORITIES, STRATEGIES } from '../../solver/index.ts';
import { fromKebab, kebab, wholeNumber } from '../arguments.ts';
import { UsageError } from '../usage-error.ts';

const METHODS = ['beam', 'exact', 'paper-exact', 'paper-heuristic'] as const;

export interface MethodFlags {
  readonly exact?: boolean;
  readonly method?: Method['name'];
  readonly strategy?: string;
  readonly direction?: string;
  readonly selection?: string;
  readonly tie?: string;
  readonly share?: number;
}

/** The methods that each of the paper's settings applies to. */
const SETTINGS = {
  strategy: ['paper-exact'],
  direction: ['paper-exact', 'paper-heuristic'],
  selection: ['paper-exact', 'paper-heuristic'],
  tie: ['paper-exact', 'paper-heuristic'],
  share: ['paper-heuristic'],
};

/** Adds `--method`, and the settings of the paper's procedures. */
export function withMethod(command: Command): Command {
  const choice = (flags: string, help: string, values: readonly string[]) =>
    new Option(flags, help).choices(values.map(kebab));
  return command
    .optionsGroup('The method:')
    .addOption(choice('--method <name>', 'how to search; beam unless given', METHODS))
    .addOption(choice('--strategy <name>', "paper-exact's order of nodes", STRATEGIES))
    .addOption(
      choice('--direction <name>', "the end that the paper's methods start at", DIRECTIONS),
    )
    .addOption(choice('--selection <rule>', 'their selection rule', PRIORITIES))
    .addOption(choice('--tie <rule>', 'their rule for even results', PRIORITIES))
    .option(
      '--share <percent>',
      "paper-heuristic's share of steps that follow the rules (default: 40)",
      wholeNumber(0, 100),
    )
    .optionsGroup('Options:');
}

export function isExact({ exact, method }: MethodFlags): boolean {
  return exact === true || method === 'exact' || method === 'paper-exact';
}

export function methodOf(flags: MethodFlags): Method {
  const name = flags.method ?? (flags.exact ? 'exact' : 'beam');
  if (flags.exact && !isExact({ method: name })) {
    throw new UsageError(`--exact cannot go with --method ${name}, which seeks no proof.`);
  }
  for (const [setting, methods] of Object.entries(SETTINGS)) {
    if (setting in flags && !methods.includes(name)) {
      throw new UsageError(`--${setting} needs --method ${methods.join(' or ')}.`);
    }
  }
  if (name === 'beam' || name === 'exact') return { name };
  const ordering = {
    direction: fromKebab(flags.direction, DIRECTIONS),
    selection: fromKebab(flags.selection, PRIORITIES),
    tie: fromKebab(flags.tie, PRIORITIES),
  };
  return name === 'paper-exact'
    ? { name, ...ordering, strategy: fromKebab(flags.strategy, STRATEGIES) }
    : { name, ...ordering, share: flags.share };
}
