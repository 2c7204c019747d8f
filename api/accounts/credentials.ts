import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import type { Prisma, User } from '../../prisma/generated/client.ts';
import { nameText } from '../graphql/checks.ts';

export const passwordLength = { min: 10, max: 128 };

export const emailText = z.string().trim().toLowerCase().max(254).pipe(z.email());

export const credentials = z.object({
  name: nameText,
  email: emailText,
  password: z.string().min(passwordLength.min).max(passwordLength.max),
});

/** Creates an account that signs in with a password. `db` is not confined to a centre. */
export async function createAccount(
  db: Prisma.TransactionClient,
  { password, ...person }: z.output<typeof credentials> & { isOperator?: boolean },
): Promise<User> {
  const hash = await hashPassword(password);
  const user = await db.user.create({ data: person });
  await db.account.create({
    data: { userId: user.id, accountId: user.id, providerId: 'credential', password: hash },
  });
  return user;
}
