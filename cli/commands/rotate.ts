import type { Command } from 'commander';
import { limits } from '../../formats/limits.ts';
import { MAX_PERIODS } from '../../solver/index.ts';
import { nonNegativeNumber, positiveNumber, seedNumber, wholeNumber } from '../arguments.ts';
import { withLineInput } from '../line-input.ts';
import type { RotateFlags } from '../rotate/run.ts';

export function registerRotate(program: Command): void {
  const command = program
    .command('rotate')
    .description('find a plan for each period, with as much variety of work as possible')
    .requiredOption('--periods <n>', 'how many periods there are', wholeNumber(1, MAX_PERIODS))
    .requiredOption(
      '--mean-cycle-time <seconds>',
      "the limit on the mean of the periods' cycle times",
      nonNegativeNumber,
    )
    .option('--time <seconds>', 'the time limit', positiveNumber, 5)
    .option(
      '--parallel <k>',
      'allow up to this many workers per station',
      wholeNumber(1, limits.workers),
    )
    .option('--seed <n>', "the seed of the search's random choices", seedNumber)
    .option('--json', 'print one JSON object instead of tables');

  withLineInput(command).action(async (file: string, flags: RotateFlags) => {
    const { runRotate } = await import('../rotate/run.ts');
    await runRotate(file, flags);
  });
}
