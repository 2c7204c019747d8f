import { createHash, randomBytes } from 'node:crypto';
import type { PrismaClient } from '../../prisma/generated/client.ts';

export function randomToken(): string {
  return randomBytes(24).toString('base64url');
}

/** What to store and compare in a token's place. Tokens are random, so no salt is needed. */
export function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** A random value that the first server to ask for makes, and all servers share. */
export async function sharedSecret(client: PrismaClient, name: string): Promise<string> {
  await client.secret.createMany({ data: { name, value: randomToken() }, skipDuplicates: true });
  return (await client.secret.findUniqueOrThrow({ where: { name } })).value;
}
