import type { Command } from 'commander';
import { type LineFlags, withLineInput } from '../line-input.ts';

export function registerExport(program: Command): void {
  const command = program
    .command('export')
    .description("print a line's integer program as an LP file, for any MIP solver");

  withLineInput(command).action(async (file: string, flags: LineFlags) => {
    const { loadCrew } = await import('../load-line.ts');
    const { writeIntegerProgram } = await import('../../formats/index.ts');
    const { problem } = await loadCrew(file, flags);
    process.stdout.write(writeIntegerProgram(problem));
  });
}
