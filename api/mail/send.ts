import { createTransport } from 'nodemailer';
import { siteUrl } from '../../platform/config.ts';
import type { Platform } from '../../platform/platform.ts';

/** An administrator waits for the answer, so a mail server that hangs is given up on. */
const PATIENCE_MS = 10_000;

export interface Letter {
  readonly subject: string;
  readonly text: string;
}

/** Sends plain text through SMTP_URL, and says whether the mail server took it. */
export async function sendMail(
  { config, log }: Platform,
  to: string,
  letter: Letter,
): Promise<boolean> {
  if (config.smtpUrl === undefined) return false;
  const transport = createTransport({
    url: config.smtpUrl,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: PATIENCE_MS,
  });
  const from = config.mailFrom ?? `Taktful <taktful@${new URL(siteUrl(config)).hostname}>`;
  try {
    await transport.sendMail({ from, to: { name: '', address: to }, ...letter });
    return true;
  } catch (error) {
    // The mail server's own words would repeat the address.
    const { code, responseCode } = error as { code?: string; responseCode?: number };
    log.error({ code, responseCode }, 'The mail server in SMTP_URL did not take a message');
    return false;
  }
}
