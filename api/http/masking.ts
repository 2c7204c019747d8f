import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Log } from '../../platform/log.ts';
import { ApiError } from '../graphql/errors.ts';

export const unexpected = {
  code: 'INTERNAL_SERVER_ERROR',
  message: 'Something went wrong on our side. Try again.',
} as const;

/** What the client may know of an error. An unexpected one goes to the log instead. */
export function masked(
  log: Log,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  if (cause instanceof ApiError) return { ...formatted, extensions: cause.extensions };
  // Without a path, it is about the request itself: its syntax, fields or variables.
  if (cause instanceof GraphQLError && !formatted.path) return formatted;
  log.error({ err: cause, path: formatted.path }, 'A request failed');
  return {
    message: unexpected.message,
    path: formatted.path,
    extensions: { code: unexpected.code },
  };
}
