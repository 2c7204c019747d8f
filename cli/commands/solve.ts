import type { Command } from 'commander';
import { limits } from '../../formats/limits.ts';
import { nonNegativeNumber, positiveNumber, seedNumber, wholeNumber } from '../arguments.ts';
import { withLineInput } from '../line-input.ts';
import { withMethod } from '../solve/method.ts';
import type { SolveFlags } from '../solve/run.ts';

const MOST_THREADS = 64;

export function registerSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the best plan for the line in a file')
    .option('--time <seconds>', 'the time limit (default: 5, or 60 with --exact)', positiveNumber)
    .option('--exact', 'search for a proof, not only for a good plan')
    .option(
      '--cycle-time <seconds>',
      'find the fewest workers within this cycle time',
      nonNegativeNumber,
    )
    .option('--from <plan.json>', 'stay close to this earlier --json result')
    .option(
      '--tolerance <percent>',
      'how much slower a closer plan may be (default: 0)',
      nonNegativeNumber,
    )
    .option(
      '--parallel <k>',
      'allow up to this many workers per station',
      wholeNumber(1, limits.workers),
    )
    .option(
      '--threads <n>',
      'how many threads search (default: 2, or 1 with --seed)',
      wholeNumber(1, MOST_THREADS),
    )
    .option('--seed <n>', "the seed of the search's random choices", seedNumber)
    .option('--json', 'print one JSON object instead of a table');

  withMethod(command);
  withLineInput(command).action(async (file: string, flags: SolveFlags) => {
    const { runSolve } = await import('../solve/run.ts');
    await runSolve(file, flags);
  });
}
