import { GraphQLError } from 'graphql';

export interface UserError {
  readonly code: string;
  /** In English. Pages word the error themselves, from its code and values. */
  readonly message: string;
  /** The path to the input field at fault. */
  readonly field?: readonly string[];
  readonly values?: Readonly<Record<string, unknown>>;
}

/** An expected failure. It undoes the mutation's transaction, and is returned as `userErrors`. */
export class Refusal extends Error {
  readonly userErrors: readonly UserError[];

  constructor(...userErrors: UserError[]) {
    super(userErrors.map(({ message }) => message).join(' '));
    this.userErrors = userErrors;
  }
}

const statuses = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
} as const;

/** Fails a field or a request as a whole. Any other error is logged, and hidden from the client. */
export class ApiError extends GraphQLError {
  /** For the routes beside GraphQL. */
  readonly status: number;

  constructor(code: keyof typeof statuses, message: string) {
    super(message, { extensions: { code } });
    this.status = statuses[code];
  }
}
