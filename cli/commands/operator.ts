import type { Command } from 'commander';

const WHICH_DATABASE = '\nThe database is the one in DATABASE_URL, or else the one under DATA_DIR.';

/** `backup`, `restore` and `reset-password`. */
export function registerOperator(program: Command): void {
  program
    .command('backup')
    .description('write all data to one file; Taktful may be running')
    .argument('[file]', 'the file to write (a new one in DATA_DIR/backups)')
    .addHelpText('after', WHICH_DATABASE)
    .action(async (file?: string) => {
      const { runBackup } = await import('../operator/backup.ts');
      await runBackup(file);
    });

  program
    .command('restore')
    .description('replace all data with a backup; Taktful must be stopped')
    .argument('<file>', 'a file that `taktful backup` wrote')
    .addHelpText('after', WHICH_DATABASE)
    .action(async (file: string) => {
      const { runRestore } = await import('../operator/restore.ts');
      await runRestore(file);
    });

  program
    .command('reset-password')
    .description('print a one-time link with which an account chooses a new password')
    .argument('<email>', 'the address that the account signs in with')
    .addHelpText('after', WHICH_DATABASE)
    .action(async (email: string) => {
      const { runResetPassword } = await import('../operator/reset-password.ts');
      await runResetPassword(email);
    });
}
