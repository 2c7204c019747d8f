/** Bad input or usage. Its message is all that the user sees, and the exit status is 2. */
export class UsageError extends Error {}
