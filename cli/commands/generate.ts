import { type Command, Option } from 'commander';
import { seedNumber, wholeNumber } from '../arguments.ts';
import type { GenerateFlags } from '../generate/run.ts';
import { withLineInput } from '../line-input.ts';

const level = (flag: string, description: string) =>
  new Option(`${flag} <level>`, description).choices(['low', 'high']).default('low');

export function registerGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('print a line file with an invented crew, from a file with one time per task')
    .addOption(level('--crew', 'a worker for every 6 tasks, or every 3').conflicts('workers'))
    .addOption(level('--variability', "times from 1 up to the file's own, or up to 3 times it"))
    .option(
      '--incompatibility <percent>',
      'the share of pairs of worker and task that are impossible',
      wholeNumber(0, 100),
      10,
    )
    .option('--seed <n>', 'the seed of the random times', seedNumber, 0);

  withLineInput(command).action(async (file: string, flags: GenerateFlags) => {
    const { runGenerate } = await import('../generate/run.ts');
    await runGenerate(file, flags);
  });
}
