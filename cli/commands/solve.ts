import type { Command } from 'commander';

export function registerSolve(program: Command): void {
  program
    .command('solve')
    .description('find the plan with the shortest cycle time for the line in a file')
    .argument('<file>', 'a line file, a table or a research instance');
}
