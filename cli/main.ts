import { Command, CommanderError } from 'commander';
import { OperatorError } from '../platform/operator-error.ts';
import { ProblemError } from '../solver/index.ts';
import { registerExport } from './commands/export.ts';
import { registerGenerate } from './commands/generate.ts';
import { registerOperator } from './commands/operator.ts';
import { registerRotate } from './commands/rotate.ts';
import { registerSolve } from './commands/solve.ts';
import { registerStart } from './commands/start.ts';
import { BAD_USAGE } from './exit-status.ts';
import { UsageError } from './usage-error.ts';

const program = new Command('taktful')
  .description('Assembly line balancing for sheltered work centres')
  .exitOverride();

// A command imports its heavy modules inside its action, so that the others start quickly.
registerStart(program);
registerSolve(program);
registerRotate(program);
registerExport(program);
registerGenerate(program);
registerOperator(program);

// A reader such as `head` may close the pipe before everything is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else if (
    error instanceof UsageError ||
    error instanceof OperatorError ||
    error instanceof ProblemError
  ) {
    console.error(`error: ${error.message}`);
    process.exitCode = BAD_USAGE;
  } else {
    throw error;
  }
}
