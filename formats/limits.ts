const MEGABYTE = 1024 * 1024;

/** What a file may hold. docs/files.md states the same figures. */
export const limits = {
  bytes: 10 * MEGABYTE,
  unpackedBytes: 40 * MEGABYTE,
  tasks: 1000,
  workers: 200,
  precedences: 20_000,
  rules: 2000,
  rows: 5000,
  columns: 500,
  nameLength: 200,
  instructionLength: 2000,
  seconds: 86_400,
} as const;

export const inMegabytes = (bytes: number): number => bytes / MEGABYTE;
