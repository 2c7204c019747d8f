import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import type { Permission } from '../../platform/centres/permissions.ts';
import { forbidden } from './context.ts';
import { Refusal, type UserError } from './errors.ts';

/** The name of a person, line or task, with its spaces tidied. */
export const nameText = z
  .string()
  .overwrite((text) => text.normalize().replace(/\s+/g, ' ').trim())
  .min(1)
  .max(200);

/** Checks input against a schema, and refuses it with one error for each fault. */
export function validate<T>(schema: z.ZodType<T>, input: unknown): T {
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw new Refusal(...parsed.error.issues.slice(0, 50).map(userErrorOf));
  return parsed.data;
}

function userErrorOf(issue: z.core.$ZodIssue): UserError {
  const field = issue.path.map(String);
  const error = (code: string, fault: string, values = {}) => ({
    code,
    field,
    message: `${field.join('.')} ${fault}.`,
    values,
  });
  if (issue.code === 'too_small') {
    const minimum = Number(issue.minimum);
    if (issue.origin === 'number')
      return error('TOO_SMALL', `is too small: the limit is ${minimum}`, { minimum });
    if (minimum === 1) return error('BLANK', 'must not be empty');
    return error('TOO_SHORT', `needs a length of at least ${minimum}`, { minimum });
  }
  if (issue.code === 'too_big') {
    const maximum = Number(issue.maximum);
    if (issue.origin === 'number')
      return error('TOO_BIG', `is too big: the limit is ${maximum}`, { maximum });
    return error('TOO_LONG', `can have a length of at most ${maximum}`, { maximum });
  }
  return error('INVALID', `is not valid: ${issue.message}`);
}

/** The row that the input `field` names. Another centre's row is not found either. */
export function found<Row>(row: Row | null | undefined, ...field: string[]): Row {
  if (row != null) return row;
  const message = `${field.join('.')} names nothing in this centre.`;
  throw new Refusal({ code: 'NOT_FOUND', field, message });
}

/** Refuses an edit of an older version than the stored one, which would overwrite a colleague's. */
export function expectVersion(row: { readonly version: number }, version: number): void {
  if (row.version === version) return;
  throw new Refusal({
    code: 'CHANGED_MEANWHILE',
    field: ['version'],
    message: 'Somebody else has changed this meanwhile. Read it again, then repeat your change.',
    values: { version: row.version },
  });
}

/** For a permission that depends on the input, beyond the mutation's own. */
export function expectPermission(change: Change, permission: Permission): void {
  if (!change.can(permission)) throw forbidden(permission);
}
