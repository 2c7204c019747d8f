/** Better Auth's codes, as those of our messages. */
type Refusals = Partial<Record<string, string>>;

/** Resolves to the code of what went wrong, or to null. */
async function post(path: string, body: object, refusals: Refusals = {}): Promise<string | null> {
  const response = await fetch(`/auth/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(() => null);
  if (!response) return 'OFFLINE';
  if (response.ok) return null;
  if (response.status === 429) return 'TOO_MANY_ATTEMPTS';
  const { code = '' } = (await response.json().catch(() => ({}))) as { code?: string };
  return refusals[code] ?? 'UNEXPECTED';
}

/**
 * Signs in and opens `next`, or says why not. The page is loaded afresh, here and on signing out,
 * so that no data or socket of one account outlives it.
 */
export async function signIn(email: string, password: string, next = '/'): Promise<string | null> {
  const failure = await post(
    'sign-in/email',
    { email: email.trim(), password },
    {
      INVALID_EMAIL: 'WRONG_PASSWORD',
      INVALID_EMAIL_OR_PASSWORD: 'WRONG_PASSWORD',
      PASSWORD_TOO_LONG: 'WRONG_PASSWORD',
    },
  );
  if (!failure) location.replace(onThisSite(next));
  return failure;
}

export async function signOut(): Promise<string | null> {
  const failure = await post('sign-out', {});
  if (!failure) location.replace('/sign-in');
  return failure;
}

export function changePassword(currentPassword: string, newPassword: string) {
  return post(
    'change-password',
    { currentPassword, newPassword, revokeOtherSessions: true },
    {
      INVALID_PASSWORD: 'WRONG_CURRENT_PASSWORD',
      PASSWORD_TOO_SHORT: 'NEW_PASSWORD_TOO_SHORT',
      PASSWORD_TOO_LONG: 'NEW_PASSWORD_TOO_LONG',
      UNAUTHORIZED: 'UNAUTHENTICATED',
    },
  );
}

/** `next` comes from the address bar, so it must not lead to another site. */
function onThisSite(next: string): string {
  const url = URL.canParse(next, location.origin) ? new URL(next, location.origin) : null;
  return url?.origin === location.origin ? url.href : '/';
}
