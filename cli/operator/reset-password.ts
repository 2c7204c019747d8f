import { issueResetLink } from '../../api/accounts/reset-links.ts';
import { Database } from '../../platform/database.ts';
import { createLog } from '../../platform/log.ts';
import { UsageError } from '../usage-error.ts';
import { withDatabase } from './with-database.ts';

const VALID_HOURS = 24;

export function runResetPassword(address: string): Promise<void> {
  const email = address.trim().toLowerCase();
  return withDatabase({ name: 'taktful reset-password' }, async (settings) => {
    const database = new Database(settings.databaseUrl, createLog(settings.logLevel));
    try {
      const db = database.unconfined;
      const user = await db.user.findUnique({ where: { email } });
      if (!user) throw new UsageError(`No account has the address ${email}.`);
      const link = await issueResetLink(db, settings, { userId: user.id, hours: VALID_HOURS });
      console.log(`Give ${user.name} this link. It works once, within ${VALID_HOURS} hours:`);
      console.log(link);
    } finally {
      await database.close();
    }
  });
}
